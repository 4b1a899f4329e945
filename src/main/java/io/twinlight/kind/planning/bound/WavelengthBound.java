package io.twinlight.kind.planning.bound;

import io.twinlight.method.Deadline;
import io.twinlight.problem.Instance;
import java.util.List;
import java.util.function.Supplier;

/** What no plan of a set of sessions can beat, whichever method and planner make it. */
public final class WavelengthBound {
  private final double[] weights;
  private final List<SessionShares> proofs;
  private final boolean cutShort;

  private WavelengthBound(double[] weights, List<SessionShares> proofs, boolean cutShort) {
    this.weights = weights;
    this.proofs = proofs;
    this.cutShort = cutShort;
  }

  /**
   * The bound for one or more sessions on one network, protection and hardware, each of which has a
   * design.
   *
   * @param deadlines gives one for each solve
   */
  public static WavelengthBound of(List<Instance> sessions, Supplier<Deadline> deadlines) {
    SessionShares atCut = NarrowCutSearch.shares(sessions);
    try (WeightSearch search = new WeightSearch(sessions, deadlines)) {
      search.run(atCut.fewestWavelengths());
      return new WavelengthBound(
          search.weights(), List.of(atCut, search.shares()), search.cutShort());
    }
  }

  /** No plan carries all the sessions on fewer. */
  public int wavelengths() {
    return proofs.stream().mapToInt(SessionShares::fewestWavelengths).reduce(1, Math::max);
  }

  /** No plan carries more of the sessions on so many wavelengths. */
  public int mostSessionsOn(int available) {
    return proofs.stream().mapToInt(each -> each.mostSessionsOn(available)).min().orElseThrow();
  }

  /** How scarce an arc is. The mean over all arcs is about 1. */
  public double weight(int arc) {
    return weights[arc];
  }

  /** Whether the clock ended a solve, so that a faster machine might prove more. */
  public boolean cutShort() {
    return cutShort;
  }
}
