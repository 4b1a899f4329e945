package io.twinlight.kind.traffic.work;

import io.twinlight.query.RepeatableRowRules;
import io.twinlight.query.RowChange;
import io.twinlight.query.settings.UnitRules;
import java.util.List;
import java.util.Objects;

/** One other decision changes all that follow, so counts can only be equal or changed. */
public final class ReplicationRules extends RepeatableRowRules<ReplicationRow> {
  private static final long serialVersionUID = 1L;

  @Override
  public List<RowChange> changes() {
    return RowChange.commonAnd(RowChange.CHANGED_COUNTS);
  }

  @Override
  protected boolean agree(ReplicationRow one, ReplicationRow other) {
    return one.agreesWith(other);
  }

  @Override
  protected boolean isWorse(ReplicationRow base, ReplicationRow next) {
    return blocked(next) > blocked(base);
  }

  /** A replication that did not end is worse than any that did. */
  private static long blocked(ReplicationRow row) {
    return Objects.requireNonNullElse(row.blocked(), Long.MAX_VALUE);
  }

  @Override
  protected RowChange changeOfResult(ReplicationRow base, ReplicationRow next) {
    return agree(base, next) ? RowChange.SAME : RowChange.CHANGED_COUNTS;
  }

  @Override
  public UnitRules<ReplicationRow> units() {
    return new RequestRules();
  }

  @Override
  public List<String> comparedColumns() {
    return List.of(
        "status",
        "blocked",
        "blocked_unprotectable",
        "blocked_capacity",
        "blocked_no_design",
        "blocked_budget",
        "unrestorable",
        "undecided",
        "mean_cost",
        "cut_short");
  }
}
