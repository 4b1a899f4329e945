package io.twinlight.method.steiner;

import io.twinlight.problem.Design;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Raises the bound of a whole instance with a {@link FlowRelaxation}, in turns of growing length.
 * After each, it looks for trees where the flows are, rules out arcs, and lets the {@link
 * SubsetProgram} try to finish the proof in a part of the turn's time.
 *
 * <p>It ends when the bound stalls, after at most about 12,000 steps of the relaxation.
 */
final class RelaxationSearch {
  private static final int FIRST_ROUNDS = 6;
  private static final int MOST_ROUNDS = 120;

  /** Heights must travel far at first, and later only settle. */
  private static final double SCALE_GROWTH = 1.4;

  /** The bound has stalled if two turns gain less than this share of the gap. */
  private static final double STALL = 0.15;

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
  private int rounds = FIRST_ROUNDS;

  RelaxationSearch(SearchState state, Subproblem whole) {
    this.state = state;
    this.whole = whole;
  }

  /** Returns the rounds of the last turn, which tell how slowly the relaxation converges. */
  int run() {
    double earlier = Double.NEGATIVE_INFINITY;
    for (int turn = 0; ; turn++) {
      double last = whole.bound();
      takeTurn();
      boolean hasStalled = turn > 2 && whole.bound() - earlier < STALL * whole.gap();
      if (hasStalled
          || !state.isOpen()
          || !state.hasWorkLeft()
          || rounds + rounds / 3 > MOST_ROUNDS) {
        return rounds;
      }
      earlier = last;
      rounds += rounds / 3;
      whole.relaxation().multiplyScale(SCALE_GROWTH);
    }
  }

  private void takeTurn() {
    long before = state.work();
    whole.advance(rounds).ifPresent(cuts -> use(cuts, state.work() - before));
  }

  private void use(NestedCuts cuts, long work) {
    state.raiseBound(cuts.bound());
    lookForTrees(work);
    if (state.isOpen()) {
      whole.ruleOutBy(cuts);
      if (state.searchSubsets(cuts, work / WORK_PER_PROVING_STEP)) {
        state.markProved();
      }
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
