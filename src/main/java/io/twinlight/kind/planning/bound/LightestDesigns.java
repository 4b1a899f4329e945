package io.twinlight.kind.planning.bound;

import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.method.exact.CheapestValidDesign;
import io.twinlight.method.exact.IlpRestorable;
import io.twinlight.method.support.ShortestPathSearch;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.wavelength.Admission;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The least weight of any design that a plan may hold: a valid one, and under a reach or a power
 * budget a restorable one. It counts its work, in the units of {@link Deadline#spend}.
 */
final class LightestDesigns implements AutoCloseable {
  private final Supplier<Deadline> deadlines;
  private final ShortestPathSearch paths;
  private final Method exact;
  private long work;
  private boolean cutShort;

  /**
   * What is known of one session.
   *
   * @param weight no design weighs less
   * @param design one that weighs as much, unless the solve was stopped
   */
  record Lightest(double weight, Optional<Design> design) {}

  LightestDesigns(Instance any, Supplier<Deadline> deadlines) {
    this.deadlines = deadlines;
    paths = new ShortestPathSearch(any.network());
    exact = any.hardware().limitsRoutes() ? new IlpRestorable() : new CheapestValidDesign();
  }

  /** The instance must have such a design. */
  Lightest of(Instance instance, double[] weights) {
    return ShortestPathSearch.suits(instance)
        ? path(instance, weights)
        : solved(instance.withCosts(arc -> weights[arc]));
  }

  private Lightest path(Instance instance, double[] weights) {
    work++;
    Design path = paths.cheapest(instance, weights);
    return new Lightest(
        Arrays.stream(path.arcs()).mapToDouble(arc -> weights[arc]).sum(), Optional.of(path));
  }

  private Lightest solved(Instance weighted) {
    Deadline deadline = deadlines.get();
    long allowed = deadline.workLeft();
    Outcome outcome;
    try {
      outcome = exact.solve(weighted, deadline);
    } catch (RuntimeException e) {
      throw new BoundFailedException(e);
    }
    work += 1 + allowed - deadline.workLeft();
    cutShort |= Admission.isEndedByClock(outcome, deadline);
    double found =
        outcome
            .design()
            .map(design -> design.cost(weighted.network()))
            .orElse(Double.POSITIVE_INFINITY);
    return new Lightest(
        outcome.status() == Status.OPTIMAL
            ? found
            : Math.min(found, outcome.lowerBound().orElse(0)),
        outcome.design());
  }

  long work() {
    return work;
  }

  /** Whether the clock has ended a solve. */
  boolean cutShort() {
    return cutShort;
  }

  @Override
  public void close() {
    exact.close();
  }
}
