package io.twinlight.placement;

import com.google.common.collect.Lists;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.method.exact.IlpRestorable;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Splitters;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Interval;
import io.twinlight.statistics.PairedSums;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What each session of a list costs with one set of splitters, by {@code ilp-restorable}. */
public final class ExactCosts {
  private static final double NO_DESIGN = Double.POSITIVE_INFINITY;
  private static final double UNPROVED = Double.NaN;

  /** A solver is loaded for each, and is never shared between threads. */
  private static final int SESSIONS_IN_A_BATCH = 10;

  private final List<Double> costs;

  private ExactCosts(List<Double> costs) {
    this.costs = costs;
  }

  /**
   * Solves them on all cores.
   *
   * @param solved is told of each session, from any thread
   */
  public static ExactCosts of(
      List<Instance> sessions, Splitters splitters, Duration timeLimit, Runnable solved) {
    return new ExactCosts(
        Lists.partition(sessions, SESSIONS_IN_A_BATCH).parallelStream()
            .flatMap(
                batch -> {
                  List<Double> costs = new ArrayList<>();
                  try (Method method = new IlpRestorable()) {
                    for (Instance each : batch) {
                      costs.add(cost(method, each.withSplitters(splitters), timeLimit));
                      solved.run();
                    }
                  }
                  return costs.stream();
                })
            .toList());
  }

  private static double cost(Method method, Instance instance, Duration timeLimit) {
    if (instance.infeasibility().isPresent()) {
      return NO_DESIGN;
    }
    Outcome outcome = method.solve(instance, Deadline.after(timeLimit));
    if (outcome.status() != Status.OPTIMAL) {
      return outcome.status() == Status.INFEASIBLE ? NO_DESIGN : UNPROVED;
    }
    Verdict verdict = Verifier.verify(instance, outcome.design().orElseThrow());
    if (!verdict.passed() && !verdict.undecided()) {
      throw new IllegalStateException("the verifier refuses an optimum: " + verdict);
    }
    return verdict.passed() ? verdict.cost() : UNPROVED;
  }

  /** Over the sessions with a proved optimum. */
  public OptionalDouble mean() {
    return costs.stream().mapToDouble(cost -> cost).filter(Double::isFinite).average();
  }

  /** The sessions that are proved to have none. */
  public long noDesign() {
    return costs.stream().filter(cost -> cost.isInfinite()).count();
  }

  /** The sessions that were not settled in time. */
  public long unproved() {
    return costs.stream().filter(cost -> cost.isNaN()).count();
  }

  /** In percent of another set's costs, over the sessions that have an optimum with both. */
  public Optional<Estimate> savingOver(ExactCosts other) {
    PairedSums pairs = new PairedSums();
    for (int i = 0; i < costs.size(); i++) {
      if (Double.isFinite(costs.get(i)) && Double.isFinite(other.costs.get(i))) {
        pairs.add(costs.get(i), other.costs.get(i));
      }
    }
    return Estimate.gap(pairs.means())
        .map(
            gap ->
                new Estimate(
                    0 - gap.value(),
                    gap.interval().map(bar -> new Interval(-bar.high(), -bar.low())),
                    gap.count(),
                    gap.lack()));
  }
}
