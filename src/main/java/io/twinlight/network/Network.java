package io.twinlight.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable network of named nodes, joined by links of two opposite arcs with a cost each and,
 * where that is known, a length.
 *
 * <p>Nodes, links and arcs are dense ids from 0. Link {@code l} holds the arcs {@code 2l} and
 * {@code 2l + 1}. There are no self-loops or parallel links. To visit a node's arcs:
 *
 * <pre>{@code
 * for (int i = 0; i < network.degree(node); i++) {
 *   int out = network.outArc(node, i);
 *   int in = Network.opposite(out);
 * }
 * }</pre>
 */
public final class Network {
  private final List<String> names;
  private final Map<String, Integer> nodesByName;
  private final int[] heads;
  private final double[] costs;
  private final double @Nullable [] km;
  private final int[][] outArcs;
  private final Connectivity connectivity;

  private Network(Builder builder) {
    names = List.copyOf(builder.names);
    nodesByName = new HashMap<>(builder.nodesByName);
    heads = Arrays.copyOf(builder.heads, builder.arcCount);
    costs = Arrays.copyOf(builder.costs, builder.arcCount);
    km = null;
    outArcs = groupByTail(heads, names.size());
    connectivity = new Connectivity(heads, outArcs);
  }

  private Network(Network shape, double[] costs, double @Nullable [] km) {
    names = shape.names;
    nodesByName = shape.nodesByName;
    heads = shape.heads;
    outArcs = shape.outArcs;
    connectivity = shape.connectivity;
    this.costs = costs;
    this.km = km;
  }

  private static int[][] groupByTail(int[] heads, int nodeCount) {
    int[] degrees = new int[nodeCount];
    for (int head : heads) {
      degrees[head]++;
    }
    int[][] outArcs = new int[nodeCount][];
    Arrays.setAll(outArcs, node -> new int[degrees[node]]);
    for (int arc = heads.length - 1; arc >= 0; arc--) {
      int tail = heads[opposite(arc)];
      outArcs[tail][--degrees[tail]] = arc;
    }
    return outArcs;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The other arc of the same link. */
  public static int opposite(int arc) {
    return arc ^ 1;
  }

  public static int linkOf(int arc) {
    return arc >> 1;
  }

  /** The arc that runs in the direction in which the link was added. */
  public static int forwardArc(int link) {
    return link << 1;
  }

  public int nodeCount() {
    return outArcs.length;
  }

  public int linkCount() {
    return heads.length / 2;
  }

  public int arcCount() {
    return heads.length;
  }

  public String name(int node) {
    return names.get(node);
  }

  /** All names, in node order. */
  public List<String> names() {
    return names;
  }

  /** The node with exactly this name. */
  public OptionalInt node(String name) {
    Integer node = nodesByName.get(name);
    return node == null ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /** The node that the arc leaves. */
  public int tail(int arc) {
    return heads[opposite(arc)];
  }

  /** The node that the arc enters. */
  public int head(int arc) {
    return heads[arc];
  }

  /** The arc's cost: finite, and zero or more. */
  public double cost(int arc) {
    return costs[arc];
  }

  /** This network with another cost for each arc: finite, and zero or more. Its km stay. */
  public Network withCosts(IntToDoubleFunction costOfArc) {
    return new Network(this, forEachArc(costOfArc, "%s cannot cost %s"), km);
  }

  /** Whether the arcs' lengths are known. */
  public boolean hasKm() {
    return km != null;
  }

  /**
   * The arc's length in km, whatever it costs.
   *
   * @throws IllegalStateException unless the network {@link #hasKm}
   */
  public double km(int arc) {
    if (km == null) {
      throw new IllegalStateException(this + " has no lengths");
    }
    return km[arc];
  }

  /** This network with a length in km for each arc: finite, and zero or more. Its costs stay. */
  public Network withKm(IntToDoubleFunction kmOfArc) {
    return new Network(this, costs, forEachArc(kmOfArc, "%s cannot be %s km long"));
  }

  private double[] forEachArc(IntToDoubleFunction valueOfArc, String refusal) {
    double[] values = new double[heads.length];
    for (int arc = 0; arc < values.length; arc++) {
      values[arc] = valueOfArc.applyAsDouble(arc);
      if (!Builder.isCost(values[arc])) {
        throw new IllegalArgumentException(refusal.formatted(arcName(arc), values[arc]));
      }
    }
    return values;
  }

  /** The number of links at the node. */
  public int degree(int node) {
    return outArcs[node].length;
  }

  /** One of the arcs that leave the node, for an index below its degree. */
  public int outArc(int node, int index) {
    return outArcs[node][index];
  }

  /** The arc from one node to another, if they are linked. */
  public OptionalInt arc(int tail, int head) {
    for (int arc : outArcs[tail]) {
      if (heads[arc] == head) {
        return OptionalInt.of(arc);
      }
    }
    return OptionalInt.empty();
  }

  /** The arc as users write it: {@code tail>head}. */
  public String arcName(int arc) {
    return name(tail(arc)) + ">" + name(head(arc));
  }

  public Connectivity connectivity() {
    return connectivity;
  }

  @Override
  public String toString() {
    return "Network[" + nodeCount() + " nodes, " + linkCount() + " links]";
  }

  /** Collects nodes and links. Ids follow the order of the calls. */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> nodesByName = new HashMap<>();
    private final Set<Ends> linked = new HashSet<>();
    private int[] heads = new int[16];
    private double[] costs = new double[16];
    private int arcCount;

    private record Ends(int low, int high) implements Comparable<Ends> {
      @Override
      public int compareTo(Ends other) {
        return low != other.low ? low - other.low : high - other.high;
      }
    }

    private Builder() {}

    /** Adds a node with a name not used before, and returns its id. */
    public int addNode(String name) {
      if (nodesByName.putIfAbsent(name, names.size()) != null) {
        throw new IllegalArgumentException("two nodes are named '" + name + "'");
      }
      names.add(name);
      return names.size() - 1;
    }

    /** Adds a link whose arcs cost the same. */
    public Builder addLink(int from, int to, double cost) {
      return addLink(from, to, cost, cost);
    }

    /** Adds a link between two distinct nodes that are not linked yet. */
    public Builder addLink(int from, int to, double forwardCost, double backwardCost) {
      if (from == to) {
        throw refused(from, to, "joins a node to itself");
      }
      if (Math.min(from, to) < 0 || Math.max(from, to) >= names.size()) {
        throw new IllegalArgumentException("link " + from + "-" + to + " has an unknown node id");
      }
      if (!isCost(forwardCost) || !isCost(backwardCost)) {
        throw refused(from, to, "needs finite costs of zero or more");
      }
      if (!linked.add(new Ends(Math.min(from, to), Math.max(from, to)))) {
        throw refused(from, to, "exists already");
      }
      addArc(to, forwardCost);
      addArc(from, backwardCost);
      return this;
    }

    public Network build() {
      return new Network(this);
    }

    private void addArc(int head, double cost) {
      if (arcCount == heads.length) {
        heads = Arrays.copyOf(heads, 2 * arcCount);
        costs = Arrays.copyOf(costs, 2 * arcCount);
      }
      heads[arcCount] = head;
      costs[arcCount++] = cost + 0.0; // Turns -0.0 into 0.0.
    }

    private static boolean isCost(double value) {
      return value >= 0 && Double.isFinite(value);
    }

    private IllegalArgumentException refused(int from, int to, String reason) {
      return new IllegalArgumentException(
          "link " + names.get(from) + "-" + names.get(to) + " " + reason);
    }
  }

  /** The names of a link's two ends. */
  public List<String> endNames(int link) {
    return List.of(name(tail(forwardArc(link))), name(head(forwardArc(link))));
  }
}
