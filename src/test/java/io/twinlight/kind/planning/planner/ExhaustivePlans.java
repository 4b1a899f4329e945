package io.twinlight.kind.planning.planner;

import com.google.common.primitives.Ints;
import io.twinlight.PlainFailure;
import io.twinlight.check.Verifier;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.NonSplitters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best plans of a tiny set, from every design of each session and every way to share
 * wavelengths. It reads validity from its definition. Only under a reach or a power budget does it
 * ask the verifier which valid designs are restorable.
 */
final class ExhaustivePlans {
  private static final int IMPOSSIBLE = 1000;

  private final List<List<BitSet>> designs;

  /** By the set of sessions, as bits. */
  private final int[] fewest;

  ExhaustivePlans(List<Instance> sessions) {
    designs = sessions.stream().map(each -> new Enumeration(each).minimalDesigns()).toList();
    fewest = new int[1 << sessions.size()];
    boolean[] shareOne = new boolean[fewest.length];
    for (int some = 1; some < fewest.length; some++) {
      shareOne[some] = fit(some, new BitSet());
      fewest[some] = IMPOSSIBLE;
      for (int part = some; part > 0; part = (part - 1) & some) {
        if (shareOne[part]) {
          fewest[some] = Math.min(fewest[some], 1 + fewest[some & ~part]);
        }
      }
    }
  }

  int fewestWavelengths(IntStream sessions) {
    return fewest[sessions.map(session -> 1 << session).sum()];
  }

  int mostSessionsOn(int wavelengths) {
    return IntStream.range(0, fewest.length)
        .filter(some -> fewest[some] <= Math.min(wavelengths, IMPOSSIBLE - 1))
        .map(Integer::bitCount)
        .max()
        .orElseThrow();
  }

  private boolean fit(int sessions, BitSet busy) {
    if (sessions == 0) {
      return true;
    }
    for (BitSet design : designs.get(Integer.numberOfTrailingZeros(sessions))) {
      if (!design.intersects(busy)) {
        BitSet both = (BitSet) busy.clone();
        both.or(design);
        if (fit(sessions & (sessions - 1), both)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Sets of arcs are bits over the arcs that are not taken. */
  private static final class Enumeration {
    private final Instance instance;
    private final Network network;
    private final int[] arcs;
    private final List<PlainFailure> failures;
    private final long[] lost;
    private final List<Long> found = new ArrayList<>();

    Enumeration(Instance instance) {
      this.instance = instance;
      network = instance.network();
      arcs =
          IntStream.range(0, network.arcCount())
              .filter(arc -> !instance.taken().contains(arc))
              .toArray();
      failures = PlainFailure.all(instance);
      lost =
          failures.stream()
              .mapToLong(
                  failure ->
                      IntStream.range(0, arcs.length)
                          .filter(i -> failure.takes().test(arcs[i]))
                          .mapToLong(i -> 1L << i)
                          .sum())
              .toArray();
    }

    List<BitSet> minimalDesigns() {
      long all = (1L << arcs.length) - 1;
      if (hasPaths(all)) {
        decide(0, 0, all);
      }
      return found.stream()
          .map(
              chosen -> {
                BitSet design = new BitSet();
                members(chosen).forEach(design::set);
                return design;
              })
          .toList();
    }

    /** Leaving out comes first, so a design is found before any that holds it. */
    private void decide(int position, long chosen, long allowed) {
      for (long design : found) {
        if ((design & ~chosen) == 0) {
          return;
        }
      }
      if (position == arcs.length) {
        if (isAllowed(chosen)) {
          found.add(chosen);
        }
        return;
      }
      long without = allowed & ~(1L << position);
      if (hasPaths(without)) {
        decide(position + 1, chosen, without);
      }
      decide(position + 1, chosen | 1L << position, allowed);
    }

    private boolean hasPaths(long some) {
      for (int i = 0; i < lost.length; i++) {
        if ((lost[i] & some) != 0 && !reaches(some & ~lost[i], failures.get(i).needed())) {
          return false;
        }
      }
      return reaches(some, instance.session().destinations());
    }

    private boolean reaches(long some, int[] nodes) {
      long reached = 1L << instance.session().source();
      for (long before = 0; before != reached; ) {
        before = reached;
        for (long rest = some; rest != 0; rest &= rest - 1) {
          int arc = arcs[Long.numberOfTrailingZeros(rest)];
          reached |= (reached >> network.tail(arc) & 1) << network.head(arc);
        }
      }
      for (int node : nodes) {
        if ((reached >> node & 1) == 0) {
          return false;
        }
      }
      return true;
    }

    private boolean isAllowed(long chosen) {
      int[] design = members(chosen).toArray();
      int[] inputs = new int[network.nodeCount()];
      int[] outputs = new int[network.nodeCount()];
      for (int arc : design) {
        inputs[network.head(arc)]++;
        outputs[network.tail(arc)]++;
      }
      return IntStream.range(0, inputs.length)
              .allMatch(node -> outputs[node] <= mostOutputs(node, inputs[node]))
          && reaches(chosen, Arrays.stream(design).map(network::tail).toArray())
          && (!instance.hardware().limitsRoutes()
              || Verifier.verify(instance, Design.of(design)).passed());
    }

    private long mostOutputs(int node, long inputs) {
      if (node == instance.session().source()) {
        return Long.MAX_VALUE;
      }
      if (instance.splitters().contains(node)) {
        return inputs * instance.hardware().fanOut();
      }
      boolean drops =
          instance.hardware().nonSplitters() == NonSplitters.DROP_OR_CONTINUE
              && Ints.contains(instance.session().destinations(), node);
      return drops ? inputs - 1 : inputs;
    }

    private IntStream members(long some) {
      return IntStream.range(0, arcs.length).filter(i -> (some >> i & 1) == 1).map(i -> arcs[i]);
    }
  }
}
