package io.twinlight.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.twinlight.RandomInstances;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The network and its connectivity. */
class NetworkTest {

  @Test
  void keepsACostForEachDirection() {
    Network network = nodes(2).addLink(0, 1, 3, 0.5).build();
    int arc = network.arc(1, 0).orElseThrow();

    assertThat(network.arcName(arc)).isEqualTo("n1>n0");
    assertThat(network.cost(arc)).isEqualTo(0.5);
    assertThat(network.cost(Network.opposite(arc))).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, 1, joins a node to itself",
    "1, 0, 1, exists already",
    "0, 3, 1, unknown node",
    "0, 2, -1, finite costs of zero or more",
    "0, 2, NaN, finite costs of zero or more",
    "0, 2, Infinity, finite costs of zero or more"
  })
  void refusesABadLink(int from, int to, double cost, String reason) {
    Network.Builder builder = nodes(3).addLink(0, 1, 1);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addLink(from, to, cost))
        .withMessageContaining(reason);
  }

  @Test
  void handlesALongChainBesideALoneNode() {
    Network.Builder builder = nodes(100_001);
    IntStream.range(1, 100_000).forEach(node -> builder.addLink(node - 1, node, 1));
    Connectivity connectivity = builder.build().connectivity();

    assertThat(connectivity.bridgeCount()).isEqualTo(99_999);
    assertThat(connectivity.componentCount()).isEqualTo(2);
  }

  @Property(seed = "1", tries = 300)
  void findsTheBridgesAndBlocksThatJGraphTFinds(
      @ForAll long seed, @ForAll @IntRange(max = 8) int chords) {
    Network network = new RandomInstances(seed).network(14, chords, RandomInstances.Costs.UNTIED);
    Connectivity connectivity = network.connectivity();
    Graph<Integer, Integer> graph = new SimpleGraph<>(null, null, false);
    IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
    for (int link = 0; link < network.linkCount(); link++) {
      int arc = Network.forwardArc(link);
      graph.addEdge(network.tail(arc), network.head(arc), link);
    }

    var bridges = new BiconnectivityInspector<>(graph).getBridges();
    assertThat(IntStream.range(0, network.linkCount()).filter(connectivity::isBridge))
        .containsExactlyInAnyOrderElementsOf(bridges);
    graph.removeAllEdges(bridges);
    var blocks = new ConnectivityInspector<>(graph).connectedSets();
    assertThat(blocks)
        .hasSize(connectivity.blockCount())
        .allSatisfy(
            block -> assertThat(block.stream().map(connectivity::block).distinct()).hasSize(1))
        .allMatch(block -> block.size() <= connectivity.largestBlock().length);
  }

  private static Network.Builder nodes(int count) {
    Network.Builder builder = Network.builder();
    IntStream.range(0, count).forEach(node -> builder.addNode("n" + node));
    return builder;
  }
}
