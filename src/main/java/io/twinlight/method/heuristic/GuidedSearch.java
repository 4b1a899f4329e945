package io.twinlight.method.heuristic;

import io.twinlight.method.Deadline;
import io.twinlight.method.relaxation.CutRelaxation;
import io.twinlight.method.support.CostPrecision;
import io.twinlight.method.support.Shortcut;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cheap valid design in a fixed number of rounds of a {@link CutRelaxation}. Its
 * estimates settle the design's overall shape, which local moves hardly ever change, and a short
 * local search then mends the details. Where the estimates stay between several shapes, the later
 * rounds commit to one.
 */
final class GuidedSearch {
  private static final int ROUNDS = 18;

  /** From this round on, each fixes an arc, which draws the estimates to whole numbers. */
  private static final int FIRST_FIXING_ROUND = 8;

  private static final double NEARLY_ONE = 0.9;
  private static final int FIRST_DESIGN_ROUND = 6;
  private static final int ROUNDS_PER_DESIGN = 2;
  private static final long PATIENCE_PER_DESTINATION = 2;

  /** The search ends once no design can be cheaper by more than this share. */
  private static final double SMALL_GAP = 0.002;

  private final Instance instance;
  private final Network network;
  private final RuinAndRecreateSearch search;
  private final Deadline deadline;
  private final CostPrecision precision;
  private @Nullable Design best;
  private double cost = Double.POSITIVE_INFINITY;

  GuidedSearch(Instance instance, RuinAndRecreateSearch search, Deadline deadline) {
    this.instance = instance;
    this.search = search;
    this.deadline = deadline;
    network = instance.network();
    precision = new CostPrecision(network);
  }

  /** Takes a valid design, if it is the cheapest. */
  void offer(Design design) {
    if (design.cost(network) < cost) {
      best = design;
      cost = design.cost(network);
    }
  }

  /** The cheapest design offered or found. */
  Optional<Design> run() {
    if (deadline.hasPassed() || followRelaxation()) {
      return Optional.ofNullable(best);
    }
    long patience = PATIENCE_PER_DESTINATION * instance.session().destinationCount();
    return Optional.ofNullable(best).map(design -> search.improve(design, patience));
  }

  /** Tells whether a bound on all designs leaves too little to gain. */
  private boolean followRelaxation() {
    CutRelaxation relaxation = new CutRelaxation(instance, Shortcut.ALL, deadline);
    for (int round = 1; round <= ROUNDS && !deadline.hasPassed(); round++) {
      relaxation.improveMultipliers();
      if (round == ROUNDS
          || !relaxation.addBrokenRows()
          || (round >= FIRST_DESIGN_ROUND && round % ROUNDS_PER_DESIGN == 0)) {
        search.round(relaxation.estimates()).ifPresent(this::offer);
        relaxation.excludeArcs(cutoff());
      }
      if (relaxation.bound() * (1 + SMALL_GAP) >= cutoff()) {
        return relaxation.required().isEmpty();
      }
      if (round >= FIRST_FIXING_ROUND) {
        likeliestDoubtfulArc(relaxation.estimates()).ifPresent(relaxation.required()::set);
      }
    }
    return false;
  }

  private OptionalInt likeliestDoubtfulArc(double[] estimates) {
    return IntStream.range(0, estimates.length)
        .filter(arc -> estimates[arc] > 0.5 && estimates[arc] < NEARLY_ONE)
        .reduce(
            (one, other) ->
                network.cost(other) * estimates[other] > network.cost(one) * estimates[one]
                    ? other
                    : one);
  }

  private double cutoff() {
    return precision.cutoff(cost);
  }
}
