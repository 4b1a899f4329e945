package io.twinlight.method.steiner;

import static io.twinlight.method.steiner.PlainSteinerTrees.barring;
import static io.twinlight.method.steiner.PlainSteinerTrees.instances;
import static io.twinlight.method.steiner.PlainSteinerTrees.optimum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.SteinerFamily;
import io.twinlight.method.Deadline;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

@Execution(CONCURRENT)
class SpecialDistanceReductionTest {
  private final CasesMet met = new CasesMet();

  @Test
  void keepsAnOptimalTreeAndTheGivenDesign() {
    Random random = new Random(1);
    for (Instance instance : instances(300)) {
      Network network = instance.network();
      Design tree = new GreedyTrees(instance).grow(instance.session().source(), arc -> 1);
      BitSet given = new BitSet();
      Arrays.stream(tree.links()).forEach(link -> given.set(Network.forwardArc(link)));
      double share = random.nextBoolean() ? 1 : 0.7;
      for (int link = 0; link < network.linkCount(); link++) {
        if (random.nextDouble() < share) {
          given.set(Network.forwardArc(link));
        }
      }
      Design spared = random.nextBoolean() ? tree : Design.of();

      BitSet kept = new SpecialDistanceReduction(instance, given, spared).run(Deadline.never());

      Network reduced = only(network, kept);
      assertThat(optimum(reduced, instance))
          .isCloseTo(optimum(only(network, given), instance), withinPercentage(1e-7));
      assertThat(Arrays.stream(spared.links()).map(Network::forwardArc).allMatch(kept::get))
          .isTrue();
      given.andNot(kept);
      given.stream().limit(20).forEach(arc -> noteDropped(network, reduced, arc));
    }
    met.assertEachAtLeast(30);
  }

  @Test
  void takesAGridDownToOnePathBetweenTwoTerminals() {
    Network grid = SteinerFamily.UNEVEN_GRID.instance(100, 2, 1).network();
    Instance instance = SteinerFamily.withEverySplitter(grid, new int[] {42, 45});
    BitSet all = new BitSet();
    all.set(0, grid.arcCount());

    BitSet kept = new SpecialDistanceReduction(instance, all, Design.of()).run(Deadline.never());

    assertThat(kept.cardinality()).isEqualTo(3);
  }

  private void noteDropped(Network network, Network reduced, int arc) {
    double cost = network.cost(arc);
    double detour = optimum(reduced, network.tail(arc), network.head(arc));
    met.note("a tie", cost > 0 && detour == cost);
    met.note("a free link", cost == 0);
    met.note("a link that is the shortest path", detour > cost && detour < reduced.cost(arc));
  }

  private static Network only(Network network, BitSet forwardArcs) {
    return barring(network, arc -> !forwardArcs.get(Network.forwardArc(Network.linkOf(arc))));
  }
}
