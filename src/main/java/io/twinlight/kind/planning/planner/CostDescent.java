package io.twinlight.kind.planning.planner;

import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;

/**
 * Lowers the cost of a plan without a clash or a further wavelength. A session moves to where it is
 * cheapest, alone or after some of those in the way of its best design have made room, which then
 * look for new places too. A change stays only if all of them together cost less.
 */
final class CostDescent {
  private static final int MOST_DISPLACED = 2;

  /** In one of so many passes each session moves alone, into room that the others have left. */
  private static final int PASSES_IN_A_CYCLE = 4;

  private final PlanDraft draft;
  private final Map<Integer, Design> bestAlone;
  private final Network network;
  private final MoveFinder finder;
  private final UniformRandomProvider random;
  private final Move move = new Move();

  /** Where a session was before a change. */
  private record Former(int session, DraftWavelength wavelength, Design design) {}

  /** Takes a plan without clashes, and the design of each of its sessions on an empty network. */
  CostDescent(
      PlanRequest request,
      Map<Integer, PlanDraft.Place> plan,
      Map<Integer, Design> bestAlone,
      MoveFinder finder,
      UniformRandomProvider random) {
    network = request.network();
    double[] costs = new double[network.arcCount()];
    Arrays.setAll(costs, network::cost);
    // A busy arc then costs more than any sessions that move together could save.
    double penalty = (MOST_DISPLACED + 2) * Arrays.stream(costs).sum();
    draft = new PlanDraft(request.sessions().size(), plan, costs, penalty);
    this.bestAlone = bestAlone;
    this.finder = finder;
    this.random = random;
  }

  /** Makes one pass over the sessions, and more until the finder's work reaches this count. */
  SortedMap<Integer, PlanDraft.Place> run(double mostWork) {
    List<Integer> dear = List.copyOf(draft.places().keySet());
    for (int pass = 0; pass == 0 || (!dear.isEmpty() && finder.work() < mostWork); pass++) {
      for (int session : dear) {
        if (mayGain(session)) {
          replace(pass % PASSES_IN_A_CYCLE == 0 ? List.of(session) : withSomeInItsWay(session));
        }
      }
      dear = draft.places().keySet().stream().filter(this::mayGain).toList();
    }
    return draft.places();
  }

  private boolean mayGain(int session) {
    return Costs.exceeds(draft.basePrice(session), best(session).cost(network));
  }

  private Design best(int session) {
    return Objects.requireNonNull(bestAlone.get(session));
  }

  private List<Integer> withSomeInItsWay(int session) {
    List<Integer> others = new ArrayList<>();
    for (int other :
        draft.wavelength(random.nextInt(draft.wavelengths().size())).sessions().toArray()) {
      if (other != session
          && Arrays.stream(draft.design(other).toArray()).anyMatch(best(session)::contains)) {
        others.add(other);
      }
    }
    ListSampler.shuffle(random, others);
    return Stream.concat(Stream.of(session), others.stream().limit(MOST_DISPLACED)).toList();
  }

  /** Takes the sessions out, and puts them back in their order, or else where they were. */
  private void replace(List<Integer> sessions) {
    double allowance =
        sessions.stream().mapToDouble(draft::basePrice).sum() * (1 - Costs.TOLERANCE);
    double leastOfRest = sessions.stream().mapToDouble(each -> best(each).cost(network)).sum();
    List<Former> former =
        sessions.stream()
            .map(
                each ->
                    new Former(each, draft.takeOut(each), Design.of(draft.design(each).toArray())))
            .toList();
    for (int placed = 0; placed < sessions.size(); placed++) {
      leastOfRest -= best(sessions.get(placed)).cost(network);
      move.reset(allowance - leastOfRest);
      // The first may take the room that the others have made, and they the room that it has left.
      finder.offer(
          sessions.get(placed),
          draft,
          former.get(placed == 0 ? former.size() - 1 : 0).wavelength(),
          move);
      if (!move.exists()) {
        sessions.subList(0, placed).forEach(draft::takeOut);
        former.forEach(this::restore);
        return;
      }
      draft.make(move);
      allowance -= move.price();
    }
  }

  private void restore(Former former) {
    move.accept(former.session(), former.wavelength(), 0).addAll(former.design().arcs());
    draft.make(move);
  }
}
