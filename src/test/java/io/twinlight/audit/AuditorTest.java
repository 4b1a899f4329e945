package io.twinlight.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.Ints;
import io.twinlight.CasesMet;
import io.twinlight.PlainFailure;
import io.twinlight.RandomInstances;
import io.twinlight.TestSize;
import io.twinlight.check.PlainLightings;
import io.twinlight.method.Deadline;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Protection;
import io.twinlight.problem.TakenArcs;
import io.twinlight.topology.export.RisksJson;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/** Audits against every state of small designs, by lightings straight from their definition. */
@Execution(CONCURRENT)
class AuditorTest {
  private static final int MOST_ARCS = 11;

  private final Random random = new Random(3);
  private final RandomInstances instances = new RandomInstances(3);
  private final CasesMet met = new CasesMet();

  @Test
  void countsTheDarkFailuresOfEachClassAndBracketsTheSumOverAllStates() {
    for (int round = 0; round < TestSize.scaled(400); round++) {
      Instance instance = instance();
      Design design = design(instance);
      if (design.size() <= MOST_ARCS) {
        double scale = random.nextBoolean() ? 0.01 : 0.5;
        compare(
            instance, design, random.doubles(instance.network().linkCount(), 0, scale).toArray());
      }
    }
    met.assertEachAtLeast(3);
  }

  private Instance instance() {
    Instance drawn =
        instances.instance(
            8,
            6,
            random.nextBoolean() ? Protection.SRLG : Protection.NONE,
            RandomInstances.Costs.SYMMETRIC);
    Hardware hardware =
        List.of(
                Hardware.UNLIMITED,
                Hardware.UNLIMITED.withReach(random.nextInt(3, 12)),
                Hardware.UNLIMITED.withNonSplitters(NonSplitters.DROP_OR_CONTINUE))
            .get(random.nextInt(3));
    return new Instance(
        drawn.network().withKm(drawn.network()::cost),
        drawn.splitters(),
        drawn.session(),
        drawn.protection(),
        drawn.riskGroups(),
        TakenArcs.NONE,
        hardware);
  }

  /** One for other failures and other hardware, with an arc more or less at times. */
  private Design design(Instance instance) {
    Protection built = instance.protection().hasFailures() ? Protection.LINK : Protection.NONE;
    BitSet arcs = new BitSet();
    IntStream.of(
            new DshPlus()
                .solve(
                    instance.withProtection(built, List.of()).withHardware(Hardware.UNLIMITED),
                    Deadline.never())
                .design()
                .orElseThrow()
                .arcs())
        .forEach(arcs::set);
    random.ints(random.nextInt(3), 0, instance.network().arcCount()).forEach(arcs::flip);
    return Design.of(arcs.stream().toArray());
  }

  private void compare(Instance instance, Design design, double[] down) {
    Network network = instance.network();
    AuditTerms terms =
        new AuditTerms(
            EnumSet.allOf(FailureClass.class),
            RisksJson.store(instance.riskGroups()),
            ImmutableDoubleArray.of(),
            ImmutableDoubleArray.copyOf(down));

    Findings found = new Auditor(network, terms).audit(instance, design);

    double exact = downtime(instance, design, down);
    Downtime bracket = found.downtime().orElseThrow();
    Downtime early = AvailabilitySearch.of(instance, design, link -> down[link], 3);
    for (Downtime each : List.of(bracket, early)) {
      assertThat(exact).isBetween(each.least() * (1 - 1e-9), each.most() * (1 + 1e-9));
    }
    assertThat(bracket.isPrecise()).isTrue();
    assertThat(found.darkWhenWhole())
        .isEqualTo(
            !PlainLightings.exists(instance, design.arcs(), instance.session().destinations()));
    met.note("dark when whole", found.darkWhenWhole());
    met.note(
        "links in series",
        IntStream.of(design.links())
            .anyMatch(
                link ->
                    SeriesLinks.joined(instance, design, each -> 0.5).applyAsDouble(link) == 0));
    met.note("an open bracket", bracket.least() < bracket.most());
    met.note("out of work", !early.isPrecise());
    if (!found.darkWhenWhole()) {
      List<RiskGroup> pairs =
          Sets.combinations(ContiguousSet.closedOpen(0, network.linkCount()), 2).stream()
              .map(pair -> new RiskGroup("", network, Ints.toArray(pair)))
              .toList();
      assertDark(
          found,
          FailureClass.LINK,
          instance.withProtection(Protection.LINK, List.of()),
          Failure.Kind.LINK,
          design);
      assertDark(
          found,
          FailureClass.NODE,
          instance.withProtection(Protection.NODE, List.of()),
          Failure.Kind.NODE,
          design);
      assertDark(
          found,
          FailureClass.SRLG,
          instance.withProtection(Protection.SRLG, instance.riskGroups()),
          Failure.Kind.GROUP,
          design);
      assertDark(
          found,
          FailureClass.PAIRS,
          instance.withProtection(Protection.SRLG, pairs),
          Failure.Kind.GROUP,
          design);
      met.note(
          "a bridge in the design",
          IntStream.of(design.links()).anyMatch(network.connectivity()::isBridge));
    }
  }

  private void assertDark(
      Findings found, FailureClass kind, Instance instance, Failure.Kind failing, Design design) {
    List<Integer> dark = new ArrayList<>();
    for (PlainFailure failure :
        PlainFailure.all(instance).stream()
            .filter(each -> each.failure().kind() == failing)
            .toList()) {
      int[] left = failure.survivors(design.arcs());
      boolean isLit =
          failure.needed().length == 0 || PlainLightings.exists(instance, left, failure.needed());
      if (!isLit) {
        dark.add(failure.failure().id());
      }
      met.note(
          kind + " dark though paths are left",
          !isLit && failure.leavesPaths(instance, design.arcs()));
      if (kind != FailureClass.LINK) {
        met.note(
            kind + " survived by an excuse",
            isLit && failure.needed().length < instance.session().destinationCount());
      }
    }
    Darkness darkness = found.darkness().get(kind);
    assertThat(darkness.dark()).as("%s of %s in %s", kind, design, instance).isEqualTo(dark.size());
    assertThat(darkness.undecided()).isZero();
    if (kind != FailureClass.PAIRS) {
      assertThat(darkness.causes()).isEqualTo(dark);
    }
  }

  private static double downtime(Instance instance, Design design, double[] down) {
    Set<Integer> links = Set.copyOf(Ints.asList(design.links()));
    double sum = 0;
    for (Set<Integer> failed : Sets.powerSet(links)) {
      int[] left = IntStream.of(design.arcs()).filter(arc -> !failed.contains(arc / 2)).toArray();
      if (!PlainLightings.exists(instance, left, instance.session().destinations())) {
        sum +=
            links.stream()
                .mapToDouble(link -> failed.contains(link) ? down[link] : 1 - down[link])
                .reduce(1, (a, b) -> a * b);
      }
    }
    return sum;
  }
}
