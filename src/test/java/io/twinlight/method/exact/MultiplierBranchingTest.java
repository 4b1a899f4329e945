package io.twinlight.method.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.RandomInstances.Costs;
import io.twinlight.TestSize;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.method.exact.ExhaustiveSearch.Optimum;
import io.twinlight.method.relaxation.CutRelaxation;
import io.twinlight.method.support.CostPrecision;
import io.twinlight.method.support.Shortcut;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/** Branching on multipliers against exhaustive search, and against branch-and-cut alone. */
@Execution(CONCURRENT)
class MultiplierBranchingTest {
  private static final SideConstraint ANY_DESIGN = new SideConstraints(List.of());
  private static final Deadline NEVER = Deadline.never();
  private static final Network DENSE = Networks.load("waxman:nodes=40,degree=5,seed=1");
  private static final int ROUNDS = 6;

  @AutoClose private final NativeSolver glop = ExactSolver.newGlop();
  @AutoClose private final ExactSolver solver = new ExactSolver();
  private final RandomInstances random = new RandomInstances(1);
  private final CasesMet met = new CasesMet();

  /** The design to beat is only a little dearer, so that any error in a bound loses the best. */
  @Test
  void aBranchKeepsItsCheapestDesign() {
    for (int i = 0; i < TestSize.scaled(400); i++) {
      Instance instance =
          random.instance(
              8, 6, i % 3 == 0 ? Protection.NONE : Protection.LINK, Costs.SPREAD_ASYMMETRIC);
      int had = i % instance.network().arcCount();
      int lacked = (had + 1 + i % 3) % instance.network().arcCount();
      Optimum best =
          ExhaustiveSearch.cheapest(
              instance, arcs -> (arcs >> had & 1) == 1 && (arcs >> lacked & 1) == 0);
      if (Double.isInfinite(best.cost())) {
        continue;
      }
      CutRelaxation root = new CutRelaxation(instance, Set.of(), NEVER);
      runRounds(root);
      double rootBound = root.bound();

      CutRelaxation branch = root.with(had).without(lacked);
      runRounds(branch);
      branch.excludeArcs(best.cost() + 0.5);

      assertThat(branch.bound()).isLessThanOrEqualTo(best.cost() + 1e-9);
      assertThat(branch.excluded().stream()).noneMatch(arc -> (best.arcs() >> arc & 1) == 1);
      assertThat(root.required().cardinality() + root.excluded().cardinality()).isZero();
      double step = best.cost() - new CostPrecision(instance.network()).cutoff(best.cost());
      Incumbent incumbent =
          new Incumbent(instance, ANY_DESIGN, best.cost() + Math.rint(step), NEVER);
      new BranchAndCut(instance, ANY_DESIGN, branch, incumbent, glop, NEVER).search();
      assertThat(incumbent.cost()).isLessThanOrEqualTo(best.cost());
      met.note("the branch's bound is above the root's", branch.bound() > rootBound + 1);
      met.note("the branch's bound is exact", branch.bound() > best.cost() - 0.5);
      met.note("arcs are ruled out", branch.excluded().cardinality() > 1);
    }
    met.assertEachAtLeast(20);
  }

  /** Without a search for designs in between, so that only the branches can find the best. */
  @Test
  void findsTheOptimumOfBranchAndCut() {
    for (Instance instance : random.on(DENSE, 3, 14, TestSize.scaled(100))) {
      double optimum = optimumByLp(instance);
      Incumbent atRoot = new Incumbent(instance, ANY_DESIGN, Double.POSITIVE_INFINITY, NEVER);
      OptionalDouble rootBound = branch(instance, atRoot, 0);
      Incumbent incumbent = new Incumbent(instance, ANY_DESIGN, Double.POSITIVE_INFINITY, NEVER);

      assertThat(branch(instance, incumbent, Long.MAX_VALUE)).isEmpty();

      assertThat(incumbent.cost()).isCloseTo(optimum, withinPercentage(1e-7));
      met.note("the root leaves a gap", rootBound.orElse(optimum) < 0.999 * optimum);
      met.note("only a branch has the best design", atRoot.cost() > 1.000001 * optimum);
    }
    met.assertEachAtLeast(2);
  }

  /** Rounding is kept from ending the search, so that some open branches lie above the optimum. */
  @Test
  void reportsTheLowestOpenBoundWhereverItStops() {
    for (Instance instance : random.on(DENSE, 3, 14, TestSize.scaled(50))) {
      double optimum = optimumByLp(instance);
      for (int branches = 1; branches <= 4; branches++) {
        Incumbent incumbent =
            new Incumbent(instance, new NeverQuickly(), Math.ceil(1.05 * optimum), NEVER);

        OptionalDouble bound = branch(instance, incumbent, branches);

        assertThat(bound.orElse(incumbent.cost())).isLessThanOrEqualTo(optimum * (1 + 1e-9));
        met.note("stopped before any design", bound.isPresent() && incumbent.design().isEmpty());
      }
    }
    met.assertEachAtLeast(2);
  }

  /** Large enough for searches among the links in use. Work ends each solve at the same step. */
  @Test
  void neverClaimsTooMuchOnALargeNetwork() {
    Network network = Networks.load("gabriel:nodes=450,seed=1");
    for (Instance instance : random.on(network, 40, 25, TestSize.scaled(4))) {
      double optimum = optimumByLp(instance);
      Outcome outcome;
      long work = 200;
      do {
        outcome =
            solver.solve(
                instance,
                List.of(),
                Optional.empty(),
                Deadline.afterWork(work, Duration.ofDays(1)));
        work *= 3;
        Verdict verdict = Verifier.verify(instance, outcome.design().orElseThrow());
        assertThat(verdict.violations()).isEmpty();
        assertThat(outcome.lowerBound().orElse(verdict.cost()))
            .isLessThanOrEqualTo(optimum * (1 + 1e-9));
        met.note(
            "stopped within 1% of the optimum",
            outcome.cutShort() && outcome.lowerBound().orElseThrow() > 0.99 * optimum);
        met.note("a proof that takes long", outcome.status() == Status.OPTIMAL && work > 10_000);
      } while (outcome.status() != Status.OPTIMAL);
    }
    met.assertEachAtLeast(1);
  }

  private OptionalDouble branch(Instance instance, Incumbent incumbent, long mostBranches) {
    return new MultiplierBranching(
            instance,
            incumbent,
            NEVER,
            links -> {},
            branch -> {
              met.note("an LP takes a branch with required arcs", !branch.required().isEmpty());
              return new BranchAndCut(instance, ANY_DESIGN, branch, incumbent, glop, NEVER)
                  .search();
            })
        .search(new CutRelaxation(instance, Shortcut.ALL, NEVER), mostBranches);
  }

  private double optimumByLp(Instance instance) {
    Incumbent incumbent = new Incumbent(instance, ANY_DESIGN, Double.POSITIVE_INFINITY, NEVER);
    CutRelaxation root = new CutRelaxation(instance, Shortcut.ALL, NEVER);
    new RelaxAndCut(instance.network(), incumbent, NEVER).raise(root);
    assertThat(new BranchAndCut(instance, ANY_DESIGN, root, incumbent, glop, NEVER).search())
        .isEmpty();
    return incumbent.cost();
  }

  private static void runRounds(CutRelaxation relaxation) {
    for (int round = 0; round < ROUNDS; round++) {
      relaxation.addBrokenRows();
      relaxation.improveMultipliers();
    }
  }

  private static final class NeverQuickly implements SideConstraint {
    @Override
    public Optional<Design> admitQuickly(Design design) {
      return Optional.empty();
    }

    @Override
    public Optional<Design> admitOrCutOff(Design design, LpRelaxation lp) {
      return Optional.of(design);
    }
  }
}
