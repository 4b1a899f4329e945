package io.twinlight.kind.traffic.work;

import io.twinlight.job.JobKind;
import io.twinlight.job.Labels;
import io.twinlight.method.Status;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Costs;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One method on one replication of a traffic job. The components are the result columns. The
 * figures are over the counted requests, and null unless the status is {@code feasible}.
 *
 * @param status {@code feasible} for a replication that ran to its end, else {@code error}, {@code
 *     invalid} or {@code timeout}
 * @param meanCost null if no request was accepted
 * @param arcUtilisation by arc, in the order of the network in {@code run.json}
 * @param runtimeMs the whole replication, with its warm-up
 * @param undecided accepted designs whose restorability the verifier could not tell. Also null in
 *     files without the column, whose designs were all decided
 * @param longestKm the greatest of the accepted designs, if the combination measures routes
 * @param worstLossDb likewise, if there is a power budget
 * @param bandwidthBlocking the blocked share of the offered Gb/s, if requests have bit rates
 * @param modulationShares then those of the accepted requests, in the order of {@code run.json}
 */
public record ReplicationRow(
    String combinationId,
    Labels labels,
    String method,
    long replication,
    Status status,
    long requests,
    @Nullable Long blocked,
    @Nullable Long blockedUnprotectable,
    @Nullable Long blockedCapacity,
    @Nullable Long blockedNoDesign,
    @Nullable Long blockedBudget,
    @Nullable Double blocking,
    @Nullable Double meanCost,
    @Nullable Double utilisation,
    @Nullable List<Double> arcUtilisation,
    @Nullable Long unrestorable,
    @Nullable Long solves,
    double runtimeMs,
    @Nullable String message,
    boolean cutShort,
    @Nullable Long undecided,
    @Nullable Double longestKm,
    @Nullable Double worstLossDb,
    @Nullable Double bandwidthBlocking,
    @Nullable List<Double> modulationShares)
    implements SweepRow {

  public static RowTable<ReplicationRow> table(JobKind kind) {
    return RowTable.of(
        ReplicationRow.class,
        kind.axes(),
        """
        combination_id topology placement protection risk_groups method splitters destinations
        wavelengths load assignment pricing width replication status requests blocked
        blocked_unprotectable blocked_capacity blocked_no_design blocked_budget blocking mean_cost
        utilisation arc_utilisation unrestorable solves runtime_ms message cut_short undecided
        non_splitters fan_out reach power_budget attenuation longest_km worst_loss_db
        bit_rate guard holding direction paths bandwidth_blocking modulation_shares
        """);
  }

  /** Those of a folder, which are few enough to be held. */
  public static List<ReplicationRow> allIn(OutputFolder folder) {
    List<ReplicationRow> rows = new ArrayList<>();
    folder.forEachRow(table(folder.grid().kind()), rows::add);
    return rows;
  }

  @Override
  public long unit() {
    return replication;
  }

  /** Whether two complete rows have the same counts, and but for rounding the same mean cost. */
  public boolean agreesWith(ReplicationRow other) {
    double cost = meanCost == null ? 0 : meanCost;
    double otherCost = other.meanCost == null ? 0 : other.meanCost;
    return counts().equals(other.counts())
        && !Costs.exceeds(cost, otherCost)
        && !Costs.exceeds(otherCost, cost);
  }

  private List<@Nullable Long> counts() {
    return Arrays.asList(
        blockedUnprotectable,
        blockedCapacity,
        blockedNoDesign,
        blockedBudget,
        unrestorable,
        undecidedCount());
  }

  /** Zero where the row has no such count. */
  public long undecidedCount() {
    return undecided == null ? 0 : undecided;
  }

  @Override
  public String outcome() {
    String figures =
        "%s blocked (%s unprotectable, %s capacity, %s no_design, %s budget), %s unrestorable"
            .formatted(
                blocked,
                blockedUnprotectable,
                blockedCapacity,
                blockedNoDesign,
                blockedBudget,
                unrestorable);
    return (isComplete() ? figures : status.label())
        + (undecidedCount() == 0 ? "" : ", " + undecided + " undecided")
        + (meanCost == null ? "" : ", mean cost " + Costs.format(meanCost))
        + (cutShort ? ", cut short" : "");
  }

  /** Whether the replication ran to its end, and so has figures. */
  public boolean isComplete() {
    return status == Status.FEASIBLE;
  }
}
