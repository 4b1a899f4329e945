package io.twinlight.method.heuristic;

import static io.twinlight.method.heuristic.DesignDraft.NONE;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.ResettableIdSet;
import io.twinlight.network.Network;

/**
 * Takes arcs out of a draft, a <em>span</em> at a time: a longest path whose inner nodes only pass
 * the light on, in one direction or in both.
 *
 * <p>Testing a span rebuilds the regions, so only those near the latest changes are tested.
 */
final class SpanPruning {
  private final DesignDraft draft;
  private final Network network;
  private final SingleEntryRegions regions;
  private final MultiLinkFailureCheck failures;
  private final DraftCondition condition;
  private final Deadline deadline;
  private final ResettableIdSet listed;
  private final IntList span = new IntList();
  private final IntList looseEnds = new IntList();
  private final IntList candidates = new IntList();

  SpanPruning(
      DesignDraft draft,
      SingleEntryRegions regions,
      MultiLinkFailureCheck failures,
      DraftCondition condition,
      Deadline deadline) {
    this.condition = condition;
    this.failures = failures;
    this.deadline = deadline;
    this.draft = draft;
    this.regions = regions;
    network = draft.network();
    listed = new ResettableIdSet(network.nodeCount());
  }

  /** Removes the arc's span and returns true, if the draft has the arc. */
  boolean removeSpanOf(int arc) {
    if (!draft.contains(arc)) {
      return false;
    }
    removeSpan(arc);
    return true;
  }

  private void removeUnreached() {
    for (int i = draft.size() - 1; i >= 0; i--) {
      if (regions.of(network.tail(draft.arc(i))) == SingleEntryRegions.UNREACHED) {
        draft.remove(draft.arc(i));
      }
    }
  }

  /**
   * Removes spans that no destination needs and that end at an input to spare, and arcs that the
   * source does not reach. All destinations must be served.
   */
  void removeRedundant() {
    removeUnreached();
    candidates.clear();
    listed.clear();
    for (int i = 0; i < draft.changeCount(); i++) {
      listInputs(network.head(draft.changedArc(i)));
      listInputs(network.tail(draft.changedArc(i)));
    }
    boolean isStale = false;
    while (!candidates.isEmpty()) {
      int last = candidates.removeLast();
      if (draft.contains(last) && mayBeRedundant(last) && !deadline.hasPassed()) {
        isStale = !removeIfRedundant(last);
      }
    }
    if (isStale) {
      regions.rebuild();
    }
  }

  private void listInputs(int node) {
    if (listed.add(node)) {
      for (int i = 0; i < draft.inputs(node); i++) {
        candidates.add(draft.input(node, i));
      }
    }
  }

  private boolean mayBeRedundant(int arc) {
    int head = network.head(arc);
    int needed = draft.isDestination(head) ? draft.instance().protection().paths() : 1;
    return head == draft.source()
        || (draft.hasSpareInput(head)
            && (draft.inputs(head) > needed
                || (!draft.isDestination(head) && draft.outputs(head) == 0))
            && onward(arc) == NONE);
  }

  private boolean removeIfRedundant(int last) {
    int start = removeSpan(last);
    looseEnds.clear();
    regions.rebuild();
    if (regions.firstUnserved() != NONE
        || failures.partedDestination() != NONE
        || !condition.holds()) {
      for (int i = 0; i < span.size(); i++) {
        draft.add(span.get(i));
      }
      return false;
    }
    removeUnreached();
    // The start has one output less, so an input there may be spare now.
    for (int i = 0; i < network.degree(start); i++) {
      candidates.add(Network.opposite(network.outArc(start, i)));
    }
    return true;
  }

  /** Returns the node where the span started. */
  private int removeSpan(int member) {
    int first = member;
    for (int arc = before(member); arc != NONE && arc != member; arc = before(arc)) {
      first = arc;
    }
    span.clear();
    int arc = first;
    do {
      span.add(arc);
      arc = onward(arc);
    } while (arc != NONE && arc != first);
    for (int i = 0; i < span.size(); i++) {
      draft.remove(span.get(i));
    }
    looseEnds.add(network.tail(first));
    looseEnds.add(network.head(span.get(span.size() - 1)));
    return network.tail(first);
  }

  private int onward(int arc) {
    int other = otherLink(network.head(arc), Network.opposite(arc));
    return other != NONE && draft.contains(other) ? other : NONE;
  }

  private int before(int arc) {
    int other = otherLink(network.tail(arc), arc);
    return other != NONE && draft.contains(Network.opposite(other))
        ? Network.opposite(other)
        : NONE;
  }

  /** If the node only passes light between two links, the arc out on the one not given. */
  private int otherLink(int node, int givenOut) {
    if (draft.isDestination(node)
        || node == draft.source()
        || draft.inputs(node) != draft.outputs(node)
        || draft.inputs(node) > 2) {
      return NONE;
    }
    int other = NONE;
    for (int i = 0; i < network.degree(node); i++) {
      int out = network.outArc(node, i);
      if (out != givenOut && (draft.contains(out) || draft.contains(Network.opposite(out)))) {
        if (other != NONE) {
          return NONE;
        }
        other = out;
      }
    }
    return other;
  }

  /** Removes what the removed spans have left leading nowhere or coming from nowhere. */
  void trim() {
    while (!looseEnds.isEmpty()) {
      int node = looseEnds.removeLast();
      if (!draft.isDestination(node) && node != draft.source() && isDeadEnd(node)) {
        for (int i = 0; i < network.degree(node); i++) {
          int out = network.outArc(node, i);
          if (draft.contains(out) || draft.contains(Network.opposite(out))) {
            draft.remove(out);
            draft.remove(Network.opposite(out));
            looseEnds.add(network.head(out));
          }
        }
      }
    }
  }

  private boolean isDeadEnd(int node) {
    return draft.inputs(node) == 0
        || draft.outputs(node) == 0
        || (draft.inputs(node) == 1 && draft.outputs(node) == 1 && turnsRound(node));
  }

  private boolean turnsRound(int node) {
    for (int i = 0; i < network.degree(node); i++) {
      int out = network.outArc(node, i);
      if (draft.contains(out)) {
        return draft.contains(Network.opposite(out));
      }
    }
    return false;
  }
}
