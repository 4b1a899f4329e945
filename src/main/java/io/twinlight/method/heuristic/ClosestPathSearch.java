package io.twinlight.method.heuristic;

import static io.twinlight.method.heuristic.Draft.NONE;

import io.twinlight.method.support.IntList;
import io.twinlight.method.support.Marks;
import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import java.util.function.IntPredicate;

/**
 * One step of DSH: the cheapest path over free arcs from any origin to any destination that still
 * needs a path and lies in another region than that origin.
 *
 * <p>A single run of Dijkstra's algorithm starts from all origins at once. Each node is settled at
 * most twice, from two different regions, since one of any two is outside a given excluded set.
 */
final class ClosestPathSearch {
  private final Draft draft;
  private final Network network;
  private final Regions regions;
  private final MinHeap heap = new MinHeap();
  private final Marks settled;
  private final int[] firstRegions;

  // A label is a path: its last arc, the label before it, and the region where it began.
  private final IntList lastArcs = new IntList();
  private final IntList previousLabels = new IntList();
  private final IntList originRegions = new IntList();
  private final IntList origins = new IntList();

  ClosestPathSearch(Draft draft, Regions regions) {
    this.draft = draft;
    this.regions = regions;
    network = draft.network();
    settled = new Marks(network.nodeCount());
    firstRegions = new int[network.nodeCount()];
  }

  /** Reserves the path, or returns false if there is none. */
  boolean reserveClosest(IntPredicate isOrigin) {
    start(isOrigin);
    while (!heap.isEmpty()) {
      double distance = heap.minKey();
      int label = heap.removeMin();
      int node = network.head(lastArcs.get(label));
      int region = originRegions.get(label);
      if (isOpen(node, region)) {
        int own = regions.of(node);
        if (draft.isDestination(node) && own != Regions.SERVED && own != region) {
          reserve(label);
          return true;
        }
        settle(node, region);
        extend(node, region, label, distance);
      }
    }
    return false;
  }

  private void start(IntPredicate isOrigin) {
    heap.clear();
    settled.clear();
    lastArcs.clear();
    previousLabels.clear();
    originRegions.clear();
    origins.clear();
    for (int i = 0; i < regions.reachedCount(); i++) {
      int node = regions.reached(i);
      if (isOrigin.test(node)) {
        origins.add(node);
        settle(node, regions.of(node));
      }
    }
    for (int i = 0; i < origins.size(); i++) {
      extend(origins.get(i), regions.of(origins.get(i)), NONE, 0);
    }
  }

  private boolean isOpen(int node, int region) {
    return !settled.contains(node)
        || (firstRegions[node] != region && firstRegions[node] != Regions.SERVED);
  }

  /** No destination excludes a served origin, so that region also stands for "settled twice". */
  private void settle(int node, int region) {
    firstRegions[node] = settled.add(node) ? region : Regions.SERVED;
  }

  private void extend(int node, int region, int label, double distance) {
    for (int i = 0; i < network.degree(node); i++) {
      int arc = network.outArc(node, i);
      if (!draft.contains(arc) && isOpen(network.head(arc), region)) {
        heap.add(lastArcs.size(), distance + network.cost(arc));
        lastArcs.add(arc);
        previousLabels.add(label);
        originRegions.add(region);
      }
    }
  }

  private void reserve(int lastLabel) {
    for (int label = lastLabel; label != NONE; label = previousLabels.get(label)) {
      regions.reserve(lastArcs.get(label));
    }
  }
}
