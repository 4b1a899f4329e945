package io.twinlight.method.relaxation;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.Shortcut;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import io.twinlight.problem.SplittingRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the cut model, for one column per arc, and the search for those that a point breaks.
 *
 * <ul>
 *   <li><em>Balance</em>: equation (10).
 *   <li><em>Path</em>: as many arcs as there must be paths enter each set of nodes that holds a
 *       destination but not the source. {@link FailureCutSeparator} adds those of nodes and risk
 *       groups.
 *   <li><em>Reach</em>: an arc out of a splitter needs an arc into each set around that splitter.
 *   <li><em>Turn</em>: an arc needs an input from another link, unless its head gains by the round
 *       trip. This is {@link Shortcut#FORBID_ROUND_TRIPS}, without which any input will do.
 *   <li><em>Length</em>: those of {@link LengthCutSeparator}, where km are limited.
 * </ul>
 *
 * <p>The first three hold in every valid design. A search takes a maximum flow for each destination
 * and each splitter in use.
 */
public final class CutConstraintSeparator {
  private static final int NONE = -1;

  // These affect speed alone.
  private static final int NESTED_CUTS = 6;
  private static final double LEAST_CREEP = 1e-5;
  private static final double MOST_CREEP = 0.02;

  /** What a cut that was found gains in capacity, spread over its arcs. */
  private static final double WIDENING = 0.5;

  /** With fewer cuts for each destination the creep shrinks, as it hides the cuts of many arcs. */
  private static final int FEW_CUTS = 2;

  private static final double CREEP_SHRINKING = 0.7;
  private static final double CREEP_GROWTH = 1.2;

  private final Instance instance;
  private final Network network;
  private final SplittingRule rule;
  private final BitSet excluded;
  private final boolean forbidsRoundTrips;
  private final int paths;
  private final int[] destinations;
  private final boolean[] isTerminal;
  private final double[] capacities;
  private final IncrementalMinCut minCut;
  private final FailureCutSeparator failureCuts;
  private final @Nullable LengthCutSeparator lengthCuts;
  private final UniformRandomProvider random = new SplitMix64(0);
  private double creep = MOST_CREEP;

  /** Excluded arcs are known to stay at 0. */
  public CutConstraintSeparator(
      Instance instance, Set<Shortcut> shortcuts, BitSet excluded, Deadline deadline) {
    this.instance = instance;
    this.excluded = excluded;
    forbidsRoundTrips = shortcuts.contains(Shortcut.FORBID_ROUND_TRIPS);
    paths = instance.protection().paths();
    network = instance.network();
    rule = instance.splittingRule();
    destinations = instance.session().destinations();
    capacities = new double[network.arcCount()];
    minCut = new IncrementalMinCut(network, deadline);
    failureCuts = new FailureCutSeparator(instance, excluded, minCut);
    lengthCuts =
        instance.hardware().needsLengths()
            ? new LengthCutSeparator(instance, excluded, deadline)
            : null;
    isTerminal = new boolean[network.nodeCount()];
    isTerminal[instance.session().source()] = true;
    for (int destination : destinations) {
      isTerminal[destination] = true;
    }
  }

  /** Starts with the creep that another has settled on. */
  void takeCreepOf(CutConstraintSeparator other) {
    creep = other.creep;
  }

  /** Those that values can still break. */
  public List<LinearConstraint> balanceRows() {
    List<LinearConstraint> rows = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      rule.balanceRow(node).filter(row -> row.canBeBroken(excluded)).ifPresent(rows::add);
    }
    return rows;
  }

  /**
   * Some rows that the values break by about the tolerance or more; none only if all hold, or the
   * time is over.
   */
  public List<LinearConstraint> brokenRows(double[] values, double tolerance) {
    return findRows(values, tolerance, /* missesNone= */ true);
  }

  /**
   * Likewise but quicker, since it passes over the cuts that the creep hides until that has shrunk.
   */
  List<LinearConstraint> clearlyBrokenRows(double[] values, double tolerance) {
    return findRows(values, tolerance, /* missesNone= */ false);
  }

  private List<LinearConstraint> findRows(double[] values, double tolerance, boolean missesNone) {
    List<LinearConstraint> rows = new ArrayList<>();
    findPathRows(values, tolerance, creep, rows);
    creep =
        rows.size() < FEW_CUTS * destinations.length
            ? creep * CREEP_SHRINKING
            : Math.min(MOST_CREEP, creep * CREEP_GROWTH);
    creep = Math.max(creep, LEAST_CREEP);
    if (rows.isEmpty() && missesNone) {
      findPathRows(values, tolerance, 0, rows);
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      if (!isTerminal[node]) {
        findTurnRows(node, values, tolerance, rows);
      }
    }
    if (lengthCuts != null) {
      lengthCuts.findRows(values, tolerance, rows);
    }
    if (rows.isEmpty()) {
      findReachRows(values, tolerance, rows);
    }
    return rows;
  }

  /**
   * A little capacity on every arc (the creep flow of Koch and Martin) favours cuts of few arcs,
   * which raise the bound much faster. Widening each cut found exposes the next one. It is widened
   * only a little, so that the next may share most of its arcs: on large networks the bound rests
   * on thousands of such close cuts.
   */
  private void findPathRows(
      double[] values, double tolerance, double creep, List<LinearConstraint> rows) {
    for (int arc = 0; arc < capacities.length; arc++) {
      capacities[arc] = excluded.get(arc) ? 0 : values[arc] + creep;
    }
    minCut.start(instance.session().source(), capacities);
    for (int destination : ArraySampler.shuffle(random, destinations)) {
      minCut.nextSink(destination);
      for (int depth = 0; depth < NESTED_CUTS && !minCut.carries(paths - tolerance); depth++) {
        int[] arcs = minCut.arcs();
        for (int arc : arcs) {
          minCut.widen(arc, excluded.get(arc) ? 0 : WIDENING / arcs.length);
        }
        rows.add(LinearConstraint.atLeast(arcs, paths));
      }
    }
    failureCuts.findRows(values, tolerance, creep, rows);
  }

  private void findTurnRows(
      int node, double[] values, double tolerance, List<LinearConstraint> rows) {
    double input = 0;
    for (int i = 0; i < network.degree(node); i++) {
      input += values[Network.opposite(network.outArc(node, i))];
    }
    for (int i = 0; i < network.degree(node); i++) {
      int out = network.outArc(node, i);
      double back = values[Network.opposite(out)];
      double shortfall = values[out] - input - tolerance;
      if (shortfall + back > 0) {
        if (forbidsRoundTrips && !rule.gainsByRoundTrip(network.head(out), node)) {
          rows.add(LinearConstraint.covering(inputs(node, out), out));
        } else if (shortfall > 0) {
          rows.add(LinearConstraint.covering(inputs(node, NONE), out));
        }
      }
    }
  }

  private void findReachRows(double[] values, double tolerance, List<LinearConstraint> rows) {
    System.arraycopy(values, 0, capacities, 0, capacities.length);
    for (int splitter = 0; splitter < network.nodeCount() && !minCut.isOutOfTime(); splitter++) {
      if (isTerminal[splitter] || !rule.splits(splitter) || network.degree(splitter) == 0) {
        continue;
      }
      int fullest = network.outArc(splitter, 0);
      for (int i = 1; i < network.degree(splitter); i++) {
        int out = network.outArc(splitter, i);
        fullest = capacities[out] > capacities[fullest] ? out : fullest;
      }
      if (capacities[fullest] > tolerance) {
        minCut.start(instance.session().source(), capacities);
        minCut.nextSink(splitter);
        if (!minCut.carries(capacities[fullest] - tolerance)) {
          rows.add(LinearConstraint.covering(minCut.arcs(), fullest));
        }
      }
    }
  }

  private int[] inputs(int node, int exceptOut) {
    int[] arcs = new int[network.degree(node) - (exceptOut == NONE ? 0 : 1)];
    int count = 0;
    for (int i = 0; i < network.degree(node); i++) {
      int out = network.outArc(node, i);
      if (out != exceptOut) {
        arcs[count++] = Network.opposite(out);
      }
    }
    return arcs;
  }
}
