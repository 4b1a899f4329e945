package io.twinlight.method.steiner;

import static io.twinlight.method.steiner.PlainSteinerTrees.ROUNDING;
import static io.twinlight.method.steiner.PlainSteinerTrees.instances;
import static io.twinlight.method.steiner.PlainSteinerTrees.optimum;
import static io.twinlight.method.steiner.PlainSteinerTrees.withPoorTree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.RandomInstances.Costs;
import io.twinlight.SteinerFamily;
import io.twinlight.TestSize;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.exact.Ilp;
import io.twinlight.method.steiner.SubsetProgram.Result;
import io.twinlight.method.support.RemainingInstance;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.TakenArcs;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/** Holds each pruning rule and reduction to plain dynamic programming on the whole network. */
@Execution(CONCURRENT)
class SteinerTreeSearchTest {

  private final CasesMet met = new CasesMet();

  @Test
  void subsetProgramFindsTheOptimumAndNothingBelowIt() {
    for (Instance instance : instances(500)) {
      Network network = instance.network();
      double optimum = optimum(instance);
      NestedCuts cuts =
          new NestedCutAscent(
                  network,
                  instance.session().source(),
                  instance.session().destinations(),
                  Deadline.never())
              .cuts();
      assertThat(cuts.bound()).isLessThanOrEqualTo(optimum * (1 + ROUNDING));

      for (double cutoff : new double[] {optimum * (1 + 1e-6) + ROUNDING, 2 * optimum + 1}) {
        SubsetProgram program = new SubsetProgram(network, cuts, cutoff);
        assertThat(program.run(Long.MAX_VALUE, Deadline.never())).isEqualTo(Result.FOUND);
        assertThat(Design.of(program.tree()).cost(network))
            .isCloseTo(optimum, withinPercentage(1e-7));
      }
      SubsetProgram below = new SubsetProgram(network, cuts, optimum * (1 - 1e-6));
      assertThat(below.run(Long.MAX_VALUE, Deadline.never())).isEqualTo(Result.NONE_BELOW_CUTOFF);
      met.note("a bound below the optimum", cuts.bound() < optimum * (1 - ROUNDING));
      met.note(
          "a free link",
          IntStream.range(0, network.arcCount()).anyMatch(arc -> network.cost(arc) == 0));
    }
    met.assertEachAtLeast(30);
  }

  @Test
  void keepsAnOptimalTreeWhereverItIsStopped() {
    for (Instance instance : instances(300)) {
      double optimum = optimum(instance);
      int allLinks =
          new SteinerTreeSearch(instance, Deadline.never())
              .remaining()
              .instance()
              .network()
              .linkCount();
      boolean isProved = false;
      for (long work = 0; !isProved; work = 2 * work + 20) {
        SteinerTreeSearch search =
            new SteinerTreeSearch(instance, Deadline.afterWork(work, Duration.ofDays(1)));
        search.run();
        isProved = search.isProved();
        RemainingInstance rest = search.remaining();
        Verdict verdict = Verifier.verify(instance, rest.expand(rest.design()));

        assertThat(verdict.violations()).isEmpty();
        assertThat(search.bound()).isLessThanOrEqualTo(optimum * (1 + ROUNDING));
        assertThat(isProved ? verdict.cost() : optimum(rest.instance()))
            .isCloseTo(optimum, withinPercentage(1e-7));
        met.note(
            "links dropped before the optimum is found",
            rest.instance().network().linkCount() < allLinks
                && verdict.cost() > optimum * (1 + ROUNDING));
      }
    }
    met.assertEachAtLeast(3);
  }

  @Test
  void nodeExchangeGivesValidTreesAndImprovesOnGreedyOnes() {
    for (Instance instance : instances(100)) {
      Network network = instance.network();
      Design greedy = new GreedyTrees(instance).grow(instance.session().source(), network::cost);

      Design improved = new NodeExchangeSearch(instance).improve(greedy, 300, Deadline.never());

      assertThat(Verifier.verify(instance, improved).violations()).isEmpty();
      assertThat(improved.cost(network)).isLessThanOrEqualTo(greedy.cost(network));
      met.note("a gain", improved.cost(network) < greedy.cost(network));
    }
    met.assertEachAtLeast(10);
  }

  @Test
  void suitsOnlyInstancesWhoseDesignsAreUndirectedTrees() {
    Network usnet = Networks.load("usnet");
    Instance tree = SteinerFamily.withEverySplitter(usnet, new int[] {0, 5, 9});
    Network directed = new RandomInstances(1).network(10, 5, Costs.SPREAD_ASYMMETRIC);

    assertThat(tree).matches(SteinerTreeSearch::suits);
    assertThat(
            Stream.of(
                tree.withTaken(TakenArcs.of(0)),
                new RandomInstances(1).on(usnet, usnet.nodeCount(), 2, 1).get(0),
                Networks.unprotected(new RandomInstances(1).on(usnet, 20, 2, 1).get(0)),
                SteinerFamily.withEverySplitter(directed, new int[] {0, 1, 2})))
        .noneMatch(SteinerTreeSearch::suits);
  }

  /**
   * Plain dynamic programming cannot take the terminals that it needs to get past the first steps.
   */
  @Test
  void agreesWithTheGeneralSolverWhereverItIsStopped() {
    for (int seed = 0; seed < TestSize.scaled(6); seed++) {
      Instance instance = SteinerFamily.INCIDENCE.instance(60, 18, seed);
      double optimum = optimumOfGeneralSolver(instance);
      SearchState first = withPoorTree(instance);
      first.improveLocally(10, 100_000);
      first.searchSubsets(2_000_000);
      met.note("too hard for the first steps", !first.isProved());

      boolean isStopped = true;
      for (long work = 1000; isStopped; work *= 3) {
        Deadline deadline = Deadline.afterWork(work, Duration.ofDays(1));
        SteinerTreeSearch search = new SteinerTreeSearch(instance, deadline);
        search.run();
        isStopped = deadline.hasPassed() && !search.isProved();
        RemainingInstance rest = search.remaining();
        Verdict verdict = Verifier.verify(instance, rest.expand(rest.design()));

        assertThat(verdict.violations()).isEmpty();
        assertThat(search.bound()).isLessThanOrEqualTo(optimum * (1 + ROUNDING));
        if (search.isProved()) {
          assertThat(verdict.cost()).isEqualTo(optimum);
        } else if (!isStopped) {
          assertThat(optimumOfGeneralSolver(rest.instance())).isEqualTo(optimum);
        }
      }
    }
    met.assertEachAtLeast(2);
  }

  /** A dead end that cannot split keeps the instance from the steps under test. */
  private static double optimumOfGeneralSolver(Instance instance) {
    Network network = instance.network();
    Network.Builder copy = Network.builder();
    network.names().forEach(copy::addNode);
    for (int link = 0; link < network.linkCount(); link++) {
      int arc = Network.forwardArc(link);
      copy.addLink(network.tail(arc), network.head(arc), network.cost(arc));
    }
    copy.addLink(0, copy.addNode("dead end"), 1);
    Instance other = instance.mappedTo(copy.build(), node -> node, arc -> new int[] {arc});
    assertThat(SteinerTreeSearch.suits(other)).isFalse();
    try (Ilp ilp = new Ilp()) {
      return ilp.solve(other, Deadline.never()).design().orElseThrow().cost(other.network());
    }
  }
}
