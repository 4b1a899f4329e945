package io.twinlight.method.support;

import io.twinlight.network.Connectivity;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import io.twinlight.problem.SplittingRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A smaller instance with the same optimum, by those of two {@link Shortcut}s that are allowed.
 *
 * <ul>
 *   <li>Beyond a bridge with no destination behind it, light can only return by the one arc back,
 *       which gains nothing. Under protection that removes all but the source's block; without
 *       protection, branches are peeled off.
 *   <li>Turning round at a node of two links that is no destination gains nothing either, unless it
 *       splits for a neighbour that cannot. A chain of such nodes becomes one link.
 * </ul>
 *
 * <p>Both hold under node failures too, since a chain's inner nodes fail as its link does, and with
 * taken arcs, since a chain is taken in a direction if any of its arcs is. A link that is taken in
 * both directions counts as absent. Risk groups are not carried over, so an instance that has any
 * stays as it is.
 *
 * <p>The instance must have the paths that it needs. Both steps take linear time.
 */
public final class InstanceReduction {
  private static final int NONE = -1;

  private final Instance original;
  private final Network network;
  private final SplittingRule rule;
  private final boolean dropsDeadEnds;
  private final boolean contractsChains;
  private final boolean[] isTerminal;
  private final boolean[] isKept;
  private final int[] degrees;
  private final int[] newIds;
  private final Network.Builder builder = Network.builder();

  private final Set<Long> linked = new HashSet<>();
  private final List<int[]> chains = new ArrayList<>();
  private final Instance reduced;

  public InstanceReduction(Instance instance, Set<Shortcut> shortcuts) {
    dropsDeadEnds = shortcuts.contains(Shortcut.DROP_DEAD_ENDS);
    contractsChains = shortcuts.contains(Shortcut.CONTRACT_CHAINS);
    original = instance;
    network = instance.network();
    rule = instance.splittingRule();
    Session session = instance.session();
    isTerminal = new boolean[network.nodeCount()];
    isKept = new boolean[network.nodeCount()];
    degrees = new int[network.nodeCount()];
    newIds = new int[network.nodeCount()];
    isTerminal[session.source()] = true;
    for (int destination : session.destinations()) {
      isTerminal[destination] = true;
    }
    reduced = instance.riskGroups().isEmpty() ? reduce() : instance;
  }

  private Instance reduce() {
    keepUsefulNodes();
    for (int node = 0; node < newIds.length; node++) {
      newIds[node] = isKept[node] && !isInsideChain(node) ? addNode(node) : NONE;
    }
    addLinks();
    return original.mappedTo(builder.build(), node -> newIds[node], this::pathOf);
  }

  public Instance instance() {
    return reduced;
  }

  /** The design of the original instance that a design of the reduced one stands for. */
  public Design expand(Design design) {
    if (!original.riskGroups().isEmpty()) {
      return design;
    }
    IntList arcs = new IntList();
    for (int i = 0; i < design.size(); i++) {
      for (int arc : pathOf(design.arc(i))) {
        arcs.add(arc);
      }
    }
    return Design.of(arcs.toArray());
  }

  /** The reduced arcs whose original ones are all reserved. Not for risk groups. */
  Design reduce(IntPredicate isReserved) {
    return Design.of(
        IntStream.range(0, reduced.network().arcCount())
            .filter(arc -> Arrays.stream(pathOf(arc)).allMatch(isReserved))
            .toArray());
  }

  /** The original arcs that a reduced one stands for. */
  private int[] pathOf(int arc) {
    int[] path = chains.get(Network.linkOf(arc)).clone();
    if (arc != Network.forwardArc(Network.linkOf(arc))) {
      Arrays.setAll(path, i -> Network.opposite(path[i]));
    }
    return path;
  }

  private void keepUsefulNodes() {
    Connectivity connectivity = network.connectivity();
    int sourcePart = original.protection().part(connectivity, original.session().source());
    for (int node = 0; node < isKept.length; node++) {
      isKept[node] = !dropsDeadEnds || original.protection().part(connectivity, node) == sourcePart;
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      degrees[network.tail(arc)] += leadsOn(arc) ? 1 : 0;
    }
    for (int start = 0; dropsDeadEnds && start < isKept.length; start++) {
      int node = start;
      while (isKept[node] && degrees[node] <= 1 && !isTerminal[node]) {
        isKept[node] = false;
        if (degrees[node] == 1) {
          node = network.head(nextArc(node, NONE));
          degrees[node]--;
        }
      }
    }
  }

  /** Whether the arc ends at a kept node, on a link that is not taken in both directions. */
  private boolean leadsOn(int arc) {
    return isKept[network.head(arc)]
        && !(original.taken().contains(arc) && original.taken().contains(Network.opposite(arc)));
  }

  private boolean isInsideChain(int node) {
    if (!contractsChains || degrees[node] != 2 || isTerminal[node]) {
      return false;
    }
    int first = nextArc(node, NONE);
    return !rule.gainsByRoundTrip(network.head(first), node)
        && !rule.gainsByRoundTrip(network.head(nextArc(node, first)), node);
  }

  /** The first arc that leads on from the node, other than the given one. */
  private int nextArc(int node, int other) {
    int index = 0;
    while (network.outArc(node, index) == other || !leadsOn(network.outArc(node, index))) {
      index++;
    }
    return network.outArc(node, index);
  }

  private int addNode(int node) {
    return builder.addNode(network.name(node));
  }

  private void addLinks() {
    List<int[]> longChains = new ArrayList<>();
    IntList chain = new IntList();
    for (int first = 0; first < network.arcCount(); first++) {
      if (newIds[network.tail(first)] == NONE || !leadsOn(first)) {
        continue;
      }
      chain.clear();
      chain.add(first);
      int last = first;
      while (newIds[network.head(last)] == NONE) {
        last = nextArc(network.head(last), Network.opposite(last));
        chain.add(last);
      }
      // Each chain is seen from both ends, and one that returns to its start is of no use.
      if (network.tail(first) < network.head(last)) {
        if (first == last) {
          addLink(chain.toArray());
        } else {
          longChains.add(chain.toArray());
        }
      }
    }
    for (int[] arcs : longChains) {
      if (!addLink(arcs)) {
        // A network has no parallel links, so the chain keeps one of its nodes.
        newIds[network.head(arcs[0])] = addNode(network.head(arcs[0]));
        addLink(Arrays.copyOf(arcs, 1));
        addLink(Arrays.copyOfRange(arcs, 1, arcs.length));
      }
    }
  }

  private boolean addLink(int[] chain) {
    int from = network.tail(chain[0]);
    int to = network.head(chain[chain.length - 1]);
    if (!linked.add((long) from * network.nodeCount() + to)) {
      return false;
    }
    double forwardCost = 0;
    double backwardCost = 0;
    for (int arc : chain) {
      forwardCost += network.cost(arc);
      backwardCost += network.cost(Network.opposite(arc));
    }
    builder.addLink(newIds[from], newIds[to], forwardCost, backwardCost);
    return chains.add(chain);
  }
}
