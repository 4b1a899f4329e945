package io.twinlight.method.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.RandomInstances;
import io.twinlight.TestSize;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.TakenArcs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

@Execution(CONCURRENT)
class ShortestPathSearchTest {
  @Test
  void agreesWithJgraphtUnderEverySetOfPrices() {
    Random random = new Random(1);
    RandomInstances instances = new RandomInstances(1);
    CasesMet cases = new CasesMet();
    for (int i = 0; i < TestSize.scaled(200); i++) {
      Instance any = instances.instance(14, 12, Protection.NONE);
      Instance instance =
          instances.withTakenArcs(
              any.withSession(new Session(any.session().source(), any.session().destination(0))));
      double[] floor = random.ints(instance.network().arcCount(), 0, 4).asDoubleStream().toArray();
      ShortestPathSearch search = new ShortestPathSearch(instance.network());
      search.aimAt(instance, floor);
      for (int round = 0; round < 4; round++) {
        double[] prices =
            Arrays.stream(floor)
                .map(least -> least + random.nextInt(2) * random.nextInt(9))
                .toArray();
        double cheapest = plainPrice(instance, prices);
        double limit = cheapest + random.nextInt(-1, 3);

        assertThat(search.find(arc -> prices[arc], limit))
            .isEqualTo(cheapest < limit ? cheapest : Double.POSITIVE_INFINITY);
        if (cheapest < limit) {
          IntList arcs = new IntList();
          search.addPathTo(arcs);
          Verdict verdict =
              Verifier.verify(instance.withCosts(arc -> prices[arc]), Design.of(arcs.toArray()));
          assertThat(verdict.violations()).isEmpty();
          assertThat(verdict.cost()).isEqualTo(cheapest);
        }
        cases.note("at the limit", cheapest == limit);
        cases.note("free", cheapest == 0 && limit > 0);
        cases.note(
            "a taken arc is in the way",
            cheapest > plainPrice(instance.withTaken(TakenArcs.NONE), prices));
      }
    }
    cases.assertEachAtLeast(5);
  }

  private static double plainPrice(Instance instance, double[] prices) {
    Network network = instance.network();
    Graph<Integer, Integer> graph = new SimpleDirectedGraph<>(null, null, false);
    IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
    IntStream.range(0, prices.length)
        .filter(arc -> !instance.taken().contains(arc))
        .forEach(arc -> graph.addEdge(network.tail(arc), network.head(arc), arc));
    return new DijkstraShortestPath<>(
            new AsWeightedGraph<>(graph, arc -> prices[arc], false, false))
        .getPathWeight(instance.session().source(), instance.session().destination(0));
  }
}
