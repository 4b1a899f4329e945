package io.twinlight.method.steiner;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Makes {@link NestedCuts} of any heights, such as those of a {@link FlowRelaxation} that has not
 * converged. Where the rises along an arc add up to more than its cost, each terminal keeps a share
 * in proportion, and Dijkstra's algorithm lowers its heights to fit. A dual ascent then uses what
 * is left of the costs. So the bound never rests on how good the heights were.
 *
 * <p>It takes O(km log m) at worst for k terminals, and less as most heights are zero.
 */
final class HeightRepair {
  private final Network network;
  private final double[] slacks;

  /** The share of its rise along an arc that a terminal can count on. */
  private final double[] shares;

  private final IntList raised = new IntList();
  private final MinHeap heap = new MinHeap();

  private HeightRepair(Network network, double[] costs, double[][] heights) {
    this.network = network;
    slacks = new double[costs.length];
    shares = new double[costs.length];
    double[] loads = new double[costs.length];
    for (double[] own : heights) {
      Arrays.setAll(own, node -> Double.isFinite(own[node]) ? own[node] : 0);
      listRaised(own);
      forEachArcIntoRaised(arc -> loads[arc] += rise(own, arc));
    }
    for (int arc = 0; arc < costs.length; arc++) {
      shares[arc] = loads[arc] > costs[arc] ? costs[arc] / loads[arc] : 1;
      slacks[arc] = Math.max(0, costs[arc] - loads[arc]);
    }
  }

  /**
   * Cuts that fit the costs, which must be finite. Empty once the deadline has passed.
   *
   * @param heights by terminal and node: not negative, and zero at the root. They are overwritten.
   */
  static Optional<NestedCuts> cutsOf(
      Network network,
      int root,
      int[] terminals,
      double[] costs,
      double[][] heights,
      Deadline deadline) {
    HeightRepair repair = new HeightRepair(network, costs, heights);
    for (int index = 0; index < terminals.length; index++) {
      if (deadline.hasPassed()) {
        return Optional.empty();
      }
      repair.turnIntoDepths(heights[index], terminals[index]);
    }
    NestedCutAscent ascent = new NestedCutAscent(network, root, terminals, repair.slacks, deadline);
    return deadline.hasPassed() ? Optional.empty() : Optional.of(ascent.cutsAddedTo(heights));
  }

  private void turnIntoDepths(double[] heights, int terminal) {
    listRaised(heights);
    forEachArcIntoRaised(arc -> slacks[arc] += shares[arc] * rise(heights, arc));
    forEachArcIntoRaised(arc -> lowerHead(heights, arc));
    while (!heap.isEmpty()) {
      double height = heap.minKey();
      int node = heap.removeMin();
      for (int i = 0; height == heights[node] && i < network.degree(node); i++) {
        lowerHead(heights, network.outArc(node, i));
      }
    }
    double top = heights[terminal];
    for (int node = 0; node < heights.length; node++) {
      heights[node] = heights[node] < top ? top - heights[node] : 0;
    }
    forEachArcIntoRaised(
        arc -> slacks[arc] = Math.max(0, slacks[arc] - rise(heights, Network.opposite(arc))));
  }

  private void lowerHead(double[] heights, int arc) {
    double highest = heights[network.tail(arc)] + slacks[arc];
    if (highest < heights[network.head(arc)]) {
      heights[network.head(arc)] = highest;
      heap.add(network.head(arc), highest);
    }
  }

  private double rise(double[] heights, int arc) {
    return Math.max(0, heights[network.head(arc)] - heights[network.tail(arc)]);
  }

  private void listRaised(double[] heights) {
    raised.clear();
    for (int node = 0; node < heights.length; node++) {
      if (heights[node] > 0) {
        raised.add(node);
      }
    }
  }

  private void forEachArcIntoRaised(IntConsumer action) {
    for (int i = 0; i < raised.size(); i++) {
      for (int j = 0; j < network.degree(raised.get(i)); j++) {
        action.accept(Network.opposite(network.outArc(raised.get(i), j)));
      }
    }
  }
}
