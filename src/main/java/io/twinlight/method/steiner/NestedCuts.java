package io.twinlight.method.steiner;

import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import java.util.Arrays;

/**
 * A dual solution for a tree directed away from one terminal, the root. It bounds whole trees, the
 * trees that hold an arc, and what a part of a tree leaves to be built.
 *
 * <p>Each other terminal gives values to nested sets of nodes around it, which a tree must enter.
 * One number for each node tells which sets hold it: its <em>depth</em>, the sum of the values of
 * those that do not. An arc's reduced cost is at most its cost less the values of the sets that it
 * enters, and never negative. For k terminals this takes O(kn) memory.
 */
final class NestedCuts {
  private final Network network;
  private final int root;
  private final int[] terminals;
  private final double[][] depths;
  private final double[] reducedCosts;
  private final double[] fromRoot;
  private final double bound;

  /** The arrays are not copied. */
  NestedCuts(Network network, int root, int[] terminals, double[][] depths, double[] reducedCosts) {
    this.network = network;
    this.root = root;
    this.terminals = terminals;
    this.depths = depths;
    this.reducedCosts = reducedCosts;
    double sum = 0;
    for (double[] own : depths) {
      sum += own[root];
    }
    bound = sum;
    fromRoot = reducedDistances(new int[] {root}, false);
  }

  int root() {
    return root;
  }

  /** Without the root. Not a copy. */
  int[] terminals() {
    return terminals;
  }

  /** No tree costs less. */
  double bound() {
    return bound;
  }

  double reducedCost(int arc) {
    return reducedCosts[arc];
  }

  /** The least reduced cost of a path from the root. */
  double fromRoot(int node) {
    return fromRoot[node];
  }

  /** Each node's depth for the terminal of this index. Not a copy. */
  double[] depths(int index) {
    return depths[index];
  }

  /** For each arc, the least cost of a tree that holds it and has only terminals as leaves. */
  double[] arcBounds() {
    double[] toTerminal = reducedDistances(terminals, true);
    double[] bounds = new double[network.arcCount()];
    for (int arc = 0; arc < bounds.length; arc++) {
      int head = network.head(arc);
      double detour = fromRoot[network.tail(arc)] + reducedCosts[arc] + toTerminal[head];
      bounds[arc] = head == root ? Double.POSITIVE_INFINITY : bound + detour;
    }
    return bounds;
  }

  private double[] reducedDistances(int[] starts, boolean backwards) {
    double[] distances = new double[network.nodeCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    MinHeap heap = new MinHeap();
    for (int start : starts) {
      distances[start] = 0;
      heap.add(start, 0);
    }
    while (!heap.isEmpty()) {
      double distance = heap.minKey();
      int node = heap.removeMin();
      for (int i = 0; distance == distances[node] && i < network.degree(node); i++) {
        int out = network.outArc(node, i);
        double further = distance + reducedCosts[backwards ? Network.opposite(out) : out];
        if (further < distances[network.head(out)]) {
          distances[network.head(out)] = further;
          heap.add(network.head(out), further);
        }
      }
    }
    return distances;
  }
}
