package io.twinlight.method.heuristic;

import static io.twinlight.method.heuristic.DesignDraft.NONE;

import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.method.support.ResettableIdSet;
import io.twinlight.network.Network;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Adds what a draft lacks at one node, by Dijkstra's algorithm run backwards from there.
 *
 * <p>A state is a node and whether it is <em>owed</em> an input: the path leaves it by a new arc
 * and it has none to spare, so the path must also enter it by a new arc.
 *
 * <p>The regions must be those of the draft, and no price negative. A search takes O(m log m), and
 * usually ends near its start.
 */
final class PathRepair {
  private enum Goal {
    /** Another path, which may overload nodes. */
    ANY_PATH,
    /** Another path that overloads no node. */
    FED_PATH,
    /** Another input. */
    INPUT
  }

  private final DesignDraft draft;
  private final Network network;
  private final SingleEntryRegions regions;
  private final IntToDoubleFunction prices;
  private final MinHeap heap = new MinHeap();
  private final ResettableIdSet seen;
  private final IntList ridden = new IntList();

  /** The nodes that the destination's path in the tree leaves, and by which arcs. */
  private final ResettableIdSet firstPath;

  private final int[] firstPathArcs;
  private final double[] distances;
  private final int[] nextStates;
  private final int[] newArcs;

  private Goal goal = Goal.ANY_PATH;
  private int excludedRegion;

  /** The start of the cheapest path found so far, or {@code NONE}. */
  private int origin;

  /** Only paths that cost less are of use. */
  private double bound;

  /** The failure that the present search must avoid, if any. */
  private @Nullable MultiLinkFailureCheck detourAround;

  PathRepair(DesignDraft draft, SingleEntryRegions regions, IntToDoubleFunction prices) {
    this.draft = draft;
    this.regions = regions;
    this.prices = prices;
    network = draft.network();
    int stateCount = 2 * network.nodeCount();
    seen = new ResettableIdSet(stateCount);
    firstPath = new ResettableIdSet(network.nodeCount());
    firstPathArcs = new int[network.nodeCount()];
    distances = new double[stateCount];
    nextStates = new int[stateCount];
    newArcs = new int[stateCount];
  }

  IntToDoubleFunction prices() {
    return prices;
  }

  /**
   * Gives an unserved destination one more path: an augmenting path on which reserved arcs are
   * free. One exists in every instance that has a design, though it may have to overload a node.
   *
   * @return false if no path was found at less than the limit
   */
  boolean addPath(int destination, boolean mayOverload, double limit) {
    firstPath.clear();
    if (regions.of(destination) != SingleEntryRegions.UNREACHED) {
      int node = destination;
      while (regions.of(node) != SingleEntryRegions.SERVED) {
        int arc = regions.treeArc(node);
        node = network.tail(arc);
        firstPath.add(node);
        firstPathArcs[node] = arc;
      }
    }
    return search(state(destination, false), mayOverload ? Goal.ANY_PATH : Goal.FED_PATH, limit);
  }

  /**
   * Leads a path to a destination around the failure that the check has just found, from a node
   * that is still reached then.
   *
   * @return false if no path was found at less than the limit
   */
  boolean addDetour(
      int destination, MultiLinkFailureCheck failure, boolean mayOverload, double limit) {
    firstPath.clear();
    detourAround = failure;
    boolean found =
        search(state(destination, false), mayOverload ? Goal.ANY_PATH : Goal.FED_PATH, limit);
    detourAround = null;
    return found;
  }

  /**
   * Feeds each overloaded node from the nearest spare input. Unless arcs are taken, one can always
   * be reached: the free arcs have more in than out at such a node, so walking them backwards ends
   * at a spare input.
   *
   * @return false if some feed was not found at less than the limit
   */
  boolean feedOverloadedNodes(double limit) {
    firstPath.clear();
    for (int i = 0; i < 2 * draft.changeCount(); i++) {
      int arc = draft.changedArc(i / 2);
      int node = i % 2 == 0 ? network.tail(arc) : network.head(arc);
      while (draft.isOverloaded(node)) {
        if (!search(state(node, true), Goal.INPUT, limit)) {
          return false;
        }
      }
    }
    return true;
  }

  private static int state(int node, boolean isOwed) {
    return 2 * node + (isOwed ? 1 : 0);
  }

  private static boolean isOwed(int state) {
    return (state & 1) == 1;
  }

  private boolean search(int start, Goal goal, double limit) {
    this.goal = goal;
    excludedRegion = goal == Goal.INPUT ? SingleEntryRegions.UNREACHED : regions.of(start / 2);
    origin = NONE;
    bound = Math.nextUp(limit);
    heap.clear();
    seen.clear();
    offer(start, 0, NONE, NONE);
    while (!heap.isEmpty() && heap.minKey() < bound) {
      double distance = heap.minKey();
      int state = heap.removeMin();
      if (distance > distances[state]) {
        continue;
      }
      if (isOwed(state) || goal == Goal.INPUT) {
        extend(state, distance);
      } else {
        ride(state, distance);
        for (int i = 0; i < ridden.size() && distance < bound; i++) {
          extend(ridden.get(i), distance);
        }
      }
    }
    if (origin == NONE) {
      return false;
    }
    for (int state = origin; state != start; state = nextStates[state]) {
      if (newArcs[state] != NONE) {
        regions.reserve(newArcs[state]);
      }
    }
    return true;
  }

  private boolean mayStartAt(int node) {
    if (detourAround != null) {
      return detourAround.reaches(node);
    }
    return regions.of(node) != SingleEntryRegions.UNREACHED && regions.of(node) != excludedRegion;
  }

  /** Lists the state and all that lead to it at no cost, over arcs of the draft. */
  private void ride(int first, double distance) {
    ridden.clear();
    ridden.add(first);
    for (int next = 0; next < ridden.size() && distance < bound; next++) {
      int state = ridden.get(next);
      int node = state / 2;
      int onward = firstPath.contains(node) ? firstPathArcs[node] : NONE;
      if (onward != NONE && improves(state(network.head(onward), false), distance, state, NONE)) {
        ridden.add(state(network.head(onward), false));
      }
      for (int i = 0; i < draft.inputs(node); i++) {
        int in = draft.input(node, i);
        int tail = network.tail(in);
        if (!(firstPath.contains(tail) && firstPathArcs[tail] == in)
            && !isAvoided(in)
            && improves(state(tail, false), distance, state, NONE)) {
          ridden.add(state(tail, false));
        }
      }
    }
  }

  private boolean isAvoided(int arc) {
    return detourAround != null && detourAround.takes(arc);
  }

  private void extend(int state, double distance) {
    int node = state / 2;
    for (int i = 0; i < network.degree(node); i++) {
      int in = Network.opposite(network.outArc(node, i));
      if (draft.isFree(in) && !isAvoided(in)) {
        double further = distance + prices.applyAsDouble(in);
        int tail = network.tail(in);
        if (further < bound && !isKnown(state(tail, false), further)) {
          boolean isOwed = goal != Goal.ANY_PATH && !draft.canFeedAnother(tail);
          offer(state(tail, isOwed), further, state, in);
        }
      }
    }
  }

  private boolean isKnown(int state, double distance) {
    return seen.contains(state) && distances[state] <= distance;
  }

  private void offer(int state, double distance, int nextState, int newArc) {
    if (improves(state, distance, nextState, newArc)) {
      heap.add(state, distance);
    }
  }

  /** Notes a way from the state, and tells whether the search must go on from there. */
  private boolean improves(int state, double distance, int nextState, int newArc) {
    if (!seen.add(state) && distances[state] <= distance) {
      return false;
    }
    distances[state] = distance;
    nextStates[state] = nextState;
    newArcs[state] = newArc;
    if (isOwed(state) || !mayStartAt(state / 2)) {
      return true;
    }
    origin = state;
    bound = distance;
    return false;
  }
}
