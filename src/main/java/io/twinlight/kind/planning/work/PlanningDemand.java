package io.twinlight.kind.planning.work;

import io.twinlight.job.Combination;
import io.twinlight.job.Demand;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.StableHash;
import io.twinlight.kind.planning.planner.PlanRequest;
import io.twinlight.problem.Splitters;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The sets of one combination.
 *
 * @param seed the job's, from which the search makes its choices
 */
public record PlanningDemand(SessionSets sets, long seed, long size) implements Demand {
  public static PlanningDemand of(Combination combination) {
    return (PlanningDemand) combination.demand();
  }

  /** Empty for drawn sets. */
  public Optional<SessionSets.ListedSet> listed() {
    return sets instanceof SessionSets.ListedSet listed ? Optional.of(listed) : Optional.empty();
  }

  /** What a planner is asked for one set of a combination. */
  public static PlanRequest request(Combination combination, long set) {
    PlanningDemand demand = of(combination);
    ListedSessions sessions = demand.sets.get(set);
    Labels labels = combination.labels();
    return new PlanRequest(
        LongStream.range(0, sessions.size())
            .mapToObj(
                index ->
                    combination.instance(
                        sessions.get(index),
                        sessions.splitters(index).orElse(combination.setting().splitters()),
                        sessions.taken(index)))
            .toList(),
        labels.get(PlanningAxes.WAVELENGTHS),
        labels.get(PlanningAxes.PLANNER),
        labels.get(PlanningAxes.EFFORT),
        new StableHash().add(demand.seed).add(set).asLong());
  }

  @Override
  public String identity(Labels labels) {
    return String.join(
        " ", "planning", PlanningAxes.PLANNER.text(labels), sets.identity(), Long.toString(seed));
  }

  @Override
  public String origin() {
    return listed().isPresent() ? "a demands file" : "drawn sets";
  }

  /** Where sessions bring their own splitters, those count that any of them has. */
  @Override
  public Labels labels() {
    Labels own = Labels.NONE.with(PlanningAxes.SESSIONS, sets.size());
    if (sets instanceof SessionSets.DrawnSets drawn) {
      return own.with(SessionDraws.DESTINATIONS, drawn.destinations().toString());
    }
    List<Splitters> brought = sets.get(0).ownSplitters();
    return brought.isEmpty()
        ? own
        : own.with(
            NetworkSetting.SPLITTERS,
            (int)
                brought.stream()
                    .distinct()
                    .flatMapToInt(each -> Arrays.stream(each.nodes()))
                    .distinct()
                    .count());
  }

  @Override
  public boolean takesArcs() {
    return true;
  }
}
