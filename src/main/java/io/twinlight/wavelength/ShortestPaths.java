package io.twinlight.wavelength;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import com.google.common.primitives.Ints;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.YenShortestPathIterator;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * The k cheapest simple paths between two nodes, by JGraphT's algorithm of Yen (Management Science
 * 17, 1971). Of equal ones, that of fewer arcs comes first, and then that of lower node ids.
 */
final class ShortestPaths {
  /** Keeps the memory flat on a large network. */
  static final int MOST_PAIRS_KEPT = 100_000;

  /** Ties are followed only so far, as a lattice has exponentially many. */
  private static final int MOST_FURTHER_TIES = 100;

  private static final Comparator<GraphPath<Integer, Integer>> AMONG_TIES =
      Comparator.<GraphPath<Integer, Integer>>comparingInt(GraphPath::getLength)
          .thenComparing(
              GraphPath::getVertexList,
              Comparators.lexicographical(Comparator.<Integer>naturalOrder()));

  /**
   * A job's rows share a network, and each would spend longer on its paths than on its requests.
   */
  private static final LoadingCache<Network, ShortestPaths> SHARED =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(ShortestPaths::new));

  private final Graph<Integer, Integer> graph = new SimpleDirectedWeightedGraph<>(null, null);
  private final LoadingCache<Query, List<Design>> found =
      CacheBuilder.newBuilder().maximumSize(MOST_PAIRS_KEPT).build(CacheLoader.from(this::search));

  private record Query(int source, int target, int count) {}

  private ShortestPaths(Network network) {
    IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
    for (int arc = 0; arc < network.arcCount(); arc++) {
      graph.addEdge(network.tail(arc), network.head(arc), arc);
      graph.setEdgeWeight(arc, network.cost(arc));
    }
  }

  /** At most so many, in order. Any thread may ask. */
  static List<Design> between(Network network, int source, int target, int count) {
    return SHARED.getUnchecked(network).found.getUnchecked(new Query(source, target, count));
  }

  /** JGraphT's graphs are not safe for several threads, even to read. */
  private synchronized List<Design> search(Query query) {
    List<GraphPath<Integer, Integer>> paths = new ArrayList<>();
    PeekingIterator<GraphPath<Integer, Integer>> byCost =
        Iterators.peekingIterator(new YenShortestPathIterator<>(graph, query.source, query.target));
    while (paths.size() < query.count && byCost.hasNext()) {
      int first = paths.size();
      double cost = byCost.peek().getWeight();
      while (paths.size() < query.count + MOST_FURTHER_TIES
          && byCost.hasNext()
          && !Costs.exceeds(byCost.peek().getWeight(), cost)) {
        paths.add(byCost.next());
      }
      paths.subList(first, paths.size()).sort(AMONG_TIES);
    }
    return paths.stream()
        .limit(query.count)
        .map(path -> Design.of(Ints.toArray(path.getEdgeList())))
        .toList();
  }
}
