package io.twinlight.method.steiner;

import io.twinlight.method.steiner.SubsetProgram.Result;
import io.twinlight.problem.Design;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Raises the bound of a whole instance with a {@link FlowRelaxation}, in turns of growing length.
 * After each, it looks for trees where the flows are, rules out arcs, and lets the {@link
 * SubsetProgram} try to finish the proof in a part of the turn's time.
 *
 * <p>It ends when the bound stalls, after at most about 12,000 steps of the relaxation.
 */
final class RelaxationSearch {
  private static final int FIRST_ROUNDS = 6;
  private static final int FEWEST_TURNS = 4;
  private static final int MOST_TURNS = 12;

  /** Heights must travel far at first, and later only settle. */
  private static final double SCALE_GROWTH = 1.4;

  /** The bound has stalled if two turns gain less than this share of the gap. */
  private static final double STALL = 0.15;

  /** A stall may mean that the optimum lies just above the bound, and far below the best tree. */
  private static final double FIRST_SHARE = 0.125;

  private static final int GUIDED_TREES = 4;

  /** Arcs of a higher value are searched for trees. */
  private static final double LIKELY = 0.1;

  // The work of the relaxation for each step that the other searches get.
  private static final int WORK_PER_PROVING_STEP = 8;
  private static final int WORK_PER_RECOMBINING_STEP = 16;
  private static final int WORK_PER_EXCHANGED_ARC = 100;

  private static final int PATIENCE_PER_TERMINAL = 3;

  private final SearchState state;
  private final Subproblem whole;

  RelaxationSearch(SearchState state, Subproblem whole) {
    this.state = state;
    this.whole = whole;
  }

  /** Returns the rounds of the last turn, which tell how slowly the relaxation converges. */
  int run() {
    double earlier = Double.NEGATIVE_INFINITY;
    for (int rounds = FIRST_ROUNDS, turn = 1; ; rounds += rounds / 3, turn++) {
      double last = whole.bound();
      long before = state.work();
      Optional<NestedCuts> cuts = whole.advance(rounds);
      if (cuts.isEmpty()) {
        return rounds;
      }
      long work = state.work() - before;
      state.raiseBound(whole.bound());
      lookForTrees(work);
      boolean hasStalled = turn >= FEWEST_TURNS && whole.bound() - earlier < STALL * whole.gap();
      if (state.isOpen()) {
        whole.ruleOutBy(cuts.get());
        searchSubsets(cuts.get(), hasStalled ? FIRST_SHARE : 1, work / WORK_PER_PROVING_STEP);
      }
      if (hasStalled || turn == MOST_TURNS || !state.isOpen() || !state.hasWorkLeft()) {
        return rounds;
      }
      earlier = last;
      whole.relaxation().multiplyScale(SCALE_GROWTH);
    }
  }

  /**
   * Searches below a limit that starts at a share of the gap, and doubles it while that succeeds.
   */
  private void searchSubsets(NestedCuts cuts, double firstShare, long steps) {
    for (double share = firstShare; state.isOpen(); share *= 2) {
      double limit = state.cutoff() - Math.max(0, 1 - share) * whole.gap();
      Result result = state.searchSubsets(cuts, limit, steps);
      if (result == Result.UNFINISHED) {
        return;
      }
      state.raiseBound(result == Result.FOUND ? state.cost() : limit);
    }
  }

  private void lookForTrees(long work) {
    BitSet likely = new BitSet();
    for (int i = 0; i < GUIDED_TREES && state.isOpen(); i++) {
      Design guided = whole.guidedTree(i * (state.terminalCount() - 1) / GUIDED_TREES, 1 << i);
      Arrays.stream(guided.arcs()).forEach(likely::set);
      state.offer(guided);
    }
    for (int arc = 0; arc < state.network().arcCount(); arc++) {
      if (whole.relaxation().value(arc) > LIKELY) {
        likely.set(arc);
      }
    }
    if (state.isOpen()) {
      SearchState part = state.within(likely);
      part.searchSubsets(work / WORK_PER_RECOMBINING_STEP);
      part.improveLocally(PATIENCE_PER_TERMINAL, work / WORK_PER_EXCHANGED_ARC);
      state.offerBestOf(part);
    }
  }
}
