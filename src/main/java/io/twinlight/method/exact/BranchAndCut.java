package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.relaxation.CutConstraintSeparator;
import io.twinlight.method.relaxation.CutRelaxation;
import io.twinlight.method.relaxation.ReducedCostElimination;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Branch-and-cut on the rows of {@link CutConstraintSeparator}, lowest bound first. The {@link
 * SideConstraint} is tested on whole-numbered solutions only, which rarely break it.
 *
 * <p>It finds the cheapest design that a relaxation stands for, if that beats the incumbent. The
 * problem contains the Steiner tree problem, so the number of branches is exponential at worst. The
 * scheme is that of Koch and Martin, Solving Steiner tree problems in graphs to optimality,
 * Networks 32 (1998).
 */
final class BranchAndCut {
  private static final int NONE = -1;
  private static final double WHOLE = 1e-6;

  /**
   * Local search is worth its time only in a search that grows this large, and at each doubling.
   */
  private static final int FIRST_POLISH = 16;

  /**
   * Branching takes over after so many rounds in a row that close less than this share of the gap.
   */
  private static final int SLOW_ROUNDS = 3;

  private static final double SLOW_GAIN = 0.01;

  /** The designs that have all of some arcs and none of others. */
  private record Branch(double bound, BitSet zeros, BitSet ones, long number) {}

  private final Instance instance;
  private final Network network;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final BitSet excluded;
  private final CutConstraintSeparator separator;
  private final SideConstraint sideConstraint;
  private final LpRelaxation lp;

  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Branch::bound).thenComparingLong(branch -> -branch.number()));
  private long branchCount;
  private double rootBound;
  private double[] rootReducedCosts;

  BranchAndCut(
      Instance instance,
      SideConstraint sideConstraint,
      CutRelaxation root,
      Incumbent incumbent,
      NativeSolver solver,
      Deadline deadline) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.deadline = deadline;
    network = instance.network();
    excluded = root.excluded();
    separator = root.separator();
    this.sideConstraint = sideConstraint;
    double[] costs = IntStream.range(0, network.arcCount()).mapToDouble(network::cost).toArray();
    rootReducedCosts = costs;
    double typicalCost = root.bound() > 0 ? root.bound() : incumbent.typicalCost();
    lp = new LpRelaxation(solver, costs, typicalCost, excluded);
    lp.add(separator.balanceRows());
    lp.add(root.bindingRows());

    open.add(new Branch(root.bound(), new BitSet(), root.required(), branchCount++));
  }

  /** Searches on, and returns the lowest bound left open, or empty once the incumbent is best. */
  OptionalDouble search() {
    while (!open.isEmpty() && open.element().bound() < incumbent.cutoff()) {
      if (deadline.hasPassed()) {
        return OptionalDouble.of(open.element().bound());
      }
      double cutoff = incumbent.cutoff();
      explore(open.remove());
      if (incumbent.cutoff() < cutoff) {
        excludeArcs();
      }
    }
    return OptionalDouble.empty();
  }

  /** Adds rows until the branch is closed or split, or puts it back when the time is over. */
  private void explore(Branch branch) {
    double bound = branch.bound();
    int slowRounds = 0;
    while (lp.restrict(branch.zeros(), branch.ones())) {
      LpRelaxation.Result result = lp.solve(deadline);
      if (result == LpRelaxation.Result.OUT_OF_TIME) {
        open.add(new Branch(bound, branch.zeros(), branch.ones(), branch.number()));
        return;
      }
      if (result == LpRelaxation.Result.INFEASIBLE || lp.bound() >= incumbent.cutoff()) {
        return;
      }
      boolean isSlow = lp.bound() - bound < SLOW_GAIN * (incumbent.cutoff() - bound);
      slowRounds = isSlow ? slowRounds + 1 : 0;
      bound = Math.max(bound, lp.bound());
      boolean hasNewRows = addBrokenRows();
      if (deadline.hasPassed()) { // The search for rows may be unfinished.
        open.add(new Branch(bound, branch.zeros(), branch.ones(), branch.number()));
        return;
      }
      if (branch.number() == 0) {
        rootBound = lp.bound();
        rootReducedCosts = lp.reducedCosts().clone();
        // The bound has paid for these.
        branch.ones().stream().forEach(arc -> rootReducedCosts[arc] = 0);
        excludeArcs();
      }
      int arc = mostFractionalArc();
      if (arc != NONE && (!hasNewRows || slowRounds >= SLOW_ROUNDS)) {
        lookForDesigns(branch);
        split(branch, bound, arc);
        return;
      }
      if (!hasNewRows && takeSolution()) {
        // The solver's word is not enough: where its bound falls short, fix the design arc by arc.
        split(branch, bound, dearestFreeArc());
        return;
      }
    }
  }

  private void excludeArcs() {
    ReducedCostElimination.exclude(
        instance, rootReducedCosts, incumbent.cutoff() - rootBound, excluded);
  }

  private boolean addBrokenRows() {
    boolean restored = lp.restoreBrokenRows();
    boolean separated = lp.add(separator.brokenRows(lp.values(), LpRelaxation.TOLERANCE));
    return restored || separated || lp.add(sideConstraint.brokenRows(lp.values()));
  }

  /** Takes a whole-numbered solution as a design, or rules it out and returns false. */
  private boolean takeSolution() {
    double[] values = lp.values();
    int[] arcs = IntStream.range(0, network.arcCount()).filter(arc -> values[arc] > 0.5).toArray();
    ReachedArcs reached = new ReachedArcs(instance, Design.of(arcs));
    Design design = reached.reserved();
    int rows = lp.rowCount();
    Optional<Design> admitted = sideConstraint.admitOrCutOff(design, lp);
    if (admitted.isEmpty() && lp.rowCount() == rows && !deadline.hasPassed()) {
      // The rows were against a part of the solution, and the LP would give the whole again.
      lp.add(List.of(reached.rowAgainstKeeping(design.arcs())));
    }
    admitted.ifPresent(incumbent::accept);
    return admitted.isPresent();
  }

  private void lookForDesigns(Branch branch) {
    incumbent.follow(lp.values());
    if (branch.number() >= FIRST_POLISH
        && Long.bitCount(branch.number()) == 1
        && lp.bound() < incumbent.cutoff()) {
      incumbent.polish();
    }
  }

  private int mostFractionalArc() {
    int best = NONE;
    double bestScore = -1;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double fraction = Math.min(lp.values()[arc], 1 - lp.values()[arc]);
      if (fraction > WHOLE && fraction * network.cost(arc) > bestScore) {
        best = arc;
        bestScore = fraction * network.cost(arc);
      }
    }
    return best;
  }

  private int dearestFreeArc() {
    return IntStream.range(0, network.arcCount())
        .filter(arc -> lp.values()[arc] > 0.5 && !lp.isFixed(arc))
        .reduce((dearest, arc) -> network.cost(arc) > network.cost(dearest) ? arc : dearest)
        .orElse(NONE);
  }

  /** Opens one branch with the arc and one without, after fixing what reduced costs allow. */
  private void split(Branch branch, double bound, int arc) {
    if (arc == NONE || bound >= incumbent.cutoff()) {
      return;
    }
    BitSet zeros = (BitSet) branch.zeros().clone();
    BitSet ones = (BitSet) branch.ones().clone();
    for (int other = 0; other < network.arcCount(); other++) {
      double reducedCost = lp.reducedCosts()[other];
      if (!lp.isFixed(other)
          && !excluded.get(other)
          && lp.bound() + Math.abs(reducedCost) >= incumbent.cutoff()) {
        (reducedCost > 0 ? zeros : ones).set(other);
      }
    }
    open.add(new Branch(bound, with(zeros, arc), ones, branchCount++));
    open.add(new Branch(bound, zeros, with(ones, arc), branchCount++));
  }

  private static BitSet with(BitSet arcs, int arc) {
    BitSet copy = (BitSet) arcs.clone();
    copy.set(arc);
    return copy;
  }
}
