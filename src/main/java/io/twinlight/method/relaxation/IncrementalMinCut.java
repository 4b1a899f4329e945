package io.twinlight.method.relaxation;

import io.twinlight.method.Deadline;
import io.twinlight.network.Network;
import java.util.Arrays;

/**
 * Small cuts between a growing set of sources and one sink after another, by a preflow. As in the
 * algorithm of Hao and Orlin, a sink that is dealt with becomes a source and the preflow stays, so
 * later searches remain local.
 *
 * <p>A <em>wave</em> searches backwards from the sink until it has met enough excess, and then
 * pushes that towards the sink over all arcs that lead to a node met earlier. So it fills many thin
 * paths at once, of which the estimates of a relaxation have hundreds.
 *
 * <p>Capacities must not be negative. A wave takes O(m), and a sink needs a few. Source: Hao and
 * Orlin, A faster algorithm for finding the minimum cut in a directed graph, Journal of Algorithms
 * 17 (1994).
 */
final class IncrementalMinCut {
  private static final double EMPTY = 1e-9;
  private static final double SOURCE = Double.POSITIVE_INFINITY;
  private static final int NODES_PER_CLOCK_READING = 4096;

  private final Network network;
  private final Deadline deadline;
  private final double[] room;
  private final double[] excess;

  /** The nodes of the last search as it met them, and the arc by which each leads on. */
  private final int[] order;

  private final int[] onwardArcs;

  /** Each node's place in that order plus {@link #firstPlace}, which is less if it was not met. */
  private final int[] places;

  private int firstPlace;
  private final int[] cut;
  private int seenCount;
  private int sink;
  private int nodesSinceClockReading;
  private boolean isOutOfTime;

  IncrementalMinCut(Network network, Deadline deadline) {
    this.network = network;
    this.deadline = deadline;
    room = new double[network.arcCount()];
    cut = new int[network.arcCount()];
    excess = new double[network.nodeCount()];

    order = new int[network.nodeCount() + 1];
    places = new int[network.nodeCount()];
    onwardArcs = new int[order.length];
  }

  /** Starts with one source and no flow. */
  void start(int source, double[] capacities) {
    System.arraycopy(capacities, 0, room, 0, room.length);
    Arrays.fill(excess, 0);
    sink = source;
  }

  void nextSink(int node) {
    excess[sink] = SOURCE;
    sink = node;
  }

  /** Adds flow until it reaches the demand, and tells whether it does or time is over. */
  boolean carries(double demand) {
    for (double reserve = 1; excess[sink] < demand; reserve *= 2) {
      if (isOutOfTime()) {
        return true;
      }
      if (!findExcess(reserve * (demand - excess[sink]))) {
        return false;
      }
      for (int place = seenCount - 1; place > 0; place--) {
        if (excess[order[place]] > EMPTY) {
          discharge(place);
        }
      }
    }
    return true;
  }

  /** Reads the clock only after some work. Once true, it stays so. */
  boolean isOutOfTime() {
    if (nodesSinceClockReading >= NODES_PER_CLOCK_READING) {
      nodesSinceClockReading = 0;
      isOutOfTime = deadline.hasPassed();
    }
    return isOutOfTime;
  }

  /** After a failed {@link #carries}, the arcs of the minimum cut nearest the sink. */
  int[] arcs() {
    int count = 0;
    for (int place = 0; place < seenCount; place++) {
      int node = order[place];
      for (int i = 0; i < network.degree(node); i++) {
        int out = network.outArc(node, i);
        if (places[network.head(out)] < firstPlace) {
          cut[count++] = Network.opposite(out);
        }
      }
    }
    return Arrays.copyOf(cut, count);
  }

  void widen(int arc, double amount) {
    room[arc] += amount;
  }

  /** Takes what the sources beside the search can give, and tells whether there is any excess. */
  private boolean findExcess(double wanted) {
    forgetLastSearch();
    int base = firstPlace;
    order[0] = sink;
    places[sink] = base;
    int count = 1;
    double found = 0;
    for (int next = 0; next < count && found < wanted; next++) {
      int node = order[next];
      found += next > 0 && excess[node] > EMPTY ? excess[node] : 0;
      for (int i = 0, degree = network.degree(node); i < degree; i++) {
        int out = network.outArc(node, i);
        int in = Network.opposite(out);
        int tail = network.head(out);
        if (excess[tail] != SOURCE) {
          // Counted and not tested, since the processor could not predict the test.
          int place = places[tail];
          int joins = ((place - base) >>> 31) & signBit(EMPTY - room[in]);
          places[tail] = place + joins * (base + count - place);
          order[count] = tail;
          onwardArcs[count] = in;
          count += joins;
        } else if (room[in] > EMPTY) {
          found += room[in];
          excess[node] += room[in];
          room[in] = 0;
        }
      }
    }
    seenCount = count;
    nodesSinceClockReading += count;
    return found > 0;
  }

  private static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  private void forgetLastSearch() {
    firstPlace += order.length;
    if (firstPlace > Integer.MAX_VALUE / 2) {
      Arrays.fill(places, 0);
      firstPlace = order.length;
    }
  }

  private void discharge(int place) {
    int node = order[place];
    push(node, onwardArcs[place]);
    for (int i = 0; i < network.degree(node) && excess[node] > EMPTY; i++) {
      int out = network.outArc(node, i);
      int headPlace = places[network.head(out)] - firstPlace;
      if (headPlace >= 0 && headPlace < place) {
        push(node, out);
      }
    }
  }

  private void push(int node, int arc) {
    double amount = excess[node] < room[arc] ? excess[node] : room[arc];
    room[arc] -= amount;
    room[Network.opposite(arc)] += amount;
    excess[node] -= amount;
    excess[network.head(arc)] += amount;
  }
}
