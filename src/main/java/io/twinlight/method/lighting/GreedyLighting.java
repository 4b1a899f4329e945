package io.twinlight.method.lighting;

import com.google.common.primitives.Ints;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a cheap lighting, receiver by receiver, each by the cheapest trail within the limits. An
 * early trail may block a later one, so it can fail where a lighting exists.
 *
 * <p>A trail is a shortest path with a resource, found backwards by label setting. Source: Irnich
 * and Desaulniers, Shortest path problems with resource constraints, in Column Generation (2005).
 */
public final class GreedyLighting {
  /** What it costs to light arcs. No price is negative. */
  public interface Prices {
    /** Whether the arc is paid for already. */
    boolean isReserved(int arc);

    /** That of an arc that is not reserved. */
    double ofArc(int arc);

    /** That of leaving the node by an arc that is not reserved, after entering by one that is. */
    double ofBranching(int node);
  }

  /** The start of a trail, with the rest of it to the receiver. */
  private record Label(int arc, double km, double price, @Nullable Label rest) {}

  /** Of two trails at one price, the shorter leaves more for the others. */
  private static final double WEIGHT_OF_LENGTH = 0.01;

  private final Network network;
  private final int source;
  private final TrailForest forest;
  private final double pricePerKm;
  private final double[] spareKm;

  /** For each arc, the least km of the cheaper trails that start with it. */
  private final double[] leastKm;

  private final List<Label> labels = new ArrayList<>();
  private final MinHeap heap = new MinHeap();
  private final IntList trail = new IntList();
  private double price;

  public GreedyLighting(Instance instance) {
    network = instance.network();
    source = instance.session().source();
    forest = new TrailForest(instance);
    spareKm = new double[network.nodeCount()];
    leastKm = new double[network.arcCount()];
    double km = IntStream.range(0, leastKm.length).mapToDouble(forest::length).sum();
    double cost = IntStream.range(0, leastKm.length).mapToDouble(network::cost).sum();
    pricePerKm = km > 0 ? WEIGHT_OF_LENGTH * cost / km : 0;
  }

  /**
   * Serves the receivers in their order, and tells whether that worked below the limit. If not, the
   * one that failed has been moved to the front.
   */
  public boolean build(IntPredicate usable, int[] receivers, Prices prices, double limit) {
    forest.clear();
    price = 0;
    IntPredicate isOpen = arc -> !forest.isLit(arc) && usable.test(arc);
    for (int i = 0; i < receivers.length; i++) {
      if (!forest.serves(receivers[i]) && !addTrail(receivers[i], isOpen, prices, limit)) {
        Ints.rotate(receivers, 1, 0, i + 1);
        return false;
      }
    }
    return true;
  }

  /** The arcs of the lighting that was built last. */
  public int[] lighting() {
    return forest.arcs().toArray();
  }

  public double price() {
    return price;
  }

  private boolean addTrail(int receiver, IntPredicate isOpen, Prices prices, double limit) {
    forest.findSpareKm(isOpen, spareKm);
    Arrays.fill(leastKm, Double.POSITIVE_INFINITY);
    labels.clear();
    heap.clear();
    extend(receiver, null, isOpen, prices);
    while (!heap.isEmpty()) {
      Label label = labels.get(heap.removeMin());
      if (price + label.price() >= limit) {
        return false;
      }
      if (label.arc() == TrailForest.SOURCE || forest.isLit(label.arc())) {
        light(label);
        return true;
      }
      if (label.km() < leastKm[label.arc()]) {
        leastKm[label.arc()] = label.km();
        extend(network.tail(label.arc()), label, isOpen, prices);
      }
    }
    return false;
  }

  /** A label whose arc is lit, or the source, ends the search: that is the trail's feed. */
  private void extend(int node, @Nullable Label rest, IntPredicate isOpen, Prices prices) {
    double km = rest == null ? 0 : rest.km();
    double paid = rest == null ? 0 : rest.price();
    if (node == source) {
      offer(new Label(TrailForest.SOURCE, km, paid, rest));
      return;
    }
    double branching = rest == null || prices.isReserved(rest.arc()) ? 0 : prices.ofBranching(node);
    for (int i = 0; i < network.degree(node); i++) {
      int in = Network.opposite(network.outArc(node, i));
      double further = km + forest.length(in);
      if (forest.isLit(in)) {
        if (rest != null && km <= forest.spareKm(in)) {
          offer(new Label(in, km, paid + (prices.isReserved(in) ? branching : 0), rest));
        }
      } else if (further <= spareKm[network.tail(in)] && further < leastKm[in] && isOpen.test(in)) {
        offer(
            new Label(
                in, further, paid + (prices.isReserved(in) ? branching : prices.ofArc(in)), rest));
      }
    }
  }

  private void offer(Label label) {
    heap.add(labels.size(), label.price() + pricePerKm * label.km());
    labels.add(label);
  }

  private void light(Label feed) {
    trail.clear();
    for (Label label = feed.rest(); label != null; label = label.rest()) {
      trail.add(label.arc());
    }
    trail.reverse();
    forest.addTrail(feed.arc(), trail, 0);
    price += feed.price();
  }
}
