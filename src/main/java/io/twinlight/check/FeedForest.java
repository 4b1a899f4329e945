package io.twinlight.check;

import static io.twinlight.check.DesignGraph.NONE;

import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Outage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * A lighting of a {@link DesignGraph}: what feeds each lit arc. Branches that no destination
 * depends on are switched off.
 */
final class FeedForest {
  /**
   * The feeder of an arc that the source lights. That of a dark arc is {@link DesignGraph#NONE}.
   */
  static final int TRANSMITTER = -2;

  private static final Comparator<Lighting.Arrival> BEST_FIRST =
      Comparator.comparingDouble(Lighting.Arrival::lossDb)
          .thenComparingDouble(arrival -> arrival.km().orElse(0));

  private final DesignGraph graph;
  private final int[] feeders;
  private final int[] loads;

  /** The arcs that were lit at first, each after its feeder. */
  private final int[] order;

  FeedForest(DesignGraph graph, int[] feeders) {
    this.graph = graph;
    this.feeders = feeders.clone();
    loads = new int[feeders.length];
    order = byDepth(feeders);
    switchOffUseless();
  }

  private static int[] byDepth(int[] feeders) {
    long[] keys = new long[feeders.length];
    int count = 0;
    for (int arc = 0; arc < feeders.length; arc++) {
      long depth = 0;
      for (int feeder = feeders[arc]; feeder >= 0; feeder = feeders[feeder]) {
        depth++;
      }
      if (feeders[arc] != NONE) {
        keys[count++] = depth << Integer.SIZE | arc;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] arcs = new int[count];
    Arrays.setAll(arcs, i -> (int) keys[i]);
    return arcs;
  }

  private void switchOffUseless() {
    int[] inputs = new int[graph.nodeCount()];
    int[] outputs = new int[graph.nodeCount()];
    for (int arc : order) {
      inputs[graph.head(arc)]++;
      outputs[graph.tail(arc)]++;
      addLoad(feeders[arc], 1);
    }
    for (int i = order.length - 1; i >= 0; i--) {
      int arc = order[i];
      int head = graph.head(arc);
      boolean isNeeded =
          graph.isDestination(head) && !graph.canReceive(head, inputs[head] - 1, outputs[head]);
      if (loads[arc] == 0 && !isNeeded) {
        inputs[head]--;
        outputs[graph.tail(arc)]--;
        addLoad(feeders[arc], -1);
        feeders[arc] = NONE;
      }
    }
  }

  private void addLoad(int feeder, int change) {
    if (feeder != TRANSMITTER) {
      loads[feeder] += change;
    }
  }

  /** Whether the outage takes none of the lit arcs. */
  boolean survives(Outage outage) {
    for (int arc : order) {
      if (feeders[arc] != NONE && outage.takes(graph.networkArc(arc))) {
        return false;
      }
    }
    return true;
  }

  Design litArcs() {
    return Design.of(
        Arrays.stream(order).filter(arc -> feeders[arc] != NONE).map(graph::networkArc).toArray());
  }

  List<Lighting.Feed> feeds() {
    return Arrays.stream(order).filter(arc -> feeders[arc] != NONE).mapToObj(this::feed).toList();
  }

  private Lighting.Feed feed(int arc) {
    OptionalInt input =
        feeders[arc] == TRANSMITTER
            ? OptionalInt.empty()
            : OptionalInt.of(graph.networkArc(feeders[arc]));
    return new Lighting.Feed(graph.networkNode(graph.tail(arc)), input, graph.networkArc(arc));
  }

  /** What each destination receives, in their order. */
  List<Lighting.Arrival> arrivals() {
    double[] km = new double[feeders.length];
    double[] splitting = new double[feeders.length];
    Lighting.Arrival[] best = new Lighting.Arrival[graph.destinationCount()];
    for (int arc : order) {
      int feeder = feeders[arc];
      km[arc] = graph.km(arc) + (feeder < 0 ? 0 : km[feeder]);
      splitting[arc] = feeder < 0 ? 0 : splitting[feeder] + Hardware.splittingLoss(loads[feeder]);
      int head = graph.head(arc);
      if (feeder != NONE
          && graph.isDestination(head)
          && (loads[arc] == 0 || !graph.keepsInput(head))) {
        Lighting.Arrival arrival = graph.arrival(head, km[arc], splitting[arc]);
        if (best[head - 1] == null || BEST_FIRST.compare(arrival, best[head - 1]) < 0) {
          best[head - 1] = arrival;
        }
      }
    }
    return List.of(best);
  }

  double worstLossDb() {
    return arrivals().stream().mapToDouble(Lighting.Arrival::lossDb).max().orElseThrow();
  }

  boolean isWithinLimits() {
    Hardware hardware = graph.hardware();
    return arrivals().stream()
        .allMatch(
            it ->
                hardware.isWithinReach(it.km().orElse(0)) && hardware.isWithinBudget(it.lossDb()));
  }
}
