package io.twinlight.method.exact;

import io.twinlight.method.support.IntList;
import io.twinlight.method.support.Marks;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The paper's constraint (9): each reserved arc lies in the flow of some destination, where a flow
 * has one unit for each path and may hold cycles.
 *
 * <p>Given one flow to a destination, another arc lies in some such flow exactly when it is on a
 * cycle of the residual graph. Every design given here must hold the paths of all destinations.
 */
final class FlowRule {
  private static final int NONE = -1;

  private final Instance instance;
  private final Network network;
  private final Marks reserved;
  private final Marks seen;
  private final boolean[] flow;
  private final int[] arrivals;
  private final IntList queue = new IntList();

  FlowRule(Instance instance) {
    this.instance = instance;
    network = instance.network();
    reserved = new Marks(network.arcCount());
    seen = new Marks(network.nodeCount());
    flow = new boolean[network.arcCount()];
    arrivals = new int[network.nodeCount()];
  }

  boolean holdsFor(Design design) {
    return idleArcs(design).isEmpty();
  }

  /** The design without the arcs that break the rule, unless some node needs them as inputs. */
  Optional<Design> enforcedOn(Design design) {
    IntList idle = idleArcs(design);
    if (idle.isEmpty()) {
      return Optional.of(design);
    }
    Design dropped = Design.of(idle.toArray());
    int[] kept = Arrays.stream(design.arcs()).filter(arc -> !dropped.contains(arc)).toArray();
    int[] spareInputs = new int[network.nodeCount()];
    for (int arc : kept) {
      spareInputs[network.head(arc)]++;
      spareInputs[network.tail(arc)]--;
    }
    boolean balanced =
        Arrays.stream(kept)
            .map(network::tail)
            .allMatch(node -> spareInputs[node] >= 0 || instance.canSplit(node));
    return balanced ? Optional.of(withoutUnreachableArcs(Design.of(kept))) : Optional.empty();
  }

  /**
   * For a design that breaks the rule, a row that it breaks and every design under the rule meets.
   *
   * <p>Take an idle arc, and for each destination the nodes that its head reaches in the residual
   * graph. The flow fills every reserved arc out of that set and uses none into it. So a flow that
   * enters by the idle arc must leave by an arc that the design lacks.
   */
  Row cutOff(Design design) {
    int idle = idleArcs(design).get(0);
    BitSet exits = new BitSet();
    for (int i = 0; i < instance.session().destinationCount(); i++) {
      sendFlow(design, instance.session().destination(i));
      search(network.head(idle), NONE);
      for (int next = 0; next < queue.size(); next++) {
        int node = queue.get(next);
        for (int j = 0; j < network.degree(node); j++) {
          int arc = network.outArc(node, j);
          if (!reserved.contains(arc) && !seen.contains(network.head(arc))) {
            exits.set(arc);
          }
        }
      }
    }
    return Row.covering(exits.stream().toArray(), idle);
  }

  Design withoutUnreachableArcs(Design design) {
    load(design);
    search(instance.session().source(), NONE);
    return Design.of(
        Arrays.stream(design.arcs()).filter(arc -> seen.contains(network.tail(arc))).toArray());
  }

  private IntList idleArcs(Design design) {
    IntList idle = new IntList();
    for (int i = 0; i < design.size(); i++) {
      idle.add(design.arc(i));
    }
    // Plain flows account for nearly all arcs, so look for cycles only in a second pass.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < instance.session().destinationCount() && !idle.isEmpty(); i++) {
        sendFlow(design, instance.session().destination(i));
        for (int j = idle.size() - 1; j >= 0; j--) {
          int arc = idle.get(j);
          if (flow[arc] || (pass == 1 && search(network.head(arc), network.tail(arc)))) {
            idle.swapRemove(j);
          }
        }
      }
    }
    return idle;
  }

  private void load(Design design) {
    reserved.clear();
    Arrays.fill(flow, false);
    for (int i = 0; i < design.size(); i++) {
      reserved.add(design.arc(i));
    }
  }

  private void sendFlow(Design design, int destination) {
    load(design);
    int source = instance.session().source();
    for (int unit = 0; unit < instance.protection().paths(); unit++) {
      if (!search(source, destination)) {
        throw new IllegalStateException("the design lacks a path to node " + destination);
      }
      for (int node = destination; node != source; node = network.tail(arrivals[node])) {
        int arc = arrivals[node];
        if (flow[Network.opposite(arc)]) {
          flow[Network.opposite(arc)] = false;
        } else {
          flow[arc] = true;
        }
      }
    }
  }

  /** Searches the residual graph until it meets the target, and leaves what it saw in the queue. */
  private boolean search(int start, int target) {
    seen.clear();
    queue.clear();
    seen.add(start);
    queue.add(start);
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.get(next);
      for (int i = 0; i < network.degree(node); i++) {
        int arc = network.outArc(node, i);
        boolean hasRoom = flow[Network.opposite(arc)] || (reserved.contains(arc) && !flow[arc]);
        int head = network.head(arc);
        if (hasRoom && seen.add(head)) {
          arrivals[head] = arc;
          if (head == target) {
            return true;
          }
          queue.add(head);
        }
      }
    }
    return false;
  }
}
