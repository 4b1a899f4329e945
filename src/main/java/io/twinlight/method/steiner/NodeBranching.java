package io.twinlight.method.steiner;

import io.twinlight.method.steiner.SubsetProgram.Result;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Branch and bound, depth first, for the Steiner trees whose relaxation leaves a gap. One branch
 * makes a node a terminal and the other rules it out. Both go on from their parent's flows.
 *
 * <p>The time is exponential at worst, so it gives up when the search's work is used up, or the
 * copies along one branch would fill too much memory.
 */
final class NodeBranching {
  /** In the copies along one branch, which keeps them below about 200 MB. */
  private static final long MOST_FLOWS = 15_000_000;

  /** An arc's array takes as much memory as so many flows. */
  private static final int FLOWS_PER_ARC = 4;

  private static final int DEEPEST = 500;
  private static final int MOST_TURNS = 6;

  /** Another turn follows one that has gained this share of the gap that is left. */
  private static final double PROGRESS = 0.5;

  private static final int WORK_PER_PROVING_STEP = 16;

  private final SearchState state;
  private final int rounds;

  /** The relaxation advances by so many rounds at a time. */
  NodeBranching(SearchState state, int rounds) {
    this.state = state;
    this.rounds = rounds;
  }

  /** The subproblem must hold an optimal tree, unless the best is one, and have been advanced. */
  void run(Subproblem whole) {
    if (close(whole, 0)) {
      state.markProved();
    }
  }

  /** Tells whether it has shown that no tree of the subproblem beats the best. */
  private boolean close(Subproblem problem, int depth) {
    while (state.isOpen() && state.hasWorkLeft() && canCopy(problem, depth)) {
      OptionalInt node = problem.branchingNode();
      if (node.isEmpty()) {
        state.offer(problem.spanningTree());
        return true;
      }
      Subproblem with = problem.with(node.getAsInt());
      if (!closesAtOnce(with) && !close(with, depth + 1)) {
        return false;
      }
      problem.ruleOutNode(node.getAsInt());
      if (closesAtOnce(problem)) {
        return true;
      }
      if (depth == 0) {
        state.raiseBound(problem.bound());
      }
    }
    return false;
  }

  private boolean canCopy(Subproblem problem, int depth) {
    long flows =
        problem.relaxation().flowCount() + (long) FLOWS_PER_ARC * state.network().arcCount();
    return depth < DEEPEST && (depth + 1) * flows <= MOST_FLOWS;
  }

  private boolean closesAtOnce(Subproblem problem) {
    for (int turn = 0; problem.gap() > 0; turn++) {
      double former = problem.bound();
      long before = state.work();
      Optional<NestedCuts> cuts = problem.advance(rounds);
      if (cuts.isEmpty()) {
        return false;
      }
      if (problem.gap() > 0) {
        state.offer(problem.guidedTree(0, 1));
        problem.ruleOutBy(cuts.get());
      }
      double gain = problem.bound() - former;
      // The first turn may go into repairing the flows.
      boolean hasStalled = gain < PROGRESS * problem.gap() && (turn > 0 || gain > 0);
      if (problem.gap() > 0 && (hasStalled || turn + 1 == MOST_TURNS)) {
        long steps = (state.work() - before) / WORK_PER_PROVING_STEP;
        return state.searchSubsets(cuts.get(), state.cutoff(), steps) != Result.UNFINISHED;
      }
    }
    return true;
  }
}
