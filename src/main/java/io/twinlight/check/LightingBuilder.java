package io.twinlight.check;

import static io.twinlight.check.DesignGraph.NONE;
import static io.twinlight.check.DesignGraph.SOURCE;
import static io.twinlight.check.FeedForest.TRANSMITTER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/**
 * Decides which input feeds which output, given arcs that are reachable and balanced.
 *
 * <p>Light spreads while a splitter or a free input allows. If arcs are still dark then, some of
 * them form a cycle through a lit node, which is spliced into the light that passes there, as in
 * Hierholzer's algorithm for Euler tours. A destination that keeps an input has one more than it
 * has outputs, so one is left over.
 *
 * <p>A splice costs a search from each lit arc at worst, so s arcs take O(s³), and O(s) where none
 * is needed.
 */
final class LightingBuilder {
  private final DesignGraph graph;
  private final boolean[] waiting;
  private final int[] feeders;
  private final List<List<Integer>> litInputs = new ArrayList<>();
  private final int[] loads;

  private LightingBuilder(DesignGraph graph, boolean[] arcs) {
    this.graph = graph;
    waiting = arcs.clone();
    feeders = new int[arcs.length];
    loads = new int[arcs.length];
    Arrays.fill(feeders, NONE);
    for (int node = 0; node < graph.nodeCount(); node++) {
      litInputs.add(new ArrayList<>());
    }
  }

  static FeedForest build(DesignGraph graph, boolean[] arcs) {
    LightingBuilder switching = new LightingBuilder(graph, arcs);
    do {
      switching.spread();
    } while (switching.spliceCycle());
    return new FeedForest(graph, switching.feeders);
  }

  private void spread() {
    Queue<Integer> nodes = new ArrayDeque<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (node == SOURCE || !litInputs.get(node).isEmpty()) {
        nodes.add(node);
      }
    }
    while (!nodes.isEmpty()) {
      int node = nodes.remove();
      for (int arc = graph.firstOut(node); arc != NONE; arc = graph.nextOut(arc)) {
        if (waiting[arc] && freeInput(node) != NONE) {
          light(arc, freeInput(node));
          nodes.add(graph.head(arc));
        }
      }
    }
  }

  private int freeInput(int node) {
    if (node == SOURCE) {
      return TRANSMITTER;
    }
    for (int input : litInputs.get(node)) {
      if (loads[input] < graph.outputsPerInput(node)) {
        return input;
      }
    }
    return NONE;
  }

  private void light(int arc, int feeder) {
    waiting[arc] = false;
    litInputs.get(graph.head(arc)).add(arc);
    feeders[arc] = feeder;
    if (feeder != TRANSMITTER) {
      loads[feeder]++;
    }
  }

  private boolean spliceCycle() {
    for (int output = 0; output < feeders.length; output++) {
      List<Integer> cycle = feeders[output] >= 0 ? waitingCycle(graph.tail(output)) : List.of();
      if (!cycle.isEmpty()) {
        int feeder = feeders[output];
        loads[feeder]--;
        for (int arc : cycle) {
          light(arc, feeder);
          feeder = arc;
        }
        feeders[output] = feeder;
        loads[feeder]++;
        return true;
      }
    }
    return false;
  }

  /** A cycle of waiting arcs that starts and ends at the node, or nothing. */
  private List<Integer> waitingCycle(int start) {
    int[] arrivals = new int[graph.nodeCount()];
    Arrays.fill(arrivals, NONE);
    Queue<Integer> nodes = new ArrayDeque<>(List.of(start));
    while (!nodes.isEmpty() && arrivals[start] == NONE) {
      for (int arc = graph.firstOut(nodes.remove()); arc != NONE; arc = graph.nextOut(arc)) {
        if (waiting[arc] && arrivals[graph.head(arc)] == NONE) {
          arrivals[graph.head(arc)] = arc;
          nodes.add(graph.head(arc));
        }
      }
    }
    ArrayDeque<Integer> cycle = new ArrayDeque<>();
    int arc = arrivals[start];
    while (arc != NONE) {
      cycle.addFirst(arc);
      arc = graph.tail(arc) == start ? NONE : arrivals[graph.tail(arc)];
    }
    return List.copyOf(cycle);
  }
}
