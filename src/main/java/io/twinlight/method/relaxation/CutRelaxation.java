package io.twinlight.method.relaxation;

import com.google.common.primitives.Doubles;
import io.twinlight.method.Deadline;
import io.twinlight.method.support.Shortcut;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * The cut model without whole numbers, solved ever more closely: a dual ascent, then rounds that
 * improve Lagrange multipliers and add the rows that their estimates break (relax-and-cut).
 *
 * <p>The bound comes close to that of the LP in a fraction of its time, and the rounded estimates
 * close to an optimal design.
 *
 * <p>The instance must have the paths that it needs. A round costs some passes over the rows and a
 * maximum flow for each destination. Source: Lucena, Non delayed relax-and-cut algorithms, Annals
 * of Operations Research 140 (2005).
 */
public final class CutRelaxation {
  // These affect speed alone.
  private static final double STIFFNESS = 0.15;
  private static final double TOLERANCE = 0.1;
  private static final int PASSES = 10;

  /** With more nodes for each destination, multipliers need more and smaller steps to settle. */
  private static final double USUAL_NODES_PER_DESTINATION = 8;

  private static final double MOST_SPARSENESS = 10;

  private final Instance instance;
  private final Set<Shortcut> shortcuts;
  private final Deadline deadline;
  private final int passes;
  private final double tolerance;
  private final BitSet excluded = new BitSet();
  private final BitSet required = new BitSet();
  private final CutConstraintSeparator separator;
  private final LagrangianRelaxation lagrangian;
  private double bound;
  private double latestBound;

  /** Runs the dual ascent. */
  public CutRelaxation(Instance instance, Set<Shortcut> shortcuts, Deadline deadline) {
    this.instance = instance;
    this.shortcuts = shortcuts;
    this.deadline = deadline;
    Network network = instance.network();
    double[] costs = new double[network.arcCount()];
    Arrays.setAll(costs, network::cost);
    for (int arc : instance.taken().arcs()) {
      excluded.set(arc);
    }
    DualAscent ascent = new DualAscent(instance, costs, deadline);
    bound = ascent.bound();
    double size = bound > 0 ? bound : Arrays.stream(costs).filter(cost -> cost > 0).min().orElse(1);
    int k = instance.session().destinationCount();
    double sparseness =
        Doubles.constrainToRange(
            network.nodeCount() / USUAL_NODES_PER_DESTINATION / k, 1, MOST_SPARSENESS);
    passes = (int) (PASSES * Math.sqrt(sparseness));
    tolerance = TOLERANCE / Math.sqrt(sparseness);
    lagrangian =
        new LagrangianRelaxation(costs, excluded, required, STIFFNESS * size / k / sparseness);
    separator = new CutConstraintSeparator(instance, shortcuts, excluded, deadline);
    if (!deadline.hasPassed()) {
      separator.balanceRows().forEach(row -> lagrangian.add(row, 0));
      ascent.duals().forEach(lagrangian::add);
      ascent.pathArcs().stream().forEach(lagrangian::startWith);
    }
  }

  private CutRelaxation(CutRelaxation other) {
    instance = other.instance;
    shortcuts = other.shortcuts;
    deadline = other.deadline;
    passes = other.passes;
    tolerance = other.tolerance;
    excluded.or(other.excluded);
    required.or(other.required);
    separator = new CutConstraintSeparator(instance, shortcuts, excluded, deadline);
    separator.takeCreepOf(other.separator);
    lagrangian = new LagrangianRelaxation(other.lagrangian, excluded, required);
    bound = other.bound;
    latestBound = other.latestBound;
  }

  /** A copy for the designs that have the arc. */
  public CutRelaxation with(int arc) {
    CutRelaxation copy = new CutRelaxation(this);
    copy.required.set(arc);
    return copy;
  }

  /** A copy for the designs that lack the arc. */
  public CutRelaxation without(int arc) {
    CutRelaxation copy = new CutRelaxation(this);
    copy.excluded.set(arc);
    return copy;
  }

  /** The first half of a round. Returns the multipliers' own bound, which may fall for a while. */
  public double improveMultipliers() {
    deadline.spend(passes + instance.session().destinationCount());
    latestBound = lagrangian.ascend(passes, deadline);
    bound = Math.max(bound, latestBound);
    return latestBound;
  }

  /** The second half of a round. Tells whether the estimates break any row. */
  public boolean addBrokenRows() {
    List<LinearConstraint> broken = separator.clearlyBrokenRows(estimates(), tolerance);
    broken.forEach(row -> lagrangian.add(row, 0));
    return !broken.isEmpty();
  }

  /** After a round, rules out arcs that no design below the cutoff has. */
  public void excludeArcs(double cutoff) {
    ReducedCostElimination.exclude(
        instance, lagrangian.reducedCosts(), cutoff - latestBound, excluded);
    if (excluded.intersects(required)) {
      bound = Math.max(bound, cutoff);
    }
  }

  /** Each arc's value, from 0 to 1. Not a copy. */
  public double[] estimates() {
    return lagrangian.estimates();
  }

  /** No design with the required arcs and without the excluded ones costs less. */
  public double bound() {
    return bound;
  }

  /** The arcs that are taken or ruled out. Not a copy. */
  public BitSet excluded() {
    return excluded;
  }

  /** The arcs that are fixed at 1, to which the caller may add. */
  public BitSet required() {
    return required;
  }

  /** The number of arcs that are not excluded. */
  public int arcsLeft() {
    return instance.network().arcCount() - excluded.cardinality();
  }

  public CutConstraintSeparator separator() {
    return separator;
  }

  /** The rows that the multipliers' bound rests on. */
  public List<LinearConstraint> bindingRows() {
    return lagrangian.bindingRows();
  }
}
