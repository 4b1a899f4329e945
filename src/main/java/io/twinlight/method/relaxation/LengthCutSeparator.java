package io.twinlight.method.relaxation;

import com.google.common.primitives.Ints;
import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import io.twinlight.problem.Outage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rows of a limited reach, which hold for restorable designs. A <em>length-bounded cut</em>
 * meets every path to a destination that is short enough. After each outage one of its arcs must be
 * left, so two are needed where any link may be cut.
 *
 * <p>The least such cut is NP-hard to find, so it is built greedily: arcs join a graph in order of
 * falling value, unless they would close a short path. That misses no row that whole numbers break.
 * Source: Dahl and Gouveia, On the directed hop-constrained shortest path problem, Operations
 * Research Letters 32 (2004), has these cuts for hops.
 */
final class LengthCutSeparator {
  /** An outage that takes less than this from the short paths rarely breaks a row of its own. */
  private static final double LEAST_LOSS = 0.3;

  private final Network network;
  private final int source;
  private final BitSet excluded;
  private final Deadline deadline;
  private final double mostKm;
  private final int paths;
  private final List<Outage> outages;
  private final int[][] receivers;
  private final boolean[] hasJoined;
  private final double[] fromSource;
  private final double[] toDestination;
  private final MinHeap heap = new MinHeap();
  private final IntList cut = new IntList();

  LengthCutSeparator(Instance instance, BitSet excluded, Deadline deadline) {
    this.excluded = excluded;
    this.deadline = deadline;
    network = instance.network();
    source = instance.session().source();
    mostKm = instance.hardware().mostKm(0);
    paths = instance.protection().paths();
    outages = instance.failures().outages();
    receivers = outages.stream().map(Outage::receivers).toArray(int[][]::new);
    hasJoined = new boolean[network.arcCount()];
    fromSource = new double[network.nodeCount()];
    toDestination = new double[network.nodeCount()];
  }

  /** Adds rows that the values break by the tolerance or more. */
  void findRows(double[] values, double tolerance, List<LinearConstraint> rows) {
    int[] order = order(values);
    Set<LinearConstraint> found = new LinkedHashSet<>();
    for (int destination : receivers[0]) {
      BitSet used = shortestPathsArcs(order, values, destination);
      for (int i = 0; i < outages.size() && !deadline.hasPassed(); i++) {
        if (i == 0
            || (outages.get(i).takesAny(used::get) && Ints.contains(receivers[i], destination))) {
          brokenRow(order, values, tolerance, outages.get(i), destination).ifPresent(found::add);
        }
      }
    }
    rows.addAll(found);
  }

  /** Of the arcs at 0, the cheap ones join first, so that the row asks for a dear one. */
  private int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(excluded::get)
                .thenComparingDouble(arc -> -values[arc])
                .thenComparingDouble(network::cost))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The arcs of some value that lie on a short path of such arcs. */
  private BitSet shortestPathsArcs(int[] order, double[] values, int destination) {
    restart(destination);
    for (int i = 0; i < order.length && values[order[i]] > LEAST_LOSS; i++) {
      join(order[i]);
    }
    BitSet used = new BitSet();
    for (int arc : order) {
      used.set(arc, hasJoined[arc] && closesShortPath(arc));
    }
    return used;
  }

  private Optional<LinearConstraint> brokenRow(
      int[] order, double[] values, double tolerance, Outage outage, int destination) {
    deadline.spend(1);
    restart(destination);
    int needed = outage.cause().isEmpty() ? paths : 1;
    double sum = 0;
    for (int arc : order) {
      if (!outage.takes(arc) && !tryToJoin(arc)) {
        sum += values[arc];
        if (sum > needed - tolerance) {
          return Optional.empty();
        }
      }
    }
    int rest = cut.size();
    // If just one failed arc must be added, the cut holds for the whole network, and says more.
    for (int arc : order) {
      if (outage.takes(arc)) {
        tryToJoin(arc);
      }
    }
    return Optional.of(
        cut.size() <= rest + 1
            ? LinearConstraint.atLeast(cut.toArray(), paths)
            : LinearConstraint.atLeast(Arrays.copyOf(cut.toArray(), rest), 1));
  }

  private void restart(int destination) {
    Arrays.fill(hasJoined, false);
    Arrays.fill(fromSource, Double.POSITIVE_INFINITY);
    Arrays.fill(toDestination, Double.POSITIVE_INFINITY);
    fromSource[source] = 0;
    toDestination[destination] = 0;
    cut.clear();
  }

  private boolean tryToJoin(int arc) {
    if (closesShortPath(arc)) {
      cut.add(arc);
      return false;
    }
    join(arc);
    return true;
  }

  private boolean closesShortPath(int arc) {
    return fromSource[network.tail(arc)] + network.km(arc) + toDestination[network.head(arc)]
        <= mostKm;
  }

  private void join(int arc) {
    hasJoined[arc] = true;
    lower(fromSource, network.head(arc), fromSource[network.tail(arc)] + network.km(arc), true);
    lower(
        toDestination,
        network.tail(arc),
        toDestination[network.head(arc)] + network.km(arc),
        false);
  }

  /** Passes a shorter distance on over the joined arcs, along them or against them. */
  private void lower(double[] distances, int start, double km, boolean isForwards) {
    offer(distances, start, km);
    while (!heap.isEmpty()) {
      double distance = heap.minKey();
      int node = heap.removeMin();
      for (int i = 0; distance == distances[node] && i < network.degree(node); i++) {
        int out = network.outArc(node, i);
        int arc = isForwards ? out : Network.opposite(out);
        if (hasJoined[arc]) {
          offer(distances, network.head(out), distance + network.km(arc));
        }
      }
    }
  }

  private void offer(double[] distances, int node, double km) {
    if (km < distances[node] && km <= mostKm) {
      distances[node] = km;
      heap.add(node, km);
    }
  }
}
