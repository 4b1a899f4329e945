package io.twinlight.method.relaxation;

import io.twinlight.method.support.IntList;
import io.twinlight.network.Network;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses the arcs to branch on: dear ones whose estimates are far from whole, and on which
 * branching has paid before.
 *
 * <p>The arcs of a <em>run</em>, a path of like estimates that nothing joins, stand or fall
 * together. So only one of them is offered, and what branching on it gains is noted for all.
 * Source: Achterberg, Koch and Martin, Branching rules revisited, Operations Research Letters 33
 * (2005).
 */
public final class BranchingArcs {
  private static final int NONE = -1;

  /** Estimates that differ by less count as equal. */
  private static final double CLOSE = 0.05;

  private final Network network;
  private final Map<Integer, Double> gainsPerCost = new HashMap<>();

  public BranchingArcs(Network network) {
    this.network = network;
  }

  /** At most so many arcs, the most promising first. None if the estimates are nearly whole. */
  public int[] candidates(CutRelaxation relaxation, int most) {
    double[] estimates = relaxation.estimates();
    double usualGain = gainsPerCost.values().stream().mapToDouble(gain -> gain).average().orElse(1);
    List<Integer> fractional =
        IntStream.range(0, estimates.length)
            .filter(
                arc ->
                    fraction(estimates[arc]) > CLOSE
                        && !relaxation.excluded().get(arc)
                        && !relaxation.required().get(arc))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    arc ->
                        -doubt(estimates, arc)
                            * network.cost(arc)
                            * gainsPerCost.getOrDefault(arc, usualGain)))
            .toList();
    IntList chosen = new IntList();
    BitSet covered = new BitSet();
    for (int arc : fractional) {
      if (chosen.size() < most && !covered.get(arc)) {
        chosen.add(arc);
        covered.or(runOf(estimates, arc));
      }
    }
    return chosen.toArray();
  }

  /** Notes by how much branching on the arc has raised the relaxation's bound. */
  public void noteGain(CutRelaxation relaxation, int arc, double gain) {
    if (network.cost(arc) > 0) {
      runOf(relaxation.estimates(), arc).stream()
          .forEach(member -> gainsPerCost.put(member, gain / network.cost(arc)));
    }
  }

  /** Where only the direction of a link is in doubt, either one usually costs the same. */
  private static double doubt(double[] estimates, int arc) {
    return Math.min(
        fraction(estimates[arc]),
        CLOSE + fraction(estimates[arc] + estimates[Network.opposite(arc)]));
  }

  private static double fraction(double value) {
    return Math.abs(value - Math.rint(value));
  }

  private BitSet runOf(double[] estimates, int arc) {
    BitSet run = new BitSet();
    run.set(arc);
    extend(run, estimates, arc, IntUnaryOperator.identity());
    extend(run, estimates, arc, Network::opposite);
    return run;
  }

  /** Walks on from the arc as the operator turns it: along the run, or against it. */
  private void extend(BitSet run, double[] estimates, int start, IntUnaryOperator turn) {
    for (int step = onward(estimates, turn.applyAsInt(start));
        step != NONE;
        step = onward(estimates, step)) {
      int arc = turn.applyAsInt(step);
      if (run.get(arc) || Math.abs(estimates[arc] - estimates[start]) >= CLOSE) {
        return;
      }
      run.set(arc);
    }
  }

  /** The arc out of this one's head on the only other link in use there, or {@code NONE}. */
  private int onward(double[] estimates, int arc) {
    int node = network.head(arc);
    int onward = NONE;
    for (int i = 0; i < network.degree(node); i++) {
      int out = network.outArc(node, i);
      if (out != Network.opposite(arc)
          && estimates[out] + estimates[Network.opposite(out)] > CLOSE) {
        if (onward != NONE) {
          return NONE;
        }
        onward = out;
      }
    }
    return onward;
  }
}
