package io.twinlight.method.steiner;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.method.support.ResettableIdSet;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.BitSet;

/**
 * Drops links that some optimal Steiner tree does without. A <em>chain</em> is a path whose inner
 * nodes have two links and are no terminals, so a tree needs all of it or none. It is dropped if
 * another walk joins its ends, and no stretch of that walk between terminals costs more than the
 * chain: one stretch then joins the two parts that a tree falls into without the chain.
 *
 * <p>Ties and zero costs count, since a walk uses only links that are still there. That takes the
 * corners off a grid one by one. The test is sound only where {@link SteinerTreeSearch#suits}
 * holds. A second path under protection, a taken arc or a limit on nodes may need the chain.
 *
 * <p>It looks at O(m) arcs. Source: Duin and Volgenant, An edge elimination test for the Steiner
 * problem in graphs, Operations Research Letters 8 (1989).
 */
final class SpecialDistanceReduction {
  /** With fewer, the other steps end before this one has paid. */
  private static final int MANY_LINKS = 200;

  private static final int TESTS_PER_POLL = 256;
  private static final int STEPS_OF_A_SEARCH = 1000;

  /** The budget for searches that fail. */
  private static final long STEPS_PER_LINK = 100;

  private final Network network;
  private final boolean[] isTerminal;
  private final boolean[] isKept;
  private final int[] degrees;
  private final BitSet spared = new BitSet();
  private final BitSet untested = new BitSet();
  private final IntList pending = new IntList();
  private final IntList chain = new IntList();

  /** For each node reached, the cost of the walk's last stretch. */
  private final double[] stretches;

  private final ResettableIdSet reached;
  private final MinHeap heap = new MinHeap();
  private long stepsLeft;

  /** Starts from the links of these arcs and of a design, whose own links all stay. */
  SpecialDistanceReduction(Instance instance, BitSet arcs, Design design) {
    network = instance.network();
    isTerminal = new boolean[network.nodeCount()];
    isTerminal[instance.session().source()] = true;
    for (int destination : instance.session().destinations()) {
      isTerminal[destination] = true;
    }
    isKept = new boolean[network.linkCount()];
    degrees = new int[network.nodeCount()];
    stretches = new double[network.nodeCount()];
    reached = new ResettableIdSet(network.nodeCount());
    for (int i = 0; i < design.size(); i++) {
      spared.set(Network.linkOf(design.arc(i)));
    }
    for (int link = 0; link < isKept.length; link++) {
      int arc = Network.forwardArc(link);
      if (arcs.get(arc) || arcs.get(Network.opposite(arc)) || spared.get(link)) {
        isKept[link] = true;
        degrees[network.tail(arc)]++;
        degrees[network.head(arc)]++;
        stepsLeft += STEPS_PER_LINK;
        schedule(link);
      }
    }
  }

  /** What a run leaves, or on a small network the same arcs. */
  static BitSet whereItPays(Instance instance, BitSet arcs, Design design, Deadline deadline) {
    return instance.network().linkCount() < MANY_LINKS
        ? arcs
        : new SpecialDistanceReduction(instance, arcs, design).run(deadline);
  }

  /** The forward arc of each link that is left when the steps or the time are used up. */
  BitSet run(Deadline deadline) {
    for (int tests = 1; !pending.isEmpty() && stepsLeft > 0; tests++) {
      int link = pending.removeLast();
      if (untested.get(link)) {
        test(link);
      }
      if (tests % TESTS_PER_POLL == 0 && deadline.hasPassed()) {
        break;
      }
    }
    BitSet arcs = new BitSet();
    for (int link = 0; link < isKept.length; link++) {
      if (isKept[link]) {
        arcs.set(Network.forwardArc(link));
      }
    }
    return arcs;
  }

  private void schedule(int link) {
    if (isKept[link] && !untested.get(link)) {
      untested.set(link);
      pending.add(link);
    }
  }

  private void test(int link) {
    chain.clear();
    take(link);
    int from = takeChainAt(network.tail(Network.forwardArc(link)));
    int to = takeChainAt(network.head(Network.forwardArc(link)));
    double cost = 0;
    boolean isSpared = false;
    for (int i = 0; i < chain.size(); i++) {
      cost += network.cost(Network.forwardArc(chain.get(i)));
      isSpared |= spared.get(chain.get(i));
    }
    if (!isSpared && (from == to || isDeadEnd(from) || isDeadEnd(to) || hasWalk(from, to, cost))) {
      leave(from);
      leave(to);
    } else {
      for (int i = 0; i < chain.size(); i++) {
        isKept[chain.get(i)] = true;
      }
      stepsLeft -= chain.size();
    }
  }

  private void take(int link) {
    chain.add(link);
    isKept[link] = false;
    untested.clear(link);
  }

  /** Takes the links from one end of the chain on, and returns the node where they stop. */
  private int takeChainAt(int end) {
    int node = end;
    for (int i = 0; degrees[node] == 2 && !isTerminal[node] && i < network.degree(node); i++) {
      int out = network.outArc(node, i);
      if (isKept[Network.linkOf(out)]) {
        take(Network.linkOf(out));
        node = network.head(out);
        i = -1;
      }
    }
    return node;
  }

  private boolean isDeadEnd(int node) {
    return degrees[node] == 1 && !isTerminal[node];
  }

  private void leave(int end) {
    if (--degrees[end] <= 2) {
      for (int i = 0; i < network.degree(end); i++) {
        schedule(Network.linkOf(network.outArc(end, i)));
      }
    }
  }

  private boolean hasWalk(int from, int to, double limit) {
    heap.clear();
    reached.clear();
    reach(from, 0);
    int steps = 0;
    while (!heap.isEmpty() && steps < STEPS_OF_A_SEARCH) {
      double stretch = heap.minKey();
      int node = heap.removeMin();
      for (int i = 0; stretch == stretches[node] && i < network.degree(node); i++, steps++) {
        int out = network.outArc(node, i);
        double further = stretch + network.cost(out);
        if (further <= limit && isKept[Network.linkOf(out)]) {
          if (network.head(out) == to) {
            return true;
          }
          reach(network.head(out), isTerminal[network.head(out)] ? 0 : further);
        }
      }
    }
    stepsLeft -= steps;
    return false;
  }

  private void reach(int node, double stretch) {
    if (reached.add(node) || stretch < stretches[node]) {
      stretches[node] = stretch;
      heap.add(node, stretch);
    }
  }
}
