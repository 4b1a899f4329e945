package io.twinlight.kind.planning.work;

import io.twinlight.problem.Costs;
import io.twinlight.query.RepeatableRowRules;
import io.twinlight.query.RowChange;
import io.twinlight.query.settings.UnitRules;
import java.util.List;

/**
 * Two plans of one set are judged by their sessions, then their wavelengths, and then their cost.
 */
public final class PlanRules extends RepeatableRowRules<PlanRow> {
  private static final long serialVersionUID = 1L;

  @Override
  public List<RowChange> changes() {
    return RowChange.commonAnd(
        RowChange.CHANGED_OPTIMUM,
        RowChange.WORSE_CAPACITY,
        RowChange.WORSE_COST,
        RowChange.LOST_RESTORABILITY,
        RowChange.CHANGED_COUNTS);
  }

  @Override
  protected boolean agree(PlanRow one, PlanRow other) {
    return changeOfResult(one, other) == RowChange.SAME;
  }

  @Override
  protected boolean isWorse(PlanRow base, PlanRow next) {
    return base.isResult() && (!next.isResult() || changeOfResult(base, next).isRegression());
  }

  @Override
  protected RowChange changeOfResult(PlanRow base, PlanRow next) {
    PlanRow.Figures before = base.figures().orElseThrow();
    PlanRow.Figures now = next.figures().orElseThrow();
    if (now.carried() != before.carried()) {
      return now.carried() < before.carried() ? RowChange.WORSE_CAPACITY : RowChange.IMPROVED;
    }
    if (!now.carriedHash().equals(before.carriedHash())) {
      return RowChange.CHANGED_COUNTS;
    }
    if (now.wavelengths() < before.bound() || before.wavelengths() < now.bound()) {
      return RowChange.CHANGED_OPTIMUM;
    }
    if (now.wavelengths() != before.wavelengths()) {
      return now.wavelengths() > before.wavelengths()
          ? RowChange.WORSE_CAPACITY
          : RowChange.IMPROVED;
    }
    return onEqualWavelengths(before, now);
  }

  private static RowChange onEqualWavelengths(PlanRow.Figures before, PlanRow.Figures now) {
    int doubtful =
        now.unrestorable() + now.undecided() - before.unrestorable() - before.undecided();
    if (before.proved() && !now.proved()) {
      return RowChange.WORSE_STATUS;
    }
    if (Costs.exceeds(now.cost(), before.cost())) {
      return RowChange.WORSE_COST;
    }
    if (doubtful > 0) {
      return RowChange.LOST_RESTORABILITY;
    }
    return Costs.exceeds(before.cost(), now.cost())
            || doubtful < 0
            || now.proved() != before.proved()
        ? RowChange.IMPROVED
        : RowChange.SAME;
  }

  @Override
  public UnitRules<PlanRow> units() {
    return new SetRules();
  }

  @Override
  public List<String> comparedColumns() {
    return List.of(
        "status",
        "carried",
        "wavelengths_used",
        "wavelengths_bound",
        "proved",
        "total_cost",
        "unrestorable",
        "undecided",
        "cut_short");
  }
}
