package io.twinlight.kind.planning.planner;

import com.google.common.primitives.Ints;
import io.twinlight.method.support.IntList;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Lets sessions clash, and prices the clashes away. A clashing session moves to where it is
 * cheapest. If that gains nothing, each arc that still clashes becomes dearer on its wavelength, so
 * that the search leaves the places where it has been stuck.
 *
 * <p>The prices are those of negotiated routing on chips: McMurchie and Ebeling, PathFinder, FPGA
 * '95.
 */
final class ClashSearch {
  private final PlanDraft draft;
  private final MoveFinder finder;
  private final UniformRandomProvider random;
  private final double penaltyStep;
  private final IntList waiting = new IntList();
  private final Move move = new Move();

  ClashSearch(
      PlanDraft draft, MoveFinder finder, UniformRandomProvider random, double penaltyStep) {
    this.draft = draft;
    this.finder = finder;
    this.random = random;
    this.penaltyStep = penaltyStep;
  }

  /** Names a session that is left out, and may take the place of a clashing one. */
  void addWaiting(int session, Design design) {
    draft.design(session).addAll(design.arcs());
    waiting.add(session);
  }

  boolean hasWaiting() {
    return !waiting.isEmpty();
  }

  /** Puts in the smallest of the waiting sessions. */
  void admitOne() {
    int smallest =
        Collections.min(
            Ints.asList(waiting.toArray()), Comparator.comparingDouble(draft::basePrice));
    waiting.swapRemoveValue(smallest);
    insert(smallest);
  }

  /**
   * Spreads the sessions of the least used wavelength over the others, of which there must be some.
   */
  void dropWavelength() {
    DraftWavelength leastUsed =
        Collections.min(
            draft.wavelengths(),
            Comparator.comparingDouble(
                each ->
                    Arrays.stream(each.sessions().toArray()).mapToDouble(draft::basePrice).sum()));
    draft.wavelengths().remove(leastUsed);
    for (int session : leastUsed.sessions().toArray()) {
      draft.takeOut(session);
      insert(session);
    }
  }

  private void insert(int session) {
    move.reset(Double.POSITIVE_INFINITY);
    finder.offer(session, draft, null, move);
    draft.make(move);
  }

  /** Tells whether the last clash was gone before the finder's work reached this count. */
  boolean resolve(double mostWork) {
    for (int clashes = countClashes(); clashes > 0; clashes = countClashes()) {
      if (finder.work() >= mostWork) {
        return false;
      }
      if (!moveGains(userOfClash(random.nextInt(clashes)))) {
        for (int index = 0; index < draft.wavelengths().size(); index++) {
          draft.wavelength(index).raisePenaltiesOfClashes(penaltyStep);
        }
      }
    }
    return true;
  }

  private boolean moveGains(int session) {
    DraftWavelength former = draft.takeOut(session);
    double before = former.price(draft.design(session));
    move.reset(Double.POSITIVE_INFINITY);
    finder.offer(session, draft, former, move);
    if (hasWaiting()) {
      finder.offer(waiting.get(random.nextInt(waiting.size())), draft, former, move);
    }
    if (move.session() != session) {
      waiting.swapRemoveValue(move.session());
      waiting.add(session);
    }
    draft.make(move);
    return Costs.exceeds(before, move.price());
  }

  private int countClashes() {
    int count = 0;
    for (int index = 0; index < draft.wavelengths().size(); index++) {
      count += draft.wavelength(index).clashes().size();
    }
    return count;
  }

  /**
   * Any one of the sessions in a clash, which is given by its place among those of all wavelengths.
   */
  private int userOfClash(int clash) {
    int index = 0;
    int rest = clash;
    while (rest >= draft.wavelength(index).clashes().size()) {
      rest -= draft.wavelength(index++).clashes().size();
    }
    DraftWavelength wavelength = draft.wavelength(index);
    int arc = wavelength.clashes().get(rest);
    int chosen = 0;
    int users = 0;
    for (int i = 0; i < wavelength.sessions().size(); i++) {
      int session = wavelength.sessions().get(i);
      if (draft.design(session).contains(arc) && random.nextInt(++users) == 0) {
        chosen = session;
      }
    }
    return chosen;
  }
}
