package io.twinlight.kind.single.work;

import io.twinlight.job.Combination;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.JobKind;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LongestRoute;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The checked result of one method on one instance. Its components are the columns.
 *
 * @param cost the verifier's, and null unless the status is {@code optimal} or {@code feasible}
 * @param arcs the design, which an {@code invalid} row keeps so that its fault can be studied
 * @param restorable null without a valid design, with neither protection nor limit, or if {@link
 *     #isUndecided}
 * @param runtimeMs the method alone, without verification
 * @param combinationId see {@link Combination#id}
 * @param cutShort whether the time limit ended the method, so that a rerun might differ
 * @param excused how many destinations some risk group excuses; null in files without the column
 * @param excusedShare the share of them that one group excuses on average; null likewise
 * @param sessionName what a sessions file calls the session, if anything
 * @param longestKm the design's {@link LongestRoute}, if its combination measures routes
 * @param worstLossDb over the lightings that the verifier found, if there is a power budget
 */
public record ResultRow(
    String instanceId,
    Labels labels,
    String method,
    long session,
    String source,
    List<String> destinations,
    Status status,
    @Nullable Double cost,
    @Nullable Double lowerBound,
    @Nullable List<NamedArc> arcs,
    @Nullable Boolean restorable,
    double runtimeMs,
    @Nullable String message,
    String combinationId,
    boolean cutShort,
    @Nullable Integer excused,
    @Nullable Double excusedShare,
    @Nullable String sessionName,
    @Nullable Double longestKm,
    @Nullable Double worstLossDb)
    implements SweepRow {

  public static RowTable<ResultRow> table(JobKind kind) {
    return RowTable.of(
        ResultRow.class,
        kind.axes(),
        """
        instance_id topology placement protection method splitters k session source destinations
        status cost lower_bound arcs restorable runtime_ms message combination_id cut_short
        risk_groups excused excused_share session_name non_splitters fan_out reach power_budget
        attenuation longest_km worst_loss_db
        """);
  }

  @Override
  public long unit() {
    return session;
  }

  @Override
  public String unitId() {
    return instanceId;
  }

  @Override
  public String outcome() {
    return status.label()
        + (cost == null ? "" : " " + Costs.format(cost))
        + (Boolean.FALSE.equals(restorable) ? " unrestorable" : "")
        + (isUndecided() ? " undecided" : "")
        + (cutShort ? " cut short" : "");
  }

  public ResultRow withSessionName(@Nullable String name) {
    return with(name, longestKm);
  }

  /** This row with the length of its longest route, if it has a valid design. */
  public ResultRow measuredOn(Instance instance) {
    return design(instance.network())
        .filter(unused -> cost != null)
        .map(valid -> with(sessionName, LongestRoute.within(instance, valid::contains).km()))
        .orElse(this);
  }

  private ResultRow with(@Nullable String name, @Nullable Double km) {
    return new ResultRow(
        instanceId,
        labels,
        method,
        session,
        source,
        destinations,
        status,
        cost,
        lowerBound,
        arcs,
        restorable,
        runtimeMs,
        message,
        combinationId,
        cutShort,
        excused,
        excusedShare,
        name,
        km,
        worstLossDb);
  }

  /** Whether the verifier could not tell if the row's valid design is restorable. */
  public boolean isUndecided() {
    return isUndecided(asksRestorability(labels), cost, restorable);
  }

  /** The same, from what tells it. */
  public static boolean isUndecided(
      boolean asksRestorability, @Nullable Double cost, @Nullable Boolean restorable) {
    return cost != null && restorable == null && asksRestorability;
  }

  /** {@link Instance#asksRestorability} of the instances with these labels. */
  public static boolean asksRestorability(Labels labels) {
    return labels.get(NetworkSetting.PROTECTION).hasFailures() || HardwareAxes.setAnyLimit(labels);
  }

  /** Whether a row with these columns has proved that no design of its model costs so little. */
  public static boolean rulesOut(Status status, double cost, double lowerBound, double otherCost) {
    return switch (status) {
      case OPTIMAL -> Costs.exceeds(cost, otherCost);
      case INFEASIBLE -> Double.isFinite(otherCost);
      default -> lowerBound > otherCost * (1 + Costs.BOUND_TOLERANCE);
    };
  }

  /** Whether the runtime of a row with this status counts. */
  public static boolean isTimed(Status status) {
    return status != Status.INFEASIBLE && status != Status.ERROR;
  }

  /** The row's arcs as a design on the network that it was solved on. */
  public Optional<Design> design(Network network) {
    return Optional.ofNullable(arcs)
        .map(named -> Design.of(named.stream().mapToInt(arc -> arc.id(network)).toArray()));
  }
}
