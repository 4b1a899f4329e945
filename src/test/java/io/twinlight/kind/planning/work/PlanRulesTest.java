package io.twinlight.kind.planning.work;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.job.Labels;
import io.twinlight.method.Status;
import io.twinlight.query.RowChange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanRulesTest {
  private final PlanRules rules = new PlanRules();

  /** The base carries 9 of 10 sessions on 5 wavelengths, with a bound of 4, at a cost of 100. */
  @ParameterizedTest
  @CsvSource({
    "9, a, 5, 4, 100, 0, false, SAME",
    "8, b, 3, 3, 50, 0, false, WORSE_CAPACITY",
    "10, b, 6, 6, 200, 0, false, IMPROVED",
    "9, b, 5, 4, 100, 0, false, CHANGED_COUNTS",
    "9, a, 6, 4, 90, 0, false, WORSE_CAPACITY",
    "9, a, 4, 4, 110, 0, false, IMPROVED",
    "9, a, 3, 3, 100, 0, false, CHANGED_OPTIMUM",
    "9, a, 6, 6, 100, 0, false, CHANGED_OPTIMUM",
    "9, a, 5, 4, 101, 0, false, WORSE_COST",
    "9, a, 5, 4, 99, 1, false, LOST_RESTORABILITY",
    "9, a, 5, 4, 99, 0, false, IMPROVED",
    "9, a, 6, 4, 100, 0, true, CUT_SHORT_WORSE",
    "9, a, 4, 4, 100, 0, true, CUT_SHORT"
  })
  void judgesSessionsThenWavelengthsThenCost(
      int carried,
      String hash,
      int used,
      int bound,
      double cost,
      int unrestorable,
      boolean cutShort,
      RowChange change) {
    PlanRow base = row(9, "a", 5, 4, 100, 0, false);
    PlanRow next = row(carried, hash, used, bound, cost, unrestorable, cutShort);

    assertThat(rules.change(base, next)).isEqualTo(change);
    assertThat(rules.contradicts(base, next, false))
        .isEqualTo(change != RowChange.SAME && !cutShort);
  }

  private static PlanRow row(
      int carried,
      String hash,
      int used,
      int bound,
      double cost,
      int unrestorable,
      boolean cutShort) {
    return new PlanRow(
        "c",
        Labels.NONE.with(PlanningAxes.SESSIONS, 10),
        "dsh",
        0,
        Status.FEASIBLE,
        null,
        carried,
        used,
        bound,
        carried == 10 && used == bound,
        cost,
        unrestorable,
        1,
        cutShort,
        0,
        0,
        hash,
        null,
        null);
  }
}
