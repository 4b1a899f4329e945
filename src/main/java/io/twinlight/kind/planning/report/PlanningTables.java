package io.twinlight.kind.planning.report;

import io.twinlight.job.Grid;
import io.twinlight.kind.planning.work.PlanRow.Figures;
import io.twinlight.report.ReportTable;
import io.twinlight.report.text.CostUnit;
import io.twinlight.report.text.CsvTable;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The summary of a planning job, as a CSV file and for people. */
record PlanningTables(Grid grid, List<PlanTally> tallies) {
  static final String SUMMARY = "summary.csv";

  static final String PARTIAL =
      "Some plans leave sessions out. Their wavelengths, bound and cost are over the sessions that they carry, so they cannot be set against plans that carry others.";

  String csv() {
    return new CsvTable<>(grid.axes(), PlanTally::labels)
        .place(grid.axes())
        .text("method", PlanTally::method)
        .put("sets", each -> each.plans().size())
        .optional("carried", each -> each.mean(Figures::carried).map(Estimate::value))
        .put("partial", PlanTally::partial)
        .estimate("wavelengths_used", each -> each.mean(Figures::wavelengths))
        .optional("wavelengths_bound", each -> each.mean(Figures::bound).map(Estimate::value))
        .optional("gap_percent", PlanTally::gapPercent)
        .put("proved", each -> each.count(Figures::proved))
        .estimate("total_cost", each -> each.mean(Figures::cost))
        .put("unprotectable", each -> each.sum(Figures::unprotectable))
        .put("unrestorable", each -> each.sum(Figures::unrestorable))
        .put("undecided", each -> each.sum(Figures::undecided))
        .put("cut_short", PlanTally::cutShort)
        .put("failed", PlanTally::failed)
        .put("missing", PlanTally::missing)
        .put("combination_id", each -> each.combination().id())
        .print(tallies);
  }

  ReportTable wavelengths(int mostRows) {
    boolean anyPartial = PlanTally.anyIsPartial(tallies);
    return ReportTable.ofFirst("wavelengths-by-setting", tallies, mostRows, SUMMARY)
        .savedAs("wavelengths")
        .axes(grid.varyingAxes(), PlanTally::labels)
        .text("Method", PlanTally::method)
        .number("Sets", each -> NumberFormats.count(each.plans().size()))
        .number("Carried", each -> anyPartial ? mean(each, Figures::carried) : "")
        .number("Wavelengths", each -> mean(each, Figures::wavelengths))
        .number("Bound", each -> mean(each, Figures::bound))
        .number(
            "Gap (%)", each -> each.gapPercent().map(gap -> NumberFormats.fixed(gap, 1)).orElse(""))
        .number(
            "Proved",
            each -> each.plans().isEmpty() ? "" : NumberFormats.count(each.count(Figures::proved)))
        .number(
            "Total cost",
            each ->
                each.mean(Figures::cost).map(cost -> NumberFormats.cost(cost.value())).orElse(""))
        .number("Unrestorable", each -> NumberFormats.unlessZero(each.sum(Figures::unrestorable)))
        .number("Undecided", each -> NumberFormats.unlessZero(each.sum(Figures::undecided)))
        .number("Cut short", each -> NumberFormats.unlessZero(each.cutShort()))
        .number("Failed", each -> NumberFormats.unlessZero(each.failed()))
        .number("Missing", each -> NumberFormats.unlessZero(each.missing()))
        .noteIf(
            true,
            "Wavelengths, bound and cost are means over the sets. No plan can do with fewer wavelengths than its bound, and the gap says how far above that they lie. Proved: the sets whose plan meets the bound, with all sessions that can be protected.")
        .noteIf(anyPartial, PARTIAL)
        .noteIf(
            tallies.stream().anyMatch(each -> each.sum(Figures::unrestorable) > 0),
            "Unrestorable: the designs, in all sets, that leave a destination dark after some failure.")
        .noteIf(
            tallies.stream().anyMatch(each -> each.sum(Figures::undecided) > 0),
            ReportTable.UNDECIDED)
        .noteIf(true, CostUnit.note(grid))
        .build();
  }

  private static String mean(PlanTally tally, ToDoubleFunction<Figures> figure) {
    return tally.mean(figure).map(mean -> NumberFormats.fixed(mean.value(), 1)).orElse("");
  }
}
