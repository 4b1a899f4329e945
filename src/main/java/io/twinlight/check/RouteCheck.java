package io.twinlight.check;

import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Outage;

/**
 * Looks for a lighting within the reach and the power budget for each outage of a valid design.
 * That of the whole design stays in place after each failure that spares it.
 */
final class RouteCheck {
  private final Instance instance;
  private final Design design;
  private final WorkBudget budget;
  private final LitSubset whole;
  private double worstLossDb;

  RouteCheck(Instance instance, Design design, WorkBudget budget) {
    this.instance = instance;
    this.design = design;
    this.budget = budget;
    whole = search(instance.failures().none());
  }

  Verdict.Whole whole() {
    if (whole.isFound()) {
      return Verdict.Whole.LIT;
    }
    return whole == LitSubset.IMPOSSIBLE ? Verdict.Whole.DARK : Verdict.Whole.UNDECIDED;
  }

  LitSubset after(Failure failure) {
    Outage outage = instance.failures().outage(failure);
    boolean excusesNobody = outage.receivers().length == instance.session().destinationCount();
    boolean isAsWhole =
        whole.forest().map(forest -> forest.survives(outage)).orElse(false)
            || (excusesNobody && whole == LitSubset.IMPOSSIBLE)
            || (excusesNobody && !outage.takesAny(design::contains));
    return isAsWhole ? whole : search(outage);
  }

  /** Over the lightings found so far. */
  double worstLossDb() {
    return worstLossDb;
  }

  private LitSubset search(Outage outage) {
    if (outage.receivers().length == 0) {
      return LitSubset.of(new boolean[design.size()]);
    }
    LitSubset lit = new DamagedDesign(instance, design, outage, outage.receivers()).light(budget);
    if (instance.hardware().has(Limit.POWER_BUDGET)) {
      worstLossDb = Math.max(worstLossDb, lit.forest().map(FeedForest::worstLossDb).orElse(0.0));
    }
    return lit;
  }
}
