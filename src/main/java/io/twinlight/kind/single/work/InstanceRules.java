package io.twinlight.kind.single.work;

import com.google.common.collect.ComparisonChain;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.problem.Costs;
import io.twinlight.query.RowChange;
import io.twinlight.query.RowRules;
import io.twinlight.query.settings.UnitRules;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Rows of one instance differ in their proofs, their costs and their restorability. */
public final class InstanceRules implements RowRules<ResultRow> {
  private static final long serialVersionUID = 1L;

  @Override
  public List<RowChange> changes() {
    return RowChange.commonAnd(
        RowChange.CHANGED_OPTIMUM, RowChange.WORSE_COST, RowChange.LOST_RESTORABILITY);
  }

  @Override
  public RowChange change(ResultRow base, ResultRow next) {
    if (contradicts(base, next, false) || contradicts(next, base, false)) {
      return RowChange.CHANGED_OPTIMUM;
    }
    if (next.isFault() && !base.isFault()) {
      return RowChange.WORSE_STATUS;
    }
    Optional<RowChange> loss = loss(base, next);
    if (base.cutShort() || next.cutShort()) {
      return loss.isPresent() ? RowChange.CUT_SHORT_WORSE : RowChange.CUT_SHORT;
    }
    boolean isBetter =
        rank(next) < rank(base)
            || (isRestorable(next) && !isRestorable(base))
            || isDearer(base, next);
    return loss.orElse(isBetter ? RowChange.IMPROVED : RowChange.SAME);
  }

  private static Optional<RowChange> loss(ResultRow base, ResultRow next) {
    if (rank(next) > rank(base)) {
      return Optional.of(RowChange.WORSE_STATUS);
    }
    if (isDearer(next, base)) {
      return Optional.of(RowChange.WORSE_COST);
    }
    return isRestorable(base) && next.cost() != null && !isRestorable(next)
        ? Optional.of(RowChange.LOST_RESTORABILITY)
        : Optional.empty();
  }

  /** Lower is better. */
  private static int rank(ResultRow row) {
    return switch (row.status()) {
      case OPTIMAL, INFEASIBLE -> 0;
      case FEASIBLE -> 1;
      case NOT_FOUND, TIMEOUT -> 2;
      case INVALID, ERROR -> 3;
    };
  }

  private static boolean isDearer(ResultRow row, ResultRow other) {
    return row.cost() != null && other.cost() != null && Costs.exceeds(row.cost(), other.cost());
  }

  private static boolean isRestorable(ResultRow row) {
    return Boolean.TRUE.equals(row.restorable());
  }

  private static double cost(ResultRow row) {
    return Objects.requireNonNullElse(row.cost(), Double.POSITIVE_INFINITY);
  }

  private static double bound(ResultRow row) {
    return Objects.requireNonNullElse(row.lowerBound(), 0.0);
  }

  @Override
  public UnitRules<ResultRow> units() {
    return new SessionRules();
  }

  @Override
  public boolean isTimed(ResultRow row) {
    return ResultRow.isTimed(row.status());
  }

  @Override
  public List<String> comparedColumns() {
    return List.of("status", "cost", "restorable", "cut_short");
  }

  @Override
  public String place(ResultRow row, Combination combination) {
    Labels labels = row.labels();
    List<Axis<?>> further =
        Stream.concat(combination.kind().ownAxes().stream(), HardwareAxes.ALL.stream())
            .filter(labels::has)
            .toList();
    return "%s (%s%s, %s splitters, %s, session %s)"
        .formatted(
            row.instanceId(),
            labels.get(NetworkSetting.TOPOLOGY),
            combination.protection().goesBeyondLinkCuts()
                ? ", " + NetworkSetting.PROTECTION_WITH_GROUPS.text(labels)
                : "",
            labels.get(NetworkSetting.SPLITTERS),
            labels.words(further).replace('\u00a0', ' '),
            new GridSession(combination, row.session()).title());
  }

  @Override
  public int compareBestFoundedFirst(ResultRow one, ResultRow other) {
    return ComparisonChain.start()
        .compare(rank(one), rank(other))
        .compareFalseFirst(one.cutShort(), other.cutShort())
        .compareFalseFirst(
            Costs.exceeds(cost(one), cost(other)), Costs.exceeds(cost(other), cost(one)))
        .compareTrueFirst(
            Costs.exceeds(bound(one), bound(other)), Costs.exceeds(bound(other), bound(one)))
        .compareTrueFirst(isRestorable(one), isRestorable(other))
        .compareTrueFirst(one.restorable() != null, other.restorable() != null)
        .result();
  }

  /** One has a design that the other has proved impossible. No time limit excuses that. */
  @Override
  public boolean contradicts(ResultRow proof, ResultRow design, boolean eitherIsOutdated) {
    return ResultRow.rulesOut(proof.status(), cost(proof), bound(proof), cost(design));
  }

  @Override
  public String claim(ResultRow row) {
    return row.status().label()
        + (row.cost() == null ? "" : " " + Costs.format(row.cost()))
        + (row.lowerBound() == null ? "" : " (bound " + Costs.format(row.lowerBound()) + ")");
  }

  @Override
  public String disagreement(String list) {
    return "the proofs of the parts disagree:%s\n'twinlight show DIR INSTANCE_ID --rerun' tells which part is wrong. Leave it out, or run it again."
        .formatted(list);
  }
}
