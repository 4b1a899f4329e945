package io.twinlight.kind.planning.planner;

import com.google.common.collect.Maps;
import io.twinlight.kind.planning.bound.WavelengthBound;
import io.twinlight.problem.Design;
import io.twinlight.wavelength.Admission;
import io.twinlight.wavelength.Decision;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Improves a plan, in the order of its aims: more sessions, fewer wavelengths, less cost. It ends
 * at the bound or on a count of work, and never gives a worse plan than it was given.
 */
final class PlanSearch {
  private static final int MOVES_FOR_A_SESSION = 200;
  private static final int COST_MOVES_FOR_A_SESSION = 40;

  /** A free arc's price is about 1, and so much of it follows the arc's weight in the bound. */
  private static final double SHARE_OF_WEIGHTS = 0.15;

  private static final double FIRST_PENALTY = 3;

  /** Penalties rise by this over all moves. The more moves, the finer the steps that pay. */
  private static final double RISE_OF_PENALTIES = 5000;

  private final PlanRequest request;
  private final Function<List<Integer>, WavelengthBound> bounds;
  private final UniformRandomProvider random;
  private final MoveFinder finder;

  /** For each session that has a design, the cheapest one known. */
  private final SortedMap<Integer, Design> bestAlone = new TreeMap<>();

  PlanSearch(
      PlanRequest request, PlanningMethod method, Function<List<Integer>, WavelengthBound> bounds) {
    this.request = request;
    this.bounds = bounds;
    random = new SplitMix64(request.seed());
    finder = new MoveFinder(request, method, random);
  }

  /** The sessions that the better plan carries, each with its design verified. */
  Map<Integer, Decision.Accepted> improve(Plan first) {
    for (int index = 0; index < first.decisions().size(); index++) {
      int session = index;
      finder
          .alone(session)
          .or(() -> first.carrying(session).map(Decision.Accepted::design))
          .ifPresent(design -> bestAlone.put(session, design));
    }
    if (bestAlone.isEmpty()) {
      return Map.of();
    }
    SortedMap<Integer, PlanDraft.Place> packed = pack(start(first));
    double mostWork = finder.work() + work(COST_MOVES_FOR_A_SESSION);
    SortedMap<Integer, PlanDraft.Place> cheap =
        new CostDescent(request, packed, bestAlone, finder, random).run(mostWork);
    return new TreeMap<>(
        Maps.transformEntries(
            cheap,
            (session, place) ->
                Admission.verified(
                    request.sessions().get(session), place.design(), place.wavelength())));
  }

  private double work(int movesForASession) {
    return request.effort() * movesForASession * bestAlone.size();
  }

  /** Spare wavelengths go to sessions that a method left out, although they have a path. */
  private SortedMap<Integer, PlanDraft.Place> start(Plan first) {
    SortedMap<Integer, PlanDraft.Place> places = new TreeMap<>();
    int used = first.wavelengthsUsed();
    for (Map.Entry<Integer, Design> each : bestAlone.entrySet()) {
      Optional<Decision.Accepted> held = first.carrying(each.getKey());
      if (held.isPresent()) {
        places.put(
            each.getKey(), new PlanDraft.Place(held.get().wavelength(), held.get().design()));
      } else if (used < request.available()) {
        places.put(each.getKey(), new PlanDraft.Place(used++, each.getValue()));
      }
    }
    return places;
  }

  private SortedMap<Integer, PlanDraft.Place> pack(SortedMap<Integer, PlanDraft.Place> start) {
    WavelengthBound bound = bounds.apply(List.copyOf(bestAlone.keySet()));
    double[] prices = new double[request.network().arcCount()];
    Arrays.setAll(prices, arc -> 1 - SHARE_OF_WEIGHTS + SHARE_OF_WEIGHTS * bound.weight(arc));
    PlanDraft draft = new PlanDraft(request.sessions().size(), start, prices, FIRST_PENALTY);
    double mostWork = work(MOVES_FOR_A_SESSION);
    double moves =
        mostWork
            / bestAlone.keySet().stream().mapToDouble(finder::workOfAMove).average().orElseThrow();
    ClashSearch search =
        new ClashSearch(draft, finder, random, Math.min(1, RISE_OF_PENALTIES / moves));
    Maps.filterKeys(bestAlone, session -> !start.containsKey(session)).forEach(search::addWaiting);
    int mostSessions = bound.mostSessionsOn(request.available());
    int fewestWavelengths = bound.wavelengths();
    SortedMap<Integer, PlanDraft.Place> best = start;
    while (finder.work() < mostWork
        && (search.hasWaiting()
            ? best.size() < mostSessions
            : draft.wavelengths().size() > fewestWavelengths)) {
      if (search.hasWaiting()) {
        search.admitOne();
      } else {
        search.dropWavelength();
      }
      if (search.resolve(mostWork)) {
        best = draft.places();
      }
    }
    return best;
  }
}
