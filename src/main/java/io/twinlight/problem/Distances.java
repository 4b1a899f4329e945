package io.twinlight.problem;

import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;

/** The least km between one node and each other, over some arcs. Dijkstra's algorithm. */
public final class Distances {
  private record Label(double km, int node) implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return Double.compare(km, other.km);
    }
  }

  private final Network network;
  private final double[] km;
  private final int[] lastArcs;

  private Distances(Network network) {
    this.network = network;
    km = new double[network.nodeCount()];
    lastArcs = new int[km.length];
    Arrays.fill(km, Double.POSITIVE_INFINITY);
    Arrays.fill(lastArcs, -1);
  }

  /** Those from a node of a network that has lengths. */
  public static Distances from(Network network, int source, IntPredicate arcs) {
    Distances distances = new Distances(network);
    distances.search(source, arcs);
    return distances;
  }

  private void search(int source, IntPredicate arcs) {
    Queue<Label> open = new PriorityQueue<>();
    km[source] = 0;
    for (Label next = new Label(0, source); next != null; next = open.poll()) {
      for (int i = 0; next.km() == km[next.node()] && i < network.degree(next.node()); i++) {
        int arc = network.outArc(next.node(), i);
        int head = network.head(arc);
        double further = next.km() + network.km(arc);
        if (further < km[head] && arcs.test(arc)) {
          km[head] = further;
          lastArcs[head] = arc;
          open.add(new Label(further, head));
        }
      }
    }
  }

  /** Infinite where no path leads. */
  public double km(int node) {
    return km[node];
  }

  /** The arcs of the shortest paths to these nodes. */
  BitSet pathsTo(int[] nodes) {
    BitSet arcs = new BitSet();
    for (int node : nodes) {
      for (int arc = lastArcs[node]; arc >= 0 && !arcs.get(arc); ) {
        arcs.set(arc);
        arc = lastArcs[network.tail(arc)];
      }
    }
    return arcs;
  }
}
