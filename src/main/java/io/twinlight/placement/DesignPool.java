package io.twinlight.placement;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * The designs that the probes have found, and the set of splitters that does best with them. It
 * solves nothing: a session costs what the cheapest of its designs does that the set allows.
 *
 * <p>The set comes from an iterated local search. Each splitter in turn moves to its best node, and
 * a restart forces in all that some random design needs, which finds nodes that help only together.
 */
final class DesignPool {
  private static final int RESTARTS = 60;

  /** A session's designs, the cheapest first. None needs all that a cheaper one does. */
  private final List<List<Probe>> sessions;

  private final int nodeCount;

  /** The cost of a session without a design: more than all designs can differ by. */
  private final double penalty;

  DesignPool(List<ProbedSession> probed, int nodeCount) {
    this.nodeCount = nodeCount;
    sessions =
        probed.stream().map(DesignPool::undominated).filter(designs -> !designs.isEmpty()).toList();
    double dearest =
        sessions.stream().mapToDouble(designs -> Iterables.getLast(designs).cost()).sum();
    penalty = dearest > 0 ? 2 * dearest : 1;
  }

  private static List<Probe> undominated(ProbedSession session) {
    List<Probe> kept = new ArrayList<>();
    session.probes().stream()
        .filter(Probe::hasDesign)
        .sorted(
            Comparator.comparingDouble(Probe::cost)
                .thenComparingInt(probe -> probe.needed().cardinality()))
        .forEachOrdered(
            probe -> {
              if (kept.stream().noneMatch(cheaper -> cheaper.worksWith(probe.needed()))) {
                kept.add(probe);
              }
            });
    return kept;
  }

  /** A set of the same size that does better, or else this one. */
  BitSet improve(BitSet start) {
    UniformRandomProvider random = new SplitMix64(0L);
    BitSet best = descend((BitSet) start.clone());
    for (int restart = 0; restart < RESTARTS && !sessions.isEmpty(); restart++) {
      BitSet other = descend(perturbed(best, random));
      if (isBelow(total(other), total(best))) {
        best = other;
      }
    }
    return best;
  }

  private BitSet perturbed(BitSet set, UniformRandomProvider random) {
    List<Probe> designs = sessions.get(random.nextInt(sessions.size()));
    int[] wanted = designs.get(random.nextInt(designs.size())).needed().stream().toArray();
    BitSet changed = new BitSet();
    IntStream.concat(
            Arrays.stream(ArraySampler.shuffle(random, wanted)),
            Arrays.stream(ArraySampler.shuffle(random, set.stream().toArray())))
        .distinct()
        .limit(set.cardinality())
        .forEach(changed::set);
    return changed;
  }

  private BitSet descend(BitSet set) {
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int splitter : set.stream().toArray()) {
        set.clear(splitter);
        double[] totals = totalsWithOneMore(set);
        int best = splitter;
        for (int node = 0; node < nodeCount; node++) {
          best = isBelow(totals[node], totals[best]) ? node : best;
        }
        set.set(best);
        moved |= best != splitter;
      }
    }
    return set;
  }

  /** For each node, the {@link #total} of the set with that node. */
  private double[] totalsWithOneMore(BitSet set) {
    double[] totals = new double[nodeCount];
    BitSet counted = new BitSet(nodeCount);
    double without = 0;
    for (List<Probe> designs : sessions) {
      double cost = cost(designs, set);
      without += cost;
      counted.clear();
      for (int i = 0; i < designs.size() && designs.get(i).cost() < cost; i++) {
        int node = designs.get(i).soleNodeLackingIn(set);
        if (node >= 0 && !counted.get(node)) {
          counted.set(node);
          totals[node] -= cost - designs.get(i).cost();
        }
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      totals[node] += without;
    }
    return totals;
  }

  private double total(BitSet set) {
    return sessions.stream().mapToDouble(designs -> cost(designs, set)).sum();
  }

  private double cost(List<Probe> designs, BitSet set) {
    for (Probe design : designs) {
      if (design.worksWith(set)) {
        return design.cost();
      }
    }
    return penalty;
  }

  /** By more than the rounding of sums that hold a penalty for each session. */
  private boolean isBelow(double total, double other) {
    return total < other - 1e-13 * penalty * sessions.size();
  }
}
