package io.twinlight.method.steiner;

import static io.twinlight.method.steiner.PlainSteinerTrees.ROUNDING;
import static io.twinlight.method.steiner.PlainSteinerTrees.barring;
import static io.twinlight.method.steiner.PlainSteinerTrees.instances;
import static io.twinlight.method.steiner.PlainSteinerTrees.optimum;
import static io.twinlight.method.steiner.PlainSteinerTrees.withPoorTree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

@Execution(CONCURRENT)
class SubproblemTest {
  private final CasesMet met = new CasesMet();

  @Test
  void comesCloseToTheOptimumWhereAnAscentDoesNot() {
    double ascentGaps = 0;
    double gaps = 0;
    for (Instance instance : instances(150)) {
      SearchState state = withPoorTree(instance);
      NestedCutAscent ascent = state.ascendFromBestRoot();
      double optimum = optimum(instance);
      if (ascent.bound() < optimum * (1 - ROUNDING)) {
        Subproblem whole = new Subproblem(state, ascent);
        whole.advance(30);

        assertThat(whole.bound()).isLessThanOrEqualTo(optimum * (1 + ROUNDING));
        ascentGaps += 1 - ascent.bound() / optimum;
        gaps += 1 - whole.bound() / optimum;
      }
    }
    assertThat(gaps).isLessThan(ascentGaps / 3);
  }

  @Test
  void keepsTheBestTreeOfEachBranch() {
    for (Instance drawn : instances(150)) {
      SearchState state = withPoorTree(drawn);
      NestedCutAscent ascent = state.ascendFromBestRoot();
      if (state.isOpen()) {
        Subproblem whole = new Subproblem(state, ascent);
        whole.ruleOutBy(whole.advance(1).orElseThrow());
        whole.branchingNode().ifPresent(node -> checkBranches(state, whole, node));
      }
    }
    met.assertEachAtLeast(5);
  }

  private void checkBranches(SearchState state, Subproblem whole, int node) {
    Network network = state.network();
    Instance instance = state.instance();
    Subproblem with = whole.with(node);
    double optimumWith = optimum(barring(network, whole.relaxation()::isRuledOut), instance, node);
    whole.ruleOutNode(node);
    double optimumWithout = optimum(barring(network, arc -> network.head(arc) == node), instance);

    checkBranch(state, with, optimumWith, node);
    checkBranch(state, whole, optimumWithout);
    met.note("a node that is needed", optimumWith < Math.min(optimumWithout, state.cutoff()));
    met.note("a node that is in the way", optimumWithout < Math.min(optimumWith, state.cutoff()));
  }

  private void checkBranch(SearchState state, Subproblem branch, double optimum, int... more) {
    branch.ruleOutBy(branch.advance(8).orElseThrow());
    branch.advance(8);
    if (optimum < state.cutoff()) {
      Network left = barring(state.network(), branch.relaxation()::isRuledOut);
      assertThat(branch.bound()).isLessThanOrEqualTo(optimum * (1 + ROUNDING));
      assertThat(optimum(left, state.instance(), more)).isCloseTo(optimum, withinPercentage(1e-7));
    }
    met.note("a branch closed by its bound", branch.gap() <= 0);
  }

  @Test
  void spansTheTerminalsOnceAllNodesAreDecided() {
    for (Instance drawn : instances(60)) {
      SearchState state = withPoorTree(drawn);
      NestedCutAscent ascent = state.ascendFromBestRoot();
      if (state.isOpen()) {
        Subproblem problem = new Subproblem(state, ascent);
        double poor = state.cost();
        state.searchSubsets(Long.MAX_VALUE);
        for (int arc : state.design().arcs()) {
          int node = state.network().head(arc);
          problem = problem.relaxation().isTerminal(node) ? problem : problem.with(node);
        }

        assertThat(problem.spanningTree().cost(state.network()))
            .isCloseTo(optimum(drawn), withinPercentage(1e-7));
        met.note("a better tree", state.cost() < poor);
      }
    }
    met.assertEachAtLeast(10);
  }

  @Test
  void relaxationSearchProvesOnlyTheOptimum() {
    for (Instance instance : instances(150)) {
      SearchState state = withPoorTree(instance);
      NestedCutAscent ascent = state.ascendFromBestRoot();
      if (state.isOpen()) {
        new RelaxationSearch(state, new Subproblem(state, ascent)).run();

        if (state.isProved()) {
          assertProvedOptimal(state, instance);
        } else {
          assertThat(state.bound()).isLessThanOrEqualTo(optimum(instance) * (1 + ROUNDING));
        }
        met.note("a proof", state.isProved());
      }
    }
    met.assertEachAtLeast(50);
  }

  /** A single round at a time leaves the bounds so weak that even small instances need branches. */
  @Test
  void branchingFindsAndProvesTheOptimum() {
    for (Instance instance : instances(400)) {
      SearchState state = withPoorTree(instance);
      NestedCutAscent ascent = state.ascendFromBestRoot();
      double start = state.cost();
      if (state.isOpen()) {
        Subproblem whole = new Subproblem(state, ascent);
        whole.advance(1);

        new NodeBranching(state, 1).run(whole);

        assertProvedOptimal(state, instance);
        met.note("a better tree", state.cost() < start);
        met.note("a gap in the relaxation", whole.gap() > 0);
      }
    }
    met.assertEachAtLeast(10);
  }

  private static void assertProvedOptimal(SearchState state, Instance instance) {
    Verdict verdict = Verifier.verify(instance, state.remaining().expand(state.design()));
    assertThat(state.isProved()).isTrue();
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.cost()).isCloseTo(optimum(instance), withinPercentage(1e-7));
  }
}
