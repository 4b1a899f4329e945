package io.twinlight.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.PlainFailure;
import io.twinlight.RandomInstances;
import io.twinlight.TestSize;
import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The longest route, and the first bound that rests on it, against Floyd and Warshall. */
class LongestRouteTest {
  private final Random random = new Random(1);
  private final RandomInstances instances = new RandomInstances(1);
  private final CasesMet met = new CasesMet();

  @Test
  void isTheGreatestShortestPathOverAllFailures() {
    for (int i = 0; i < TestSize.scaled(600); i++) {
      Instance instance = instance(Protection.values()[i % Protection.values().length]);
      int[] arcs = allArcs(instance).filter(arc -> random.nextInt(10) > 0).toArray();
      LongestRoute longest = LongestRoute.within(instance, Design.of(arcs)::contains);
      int[] left = Arrays.stream(arcs).filter(arc -> !longest.outage().takes(arc)).toArray();

      assertThat(longest.km())
          .isEqualTo(longestKm(instance, arcs))
          .isEqualTo(longestKm(instance, left, new int[] {longest.destination()}));
      assertThat(longest.outage().receivers()).contains(longest.destination());
      met.note("no path", Double.isInfinite(longest.km()));
      met.note("nothing failed", longest.outage().cause().isEmpty());
      for (Failure.Kind kind : Failure.Kind.values()) {
        met.note(
            kind.label(), longest.outage().cause().filter(it -> it.kind() == kind).isPresent());
      }
    }
    met.assertEachAtLeast(5);
  }

  @Test
  void anInstanceIsInfeasibleIfItsFreeArcsNeedMoreThanALimitAllows() {
    for (int i = 0; i < TestSize.scaled(200); i++) {
      Instance instance =
          instances.withTakenArcs(instance(Protection.values()[i % Protection.values().length]));
      double km =
          longestKm(
              instance, allArcs(instance).filter(arc -> !instance.taken().contains(arc)).toArray());
      met.note("some length", km > 0);
      if (km > 0) {
        assertThat(fault(instance, Hardware.UNLIMITED.withReach(km))).isEmpty();
        assertThat(fault(instance, Hardware.UNLIMITED.withPowerBudget(km / 10, 0.1))).isEmpty();
        assertThat(fault(instance, Hardware.UNLIMITED.withReach(km - 0.5)))
            .contains("the reach of");
        assertThat(fault(instance, Hardware.UNLIMITED.withPowerBudget(km / 10 - 0.05, 0.1)))
            .contains("the power budget of");
      }
    }
    met.assertEachAtLeast(100);
  }

  @Test
  void theBoundNamesTheFailureAndTheDestination() {
    Network ring = Networks.of("s-a-100|a-b-200|b-s-400");
    Instance instance = Networks.instance(ring.withKm(ring::cost), "s", "a", "");

    assertThat(fault(instance, Hardware.UNLIMITED.withReach(500)))
        .isEqualTo(
            "without the link s-a, the shortest path from s to a has 600 km, too many for the reach of 500 km");
  }

  private static String fault(Instance instance, Hardware hardware) {
    return instance.withHardware(hardware).infeasibility().orElse("");
  }

  /** Lengths are whole km, so that sums are exact, and owe nothing to the costs. */
  private Instance instance(Protection protection) {
    Instance drawn = instances.instance(9, 8, protection);
    return new Instance(
        drawn.network().withKm(arc -> random.nextInt(9)),
        drawn.splitters(),
        drawn.session(),
        protection,
        drawn.riskGroups(),
        TakenArcs.NONE);
  }

  private static IntStream allArcs(Instance instance) {
    return IntStream.range(0, instance.network().arcCount());
  }

  private static double longestKm(Instance instance, int[] arcs) {
    return PlainFailure.all(instance).stream()
        .mapToDouble(failure -> longestKm(instance, failure.survivors(arcs), failure.needed()))
        .reduce(longestKm(instance, arcs, instance.session().destinations()), Math::max);
  }

  private static double longestKm(Instance instance, int[] arcs, int[] receivers) {
    Network network = instance.network();
    double[][] km = new double[network.nodeCount()][network.nodeCount()];
    Arrays.stream(km).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (int arc : arcs) {
      km[network.tail(arc)][network.head(arc)] = network.km(arc);
    }
    for (int via = 0; via < km.length; via++) {
      for (double[] from : km) {
        for (int to = 0; to < km.length; to++) {
          from[to] = Math.min(from[to], from[via] + km[via][to]);
        }
      }
    }
    double[] fromSource = km[instance.session().source()];
    return Arrays.stream(receivers).mapToDouble(node -> fromSource[node]).max().orElse(0);
  }
}
