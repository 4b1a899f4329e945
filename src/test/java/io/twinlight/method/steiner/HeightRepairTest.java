package io.twinlight.method.steiner;

import static io.twinlight.method.steiner.PlainSteinerTrees.instances;
import static io.twinlight.method.steiner.PlainSteinerTrees.optimum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.primitives.Doubles;
import io.twinlight.CasesMet;
import io.twinlight.method.Deadline;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

@Execution(CONCURRENT)
class HeightRepairTest {
  private final CasesMet met = new CasesMet();

  @Test
  void makesCutsThatFitTheCostsOfAnyHeights() {
    Random random = new Random(1);
    for (Instance instance : instances(200)) {
      Network network = instance.network();
      int root = instance.session().source();
      int[] terminals = instance.session().destinations();
      double highest = Math.pow(10, random.nextInt(-1, 7));
      double[][] heights = new double[terminals.length][network.nodeCount()];
      for (double[] own : heights) {
        Arrays.setAll(
            own, node -> node == root || random.nextInt(4) == 0 ? 0 : random.nextDouble(highest));
      }
      heights[0][terminals[0]] = random.nextInt(5) == 0 ? Double.NaN : highest;
      met.note("a height that is no number", Double.isNaN(heights[0][terminals[0]]));
      met.note("a height above the optimum", highest > optimum(instance));

      NestedCuts cuts =
          HeightRepair.cutsOf(
                  network,
                  root,
                  terminals,
                  NestedCutAscent.costsOf(network),
                  heights,
                  Deadline.never())
              .orElseThrow();

      for (int index = 0; index < terminals.length; index++) {
        double[] depths = cuts.depths(index);
        assertThat(depths[terminals[index]]).isZero();
        assertThat(Doubles.min(depths)).isZero();
        assertThat(Doubles.max(depths)).isEqualTo(depths[root]);
      }
      assertThat(IntStream.range(0, network.arcCount()).filter(arc -> !fits(cuts, network, arc)))
          .isEmpty();
    }
    met.assertEachAtLeast(20);
  }

  private static boolean fits(NestedCuts cuts, Network network, int arc) {
    double paid = cuts.reducedCost(arc);
    for (int index = 0; index < cuts.terminals().length; index++) {
      paid +=
          Math.max(
              0, cuts.depths(index)[network.tail(arc)] - cuts.depths(index)[network.head(arc)]);
    }
    return cuts.reducedCost(arc) >= 0
        && paid <= network.cost(arc) + 1e-13 * (network.cost(arc) + cuts.bound());
  }
}
