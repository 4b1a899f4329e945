package io.twinlight.method.heuristic;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * DSH step by step as the paper lists it, on JGraphT, with Dijkstra's algorithm from every node at
 * each step. It is the reference for the fast version's designs and the baseline for its speed.
 */
public final class PaperProcedure {
  private record Step(int destination, List<Integer> arcs, double cost) {}

  private final Instance instance;
  private final boolean isLiteral;
  private boolean isPrimaryFirst;
  private final int source;
  private final Graph<Integer, Integer> free = new SimpleDirectedWeightedGraph<>(null, null);
  private final Graph<Integer, Integer> subgraph = new SimpleDirectedGraph<>(null, null, false);
  private final Map<Integer, Integer> pathsFound = new HashMap<>();

  private PaperProcedure(Instance instance, boolean isLiteral) {
    this.instance = instance;
    this.isLiteral = isLiteral;
    source = instance.session().source();
    Network network = instance.network();
    IntStream.range(0, network.nodeCount()).forEach(free::addVertex);
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (!instance.taken().contains(arc)) {
        free.addEdge(network.tail(arc), network.head(arc), arc);
        free.setEdgeWeight(arc, network.cost(arc));
      }
    }
    subgraph.addVertex(source);
    IntStream.of(instance.session().destinations()).forEach(node -> pathsFound.put(node, 0));
  }

  /** The design, or empty if the procedure gives up. */
  public static Optional<Design> solve(Instance instance, boolean isLiteral) {
    return run(new PaperProcedure(instance, isLiteral));
  }

  /** The same, but no secondary path is sought while a primary one is missing. */
  static Optional<Design> solvePrimaryFirst(Instance instance) {
    PaperProcedure procedure = new PaperProcedure(instance, false);
    procedure.isPrimaryFirst = true;
    return run(procedure);
  }

  private static Optional<Design> run(PaperProcedure procedure) {
    while (!procedure.pathsFound.isEmpty()) {
      Optional<Step> step = procedure.closestStep();
      if (step.isEmpty()) {
        return Optional.empty();
      }
      procedure.take(step.get());
    }
    return Optional.of(Design.of(procedure.subgraph.edgeSet().stream().mapToInt(a -> a).toArray()));
  }

  private Optional<Step> closestStep() {
    Map<Integer, SingleSourcePaths<Integer, Integer>> shortest = new HashMap<>();
    free.vertexSet().forEach(n -> shortest.put(n, new DijkstraShortestPath<>(free).getPaths(n)));
    List<Step> steps = new ArrayList<>();
    for (int destination : pathsFound.keySet()) {
      boolean isPrimary = pathsFound.get(destination) == 0;
      if (isPrimaryFirst && !isPrimary && pathsFound.containsValue(0)) {
        continue;
      }
      Set<Integer> excluded = isPrimary ? Set.of() : excludedSet(destination);
      if (isPrimary ? subgraph.containsVertex(destination) : excluded.isEmpty()) {
        steps.add(new Step(destination, List.of(), 0));
      } else {
        subgraph.vertexSet().stream()
            .filter(node -> isOrigin(node) && !excluded.contains(node))
            .min(Comparator.comparingDouble(node -> shortest.get(node).getWeight(destination)))
            .map(origin -> shortest.get(origin).getPath(destination))
            .ifPresent(
                path -> steps.add(new Step(destination, path.getEdgeList(), path.getWeight())));
      }
    }
    return steps.stream().min(Comparator.comparingDouble(Step::cost));
  }

  private boolean isOrigin(int node) {
    return instance.canSplit(node)
        || subgraph.outDegreeOf(node) < (isLiteral ? 1 : subgraph.inDegreeOf(node));
  }

  /** The nodes lost with the first arc that is on every path to the destination. */
  private Set<Integer> excludedSet(int destination) {
    for (int cut : BFSShortestPath.findPathBetween(subgraph, source, destination).getEdgeList()) {
      Set<Integer> lost = new HashSet<>(subgraph.vertexSet());
      Graph<Integer, Integer> rest = new MaskSubgraph<>(subgraph, node -> false, arc -> arc == cut);
      new BreadthFirstIterator<>(rest, source).forEachRemaining(lost::remove);
      if (lost.contains(destination)) {
        return lost;
      }
    }
    return Set.of();
  }

  private void take(Step step) {
    for (Integer arc : step.arcs()) {
      subgraph.addVertex(free.getEdgeTarget(arc));
      subgraph.addEdge(free.getEdgeSource(arc), free.getEdgeTarget(arc), arc);
      free.removeEdge(arc);
    }
    if (pathsFound.merge(step.destination(), 1, Integer::sum) == instance.protection().paths()) {
      pathsFound.remove(step.destination());
    }
  }
}
