package io.twinlight.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.TestSize;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import io.twinlight.job.session.NodeNames;
import io.twinlight.network.Network;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(CONCURRENT)
class PlacementSearchTest {
  private static final int SESSIONS = 12;

  @ParameterizedTest
  @CsvSource({"LINK,false", "NONE,false", "NODE,false", "NONE,true"})
  void gainsNearlyAllThatTheBestSetDoes(Protection protection, boolean dropOrContinue) {
    RandomInstances random = new RandomInstances(5);
    Hardware hardware =
        dropOrContinue
            ? HardwareAxes.hardware(
                Labels.NONE.with(HardwareAxes.NON_SPLITTERS, NonSplitters.DROP_OR_CONTINUE))
            : Hardware.UNLIMITED;
    CasesMet met = new CasesMet();
    for (int i = 0; i < TestSize.scaled(4); i++) {
      Network network =
          random.network(
              9, 14, i % 3 == 0 ? RandomInstances.Costs.SPREAD : RandomInstances.Costs.UNTIED);
      List<Instance> sample =
          random.on(network, 0, 4, SESSIONS).stream()
              .map(each -> each.withProtection(protection, List.of()).withHardware(hardware))
              .toList();
      int count = 2 + i % 2;
      Score best =
          Sets.combinations(ContiguousSet.closedOpen(0, network.nodeCount()), count).stream()
              .map(nodes -> Score.of(sample, Splitters.of(Ints.toArray(nodes))))
              .min(Comparator.comparingLong(Score::noDesign).thenComparingDouble(Score::cost))
              .orElseThrow();
      Score none = Score.of(sample, Splitters.of());

      Splitters chosen = search(sample, count);

      Score found = Score.of(sample, chosen);
      assertThat(chosen.count()).isEqualTo(count);
      assertThat(found.noDesign()).as("network %s", i).isEqualTo(best.noDesign());
      if (none.noDesign() == best.noDesign()) {
        assertThat(none.cost() - found.cost())
            .as("network %s", i)
            .isGreaterThanOrEqualTo(0.95 * (none.cost() - best.cost()));
      }
      met.note(
          "the start is not the best",
          !best.equals(Score.of(sample, Placement.MAX_DEGREE.place(network, count, 0))));
    }
    met.assertEachAtLeast(2);
  }

  /** Only a splitter at m serves both leaves. One at h saves far more on the other sessions. */
  @Test
  void servesASessionBeforeItSavesOnOthers() {
    Network network = Networks.of("s-m-1|m-a-1|m-b-1|s-h-1|h-c-900|h-d-900|h-e-900");
    Instance needy =
        unprotected(network, "a|b")
            .withTaken(TakenArcs.of(Networks.arc(network, "a>m"), Networks.arc(network, "b>m")));
    Instance dear = unprotected(network, "c|d|e");

    assertThat(search(List.of(dear, dear, needy), 1).nodes())
        .containsExactly(Networks.node(network, "m"));
    assertThat(search(List.of(dear, dear), 1).nodes()).containsExactly(Networks.node(network, "h"));
  }

  /** The way back is taken, so the leaves need p and q at once. The start has x and y. */
  @Test
  void findsNodesThatHelpOnlyTogether() {
    Network network = Networks.of("s-p|p-a|p-q|q-b|q-c|s-x|x-y|x-1|x-2|y-3|y-4|y-5");
    Instance session =
        unprotected(network, "a|b|c")
            .withTaken(
                TakenArcs.of(
                    Stream.of("a>p", "q>p", "b>q", "c>q")
                        .mapToInt(arc -> Networks.arc(network, arc))
                        .toArray()));

    assertThat(NodeNames.of(search(List.of(session), 2).nodes(), network))
        .containsExactly("p", "q");
  }

  private static Instance unprotected(Network network, String destinations) {
    return Networks.unprotected(Networks.instance(network, "s", destinations, ""));
  }

  private static Splitters search(List<Instance> sample, int count) {
    AtomicInteger rounds = new AtomicInteger();
    Splitters chosen =
        PlacementSearch.run(
            sample, count, PlacementSearch.Workers.local(sample), rounds::addAndGet);
    assertThat(rounds).hasValue(PlacementSearch.MOST_ROUNDS);
    return chosen;
  }

  private record Score(long noDesign, double cost) {
    static Score of(List<Instance> sample, Splitters splitters) {
      ExactCosts costs = ExactCosts.of(sample, splitters, Duration.ofDays(1), () -> {});
      return new Score(costs.noDesign(), costs.mean().orElse(0));
    }
  }
}
