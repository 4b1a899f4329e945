package io.twinlight.audit;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.twinlight.method.support.IntList;
import io.twinlight.network.Network;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Tells which pairs of links may part a network, without a search for each.
 *
 * <p>Every link outside a spanning forest gets a random number, and every other the exclusive or of
 * those whose cycles hold it. Two links that part the network only together have equal numbers, and
 * a bridge has zero. Others have by a chance of 2⁻⁶⁴, which costs only time. Source: Pritchard and
 * Thurimella, Fast computation of small cuts via cycle space sampling, ACM Transactions on
 * Algorithms 7 (2011).
 */
final class TwoLinkCuts {
  private final long[] labels;
  private final ListMultimap<Long, Integer> linksByLabel = ArrayListMultimap.create();

  TwoLinkCuts(Network network) {
    labels = new long[network.linkCount()];
    int[] treeArcs = new int[network.nodeCount()];
    IntList order = spanningForest(network, treeArcs);
    long[] below = new long[network.nodeCount()];
    UniformRandomProvider random = new SplitMix64(0L);
    for (int link = 0; link < labels.length; link++) {
      int arc = Network.forwardArc(link);
      if (treeArcs[network.head(arc)] != arc
          && treeArcs[network.tail(arc)] != Network.opposite(arc)) {
        labels[link] = random.nextLong();
        below[network.head(arc)] ^= labels[link];
        below[network.tail(arc)] ^= labels[link];
      }
    }
    while (!order.isEmpty()) {
      int node = order.removeLast();
      if (treeArcs[node] >= 0) {
        labels[Network.linkOf(treeArcs[node])] = below[node];
        below[network.tail(treeArcs[node])] ^= below[node];
      }
    }
    IntStream.range(0, labels.length).forEach(link -> linksByLabel.put(labels[link], link));
  }

  /** Returns the nodes, each after its parent, and notes the arc into each, or -1 for a root. */
  private static IntList spanningForest(Network network, int[] treeArcs) {
    IntList order = new IntList();
    BitSet seen = new BitSet();
    for (int next = 0; next < network.nodeCount(); next++) {
      if (next == order.size()) {
        int root = seen.nextClearBit(0);
        seen.set(root);
        treeArcs[root] = -1;
        order.add(root);
      }
      int node = order.get(next);
      for (int i = 0; i < network.degree(node); i++) {
        int arc = network.outArc(node, i);
        if (!seen.get(network.head(arc))) {
          seen.set(network.head(arc));
          treeArcs[network.head(arc)] = arc;
          order.add(network.head(arc));
        }
      }
    }
    return order;
  }

  boolean mayPart(int link, int other) {
    return labels[link] == 0 || labels[other] == 0 || labels[link] == labels[other];
  }

  /**
   * The links that may part the network with this one though neither does alone, and itself. None
   * for a bridge.
   */
  List<Integer> partners(int link) {
    return labels[link] == 0 ? List.of() : linksByLabel.get(labels[link]);
  }
}
