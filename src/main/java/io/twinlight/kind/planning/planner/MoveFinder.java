package io.twinlight.kind.planning.planner;

import io.twinlight.method.Deadline;
import io.twinlight.method.relaxation.DualAscent;
import io.twinlight.method.support.MinHeap;
import io.twinlight.method.support.ShortestPathSearch;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.wavelength.Admission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a session is cheapest at a draft's prices. For one unprotected destination that is a
 * shortest path on each wavelength. Otherwise a dual ascent bounds the price on each, and the
 * method solves the most promising.
 */
final class MoveFinder {
  /** Of other wavelengths for one move. More take longer, and give no better plans. */
  private static final int MOST_WAVELENGTHS = 16;

  private static final int MOST_SOLVES = 2;

  /** A solve takes about as long as arcs times destinations, and so many count as one move. */
  private static final double SIZE_OF_A_MOVE = 1000;

  private final List<Instance> sessions;
  private final PlanningMethod method;
  private final UniformRandomProvider random;
  private final ShortestPathSearch paths;
  private final List<DraftWavelength> candidates = new ArrayList<>();
  private final MinHeap byBound = new MinHeap();
  private final double[] prices;
  private double work;

  MoveFinder(PlanRequest request, PlanningMethod method, UniformRandomProvider random) {
    sessions = request.sessions();
    this.method = method;
    this.random = random;
    paths = new ShortestPathSearch(request.network());
    prices = new double[request.network().arcCount()];
  }

  /** The sum of {@link #workOfAMove} over all offers so far. */
  double work() {
    return work;
  }

  double workOfAMove(int session) {
    Instance instance = sessions.get(session);
    return ShortestPathSearch.suits(instance)
        ? 1
        : Math.max(
            1, (double) prices.length * instance.session().destinationCount() / SIZE_OF_A_MOVE);
  }

  /** The session's design at true costs while no wavelength is held, if one is found. */
  Optional<Design> alone(int session) {
    Instance instance = sessions.get(session);
    if (instance.infeasibility().isPresent()) {
      return Optional.empty();
    }
    if (!ShortestPathSearch.suits(instance)) {
      return solve(instance, Double.POSITIVE_INFINITY);
    }
    Arrays.setAll(prices, instance.network()::cost);
    return Optional.of(paths.cheapest(instance, prices));
  }

  /**
   * Offers places for a session that is taken out. Without a price to beat, there is always one.
   *
   * @param former its wavelength so far, which is tried however many others there are
   */
  void offer(int session, PlanDraft draft, @Nullable DraftWavelength former, Move move) {
    method.endIfCancelled();
    work += workOfAMove(session);
    chooseCandidates(draft.wavelengths(), former);
    if (ShortestPathSearch.suits(sessions.get(session))) {
      offerPaths(session, draft, move);
    } else {
      offerDesigns(session, draft, move);
    }
  }

  private void chooseCandidates(List<DraftWavelength> all, @Nullable DraftWavelength former) {
    candidates.clear();
    int first = random.nextInt(all.size());
    for (int i = 0; i < Math.min(MOST_WAVELENGTHS, all.size()); i++) {
      candidates.add(all.get((first + i) % all.size()));
    }
    if (former != null && !candidates.contains(former)) {
      candidates.add(former);
    }
  }

  private void offerPaths(int session, PlanDraft draft, Move move) {
    paths.aimAt(sessions.get(session), draft.basePrices());
    for (int index = 0; index < candidates.size(); index++) {
      DraftWavelength wavelength = candidates.get(index);
      double price = paths.find(wavelength, move.price());
      if (price < move.price()) {
        paths.addPathTo(move.accept(session, wavelength, price));
      }
    }
  }

  /** Its latest design is offered too, as the method may find none. */
  private void offerDesigns(int session, PlanDraft draft, Move move) {
    Instance instance = sessions.get(session);
    byBound.clear();
    for (int index = 0; index < candidates.size(); index++) {
      DraftWavelength wavelength = candidates.get(index);
      double price = wavelength.price(draft.design(session));
      if (price < move.price()) {
        move.accept(session, wavelength, price).copyFrom(draft.design(session));
      }
      Arrays.setAll(prices, wavelength);
      byBound.add(index, new DualAscent(instance, prices, Deadline.never()).bound());
    }
    for (int solves = 0;
        solves < MOST_SOLVES && !byBound.isEmpty() && Costs.exceeds(move.price(), byBound.minKey());
        solves++) {
      DraftWavelength wavelength = candidates.get(byBound.removeMin());
      Instance priced = instance.withCosts(wavelength);
      solve(priced, move.price())
          .ifPresent(
              design ->
                  move.accept(session, wavelength, design.cost(priced.network()))
                      .addAll(design.arcs()));
    }
  }

  private Optional<Design> solve(Instance instance, double priceToBeat) {
    return method
        .solve(instance, method.deadline())
        .design()
        .filter(design -> design.cost(instance.network()) < priceToBeat)
        .map(design -> Admission.verified(instance, design, 0).design());
  }
}
