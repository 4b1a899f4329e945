package io.twinlight.method.support;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.TakenArcs;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The cheapest path of one session under many sets of prices, none below a common floor.
 *
 * <p>One backward search at the floor guides A* under each set, which gives up as soon as it cannot
 * beat a given price. Nothing is allocated once the heap has grown. Source: Hart, Nilsson and
 * Raphael, IEEE Transactions on Systems Science and Cybernetics 4 (1968).
 */
public final class ShortestPathSearch {
  private final Network network;
  private final double[] toTarget;
  private final double[] fromSource;
  private final int[] arrivals;
  private final IntList touched = new IntList();
  private final MinHeap heap = new MinHeap();
  private TakenArcs taken = TakenArcs.NONE;
  private int source;
  private int target;

  public ShortestPathSearch(Network network) {
    this.network = network;
    toTarget = new double[network.nodeCount()];
    fromSource = new double[network.nodeCount()];
    arrivals = new int[network.nodeCount()];
    Arrays.fill(fromSource, Double.POSITIVE_INFINITY);
  }

  /** Whether any path is a restorable design, and each valid design holds one. */
  public static boolean suits(Instance instance) {
    return instance.session().destinationCount() == 1
        && !instance.protection().hasFailures()
        && !instance.hardware().limitsRoutes();
  }

  /** The cheapest path of an instance that it {@link #suits}, and that has one. */
  public Design cheapest(Instance instance, double[] prices) {
    aimAt(instance, prices);
    find(arc -> prices[arc], Double.POSITIVE_INFINITY);
    IntList arcs = new IntList();
    addPathTo(arcs);
    return Design.of(arcs.toArray());
  }

  /** Prepares the searches for an instance that it {@link #suits}. */
  public void aimAt(Instance instance, double[] floor) {
    source = instance.session().source();
    target = instance.session().destination(0);
    taken = instance.taken();
    Arrays.fill(toTarget, Double.POSITIVE_INFINITY);
    toTarget[target] = 0;
    heap.clear();
    heap.add(target, 0);
    while (!heap.isEmpty()) {
      double distance = heap.minKey();
      int node = heap.removeMin();
      for (int i = 0; distance == toTarget[node] && i < network.degree(node); i++) {
        int arc = Network.opposite(network.outArc(node, i));
        int tail = network.tail(arc);
        if (distance + floor[arc] < toTarget[tail] && !taken.contains(arc)) {
          toTarget[tail] = distance + floor[arc];
          heap.add(tail, toTarget[tail]);
        }
      }
    }
  }

  /** The price of the cheapest path if that is below the limit, and else infinity. */
  public double find(IntToDoubleFunction prices, double limit) {
    while (!touched.isEmpty()) {
      fromSource[touched.removeLast()] = Double.POSITIVE_INFINITY;
    }
    heap.clear();
    reach(source, 0);
    while (!heap.isEmpty() && heap.minKey() < limit) {
      double estimate = heap.minKey();
      int node = heap.removeMin();
      if (node == target) {
        return fromSource[target];
      }
      if (estimate == fromSource[node] + toTarget[node]) {
        relaxArcsFrom(node, prices, limit);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void relaxArcsFrom(int node, IntToDoubleFunction prices, double limit) {
    for (int i = 0; i < network.degree(node); i++) {
      int arc = network.outArc(node, i);
      int head = network.head(arc);
      double price = fromSource[node] + prices.applyAsDouble(arc);
      if (price < fromSource[head] && price + toTarget[head] < limit && !taken.contains(arc)) {
        arrivals[head] = arc;
        reach(head, price);
      }
    }
  }

  private void reach(int node, double price) {
    touched.add(node);
    fromSource[node] = price;
    heap.add(node, price + toTarget[node]);
  }

  /** Adds the arcs of the path that the latest search found. */
  public void addPathTo(IntList arcs) {
    for (int node = target; node != source; node = network.tail(arrivals[node])) {
      arcs.add(arrivals[node]);
    }
  }
}
