package io.twinlight.method.heuristic;

import static io.twinlight.method.heuristic.DesignDraft.NONE;

import io.twinlight.method.support.IntList;
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import java.util.Arrays;

/**
 * Tells which nodes have all the paths they need in a draft, and groups the other reached nodes
 * into regions that hang on one arc each. A destination's region is the paper's excluded set.
 *
 * <p>It keeps a spanning tree from the source. A region is a subtree below a served node, named
 * after its root. An arc that enters a region from outside, beside the tree, gives its head a
 * second path; the head is then served, and each subtree below it becomes a region. When no such
 * arc is left, the tree arc into each root is the only way in.
 *
 * <p>With s arcs in the draft, a rebuild takes O(s²) at worst, and close to O(s) on real designs.
 */
final class SingleEntryRegions {
  /** Stands for the region of a node with two disjoint paths, or one if that is all it needs. */
  static final int SERVED = -1;

  static final int UNREACHED = -2;

  private final DesignDraft draft;
  private final Network network;
  private final int[] regions;
  private final int[] treeArcs;
  private final IntList reached = new IntList();
  private final IntList unchecked = new IntList();
  private final IntList subtree = new IntList();
  private boolean needsTwoPaths;

  SingleEntryRegions(DesignDraft draft) {
    this.draft = draft;
    network = draft.network();
    regions = new int[network.nodeCount()];
    treeArcs = new int[network.nodeCount()];
    Arrays.fill(regions, UNREACHED);
    rebuild();
  }

  int of(int node) {
    return regions[node];
  }

  /** The arc by which the tree enters a reached node other than the source. */
  int treeArc(int node) {
    return treeArcs[node];
  }

  int reachedCount() {
    return reached.size();
  }

  int reached(int index) {
    return reached.get(index);
  }

  /** The first destination that lacks a path, or {@code NONE}. */
  int firstUnserved() {
    Session session = draft.instance().session();
    for (int i = 0; i < session.destinationCount(); i++) {
      if (regions[session.destination(i)] != SERVED) {
        return session.destination(i);
      }
    }
    return NONE;
  }

  /** The first destination that has no path at all, or {@code NONE}. */
  int firstUnreached() {
    return Arrays.stream(draft.instance().session().destinations())
        .filter(node -> regions[node] == UNREACHED)
        .findFirst()
        .orElse(NONE);
  }

  /** Starts again, as is needed once the draft has lost an arc. */
  void rebuild() {
    needsTwoPaths = draft.instance().protection().paths() > 1;
    while (!reached.isEmpty()) {
      regions[reached.removeLast()] = UNREACHED;
    }
    regions[draft.source()] = SERVED;
    treeArcs[draft.source()] = NONE;
    reached.add(draft.source());
    growFrom(0);
  }

  /** Adds an arc to the draft, and takes it into account. */
  void reserve(int arc) {
    draft.add(arc);
    if (regions[network.tail(arc)] != UNREACHED) {
      int firstNew = reached.size();
      follow(arc);
      growFrom(firstNew);
    }
  }

  private void growFrom(int firstNew) {
    for (int next = firstNew; next < reached.size(); next++) {
      int node = reached.get(next);
      for (int i = 0; i < draft.outputs(node); i++) {
        follow(draft.output(node, i));
      }
    }
    // Last in, first out: serving the far end of a region first leaves little to rename.
    while (!unchecked.isEmpty()) {
      int arc = unchecked.removeLast();
      int region = regions[network.head(arc)];
      if (region != SERVED && region != regions[network.tail(arc)]) {
        serve(network.head(arc));
      }
    }
  }

  private void follow(int arc) {
    int head = network.head(arc);
    if (regions[head] == UNREACHED) {
      int above = regions[network.tail(arc)];
      regions[head] = needsTwoPaths && above == SERVED ? head : above;
      treeArcs[head] = arc;
      reached.add(head);
    } else if (regions[head] != SERVED && treeArcs[head] != arc) {
      unchecked.add(arc);
    }
  }

  private void serve(int top) {
    regions[top] = SERVED;
    subtree.add(top);
    while (!subtree.isEmpty()) {
      int node = subtree.removeLast();
      for (int i = 0; i < draft.outputs(node); i++) {
        int out = draft.output(node, i);
        int head = network.head(out);
        if (regions[head] != SERVED && treeArcs[head] == out) {
          regions[head] = node == top ? head : regions[node];
          subtree.add(head);
        } else if (regions[head] != SERVED) {
          unchecked.add(out);
        }
      }
      for (int i = 0; node != top && i < draft.inputs(node); i++) {
        int in = draft.input(node, i);
        if (treeArcs[node] != in && regions[network.tail(in)] != UNREACHED) {
          unchecked.add(in);
        }
      }
    }
  }
}
