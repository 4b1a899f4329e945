package io.twinlight.kind.single.summary;

import io.twinlight.method.Status;
import io.twinlight.statistics.Mean;
import io.twinlight.statistics.PairedMeans;
import java.util.EnumMap;
import java.util.Map;

/**
 * The counts and sums of one method's rows in some group of sessions.
 *
 * @param sessions how many rows the finished run has here
 * @param undecided valid designs whose restorability the verifier could not tell
 * @param undercuts designs that are valid and cheaper than the reference's optimum
 * @param dearerProofs designs that are called optimal and cost more than that optimum
 * @param refuted rows whose proof or lower bound a cheaper design of the same run shows to be wrong
 * @param rightlyNotFound {@code not_found} rows under limits, where another method proved
 *     infeasibility
 * @param excused the destinations that some risk group excuses, summed over the rows
 * @param excusedShare the share of a row's destinations that one group excuses on average
 * @param solved the costs of all the method's designs
 * @param common their costs on the sessions that every method of the job solved
 * @param paired their costs on the sessions where the reference proved its optimum, beside that
 * @param overCeilings their costs beside the most that the optimum can be, where that is known
 * @param overFloors their costs beside the least that it can be
 * @param runtimeMs of all but the infeasible and error rows
 */
public record MethodTally(
    long sessions,
    Map<Status, Long> statuses,
    long unrestorable,
    long undecided,
    long undercuts,
    long dearerProofs,
    long refuted,
    long rightlyNotFound,
    long cutShort,
    long excused,
    Mean excusedShare,
    Mean solved,
    Mean common,
    PairedMeans paired,
    PairedMeans overCeilings,
    PairedMeans overFloors,
    Mean runtimeMs) {

  public MethodTally {
    statuses = Map.copyOf(statuses);
  }

  static MethodTally empty() {
    return new MethodTally(
        0,
        Map.of(),
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        Mean.NONE,
        Mean.NONE,
        Mean.NONE,
        PairedMeans.NONE,
        PairedMeans.NONE,
        PairedMeans.NONE,
        Mean.NONE);
  }

  public long count(Status status) {
    return statuses.getOrDefault(status, 0L);
  }

  public long rows() {
    return statuses.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The rows that an unfinished run still lacks. */
  public long missing() {
    return sessions - rows();
  }

  /** The sessions, missing ones included, that are proved neither optimal nor infeasible. */
  public long unproved() {
    return sessions - count(Status.OPTIMAL) - count(Status.INFEASIBLE);
  }

  /** Whether the gap omits some designs, as the reference has no proof on their sessions. */
  public boolean hasUnprovedDesigns() {
    return paired.count() < solved.count();
  }

  /** Whether {@link #meanCost} is over the sessions shared with the reference. */
  public boolean isPaired() {
    return paired.count() > 0;
  }

  /**
   * The paper's equation 11: the mean over the sessions that the method and the reference both
   * solved. Where there is no such session, it is the mean of all the method's designs.
   */
  public Mean meanCost() {
    return isPaired() ? paired.values() : solved;
  }

  MethodTally plus(MethodTally other, boolean otherSessions) {
    Map<Status, Long> both = new EnumMap<>(Status.class);
    for (Status status : Status.values()) {
      both.put(status, count(status) + other.count(status));
    }
    return new MethodTally(
        sessions + other.sessions,
        both,
        unrestorable + other.unrestorable,
        undecided + other.undecided,
        undercuts + other.undercuts,
        dearerProofs + other.dearerProofs,
        refuted + other.refuted,
        rightlyNotFound + other.rightlyNotFound,
        cutShort + other.cutShort,
        excused + other.excused,
        excusedShare.plus(other.excusedShare),
        solved.plus(other.solved),
        common.plus(other.common),
        paired.plus(other.paired, otherSessions),
        overCeilings.plus(other.overCeilings, otherSessions),
        overFloors.plus(other.overFloors, otherSessions),
        runtimeMs.plus(other.runtimeMs));
  }
}
