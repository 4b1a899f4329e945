package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.relaxation.CutRelaxation;
import io.twinlight.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rounds of a {@link CutRelaxation}, and designs from its estimates. Often the bound meets the best
 * design's cost. Otherwise the rounds end once they gain little, and leave the rows that matter and
 * fewer arcs.
 */
final class RelaxAndCut {
  // These affect speed alone.
  private static final int ROUNDS_PER_DESIGN = 6;
  private static final int STALL_ROUNDS = 4;
  private static final double STALL_GAIN = 0.1;

  /** Estimates are rounded at once if less than this share of their cost is in doubt. */
  private static final double NEARLY_WHOLE = 0.05;

  /** What is left of an estimate's memory after a round, and the least that counts as use. */
  private static final double MEMORY = 0.9;

  private static final double LEAST_USE = 0.01;

  /** The most links that count as used, as a multiple of the sum of their use. */
  private static final double LINKS_PER_USE = 2;

  private final Network network;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final double[] recentUse;

  RelaxAndCut(Network network, Incumbent incumbent, Deadline deadline) {
    this.network = network;
    this.incumbent = incumbent;
    this.deadline = deadline;
    recentUse = new double[network.arcCount()];
  }

  /** Raises the bound until the relaxation is closed, it stalls, or the time is over. */
  void raise(CutRelaxation relaxation) {
    List<Double> bounds = new ArrayList<>();
    for (int round = 1; isOpen(relaxation); round++) {
      bounds.add(relaxation.improveMultipliers());
      boolean isNearlyWhole = noteEstimates(relaxation.estimates());
      if (isNearlyWhole && isOpen(relaxation)) {
        incumbent.follow(relaxation.estimates());
      }
      if (isOpen(relaxation)
          && (!relaxation.addBrokenRows()
              || round % ROUNDS_PER_DESIGN == 0
              || hasStalled(relaxation, bounds))) {
        incumbent.follow(relaxation.estimates());
        if (isOpen(relaxation)) {
          relaxation.excludeArcs(incumbent.cutoff());
        }
        if (hasStalled(relaxation, bounds)) {
          return;
        }
      }
    }
  }

  /** Whether the relaxation may hold a cheaper design, and there is time to look for one. */
  boolean isOpen(CutRelaxation relaxation) {
    return relaxation.bound() < incumbent.cutoff() && !deadline.hasPassed();
  }

  /** The links that the estimates of the last rounds have used most. */
  BitSet usedLinks() {
    double[] use = new double[network.linkCount()];
    Arrays.setAll(
        use,
        link ->
            recentUse[Network.forwardArc(link)]
                + recentUse[Network.opposite(Network.forwardArc(link))]);
    BitSet links = new BitSet();
    IntStream.range(0, use.length)
        .filter(link -> use[link] > LEAST_USE)
        .boxed()
        .sorted(Comparator.comparingDouble(link -> -use[link]))
        .limit((long) (LINKS_PER_USE * Arrays.stream(use).sum()))
        .forEach(links::set);
    return links;
  }

  /** Tells whether they are nearly whole numbers. */
  private boolean noteEstimates(double[] estimates) {
    double cost = 0;
    double doubtfulCost = 0;
    for (int arc = 0; arc < estimates.length; arc++) {
      recentUse[arc] = Math.max(MEMORY * recentUse[arc], estimates[arc]);
      cost += network.cost(arc) * estimates[arc];
      doubtfulCost += network.cost(arc) * (0.5 - Math.abs(estimates[arc] - 0.5));
    }
    return doubtfulCost < NEARLY_WHOLE * cost;
  }

  /** Judged by the multipliers' own bounds, which start below that of the dual ascent. */
  private boolean hasStalled(CutRelaxation relaxation, List<Double> bounds) {
    int last = bounds.size() - 1;
    int first = last - STALL_ROUNDS;
    double gap =
        Math.abs(Math.min(incumbent.cutoff(), incumbent.typicalCost()) - relaxation.bound());
    return first >= 0 && bounds.get(last) - bounds.get(first) <= STALL_GAIN * gap;
  }
}
