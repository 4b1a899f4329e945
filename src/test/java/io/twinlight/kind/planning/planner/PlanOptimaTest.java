package io.twinlight.kind.planning.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.primitives.Ints;
import io.twinlight.CasesMet;
import io.twinlight.RandomInstances;
import io.twinlight.ReferenceSession;
import io.twinlight.TestSize;
import io.twinlight.kind.planning.bound.WavelengthBound;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.exact.CheapestValidDesign;
import io.twinlight.method.exact.Ilp;
import io.twinlight.method.exact.IlpRestorable;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.TakenArcs;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Decision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds bounds and plans to an exhaustive search. */
@Execution(CONCURRENT)
class PlanOptimaTest {
  private static final double EFFORT = 0.1;

  @ParameterizedTest
  @EnumSource(Protection.class)
  void noBoundPassesTheOptimumAndAProvedPlanIsOptimal(Protection protection) {
    Random random = new Random(protection.ordinal());
    RandomInstances instances = new RandomInstances(protection.ordinal());
    CasesMet cases = new CasesMet();
    int sets = TestSize.scaled(100);
    int optimal = 0;
    for (int i = 0; i < sets; i++) {
      List<Instance> sessions = randomSet(protection, instances, random);
      int available = random.nextInt(3) == 0 ? random.nextInt(1, 4) : PlanRequest.UNLIMITED;
      ExhaustivePlans best = new ExhaustivePlans(sessions);
      BoundedPlan first = checked(sessions, Planner.FIRST_FIT, available, best);
      BoundedPlan searched = checked(sessions, Planner.SEARCH, available, best);

      assertThat(Arrays.compare(rank(searched.plan()), rank(first.plan())))
          .as("%s", sessions)
          .isNotPositive();
      int fewest = best.fewestWavelengths(searched.plan().carried());
      optimal +=
          searched.plan().carried().count() == best.mostSessionsOn(available)
                  && searched.plan().wavelengthsUsed() == fewest
              ? 1
              : 0;
      note(cases, sessions, first.plan(), searched);
    }
    assertThat(optimal).isGreaterThan(sets * 9 / 10);
    cases.assertEachAtLeast(1);
  }

  private static void note(
      CasesMet cases, List<Instance> sessions, Plan first, BoundedPlan searched) {
    Plan plan = searched.plan();
    cases.note(
        "proved, with a shared wavelength",
        searched.isProved() && plan.wavelengthsUsed() < plan.carried().count());
    cases.note("unprotectable", plan.leftOut(BlockingCause.UNPROTECTABLE) > 0);
    cases.note("left out for capacity", plan.leftOut(BlockingCause.CAPACITY) > 0);
    cases.note(
        "better than first fit",
        plan.wavelengthsUsed() < first.wavelengthsUsed()
            || plan.carried().count() > first.carried().count());
    cases.note("a reach", sessions.get(0).hardware().limitsRoutes() && searched.bound() > 1);
    cases.note(
        "a local limit",
        sessions.get(0).hardware().has(Limit.NON_SPLITTERS) && searched.bound() > 1);
    cases.note(
        "own taken arcs", plan.carried().anyMatch(each -> !sessions.get(each).taken().isEmpty()));
  }

  /** Lower is better. Costs are rounded, as sums of the same arcs may differ in their last bit. */
  private static double[] rank(Plan plan) {
    return new double[] {-plan.carried().count(), plan.wavelengthsUsed(), (float) plan.totalCost()};
  }

  private static BoundedPlan checked(
      List<Instance> sessions, Planner planner, int available, ExhaustivePlans best) {
    BoundedPlan result = Plans.of(sessions, planner, available, EFFORT, new DshPlus());
    Plan plan = result.plan();
    int fewest = best.fewestWavelengths(plan.carried());

    assertThat(fewest).as("%s", sessions).isBetween(result.bound(), plan.wavelengthsUsed());
    assertThat(plan.wavelengthsUsed()).isLessThanOrEqualTo(available);
    assertThat(plan.accepted().map(Decision.Accepted::wavelength).distinct())
        .hasSize(plan.wavelengthsUsed());
    assertThat(
            plan.accepted()
                .flatMap(
                    each ->
                        Arrays.stream(each.design().arcs())
                            .mapToObj(arc -> List.of(arc, each.wavelength()))))
        .doesNotHaveDuplicates();
    if (result.isProved()) {
      assertThat(plan.wavelengthsUsed()).isEqualTo(fewest);
      assertThat(plan.carried().count()).isEqualTo(best.mostSessionsOn(PlanRequest.UNLIMITED));
    }
    return result;
  }

  @Test
  void noPlanCarriesMoreThanTheBoundAllows() {
    Random random = new Random(9);
    RandomInstances instances = new RandomInstances(9);
    CasesMet cases = new CasesMet();
    for (int i = 0; i < TestSize.scaled(60); i++) {
      List<Instance> drawn =
          randomSet(i % 2 == 0 ? Protection.LINK : Protection.NONE, instances, random);
      List<Instance> sessions =
          Plans.of(drawn, Planner.FIRST_FIT, 1).plan().carried().mapToObj(drawn::get).toList();
      if (!sessions.isEmpty()) {
        int most = WavelengthBound.of(sessions, Deadline::never).mostSessionsOn(2);

        assertThat(most).isGreaterThanOrEqualTo(new ExhaustivePlans(sessions).mostSessionsOn(2));
        cases.note("it binds", most < sessions.size());
      }
    }
    cases.assertEachAtLeast(5);
  }

  private static List<Instance> randomSet(
      Protection protection, RandomInstances instances, Random random) {
    Instance template;
    do {
      template = instances.instance(6, 5, protection);
    } while (template.network().linkCount() > (protection.hasFailures() ? 8 : 6));
    template =
        new Instance(
            template.network().withKm(arc -> 1 + arc / 2 % 3),
            template.splitters(),
            template.session(),
            protection,
            template.riskGroups(),
            TakenArcs.NONE,
            hardware(random));
    List<Instance> sessions = new ArrayList<>();
    for (int count = random.nextInt(3, 7); sessions.size() < count; ) {
      int nodes = template.network().nodeCount();
      int[] ends =
          random
              .ints(0, nodes)
              .distinct()
              .limit(Math.min(nodes, 2 + random.nextInt(5) / 2))
              .toArray();
      Instance next =
          template.withSession(new Session(ends[0], Arrays.copyOfRange(ends, 1, ends.length)));
      sessions.add(
          random.nextInt(8) == 0
              ? next.withTaken(TakenArcs.of(random.nextInt(next.network().arcCount())))
              : next);
    }
    return sessions;
  }

  private static Hardware hardware(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> Hardware.UNLIMITED.withReach(random.nextInt(4, 8));
      case 1 -> Hardware.UNLIMITED.withPowerBudget(3.5, 0.5);
      case 2 -> Hardware.UNLIMITED.withNonSplitters(NonSplitters.DROP_OR_CONTINUE).withFanOut(2);
      default -> Hardware.UNLIMITED;
    };
  }

  @Test
  void theBoundAllowsDesignsThatConstraintNineExcludes() {
    try (Method narrower = new Ilp()) {
      assertThatTheBoundAllowsMoreThan(narrower, ReferenceSession.whereConstraintNineBinds());
    }
  }

  @Test
  void theBoundAllowsUnrestorableDesigns() {
    try (Method narrower = new IlpRestorable()) {
      assertThatTheBoundAllowsMoreThan(narrower, ReferenceSession.of("usnet-unrestorable"));
    }
  }

  /**
   * Each reference session may use its cheapest valid design or that of the narrower method, and a
   * second session needs arcs of the latter. So only the former lets them share a wavelength.
   */
  private static void assertThatTheBoundAllowsMoreThan(
      Method narrower, List<ReferenceSession> references) {
    CasesMet cases = new CasesMet();
    try (Method valid = new CheapestValidDesign()) {
      for (ReferenceSession reference : references) {
        Instance instance = reference.instance();
        Design cheapest = valid.solve(instance, Deadline.never()).design().orElseThrow();
        Design dearer = narrower.solve(instance, Deadline.never()).design().orElseThrow();
        Instance first = only(instance, arc -> cheapest.contains(arc) || dearer.contains(arc));
        for (Design rival : rivals(instance, cheapest, dearer, valid)) {
          Instance second =
              only(instance.withSession(endsOf(rival, instance.network())), rival::contains);
          List<Instance> sessions = List.of(first, second, first, second);
          BoundedPlan result =
              Plans.of(sessions, Planner.SEARCH, PlanRequest.UNLIMITED, EFFORT, valid);
          int fewest = new ExhaustivePlans(sessions).fewestWavelengths(result.plan().carried());

          assertThat(fewest)
              .isEqualTo(2)
              .isBetween(result.bound(), result.plan().wavelengthsUsed());
          Instance beside = first.withTaken(first.taken().plus(TakenArcs.of(rival.arcs())));
          cases.note(
              "the narrower method needs more wavelengths",
              narrower.solve(beside, Deadline.never()).design().isEmpty());
        }
      }
    }
    cases.assertEachAtLeast(2);
  }

  /**
   * For each arc that only the dearer design has, the two paths between its ends, clear of the
   * cheapest.
   */
  private static List<Design> rivals(
      Instance instance, Design cheapest, Design dearer, Method valid) {
    Network network = instance.network();
    return Arrays.stream(dearer.arcs())
        .filter(arc -> !cheapest.contains(arc))
        .mapToObj(
            arc ->
                instance
                    .withSession(new Session(network.tail(arc), network.head(arc)))
                    .withTaken(TakenArcs.of(cheapest.arcs())))
        .filter(each -> each.infeasibility().isEmpty())
        .flatMap(each -> valid.solve(each, Deadline.never()).design().stream())
        .limit(2)
        .toList();
  }

  private static Session endsOf(Design twoPaths, Network network) {
    int[] surplus = new int[network.nodeCount()];
    for (int arc : twoPaths.arcs()) {
      surplus[network.tail(arc)]++;
      surplus[network.head(arc)]--;
    }
    return new Session(Ints.indexOf(surplus, 2), Ints.indexOf(surplus, -2));
  }

  private static Instance only(Instance instance, IntPredicate free) {
    return instance.withTaken(
        TakenArcs.of(
            IntStream.range(0, instance.network().arcCount()).filter(free.negate()).toArray()));
  }
}
