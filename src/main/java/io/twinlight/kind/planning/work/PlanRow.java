package io.twinlight.kind.planning.work;

import static java.util.Objects.requireNonNull;

import io.twinlight.input.MessageText;
import io.twinlight.job.JobKind;
import io.twinlight.job.Labels;
import io.twinlight.method.Status;
import io.twinlight.problem.Costs;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One method on one set of a planning job. The components are the result columns. The figures are
 * null unless the status is {@code feasible}.
 *
 * @param status {@code feasible} for a plan, else the {@code error}, {@code invalid} or {@code
 *     timeout} that ended the work
 * @param wavelengthsBound no plan carries the same sessions on fewer
 * @param proved whether the plan carries all but the unprotectable sessions, and meets the bound
 * @param runtimeMs the whole set: planner, bound and checks
 * @param carriedHash equal for two plans of a set exactly if they carry the same sessions
 */
public record PlanRow(
    String combinationId,
    Labels labels,
    String method,
    long set,
    Status status,
    @Nullable String message,
    @Nullable Integer carried,
    @Nullable Integer wavelengthsUsed,
    @Nullable Integer wavelengthsBound,
    @Nullable Boolean proved,
    @Nullable Double totalCost,
    @Nullable Integer unrestorable,
    double runtimeMs,
    boolean cutShort,
    @Nullable Integer undecided,
    @Nullable Integer unprotectable,
    @Nullable String carriedHash,
    @Nullable Double longestKm,
    @Nullable Double worstLossDb)
    implements SweepRow {

  /** The figures of a row that has a plan. */
  public record Figures(
      int sessions,
      int carried,
      int unprotectable,
      int wavelengths,
      int bound,
      boolean proved,
      double cost,
      int unrestorable,
      int undecided,
      String carriedHash) {}

  public static RowTable<PlanRow> table(JobKind kind) {
    return RowTable.of(PlanRow.class, kind.axes(), "");
  }

  /** Empty unless the status is {@code feasible}. */
  public Optional<Figures> figures() {
    if (!isResult()) {
      return Optional.empty();
    }
    return Optional.of(
        new Figures(
            labels.get(PlanningAxes.SESSIONS),
            requireNonNull(carried),
            requireNonNull(unprotectable),
            requireNonNull(wavelengthsUsed),
            requireNonNull(wavelengthsBound),
            requireNonNull(proved),
            requireNonNull(totalCost),
            requireNonNull(unrestorable),
            requireNonNull(undecided),
            requireNonNull(carriedHash)));
  }

  @Override
  public long unit() {
    return set;
  }

  @Override
  public String outcome() {
    return figures()
            .map(
                plan ->
                    "%s of %s sessions on %s (bound %s), cost %s, %s unrestorable"
                        .formatted(
                            plan.carried,
                            plan.sessions,
                            MessageText.count(plan.wavelengths, "wavelength"),
                            plan.bound,
                            Costs.format(plan.cost),
                            plan.unrestorable))
            .orElse(status.label())
        + (cutShort ? ", cut short" : "");
  }
}
