package io.twinlight.method;

import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.util.Optional;
import java.util.Set;

/**
 * A way to find designs. Implementations are found by {@link java.util.ServiceLoader}.
 *
 * <p>Each thread gets an object of its own and calls it for one instance after another, so it may
 * keep buffers and solvers without locks. Its constructor should be cheap, since objects are also
 * made just to ask for their names. The outcome must not depend on earlier calls, or results would
 * change with the partitioning of a sweep.
 */
public interface Method extends AutoCloseable {

  /** The name that job files and {@code --method} use. */
  String name();

  /**
   * Finds a design, and returns the best one known once the deadline has passed.
   *
   * @param instance has the paths that it needs (see {@link Instance#infeasibility}), and a
   *     protection that this method does not refuse
   */
  Outcome solve(Instance instance, Deadline deadline);

  /**
   * A number that rises with each change that may alter an outcome, if only among ties. Runs record
   * it, so that rows of different revisions are not mixed or compared in silence.
   */
  default int revision() {
    return MethodProvider.FIRST_REVISION;
  }

  /** Why the method makes no sense under this protection, or empty if it does. */
  default Optional<String> refusal(Protection protection) {
    return Optional.empty();
  }

  /**
   * The protections that the method was written for. It is refused any other, and only for these is
   * it asked for a {@link #refusal}.
   */
  default Set<Protection> protections() {
    return Set.of(Protection.LINK, Protection.NONE);
  }

  /** Whether it keeps clear of {@link Instance#taken}. If not, it never gets a taken arc. */
  default boolean avoidsTakenArcs() {
    return false;
  }

  /** The limits of {@link Instance#hardware} that it keeps within. It is refused any other. */
  default Set<Limit> limits() {
    return Set.of();
  }

  /**
   * All that the method can honour, and what its bounds hold for. Only this is asked. By default it
   * follows from {@link #protections}, {@link #refusal}, {@link #avoidsTakenArcs} and {@link
   * #limits}.
   */
  default Capabilities capabilities() {
    Capabilities stated =
        Capabilities.of(protections().toArray(Protection[]::new)).honouring(limits());
    for (Protection protection : protections()) {
      Optional<String> reason = refusal(protection);
      if (reason.isPresent()) {
        stated = stated.refusing(protection, reason.get());
      }
    }
    return avoidsTakenArcs() ? stated.avoidingTakenArcs() : stated;
  }

  /** Frees what the garbage collector cannot, such as a native solver. */
  @Override
  default void close() {}
}
