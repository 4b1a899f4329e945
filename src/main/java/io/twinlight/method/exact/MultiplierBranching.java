package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.relaxation.BranchingArcs;
import io.twinlight.method.relaxation.CutRelaxation;
import io.twinlight.problem.Instance;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Branch-and-bound on copies of a {@link CutRelaxation}, depth first. A branch starts from its
 * parent's multipliers and settles in a few rounds, where the simplex method may not finish one LP
 * on thousands of nodes.
 *
 * <p>Multipliers know nothing of a {@link SideConstraint}, and meet a tie only in the limit. So a
 * branch that they cannot close or split goes to an LP, which settles it for good. The number of
 * branches is exponential at worst.
 */
final class MultiplierBranching {
  /** With more arcs left, an LP or a branch takes far longer than a search for a better design. */
  private static final int MANY_ARCS = 1200;

  /** A smaller gap, as a share of the bound, is nearly always a tie between designs. */
  private static final double TIE = 1e-5;

  /** Searches for designs and rounds take turns while a turn closes this share of the gap. */
  private static final double PROGRESS = 0.05;

  private static final int CANDIDATES = 2;

  /**
   * No further arc is tried once two branches close this share of the gap, in the geometric mean.
   */
  private static final double ENOUGH_GAIN = 0.3;

  /** A gain below this points to many tied solutions, among which an LP picks one at once. */
  private static final double SLIGHT_GAIN = 0.05;

  /** Added to each branch's share, so that one without a gain does not hide the other's. */
  private static final double LEAST_GAIN = 0.03;

  /** Each holds a copy of all multipliers, so past this number an LP takes the branch. */
  private static final int MOST_OPEN_BRANCHES = 32;

  private final boolean hasLimits;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final Consumer<BitSet> neighbourhoodSearch;
  private final Function<CutRelaxation, OptionalDouble> lpSearch;
  private final RelaxAndCut rounds;
  private final BranchingArcs arcs;
  private final Deque<CutRelaxation> open = new ArrayDeque<>();

  /**
   * Prepares one search.
   *
   * @param neighbourhoodSearch looks for a better incumbent on some promising links
   * @param lpSearch does for one branch what {@link #search} does
   */
  MultiplierBranching(
      Instance instance,
      Incumbent incumbent,
      Deadline deadline,
      Consumer<BitSet> neighbourhoodSearch,
      Function<CutRelaxation, OptionalDouble> lpSearch) {
    this.incumbent = incumbent;
    this.deadline = deadline;
    this.neighbourhoodSearch = neighbourhoodSearch;
    this.lpSearch = lpSearch;
    hasLimits = !instance.hardware().isUnlimited();
    rounds = new RelaxAndCut(instance.network(), incumbent, deadline);
    arcs = new BranchingArcs(instance.network());
  }

  /**
   * Returns the lowest bound that the time or the count has left open, or empty once the incumbent
   * is best.
   */
  OptionalDouble search(CutRelaxation root, long mostBranches) {
    rounds.raise(root);
    open.push(root);

    for (long count = 1;
        count <= mostBranches && !open.isEmpty() && !deadline.hasPassed();
        count++) {
      // At each doubling, so that these searches take an ever smaller share of the time.
      if (Long.bitCount(count) == 1) {
        lookForDesigns(open.element());
      }
      if (deadline.hasPassed()) {
        break;
      }
      CutRelaxation branch = open.pop();
      if (branch.bound() < incumbent.cutoff() && !(suitsMultipliers(branch) && split(branch))) {
        OptionalDouble left = lpSearch.apply(branch);
        if (left.isPresent()) {
          return lowestBound(left.stream());
        }
      }
    }
    return lowestBound(DoubleStream.empty());
  }

  private OptionalDouble lowestBound(DoubleStream further) {
    return DoubleStream.concat(further, open.stream().mapToDouble(CutRelaxation::bound))
        .filter(bound -> bound < incumbent.cutoff())
        .min();
  }

  /** Under limits the side constraint shapes the optimum, so an LP comes first if it is small. */
  private boolean suitsMultipliers(CutRelaxation branch) {
    return Double.isFinite(gap(branch))
        && open.size() < MOST_OPEN_BRANCHES
        && (branch.arcsLeft() > MANY_ARCS || (!hasLimits && gap(branch) > TIE * branch.bound()));
  }

  /** A better design rules out more arcs, and makes the rounds go on for smaller gains. */
  private void lookForDesigns(CutRelaxation branch) {
    boolean isProgressing = true;
    while (isProgressing && rounds.isOpen(branch) && branch.arcsLeft() > MANY_ARCS) {
      double before = gap(branch);
      neighbourhoodSearch.accept(rounds.usedLinks());
      rounds.raise(branch);
      isProgressing = gap(branch) < (1 - PROGRESS) * before;
    }
  }

  /** Opens two branches in place of one, the lower on top, unless no arc is worth it. */
  private boolean split(CutRelaxation parent) {
    double gap = gap(parent);
    List<CutRelaxation> best = List.of();
    double bestGain = 0;
    for (int arc : arcs.candidates(parent, CANDIDATES)) {
      List<CutRelaxation> pair = List.of(parent.with(arc), parent.without(arc));
      double gain = 1;
      for (CutRelaxation branch : pair) {
        rounds.raise(branch);
        gain *= Math.sqrt(LEAST_GAIN + Math.min(1, (branch.bound() - parent.bound()) / gap));
      }
      arcs.noteGain(parent, arc, gain * gap);
      boolean isEnough = gain >= ENOUGH_GAIN || !pair.stream().allMatch(rounds::isOpen);
      if (isEnough || gain > bestGain) {
        best = pair;
        bestGain = gain;
      }
      if (isEnough) {
        break;
      }
    }
    if (bestGain < SLIGHT_GAIN && parent.arcsLeft() <= MANY_ARCS) {
      return false;
    }
    best.stream()
        .sorted(Comparator.comparingDouble(CutRelaxation::bound).reversed())
        .forEach(open::push);
    return !best.isEmpty();
  }

  private double gap(CutRelaxation branch) {
    return incumbent.cutoff() - branch.bound();
  }
}
