package io.twinlight.kind.planning.planner;

import io.twinlight.check.ClashCheck;
import io.twinlight.kind.planning.bound.WavelengthBound;
import io.twinlight.method.Method;
import io.twinlight.network.Network;
import io.twinlight.wavelength.Decision;
import io.twinlight.wavelength.InvalidDesignException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plans one set, checks the plan, and bounds it. The same request always gives the same plan. */
public final class SetPlanning {
  private final PlanRequest request;
  private final PlanningMethod method;
  private final Map<List<Integer>, WavelengthBound> bounds = new HashMap<>();

  private SetPlanning(PlanRequest request, PlanningMethod method) {
    this.request = request;
    this.method = method;
  }

  /**
   * Runs the request's planner.
   *
   * @param method must avoid taken arcs, and accept the protection and the limits
   * @param timeLimit a backstop for each solve
   * @param endIfCancelled is called often, and may throw
   * @throws InvalidDesignException if a design is not valid, or two clash
   */
  public static BoundedPlan plan(
      PlanRequest request, Method method, Duration timeLimit, Runnable endIfCancelled) {
    return new SetPlanning(request, new PlanningMethod(method, timeLimit, endIfCancelled)).run();
  }

  private BoundedPlan run() {
    FirstFit firstFit = new FirstFit(request, method);
    Plan first = firstFit.around(Map.of());
    Plan plan =
        switch (request.planner()) {
          case FIRST_FIT -> first;
          case SEARCH ->
              firstFit.around(new PlanSearch(request, method, this::bound).improve(first));
        };
    requireNoClash(plan, request.network());
    List<Integer> carried = plan.carried().boxed().toList();
    int bound = carried.isEmpty() ? 0 : bound(carried).wavelengths();
    return new BoundedPlan(
        plan,
        bound,
        method.cutShort() || bounds.values().stream().anyMatch(WavelengthBound::cutShort));
  }

  private WavelengthBound bound(List<Integer> sessions) {
    return bounds.computeIfAbsent(
        sessions,
        some ->
            WavelengthBound.of(
                some.stream().map(request.sessions()::get).toList(), method::deadline));
  }

  static void requireNoClash(Plan plan, Network network) {
    ClashCheck check = new ClashCheck(network);
    for (int session : plan.carried().toArray()) {
      Decision.Accepted held = plan.carrying(session).orElseThrow();
      Optional<String> clash = check.add(session, held.design(), held.wavelength());
      if (clash.isPresent()) {
        throw new InvalidDesignException(clash.get());
      }
    }
  }
}
