package io.twinlight.method.heuristic;

import static io.twinlight.method.heuristic.DesignDraft.NONE;
import static io.twinlight.method.heuristic.SingleEntryRegions.SERVED;
import static io.twinlight.method.heuristic.SingleEntryRegions.UNREACHED;

import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * One step of DSH: the cheapest path over free arcs from any origin to any destination that still
 * needs a path and lies in another region than that origin. Of equals, the first one seen wins.
 *
 * <p>A single run of Dijkstra's algorithm goes backwards from all those destinations at once, as
 * few of them are left by the time that paths get long. Each node is visited at most twice, for two
 * different regions, since any origin lies outside one of the two.
 *
 * <p>The visits of a node are numbered {@code 2 * node} and {@code 2 * node + 1}. A path is {@code
 * 2 * arc} or {@code 2 * arc + 1}: its first arc, and which visit of that arc's head goes on.
 *
 * <p>A step takes O(m log m) for m arcs.
 */
final class ClosestPathSearch {
  /** In place of a node's first region. No path is sought for a served destination. */
  private static final int NOT_VISITED = SERVED;

  /** An unreached destination excludes no origin, so a visit for it leaves no use for another. */
  private static final int CLOSED = UNREACHED;

  private final DesignDraft draft;
  private final Network network;
  private final SingleEntryRegions regions;
  private final IntPredicate isOrigin;
  private final SortedArcs entries;
  private final SortedArcs exits;
  private final MinHeap heap = new MinHeap();
  private final IntList visits = new IntList();
  private final IntList chosenArcs = new IntList();
  private final int[] firstRegions;
  private final int[] regionsByVisit;
  private final int[] pathsByVisit;
  private int closestPath;
  private double closestDistance;

  /** The least that an unfinished path has yet to cost: the cheapest free arc from an origin. */
  private double cheapestExit;

  /** The predicate picks the origins among the reached nodes. */
  ClosestPathSearch(DesignDraft draft, SingleEntryRegions regions, IntPredicate isOrigin) {
    this.draft = draft;
    this.regions = regions;
    this.isOrigin = isOrigin;
    network = draft.network();
    entries = SortedArcs.into(network);
    exits = SortedArcs.outOf(network);
    firstRegions = new int[network.nodeCount()];
    regionsByVisit = new int[2 * network.nodeCount()];
    pathsByVisit = new int[2 * network.nodeCount()];
    Arrays.fill(firstRegions, NOT_VISITED);
  }

  /**
   * Reserves the path, or returns false if there is none.
   *
   * @param primaryOnly whether only the destinations without any path count
   */
  boolean reserveClosest(boolean primaryOnly) {
    start(primaryOnly);
    while (!heap.isEmpty() && heap.minKey() + cheapestExit < closestDistance) {
      double distance = heap.minKey();
      int path = heap.removeMin();
      int node = network.tail(path >> 1);
      int region = regionsByVisit[nextVisit(path)];
      if (isOpen(node, region)) {
        extend(visit(node, region, path), distance);
      }
    }
    for (int path = closestPath; path != NONE; path = pathsByVisit[nextVisit(path)]) {
      chosenArcs.add(path >> 1);
    }
    // From the far end, so that the regions take in the whole path at once.
    while (!chosenArcs.isEmpty()) {
      regions.reserve(chosenArcs.removeLast());
    }
    return closestPath != NONE;
  }

  private void start(boolean primaryOnly) {
    closestPath = NONE;
    closestDistance = Double.POSITIVE_INFINITY;
    cheapestExit = Double.POSITIVE_INFINITY;
    heap.clear();
    while (!visits.isEmpty()) {
      firstRegions[visits.removeLast() >> 1] = NOT_VISITED;
    }
    Session session = draft.instance().session();
    for (int i = 0; i < session.destinationCount(); i++) {
      int node = session.destination(i);
      if (primaryOnly ? regions.of(node) == UNREACHED : regions.of(node) != SERVED) {
        visit(node, regions.of(node), NONE);
      }
    }
    for (int i = 0; i < regions.reachedCount(); i++) {
      if (isOrigin.test(regions.reached(i))) {
        tryExits(regions.reached(i));
      }
    }
    for (int i = 0; i < visits.size() && cheapestExit < closestDistance; i++) {
      extend(visits.get(i), 0);
    }
  }

  /** Many steps add a single arc, which this finds without the heap. */
  private void tryExits(int origin) {
    for (int i = exits.start(origin); i < exits.end(origin); i++) {
      double cost = exits.cost(i);
      if (cost >= closestDistance) {
        return;
      }
      if (draft.isFree(exits.arc(i))) {
        cheapestExit = Math.min(cheapestExit, cost);
        int region = firstRegions[exits.neighbour(i)];
        if (region != NOT_VISITED && region != regions.of(origin)) {
          closestPath = 2 * exits.arc(i);
          closestDistance = cost;
        }
      }
    }
  }

  private int nextVisit(int path) {
    return 2 * network.head(path >> 1) + (path & 1);
  }

  private boolean isOpen(int node, int region) {
    return firstRegions[node] != region && firstRegions[node] != CLOSED;
  }

  private int visit(int node, int region, int path) {
    boolean isFirst = firstRegions[node] == NOT_VISITED;
    int visit = 2 * node + (isFirst ? 0 : 1);
    firstRegions[node] = isFirst ? region : CLOSED;
    regionsByVisit[visit] = region;
    pathsByVisit[visit] = path;
    visits.add(visit);
    return visit;
  }

  private void extend(int visit, double distance) {
    int node = visit >> 1;
    int region = regionsByVisit[visit];
    for (int i = entries.start(node); i < entries.end(node); i++) {
      double further = distance + entries.cost(i);
      if (further >= closestDistance) {
        return;
      }
      int tail = entries.neighbour(i);
      if (isOpen(tail, region) && draft.isFree(entries.arc(i))) {
        int path = 2 * entries.arc(i) + (visit & 1);
        if (mayFeed(tail, region)) {
          closestPath = path;
          closestDistance = further;
        } else if (further + cheapestExit < closestDistance) {
          heap.add(path, further);
        }
      }
    }
  }

  private boolean mayFeed(int node, int region) {
    int own = regions.of(node);
    return own != UNREACHED && own != region && isOrigin.test(node);
  }
}
