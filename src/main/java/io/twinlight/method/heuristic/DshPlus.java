package io.twinlight.method.heuristic;

import io.twinlight.method.BuiltInMethod;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.method.support.InstanceReduction;
import io.twinlight.method.support.RestorabilitySearch;
import io.twinlight.method.support.SearchScope;
import io.twinlight.method.support.Shortcut;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Our best heuristic: {@link GuidedSearch} from the design of DSH, or a greedy one where DSH fails.
 * Unless arcs are taken or the hardware has limits, it never fails. Its designs are restorable, and
 * none is dearer than a restorable design of DSH.
 */
public final class DshPlus implements BuiltInMethod {
  public static final String NAME = "dsh-plus";

  private static final long PATIENCE_PER_DESTINATION = 6;
  private static final long STEPS_FOR_ONE_CUT = 1_000;

  /**
   * Among taken arcs, a greedy design may fail in one order of the destinations and not another.
   */
  private static final int FIRST_ATTEMPTS = 8;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Protection.values())
        .avoidingTakenArcs()
        .honouring(Set.of(Limit.values()));
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    InstanceReduction reduction =
        new InstanceReduction(instance, Shortcut.soundOn(instance.hardware()));
    Optional<Design> found = search(reduction.instance(), deadline).map(reduction::expand);
    double cost =
        found.map(design -> design.cost(instance.network())).orElse(Double.POSITIVE_INFINITY);
    Optional<Design> best =
        dsh(instance, deadline)
            .filter(other -> other.cost(instance.network()) < cost)
            .filter(
                other -> darkFailures(instance, Long.MAX_VALUE, deadline).applyAsInt(other) == 0)
            .or(() -> found);
    if (deadline.hasPassed()) {
      return best.map(Outcome::stopped).orElseGet(Outcome::timeout);
    }
    return best.map(Outcome::feasible)
        .orElseGet(
            () -> Outcome.notFound("found no restorable design " + SearchScope.of(instance)));
  }

  private static Optional<Design> search(Instance instance, Deadline deadline) {
    RuinAndRecreateSearch search = RuinAndRecreateSearch.withinLimits(instance, deadline);
    Optional<Design> start = dsh(instance, deadline);
    for (int attempt = 0; attempt < FIRST_ATTEMPTS && start.isEmpty(); attempt++) {
      start = search.build(instance.network()::cost);
    }
    GuidedSearch guided = new GuidedSearch(instance, search, deadline);
    start.ifPresent(guided::offer);
    return instance.hardware().isUnlimited()
        ? guided.run().flatMap(design -> restorable(design, search, instance, deadline))
        : guided.run();
  }

  private static Optional<Design> restorable(
      Design start, RuinAndRecreateSearch search, Instance instance, Deadline deadline) {
    long patience = PATIENCE_PER_DESTINATION * instance.session().destinationCount();
    ToIntFunction<Design> darkFailures = darkFailures(instance, STEPS_FOR_ONE_CUT, deadline);
    if (darkFailures.applyAsInt(start) == 0) {
      return Optional.of(start);
    }
    // Most designs are restorable, so only the rest pay for a test at every move.
    Design design = search.improve(start, patience, darkFailures);
    if (darkFailures.applyAsInt(design) == 0) {
      return Optional.of(design);
    }
    // Restorable on unlimited hardware: after any failure, each node has as many arcs in as out.
    return Optional.of(design.inBothDirections())
        .filter(both -> Arrays.stream(both.arcs()).noneMatch(instance.taken()::contains))
        .map(both -> search.improve(both, patience, darkFailures));
  }

  private static Optional<Design> dsh(Instance instance, Deadline deadline) {
    return Dsh.suits(instance) ? new Dsh().solve(instance, deadline).design() : Optional.empty();
  }

  private static ToIntFunction<Design> darkFailures(
      Instance instance, long steps, Deadline deadline) {
    RestorabilitySearch trial = new RestorabilitySearch(instance, steps, deadline);
    return design -> trial.doubtfulFailures(design).size();
  }
}
