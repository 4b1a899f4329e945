package io.twinlight.method.steiner;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import java.util.Arrays;

/**
 * Wong's dual ascent, which finds {@link NestedCuts}: each terminal raises the values of growing
 * sets of nodes around it, until the root or a terminal that still grows can reach it at no reduced
 * cost.
 *
 * <p>The terminals must be connected. For k of them it takes O(kn) memory and at most m steps of
 * O(m). Source: Wong, A dual ascent approach for Steiner tree problems on a directed graph,
 * Mathematical Programming 28 (1984).
 */
final class NestedCutAscent {
  private static final double OUTSIDE = Double.POSITIVE_INFINITY;

  /** A terminal keeps its turn until its cut is this much larger than the next. */
  private static final double LEEWAY = 1.1;

  private final Network network;
  private final int[] terminals;
  private final int root;
  private final double[] reducedCosts;
  private final double[][] depths;
  private final double[] totals;
  private final IntList[] cuts;
  private final boolean[] isGrowing;
  private final int[] ranks;
  private double bound;

  /** The terminals do not include the root. A passed deadline leaves a weaker bound. */
  NestedCutAscent(Network network, int root, int[] terminals, Deadline deadline) {
    this(network, root, terminals, costsOf(network), deadline);
  }

  /** The same at other costs, which it overwrites. */
  NestedCutAscent(Network network, int root, int[] terminals, double[] costs, Deadline deadline) {
    this.network = network;
    this.root = root;
    this.terminals = terminals;
    reducedCosts = costs;
    ranks = new int[terminals.length];
    depths = new double[terminals.length][network.nodeCount()];
    totals = new double[terminals.length];
    cuts = new IntList[terminals.length];
    isGrowing = new boolean[network.nodeCount()];
    MinHeap smallestCutFirst = new MinHeap();
    for (int index = 0; index < terminals.length; index++) {
      Arrays.fill(depths[index], OUTSIDE);
      cuts[index] = new IntList();
      admit(index, terminals[index]);
      isGrowing[terminals[index]] = true;
      smallestCutFirst.add(index, cuts[index].size());
    }
    int stopped = 0;
    while (!smallestCutFirst.isEmpty() && !deadline.hasPassed()) {
      int index = smallestCutFirst.removeMin();
      double rival = smallestCutFirst.isEmpty() ? cuts[index].size() : smallestCutFirst.minKey();
      if (ascend(index, LEEWAY * rival)) {
        smallestCutFirst.add(index, cuts[index].size());
      } else {
        isGrowing[terminals[index]] = false;
        ranks[index] = stopped++;
      }
    }
    deadline.spend(terminals.length);
    for (int index = 0; index < terminals.length; index++) {
      double[] own = depths[index];
      for (int node = 0; node < own.length; node++) {
        own[node] = own[node] == OUTSIDE ? totals[index] : own[node];
      }
    }
  }

  static double[] costsOf(Network network) {
    double[] costs = new double[network.arcCount()];
    Arrays.setAll(costs, network::cost);
    return costs;
  }

  /** No tree costs less. */
  double bound() {
    return bound;
  }

  NestedCuts cuts() {
    return new NestedCuts(network, root, terminals, depths, reducedCosts);
  }

  /**
   * These cuts together with those whose depths are given, if they left the costs to this ascent.
   */
  NestedCuts cutsAddedTo(double[][] earlierDepths) {
    for (int index = 0; index < depths.length; index++) {
      for (int node = 0; node < depths[index].length; node++) {
        earlierDepths[index][node] += depths[index][node];
      }
    }
    return new NestedCuts(network, root, terminals, earlierDepths, reducedCosts);
  }

  /** For each terminal, how many stopped before it. Its sets hold no terminal of a higher rank. */
  int[] ranks() {
    return ranks;
  }

  /** Raises the terminal's cuts while they are small, and tells whether it needs more. */
  private boolean ascend(int index, double largestCut) {
    IntList cut = cuts[index];
    for (int steps = 0; grow(index); steps++) {
      if (cut.size() > largestCut || steps == Byte.MAX_VALUE) {
        return true;
      }
      double step = Double.POSITIVE_INFINITY;
      for (int i = 0; i < cut.size(); i++) {
        double cost = reducedCosts[cut.get(i)];
        step = cost < step ? cost : step;
      }
      for (int i = 0; i < cut.size(); i++) {
        reducedCosts[cut.get(i)] -= step;
      }
      totals[index] += step;
      bound += step;
    }
    return false;
  }

  /**
   * Takes in the nodes that reach the set at no reduced cost. Returns false on meeting the root, or
   * a terminal that still grows and so will do the rest.
   */
  private boolean grow(int index) {
    IntList cut = cuts[index];
    double[] own = depths[index];
    for (int i = 0; i < cut.size(); i++) {
      int tail = network.tail(cut.get(i));
      if (reducedCosts[cut.get(i)] == 0 && own[tail] == OUTSIDE) {
        if (tail == root || isGrowing[tail]) {
          return false;
        }
        admit(index, tail);
      }
    }
    for (int i = cut.size() - 1; i >= 0; i--) {
      if (own[network.tail(cut.get(i))] != OUTSIDE) {
        cut.swapRemove(i);
      }
    }
    return true;
  }

  private void admit(int index, int node) {
    depths[index][node] = totals[index];
    for (int i = 0; i < network.degree(node); i++) {
      int out = network.outArc(node, i);
      if (depths[index][network.head(out)] == OUTSIDE) {
        cuts[index].add(Network.opposite(out));
      }
    }
  }
}
