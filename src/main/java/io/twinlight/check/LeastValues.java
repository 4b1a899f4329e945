package io.twinlight.check;

import static io.twinlight.check.DesignGraph.NONE;
import static io.twinlight.check.DesignGraph.SOURCE;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * For each node, the least km or dB with which new light could leave it, by the Bellman-Ford
 * algorithm. Hops break ties, so that following the values leads to light where arcs add nothing.
 */
final class LeastValues {
  private final DesignGraph graph;
  private final double[] values;
  private final int[] hops;
  private final int[] queue;
  private final boolean[] isQueued;
  private int added;

  /** At first only the source has light. */
  LeastValues(DesignGraph graph) {
    this.graph = graph;
    values = new double[graph.nodeCount()];
    hops = new int[values.length];
    queue = new int[values.length];
    isQueued = new boolean[values.length];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    offer(SOURCE, 0, 0);
  }

  void offer(int node, double value, int hopCount) {
    if (value < values[node] || (value == values[node] && hopCount < hops[node])) {
      values[node] = value;
      hops[node] = hopCount;
      if (!isQueued[node]) {
        isQueued[node] = true;
        queue[added++ % queue.length] = node;
      }
    }
  }

  /** Carries the offers along these arcs, each of whose km adds so much. */
  void spread(IntPredicate arcs, double perKm) {
    for (int taken = 0; taken < added; taken++) {
      int node = queue[taken % queue.length];
      isQueued[node] = false;
      for (int arc = graph.firstOut(node); arc != NONE; arc = graph.nextOut(arc)) {
        if (arcs.test(arc)) {
          offer(graph.head(arc), values[node] + perKm * graph.km(arc), hops[node] + 1);
        }
      }
    }
  }

  /** Infinite where no light can come. */
  double value(int node) {
    return values[node];
  }

  int hops(int node) {
    return hops[node];
  }
}
