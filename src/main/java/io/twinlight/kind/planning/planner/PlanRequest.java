package io.twinlight.kind.planning.planner;

import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import java.util.List;

/**
 * One set to plan.
 *
 * @param sessions one or more, on one network, protection and hardware
 * @param available the wavelengths of each arc, or {@link #UNLIMITED}
 * @param effort scales the search's count of work
 * @param seed of the search's choices
 */
public record PlanRequest(
    List<Instance> sessions, int available, Planner planner, double effort, long seed) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public PlanRequest {
    sessions = List.copyOf(sessions);
  }

  public Network network() {
    return sessions.get(0).network();
  }
}
