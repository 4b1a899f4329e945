package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.method.heuristic.RuinAndRecreateSearch;
import io.twinlight.method.support.CostPrecision;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cheapest design known that obeys the whole model, and the heuristics that look for one. */
final class Incumbent {
  private static final long PATIENCE_PER_DESTINATION = 4;

  private final Instance instance;
  private final Network network;
  private final SideConstraint sideConstraint;
  private final RuinAndRecreateSearch search;

  private final CostPrecision precision;
  private final Deadline deadline;
  private Design latest = Design.of();
  private @Nullable Design best;
  private double cost;

  /** Only designs below the given cost count, which is that of one known elsewhere, or infinite. */
  Incumbent(
      Instance instance, SideConstraint sideConstraint, double costToBeat, Deadline deadline) {
    cost = costToBeat;
    this.instance = instance;
    this.deadline = deadline;
    network = instance.network();
    this.sideConstraint = sideConstraint;
    search =
        sideConstraint.asksForLightings()
            ? RuinAndRecreateSearch.withinLimits(instance, deadline)
            : new RuinAndRecreateSearch(instance, deadline);

    precision = new CostPrecision(network);
  }

  private boolean exists() {
    return Double.isFinite(cost);
  }

  Optional<Design> design() {
    return Optional.ofNullable(best);
  }

  /** The cost to beat, which is infinite while there is none. */
  double cost() {
    return cost;
  }

  /** The cost of the best design, else of the one built last, else 0. */
  double typicalCost() {
    return exists() ? cost : latest.cost(network);
  }

  /** The lower bound at which no cheaper design can exist. Infinite while none is known. */
  double cutoff() {
    return precision.cutoff(cost);
  }

  /** Takes a valid design, or the part of it that obeys the model, if it is the cheapest. */
  private void offer(Design design) {
    if (design.cost(network) < cost) {
      sideConstraint.admitQuickly(design).ifPresent(this::accept);
    }
  }

  /** Takes a design known to obey the model, if it is the cheapest. */
  void accept(Design design) {
    if (design.cost(network) < cost) {
      best = design;
      cost = design.cost(network);
    }
  }

  /**
   * Builds a design without a relaxation, if there is none to beat. A passed deadline is no bar.
   */
  void findFirst() {
    if (!exists() && Dsh.suits(instance)) {
      new Dsh().solve(instance, deadline).design().ifPresent(this::consider);
    }
    if (!exists()) {
      search.build(network::cost).ifPresent(this::consider);
    }
  }

  /** Builds a design from the arcs' values in a relaxation, if those have moved. */
  void follow(double[] values) {
    search.round(values).ifPresent(this::consider);
  }

  private void consider(Design design) {
    latest = design;
    offer(design);
  }

  /** Improves the design that was built last, if any, by local search. */
  void polish() {
    if (latest.size() == 0) {
      return;
    }
    long patience = PATIENCE_PER_DESTINATION * instance.session().destinationCount();
    latest = search.improve(latest, patience);
    offer(latest);
    if (latest.cost(network) < cutoff()) {
      latest = search.improve(latest, patience, this::countFaults);
      offer(latest);
    }
  }

  private int countFaults(Design design) {
    return sideConstraint.admitQuickly(design).isPresent() ? 0 : 1;
  }
}
