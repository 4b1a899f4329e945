package io.twinlight.check;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.SimpleDirectedGraph;

/** Validity and restorability straight from their definitions, for tiny designs. */
final class Definitions {
  private Definitions() {}

  static boolean isValid(Instance instance, Design design) {
    return canBeLit(instance, design.arcs())
        && Arrays.stream(instance.session().destinations())
            .allMatch(node -> pathCount(instance, design, node) >= instance.protection().paths());
  }

  /** Tries every subset of the design after every cut. */
  static List<Integer> darkLinks(Instance instance, Design design) {
    return IntStream.range(0, instance.network().linkCount())
        .filter(link -> !survives(instance, design, link))
        .boxed()
        .toList();
  }

  /** The arcs that the bits of the mask select. */
  static int[] subset(int[] arcs, int mask) {
    return IntStream.range(0, arcs.length)
        .filter(i -> (mask >> i & 1) == 1)
        .map(i -> arcs[i])
        .toArray();
  }

  static int pathCount(Instance instance, Design design, int destination) {
    return pathCount(instance.network(), design, instance.session().source(), destination);
  }

  static int pathCount(Network network, Design design, int source, int destination) {
    Graph<Integer, Integer> graph = new SimpleDirectedGraph<>(null, null, false);
    IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
    for (int arc : design.arcs()) {
      graph.addEdge(network.tail(arc), network.head(arc), arc);
    }
    return (int) new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue(source, destination);
  }

  /** Whether the arcs are balanced, and the source reaches them and every destination. */
  static boolean canBeLit(Instance instance, int[] arcs) {
    Network network = instance.network();
    int[] spareInputs = new int[network.nodeCount()];
    for (int arc : arcs) {
      spareInputs[network.head(arc)]++;
      spareInputs[network.tail(arc)]--;
    }
    for (int node = 0; node < spareInputs.length; node++) {
      if (spareInputs[node] < 0 && !instance.canSplit(node)) {
        return false;
      }
    }
    BitSet reached = new BitSet();
    reached.set(instance.session().source());
    for (int round = 0; round < arcs.length; round++) {
      for (int arc : arcs) {
        if (reached.get(network.tail(arc))) {
          reached.set(network.head(arc));
        }
      }
    }
    return Arrays.stream(arcs).map(network::tail).allMatch(reached::get)
        && Arrays.stream(instance.session().destinations()).allMatch(reached::get);
  }

  private static boolean survives(Instance instance, Design design, int link) {
    int[] left = Arrays.stream(design.arcs()).filter(arc -> Network.linkOf(arc) != link).toArray();
    int all = (1 << left.length) - 1;
    return IntStream.rangeClosed(0, all)
        .anyMatch(off -> canBeLit(instance, subset(left, all - off)));
  }
}
