package io.twinlight.method.lighting;

import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.SplittingRule;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A lighting in the making, within the hardware's limits. It grows and shrinks by <em>trails</em>:
 * runs of arcs, each fed by the one before, from the source or a lit arc to a receiver.
 *
 * <p>Km and loss only grow along the way, so the limits need to hold only where trails end.
 */
final class TrailForest {
  /** The feed of an arc that leaves the source. */
  static final int SOURCE = -1;

  /** The spare km where no trail can start. */
  private static final double NO_LIGHT = -1;

  private static final int DARK = -2;

  private final Network network;
  private final int source;
  private final Hardware hardware;
  private final SplittingRule rule;
  private final boolean losesPower;
  private final double[] lengths;
  private final double longestTrail;
  private final double[] lossByOutputs;
  private final int[] feeds;
  private final int[] outputs;
  private final double[] kmAtHead;
  private final int[] litInputs;
  private final boolean[] endsATrail;
  private final IntList arcs = new IntList();
  private final IntList trailEnds = new IntList();
  private final MinHeap heap = new MinHeap();

  TrailForest(Instance instance) {
    network = instance.network();
    source = instance.session().source();
    hardware = instance.hardware();
    rule = instance.splittingRule();
    losesPower = hardware.has(Limit.POWER_BUDGET);
    lengths = new double[network.arcCount()];
    // Where km do not count, hops still put short trails first.
    Arrays.setAll(lengths, arc -> hardware.needsLengths() ? network.km(arc) : 1);
    longestTrail = 2 * Arrays.stream(lengths).sum();
    int degree = IntStream.range(0, network.nodeCount()).map(network::degree).max().orElse(0);
    lossByOutputs =
        IntStream.rangeClosed(0, degree + 1).mapToDouble(Hardware::splittingLoss).toArray();
    feeds = new int[lengths.length];
    Arrays.fill(feeds, DARK);
    outputs = new int[lengths.length];
    kmAtHead = new double[lengths.length];
    endsATrail = new boolean[lengths.length];
    litInputs = new int[network.nodeCount()];
  }

  SplittingRule rule() {
    return rule;
  }

  double length(int arc) {
    return lengths[arc];
  }

  boolean isLit(int arc) {
    return feeds[arc] != DARK;
  }

  boolean hasLitInput(int node) {
    return litInputs[node] > 0;
  }

  /** Whether the shortest lit input of the node could feed all its outputs at no loss. */
  boolean needsOneInputOnly(int node) {
    return rule.isUnlimited(node) && !losesPower;
  }

  /** Whether the destination receives, at the end of a trail or from light that passes it. */
  boolean serves(int destination) {
    if (!rule.keepsInput(destination) || litInputs[destination] == 0) {
      return litInputs[destination] > 0;
    }
    for (int i = 0; i < network.degree(destination); i++) {
      if (endsATrail[Network.opposite(network.outArc(destination, i))]) {
        return true;
      }
    }
    return false;
  }

  boolean servesAll(int[] receivers) {
    for (int receiver : receivers) {
      if (!serves(receiver)) {
        return false;
      }
    }
    return true;
  }

  /** The most km of one more trail from a lit arc or the {@link #SOURCE}; negative for none. */
  double spareKm(int feed) {
    if (feed == SOURCE) {
      return mostKm(0);
    }
    int node = network.head(feed);
    if (outputs[feed] >= rule.outputsPerInput(node)
        || (endsATrail[feed] && rule.keepsInput(node))) {
      return NO_LIGHT;
    }
    if (!losesPower) {
      return mostKm(0) - kmAtHead[feed];
    }
    outputs[feed]++;
    double spare =
        outputs[feed] == 1 || allTrailsAreWithinLimits()
            ? mostKm(lossAfter(feed)) - kmAtHead[feed]
            : NO_LIGHT;
    outputs[feed]--;
    return spare;
  }

  /** Finds for each node the most km that light could have left there, by one more trail. */
  void findSpareKm(IntPredicate isOpen, double[] spareKm) {
    Arrays.fill(spareKm, NO_LIGHT);
    offer(spareKm, source, spareKm(SOURCE));
    for (int i = 0; i < arcs.size(); i++) {
      offer(spareKm, network.head(arcs.get(i)), spareKm(arcs.get(i)));
    }
    while (!heap.isEmpty()) {
      double spare = -heap.minKey();
      int node = heap.removeMin();
      for (int i = 0; spare == spareKm[node] && i < network.degree(node); i++) {
        int arc = network.outArc(node, i);
        if (isOpen.test(arc)) {
          offer(spareKm, network.head(arc), spare - lengths[arc]);
        }
      }
    }
  }

  private void offer(double[] spareKm, int node, double spare) {
    if (spare >= 0 && spare > spareKm[node]) {
      spareKm[node] = spare;
      heap.add(node, -spare);
    }
  }

  /** Of the receivers that are not served, and there must be one, that with the least to spare. */
  int tightest(int[] receivers, double[] spareKm) {
    int tightest = source;
    for (int receiver : receivers) {
      if (!serves(receiver) && (tightest == source || spareKm[receiver] < spareKm[tightest])) {
        tightest = receiver;
      }
    }
    return tightest;
  }

  private double mostKm(double splittingLoss) {
    return Math.min(longestTrail, hardware.mostKm(splittingLoss));
  }

  private boolean allTrailsAreWithinLimits() {
    for (int i = 0; i < trailEnds.size(); i++) {
      int end = trailEnds.get(i);
      if (kmAtHead[end] > mostKm(lossAfter(feeds[end]))) {
        return false;
      }
    }
    return true;
  }

  private double lossAfter(int feed) {
    double loss = 0;
    for (int arc = feed; arc != SOURCE; arc = feeds[arc]) {
      loss += lossByOutputs[outputs[arc]];
    }
    return loss;
  }

  /** Lights the listed arcs from an index on, which run backwards from a receiver to the feed. */
  void addTrail(int feed, IntList backwards, int from) {
    int last = feed;
    for (int i = backwards.size() - 1; i >= from; i--) {
      int arc = backwards.get(i);
      feeds[arc] = last;
      kmAtHead[arc] = lengths[arc];
      if (last != SOURCE) {
        outputs[last]++;
        kmAtHead[arc] += kmAtHead[last];
      }
      litInputs[network.head(arc)]++;
      arcs.add(arc);
      last = arc;
    }
    endsATrail[last] = true;
    trailEnds.add(last);
  }

  void removeLastTrail() {
    endsATrail[trailEnds.removeLast()] = false;
    while (!arcs.isEmpty() && !endsATrail[arcs.get(arcs.size() - 1)]) {
      int arc = arcs.removeLast();
      if (feeds[arc] != SOURCE) {
        outputs[feeds[arc]]--;
      }
      feeds[arc] = DARK;
      litInputs[network.head(arc)]--;
    }
  }

  void clear() {
    while (!trailEnds.isEmpty()) {
      removeLastTrail();
    }
  }

  /** The lit arcs. Not a copy. */
  IntList arcs() {
    return arcs;
  }
}
