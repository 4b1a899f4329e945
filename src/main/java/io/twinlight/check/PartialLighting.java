package io.twinlight.check;

import static io.twinlight.check.DesignGraph.NONE;
import static io.twinlight.check.FeedForest.TRANSMITTER;

import io.twinlight.problem.Hardware;
import io.twinlight.problem.Limit;
import java.util.Arrays;

/** The arcs that a {@link TrailSearch} has lit so far. The last one lit is the first to go dark. */
final class PartialLighting {
  private final DesignGraph graph;
  private final Hardware hardware;
  private final int[] feeders;
  private final int[] loads;
  private final double[] km;
  private final int[] inputs;
  private final int[] outputs;
  private final int[] order;
  private int size;

  PartialLighting(DesignGraph graph) {
    this.graph = graph;
    hardware = graph.hardware();
    feeders = new int[graph.arcCount()];
    loads = new int[graph.arcCount()];
    km = new double[graph.arcCount()];
    order = new int[graph.arcCount()];
    inputs = new int[graph.nodeCount()];
    outputs = new int[graph.nodeCount()];
    Arrays.fill(feeders, NONE);
  }

  void light(int arc, int feeder) {
    feeders[arc] = feeder;
    km[arc] = graph.km(arc) + (feeder == TRANSMITTER ? 0 : km[feeder]);
    order[size++] = arc;
    count(arc, 1);
  }

  void darkenLast() {
    int arc = order[--size];
    count(arc, -1);
    feeders[arc] = NONE;
  }

  private void count(int arc, int change) {
    inputs[graph.head(arc)] += change;
    outputs[graph.tail(arc)] += change;
    if (feeders[arc] != TRANSMITTER) {
      loads[feeders[arc]] += change;
    }
  }

  /** The km from the source to the end of a lit arc. */
  double km(int arc) {
    return km[arc];
  }

  boolean awaitsLight(int node) {
    return graph.isDestination(node) && !graph.canReceive(node, inputs[node], outputs[node]);
  }

  /**
   * Whether the node has light, and no use for a second input. Where splitting is free and
   * unlimited, the input with the fewest km may as well feed all outputs.
   */
  boolean hasItsOnlyInput(int node) {
    return inputs[node] > 0 && needsOneInputOnly(node);
  }

  boolean needsOneInputOnly(int node) {
    return graph.isUnlimited(node) && !hardware.has(Limit.POWER_BUDGET);
  }

  /**
   * For each arc, the dB that a further output of it would have lost in splitters. Infinite if it
   * is dark or full, or if a wider split would take too much from the receivers behind it.
   */
  double[] furtherOutputLosses() {
    double[] splitting = new double[feeders.length];
    double[] worstBehind = new double[feeders.length];
    double[] losses = new double[feeders.length];
    Arrays.fill(losses, Double.POSITIVE_INFINITY);
    for (int i = 0; i < size; i++) {
      int feeder = feeders[order[i]];
      splitting[order[i]] = feeder == TRANSMITTER ? 0 : splitting[feeder] + split(loads[feeder]);
    }
    for (int i = size - 1; i >= 0; i--) {
      int arc = order[i];
      int head = graph.head(arc);
      double worst = Math.max(worstBehind[arc], hardware.loss(km[arc], splitting[arc]));
      if (feeders[arc] != TRANSMITTER) {
        worstBehind[feeders[arc]] = Math.max(worstBehind[feeders[arc]], worst);
      }
      if (loads[arc] < graph.outputsPerInput(head) && !graph.keepsInput(head)) {
        double wider = split(loads[arc] + 1);
        if (hardware.isWithinBudget(worst + wider - split(loads[arc]))) {
          losses[arc] = splitting[arc] + wider;
        }
      }
    }
    return losses;
  }

  private double split(int outputCount) {
    return hardware.has(Limit.POWER_BUDGET) ? Hardware.splittingLoss(outputCount) : 0;
  }

  FeedForest toForest() {
    return new FeedForest(graph, feeders);
  }
}
