package io.twinlight.method.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.ReferenceSession;
import io.twinlight.TestSize;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.method.heuristic.RuinAndRecreateSearch;
import io.twinlight.method.support.InstanceReduction;
import io.twinlight.method.support.Shortcut;
import io.twinlight.network.Network;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/** Hardware limits on networks too large for exhaustive search, where the shortcuts do more. */
@Execution(CONCURRENT)
class LargerLimitedInstancesTest {
  @AutoClose private final ExactSolver solver = new ExactSolver();
  @AutoClose private final NativeSolver relighting = ExactSolver.newGlop();
  @AutoClose private final Method restorable = new IlpRestorable();

  @Test
  void theOptimumIsThatOfASolveWithoutShortcutsOrAFirstDesign() {
    LimitedInstances instances = new LimitedInstances(2);
    SideConstraint.Definition usual = RestorabilityConstraint.definition(relighting);
    List<SideConstraint.Definition> plain =
        List.of(new SideConstraint.Definition(usual.admitted(), Set.of(), usual.factory()));
    CasesMet met = new CasesMet();
    for (int i = 0; i < TestSize.scaled(100); i++) {
      Instance instance = instances.larger();
      if (instance.infeasibility().isPresent()) {
        continue;
      }
      Outcome fast = restorable.solve(instance, budget());
      Outcome slow = solver.solve(instance, plain, Optional.empty(), budget());
      if (fast.cutShort() || slow.cutShort()) {
        continue;
      }
      double cost = cost(instance, fast);

      assertThat(cost(instance, slow)).as("instance %d", i).isCloseTo(cost, withinPercentage(1e-7));
      Instance unlimited = instance.withHardware(Hardware.UNLIMITED);
      Network reduced =
          new InstanceReduction(instance, Shortcut.soundOn(instance.hardware()))
              .instance()
              .network();
      met.note("no design", Double.isInfinite(cost));
      met.note(
          "limits bind on a reduced network",
          reduced.linkCount() < instance.network().linkCount()
              && Double.isFinite(cost)
              && cost > Optima.provedCost(restorable, unlimited));
    }
    met.assertEachAtLeast(3);
  }

  /** An invalid design here would also become the exact methods' cost to beat. */
  @Test
  void theLocalSearchKeepsWithinTheLimits() {
    LimitedInstances instances = new LimitedInstances(3);
    CasesMet met = new CasesMet();
    for (int i = 0; i < TestSize.scaled(600); i++) {
      Instance instance = instances.larger();
      if (instance.infeasibility().isPresent()) {
        continue;
      }
      Optional<Verdict> valid =
          improved(new RuinAndRecreateSearch(instance, Deadline.never()), instance);
      Optional<Verdict> lit =
          improved(RuinAndRecreateSearch.withinLimits(instance, Deadline.never()), instance);

      assertThat(valid.map(Verdict::violations).orElse(List.of())).as("instance %d", i).isEmpty();
      assertThat(lit.map(Verdict::restorable).orElse(Optional.of(true)))
          .as("instance %d", i)
          .contains(true);
      met.note(
          "dark unless lightings are kept",
          lit.isPresent() && valid.isPresent() && !valid.get().restorable().orElseThrow());
    }
    met.assertEachAtLeast(20);
  }

  private static Optional<Verdict> improved(RuinAndRecreateSearch search, Instance instance) {
    return search
        .build(instance.network()::cost)
        .map(first -> Verifier.verify(instance, search.improve(first, 10)));
  }

  @Test
  void limitsThatNoRouteMeetsChangeNoOptimum() {
    Hardware generous = Hardware.UNLIMITED.withFanOut(20).withReach(1e6).withPowerBudget(1e3, 1e-4);
    for (ReferenceSession session : ReferenceSession.of("usnet-unrestorable").subList(0, 5)) {
      Instance instance = session.instance().withHardware(generous);

      assertThat(cost(instance, restorable.solve(instance, Deadline.never())))
          .isEqualTo(Optima.provedCost(restorable, session.instance()));
    }
  }

  /** One instance in some hundreds takes minutes to prove infeasible. */
  private static Deadline budget() {
    return Deadline.afterWork(200_000, Duration.ofHours(1));
  }

  private static double cost(Instance instance, Outcome outcome) {
    if (outcome.status() == Status.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    Verdict verdict = Verifier.verify(instance, outcome.design().orElseThrow());
    assertThat(verdict.restorable()).contains(true);
    return verdict.cost();
  }
}
