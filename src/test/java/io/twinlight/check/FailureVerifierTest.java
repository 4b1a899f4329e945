package io.twinlight.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.PlainFailure;
import io.twinlight.RandomInstances;
import io.twinlight.TestSize;
import io.twinlight.method.Deadline;
import io.twinlight.method.support.RestorabilitySearch;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.TakenArcs;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The verifier and the test of feasibility under every failure, against brute force. */
@Execution(CONCURRENT)
class FailureVerifierTest {
  private static final int MOST_ARCS = 13;

  private final RandomInstances instances = new RandomInstances(1);
  private final Random random = new Random(1);
  private final CasesMet met = new CasesMet();

  @ParameterizedTest
  @EnumSource(names = {"NODE", "SRLG"})
  void findsTheFailuresThatNoSubsetSurvives(Protection protection) {
    Iterator<RandomDesigns.Case> borderline = BorderlineDesigns.stream(1).iterator();
    for (int round = 0; round < TestSize.scaled(2_500); round++) {
      RandomDesigns.Case prone =
          protection == Protection.NODE && round % 2 == 1 ? borderline.next() : null;
      Instance instance =
          prone == null
              ? instances.instance(8, 7, protection)
              : prone.instance().withProtection(protection, List.of());
      int[] arcs = prone == null ? thinned(instance, round % 10 == 0) : prone.design().arcs();
      Design design = Design.of(arcs);
      Verdict verdict = Verifier.verify(instance, design);
      assertThat(verdict.valid()).isEqualTo(isValid(instance, arcs));
      if (arcs.length > MOST_ARCS) {
        continue;
      }
      List<Failure> dark = darkFailures(instance, arcs);

      assertThat(UnmetFailures.of(instance, design, verdict))
          .isEqualTo(new UnmetFailures(dark, List.of(), Verdict.Whole.UNCHECKED));
      checkWithLittleWork(instance, design, verdict, dark);
      if (verdict.valid()) {

        assertThat(
                new RestorabilitySearch(instance, Long.MAX_VALUE, Deadline.never())
                    .doubtfulFailures(design)
                    .isEmpty())
            .isEqualTo(dark.isEmpty());
      }
      met.note("invalid", !verdict.valid());
      met.note("restorable", verdict.valid() && dark.isEmpty());
      met.note("dark node or group", !verdict.darkNodesOrGroups().isEmpty());
      if (protection == Protection.SRLG) {
        met.note(
            "dark though restorable after each cut",
            verdict.darkLinks().isEmpty() && !verdict.darkNodesOrGroups().isEmpty());
      }
      met.note(
          "excused destination",
          PlainFailure.all(instance).stream()
              .anyMatch(each -> each.needed().length < instance.session().destinationCount()));
    }
    met.assertEachAtLeast(2);
  }

  @Test
  void judgesAGroupOfOneLinkAsThatLinksCut() {
    for (RandomDesigns.Case prone : BorderlineDesigns.stream(2).limit(1_000).toList()) {
      Network network = prone.instance().network();
      List<RiskGroup> groups =
          IntStream.range(0, network.linkCount())
              .mapToObj(link -> new RiskGroup("g" + link, network, link))
              .toList();
      Instance instance = prone.instance().withProtection(Protection.SRLG, groups);

      Verdict full = Verifier.verify(instance, prone.design());

      assertThat(full.darkNodesOrGroups())
          .isEqualTo(full.darkLinks().stream().map(Failure::group).toList());
      met.note("dark link", !full.darkLinks().isEmpty());
    }
    met.assertEachAtLeast(2);
  }

  /** A limit may leave failures open, but changes no answer and hides no dark failure. */
  private void checkWithLittleWork(
      Instance instance, Design design, Verdict full, List<Failure> dark) {
    Verdict hasty =
        Verifier.verify(instance, design, new WorkBudget(design.size() % 3 * 10L, 1_000));
    assertThat(hasty.violations()).isEqualTo(full.violations());
    if (hasty.valid()) {
      UnmetFailures unmet = UnmetFailures.of(instance, design, hasty);
      assertThat(dark).containsAll(unmet.dark());
      assertThat(dark)
          .allMatch(each -> unmet.dark().contains(each) || unmet.undecided().contains(each));
      assertThat(hasty.restorable())
          .isEqualTo(hasty.undecided() ? Optional.empty() : full.restorable());
      assertThat(hasty.passed()).isEqualTo(hasty.restorable().orElse(false));
      met.note("undecided and in truth dark", hasty.undecided() && !dark.isEmpty());
      met.note("undecided and in truth restorable", hasty.undecided() && dark.isEmpty());
      met.note(
          "undecided node or group",
          unmet.undecided().stream().anyMatch(each -> each.kind() != Failure.Kind.LINK));
    }
  }

  @ParameterizedTest
  @EnumSource
  void missesPathsExactlyWhereAllFreeArcsTogetherDo(Protection protection) {
    for (int round = 0; round < TestSize.scaled(1_000); round++) {
      Instance drawn = instances.instance(10, 5, protection);
      int[] nodes = random.ints(0, drawn.network().nodeCount()).distinct().limit(3).toArray();
      int[] taken = random.ints(round % 3, 0, drawn.network().arcCount()).toArray();
      Instance instance =
          drawn
              .withSession(new Session(nodes[0], nodes[1], nodes[2]))
              .withTaken(TakenArcs.of(taken));
      int[] free =
          IntStream.range(0, drawn.network().arcCount())
              .filter(arc -> !instance.taken().contains(arc))
              .toArray();

      assertThat(instance.infeasibility().isEmpty()).isEqualTo(hasPaths(instance, free));
      met.note("paths", instance.infeasibility().isEmpty());
      met.note(
          "none for taken arcs",
          instance.infeasibility().filter(text -> text.contains("free")).isPresent());
      if (protection == Protection.NODE) {
        met.note(
            "none for a node",
            instance.infeasibility().filter(text -> text.contains("one node")).isPresent());
      }
    }
    met.assertEachAtLeast(5);
  }

  /** Drops arcs from the whole network while the design stays valid, and then perhaps one more. */
  private int[] thinned(Instance instance, boolean tooFar) {
    int count = instance.network().arcCount();
    int[] arcs = IntStream.range(0, count).toArray();
    for (int step = 0; step < 3 * count; step++) {
      int dropped = random.nextInt(count);
      int partner = random.nextBoolean() ? dropped ^ 1 : random.nextInt(count);
      int[] fewer = Arrays.stream(arcs).filter(arc -> arc != dropped && arc != partner).toArray();
      arcs = Verifier.verify(instance, Design.of(fewer)).valid() ? fewer : arcs;
    }
    return tooFar ? Arrays.copyOf(arcs, arcs.length - 1) : arcs;
  }

  private static boolean isValid(Instance instance, int[] arcs) {
    return Definitions.canBeLit(instance, arcs) && hasPaths(instance, arcs);
  }

  private static boolean hasPaths(Instance instance, int[] arcs) {
    return Arrays.stream(instance.session().destinations())
            .allMatch(PlainFailure.reached(instance, arcs)::get)
        && PlainFailure.all(instance).stream().allMatch(each -> each.leavesPaths(instance, arcs));
  }

  private static List<Failure> darkFailures(Instance instance, int[] arcs) {
    return PlainFailure.all(instance).stream()
        .filter(each -> each.needed().length > 0 && !survives(instance, arcs, each))
        .map(PlainFailure::failure)
        .toList();
  }

  private static boolean survives(Instance instance, int[] arcs, PlainFailure failure) {
    Instance served =
        instance.withSession(new Session(instance.session().source(), failure.needed()));
    int[] left = failure.survivors(arcs);
    int all = (1 << left.length) - 1;
    return failure.leavesPaths(instance, arcs)
        && IntStream.rangeClosed(0, all)
            .anyMatch(off -> Definitions.canBeLit(served, Definitions.subset(left, all - off)));
  }
}
