package io.twinlight.method.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.primitives.Ints;
import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.PlainFailure;
import io.twinlight.TestSize;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.method.exact.ExhaustiveSearch.Optimum;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.method.lighting.TrailEnumeration;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Protection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The methods and the verifier under hardware limits, against all sets of arcs. */
@Execution(CONCURRENT)
class LimitedOptimaTest {
  private static final int INSTANCES = 2_000;
  private static final double NO_DESIGN = Double.POSITIVE_INFINITY;

  @AutoClose private final Method ilp = new Ilp();
  @AutoClose private final Method restorable = new IlpRestorable();
  @AutoClose private final Method dshPlus = new DshPlus();
  private final CasesMet met = new CasesMet();
  private final Random random = new Random(1);
  private int feasible;
  private int found;

  /** The definitions on one instance. */
  private record Reference(Instance instance, ArcSets sets, AllLightings lightings) {
    Reference(Instance instance) {
      this(instance, new ArcSets(instance), new AllLightings(instance, true));
    }

    boolean isValid(int arcs) {
      return sets.isValid(arcs)
          && (!instance.protection().goesBeyondLinkCuts()
              || PlainFailure.all(instance).stream()
                  .allMatch(each -> each.leavesPaths(instance, design(arcs).arcs())));
    }

    Optimum cheapestValid() {
      return ExhaustiveSearch.cheapest(instance, this::isValid);
    }

    Optimum cheapestRestorable() {
      return ExhaustiveSearch.cheapest(instance, lightings::isLitAlways);
    }
  }

  @Test
  void agreeWithExhaustiveSearch() {
    LimitedInstances instances = new LimitedInstances(1);
    for (int i = 0; i < TestSize.scaled(INSTANCES); i++) {
      Instance instance = instances.tiny();
      try {
        check(new Reference(instance));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(
            "instance %d, %s, %s, taken %s: %s"
                .formatted(
                    i, RareInstances.describe(instance), instance.hardware(), instance.taken(), e),
            e);
      }
    }

    System.out.printf("dsh-plus found %d of %d. Cases met: %s%n", found, feasible, met);
    met.assertEachAtLeast(3);
    assertThat(100 * found).isGreaterThan(95 * feasible);
  }

  /** The tree costs 31, but splits three ways. A round trip to x makes that two splits of two. */
  @ParameterizedTest
  @MethodSource("limitsOnASplitOfThree")
  void aRoundTripGivesASplitterASecondInput(Hardware hardware) {
    Network star = Networks.of("s-h|h-far-10|h-b-10|h-c-10|h-x");
    int far = Networks.node(star, "far");
    Network network = star.withKm(arc -> star.head(arc) == far ? 8 : 0);
    Instance instance =
        Networks.unprotected(Networks.instance(network, "s", "far|b|c", "s|h|far|b|c|x"))
            .withHardware(hardware);
    Reference reference = new Reference(instance);

    assertThat(reference.cheapestRestorable().cost()).isEqualTo(33);
    check(reference);
  }

  static List<Hardware> limitsOnASplitOfThree() {
    return List.of(Hardware.UNLIMITED.withFanOut(2), Hardware.UNLIMITED.withPowerBudget(6.5, 0.25));
  }

  private void check(Reference reference) {
    Instance instance = reference.instance();
    Optimum optimum = reference.cheapestRestorable();
    boolean failsFirstBound = instance.infeasibility().isPresent();
    met.note("the first bound fails", failsFirstBound);
    if (failsFirstBound) {
      assertThat(optimum.cost()).isInfinite();
      return;
    }
    Optimum valid = reference.cheapestValid();
    noteCases(reference, optimum, valid);
    IntPredicate isRestorable =
        arcs -> reference.isValid(arcs) && reference.lightings().isLitAlways(arcs);
    checkOptimum(restorable, instance, optimum.cost(), isRestorable);
    if (!instance.hardware().limitsRoutes()) {
      checkOptimum(ilp, instance, valid.cost(), reference::isValid);
    }
    Optional<Design> design = dshPlus.solve(instance, Deadline.never()).design();
    design.ifPresent(
        each -> assertThat(ArcSets.of(each)).as("dsh-plus").matches(isRestorable::test));
    feasible += optimum.cost() < NO_DESIGN ? 1 : 0;
    found += design.isPresent() ? 1 : 0;
    for (Optimum each : List.of(optimum, valid)) {
      if (each.cost() < NO_DESIGN) {
        Verdict verdict = Verifier.verify(instance, design(each.arcs()));
        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.restorable()).contains(isRestorable.test(each.arcs()));
      }
    }
    checkSearchOnRandomArcs(reference);
  }

  private static void checkOptimum(
      Method method, Instance instance, double optimum, IntPredicate complies) {
    Outcome outcome = method.solve(instance, Deadline.never());
    assertThat(outcome.status())
        .as("%s: %s, not %s", method.name(), outcome, optimum)
        .isEqualTo(optimum < NO_DESIGN ? Status.OPTIMAL : Status.INFEASIBLE);
    outcome
        .design()
        .ifPresent(
            design -> {
              assertThat(ArcSets.of(design)).as(method.name()).matches(complies::test);
              assertThat(design.cost(instance.network()))
                  .as(method.name())
                  .isCloseTo(optimum, withinPercentage(1e-7));
            });
  }

  /** Optima show a missed lighting only by luck, so the methods' search is also asked outright. */
  private void checkSearchOnRandomArcs(Reference reference) {
    Instance instance = reference.instance();
    TrailEnumeration search = new TrailEnumeration(instance, Deadline.never());
    int free =
        (1 << instance.network().arcCount()) - 1 & ~ArcSets.of(Design.of(instance.taken().arcs()));
    for (int i = 0; i < 20; i++) {
      int arcs = free & (random.nextInt() | random.nextInt());
      int[] receivers = instance.session().destinations();
      assertThat(search.search(arc -> (arcs >> arc & 1) == 1, receivers, Long.MAX_VALUE))
          .as("%s", design(arcs))
          .isEqualTo(
              reference.lightings().isLitWhole(arcs)
                  ? TrailEnumeration.Result.LIT
                  : TrailEnumeration.Result.DARK);
    }
  }

  private void noteCases(Reference reference, Optimum optimum, Optimum valid) {
    Instance instance = reference.instance();
    Hardware hardware = instance.hardware();
    boolean exists = optimum.cost() < NO_DESIGN;
    met.note("paths but no design", !exists);
    met.note("taken arcs", exists && !instance.taken().isEmpty());
    for (Protection protection : Protection.values()) {
      met.note(
          protection.label() + " with a dark valid optimum",
          instance.protection() == protection && valid.cost() < optimum.cost());
    }
    met.note(
        "lit whole, but not after a cut",
        valid.cost() < optimum.cost() && reference.lightings().isLitWhole(valid.arcs()));
    met.note(
        "light passes a node twice",
        exists && !new AllLightings(instance, false).isLitAlways(optimum.arcs()));
    for (Limit limit : Limit.values()) {
      met.note(
          limit.key() + " binds",
          exists
              && hardware.has(limit)
              && new Reference(instance.withHardware(without(hardware, limit)))
                      .cheapestRestorable()
                      .cost()
                  < optimum.cost());
    }
    met.note("a round trip into a dead end pays", exists && entersDeadEnd(instance, optimum));
  }

  private static boolean entersDeadEnd(Instance instance, Optimum optimum) {
    Network network = instance.network();
    List<Integer> destinations = Ints.asList(instance.session().destinations());
    return Arrays.stream(design(optimum.arcs()).arcs())
        .filter(arc -> network.cost(arc) > 0)
        .map(network::head)
        .anyMatch(node -> network.degree(node) == 1 && !destinations.contains(node));
  }

  private static Hardware without(Hardware hardware, Limit limit) {
    return switch (limit) {
      case NON_SPLITTERS -> hardware.withNonSplitters(NonSplitters.DROP_AND_CONTINUE);
      case FAN_OUT -> hardware.withFanOut(Hardware.ANY_FAN_OUT);
      case REACH -> hardware.withReach(Double.POSITIVE_INFINITY);
      case POWER_BUDGET -> hardware.withPowerBudget(Double.POSITIVE_INFINITY, 0);
    };
  }

  private static Design design(int arcs) {
    return Design.of(
        IntStream.range(0, Integer.SIZE).filter(arc -> (arcs >> arc & 1) == 1).toArray());
  }
}
