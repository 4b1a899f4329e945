package io.twinlight.kind.planning.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.Networks;
import io.twinlight.kind.planning.bound.WavelengthBound;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.wavelength.Admission;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Decision;
import io.twinlight.wavelength.InvalidDesignException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known answers, and what the planners do with methods that fail. */
@Execution(CONCURRENT)
class SetPlanningTest {
  private static final Network RING = Networks.of("a-b|b-c|c-d|d-e|e-a");

  private record Scripted(BiFunction<Instance, Deadline, Outcome> answer) implements Method {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public Outcome solve(Instance instance, Deadline deadline) {
      return answer.apply(instance, deadline);
    }
  }

  @ParameterizedTest
  @EnumSource(Planner.class)
  void onARingEachBroadcastFillsAWavelength(Planner planner) {
    List<Instance> sessions =
        IntStream.range(0, 15)
            .map(i -> i % 5)
            .mapToObj(
                source ->
                    new Instance(
                        RING,
                        Splitters.of(),
                        new Session(
                            source, IntStream.range(0, 5).filter(node -> node != source).toArray()),
                        Protection.LINK))
            .toList();

    BoundedPlan result = Plans.of(sessions, planner, 1);

    assertThat(result.plan().wavelengthsUsed()).isEqualTo(15);
    assertThat(result.isProved()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"att", "eon", "finland", "nsf.1", "nsf.12", "nsf2.48"})
  void provesASmallPublicRecord(String name) {
    BoundedPlan result = Plans.of(Plans.ofRwa(name), Planner.SEARCH, 1);

    assertThat(result.plan().wavelengthsUsed()).isEqualTo(figure(name, "record"));
    assertThat(result.isProved()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"y.3.20.1", "y.4.20.1", "z.10x10.20"})
  @Tag("slow")
  void meetsALargePublicRecordAndItsFlowBound(String name) {
    BoundedPlan result = Plans.of(Plans.ofRwa(name), Planner.SEARCH, 1);

    assertThat(result.plan().carried()).hasSize(figure(name, "sessions"));
    assertThat(result.plan().wavelengthsUsed()).isLessThanOrEqualTo(figure(name, "record"));
    assertThat(result.bound()).isEqualTo(figure(name, "flow_bound"));
  }

  private static int figure(String name, String column) {
    return Plans.rwaRecords().stream()
        .filter(row -> row.get("name").equals(name))
        .mapToInt(row -> Integer.parseInt(row.get(column)))
        .findAny()
        .orElseThrow();
  }

  @Test
  void threeLinksPassOneProtectedSessionOnAWavelength() {
    Network twoCliques = Networks.of("a-b|a-c|a-d|b-c|b-d|c-d|w-x|w-y|w-z|x-y|x-z|y-z|a-w|b-x|c-y");
    List<Instance> sessions =
        Stream.of("aw", "bx", "cy", "dz", "ax", "by")
            .map(ends -> Networks.instance(twoCliques, ends.substring(0, 1), ends.substring(1), ""))
            .toList();

    assertThat(Plans.of(sessions, Planner.FIRST_FIT, 1).bound()).isEqualTo(6);
  }

  @Test
  void firstFitTakesTheLowestWavelengthThatHasADesignPastSixtyFour() {
    Instance hop = Networks.unprotected(Networks.instance(RING, "a", "b", ""));

    Plan plan = Plans.of(Collections.nCopies(140, hop), Planner.FIRST_FIT, 1).plan();

    assertThat(plan.accepted().map(Decision.Accepted::wavelength))
        .isEqualTo(IntStream.range(0, 140).map(session -> session / 2).boxed().toList());
    assertThat(plan.totalCost()).isEqualTo(70 * (1 + 4));
  }

  @Test
  void theSearchLeavesOutALongSessionForTwoShortOnes() {
    Network line = Networks.of("a-b|b-c");
    List<Instance> sessions =
        Stream.of("ac", "ab", "bc")
            .map(
                ends ->
                    Networks.unprotected(
                        Networks.instance(line, ends.substring(0, 1), ends.substring(1), "")))
            .toList();

    BoundedPlan first = Plans.of(sessions, Planner.FIRST_FIT, 1, 1, new DshPlus());
    BoundedPlan searched = Plans.of(sessions, Planner.SEARCH, 1, 1, new DshPlus());

    assertThat(first.plan().carried()).containsExactly(0);
    assertThat(searched.plan().carried()).containsExactly(1, 2);
    assertThat(searched.plan().decisions().get(0))
        .isEqualTo(new Decision.Blocked(BlockingCause.CAPACITY));
    assertThat(searched.isProved()).isFalse();
  }

  @Test
  void theSearchLowersTheCostOnEqualWavelengths() {
    Network triangle = Networks.of("a-b|b-c|c-a-10|c-d");
    List<Instance> sessions =
        Stream.of("ab", "ab", "cd", "cd")
            .map(
                ends ->
                    Networks.unprotected(
                        Networks.instance(triangle, ends.substring(0, 1), ends.substring(1), "")))
            .toList();

    assertThat(Plans.of(sessions, Planner.FIRST_FIT, 1).plan().totalCost()).isEqualTo(14);
    assertThat(Plans.of(sessions, Planner.SEARCH, 1).plan().totalCost()).isEqualTo(4);
  }

  @Test
  void theSearchSavesWavelengthsOnUsnetAndRepeatsItself() {
    List<Instance> sessions = Plans.onUsnet(20, 0);

    BoundedPlan searched = Plans.of(sessions, Planner.SEARCH, 0.1);

    assertThat(searched.plan().wavelengthsUsed())
        .isLessThan(Plans.of(sessions, Planner.FIRST_FIT, 1).plan().wavelengthsUsed());
    assertThat(Plans.of(sessions, Planner.SEARCH, 0.1)).isEqualTo(searched);
  }

  @Test
  void theSearchNearsTheBoundWithFarMoreWavelengthsThanAMoveTries() {
    BoundedPlan result =
        Plans.of(Plans.onUsnet(200, 0), Planner.SEARCH, PlanRequest.UNLIMITED, 0.15, new Dsh());

    assertThat(result.bound()).isGreaterThan(60);
    assertThat(result.plan().wavelengthsUsed()).isLessThan(result.bound() * 125 / 100);
  }

  @ParameterizedTest
  @EnumSource(Planner.class)
  void aSessionThatTheMethodGivesUpOnLeavesThePlanUnproved(Planner planner) {
    List<Instance> sessions =
        List.of(Networks.instance(RING, "a", "b", ""), Networks.instance(RING, "c", "d", ""));
    Method picky =
        new Scripted(
            (instance, deadline) ->
                instance.session().source() == 0
                    ? Outcome.notFound("no")
                    : new Dsh().solve(instance, deadline));

    BoundedPlan result = Plans.of(sessions, planner, PlanRequest.UNLIMITED, 1, picky);

    assertThat(result.plan().decisions().get(0))
        .isEqualTo(new Decision.Blocked(BlockingCause.NO_DESIGN));
    assertThat(result.bound()).isEqualTo(result.plan().wavelengthsUsed()).isEqualTo(1);
    assertThat(result.isProved()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(Planner.class)
  void aDesignBeyondTheReachCountsAsNone(Planner planner) {
    Network network = RING.withKm(arc -> 1);
    Instance hop =
        new Instance(network, Splitters.of(), new Session(0, 1), Protection.NONE)
            .withHardware(Hardware.UNLIMITED.withReach(2));
    Method roundabout =
        new Scripted(
            (instance, deadline) -> Outcome.feasible(Networks.design(network, "a>e|e>d|d>c|c>b")));

    assertThat(Plans.of(List.of(hop), planner, 1, 1, roundabout).plan().decisions())
        .containsExactly(new Decision.Blocked(BlockingCause.NO_DESIGN));
  }

  @Test
  void aDesignThatIsInvalidOnlyAtTheSearchsPricesIsRefused() {
    Method careless =
        new Scripted(
            (instance, deadline) ->
                instance.network().cost(0) >= 100 && instance.network().cost(0) < 10_000
                    ? new Dsh().solve(instance, deadline)
                    : Outcome.feasible(Design.of(0)));

    assertThatThrownBy(
            () ->
                Plans.of(Plans.onUsnet(20, 0), Planner.SEARCH, PlanRequest.UNLIMITED, 1, careless))
        .isInstanceOf(InvalidDesignException.class);
  }

  @Test
  void theFinalCheckNamesAClash() {
    Instance hop = Networks.unprotected(Networks.instance(RING, "a", "b", ""));
    List<Decision> decisions =
        Stream.of(0, 1, 0)
            .<Decision>map(
                wavelength -> Admission.verified(hop, Networks.design(RING, "a>b"), wavelength))
            .toList();

    assertThatThrownBy(() -> SetPlanning.requireNoClash(new Plan(decisions), RING))
        .hasMessage("sessions 0 and 2 both hold wavelength 0 on a>b");
  }

  @Test
  void aSolveThatTheClockEndsMarksTheSet() {
    Method late =
        new Scripted(
            (instance, deadline) -> {
              Design design = new Dsh().solve(instance, deadline).design().orElseThrow();
              deadline.cancel();
              return Outcome.stopped(design);
            });
    List<Instance> sessions = List.of(Networks.instance(RING, "a", "b", ""));

    assertThat(Plans.of(sessions, Planner.SEARCH, 1, 1, late).cutShort()).isTrue();
    assertThat(Plans.of(sessions, Planner.SEARCH, 1, 1, new Dsh()).cutShort()).isFalse();
  }

  @Test
  void aBoundWhoseSolvesAreStoppedStillHolds() {
    List<Instance> sessions = Plans.onUsnet(12, 1);

    WavelengthBound hurried =
        WavelengthBound.of(sessions, () -> Deadline.afterWork(0, Duration.ofHours(1)));

    assertThat(hurried.wavelengths())
        .isBetween(2, WavelengthBound.of(sessions, Deadline::never).wavelengths());
    assertThat(hurried.cutShort()).isFalse();
    assertThat(WavelengthBound.of(sessions, () -> Deadline.after(Duration.ZERO)).cutShort())
        .isTrue();
  }
}
