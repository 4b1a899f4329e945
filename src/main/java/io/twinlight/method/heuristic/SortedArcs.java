package io.twinlight.method.heuristic;

import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import java.util.function.IntUnaryOperator;

/**
 * The arcs into or out of each node, cheapest first, so that a scan can end at the first that is
 * too dear. Those of a node have the positions from {@link #start} up to {@link #end}.
 */
final class SortedArcs {
  private final int[] starts;
  private final int[] arcs;
  private final int[] neighbours;
  private final double[] costs;

  private SortedArcs(Network network, IntUnaryOperator fromOutArc) {
    starts = new int[network.nodeCount() + 1];
    arcs = new int[network.arcCount()];
    neighbours = new int[arcs.length];
    costs = new double[arcs.length];
    MinHeap heap = new MinHeap();
    int position = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int i = 0; i < network.degree(node); i++) {
        int out = network.outArc(node, i);
        heap.add(out, network.cost(fromOutArc.applyAsInt(out)));
      }
      for (; !heap.isEmpty(); position++) {
        costs[position] = heap.minKey();
        int out = heap.removeMin();
        arcs[position] = fromOutArc.applyAsInt(out);
        neighbours[position] = network.head(out);
      }
      starts[node + 1] = position;
    }
  }

  static SortedArcs into(Network network) {
    return new SortedArcs(network, Network::opposite);
  }

  static SortedArcs outOf(Network network) {
    return new SortedArcs(network, IntUnaryOperator.identity());
  }

  int start(int node) {
    return starts[node];
  }

  int end(int node) {
    return starts[node + 1];
  }

  int arc(int position) {
    return arcs[position];
  }

  /** The node at the arc's other end. */
  int neighbour(int position) {
    return neighbours[position];
  }

  double cost(int position) {
    return costs[position];
  }
}
