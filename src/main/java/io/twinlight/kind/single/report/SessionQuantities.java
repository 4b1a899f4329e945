package io.twinlight.kind.single.report;

import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.MethodTally;
import io.twinlight.kind.single.summary.Summary;
import io.twinlight.report.Mark;
import io.twinlight.report.Quantity;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import io.twinlight.statistics.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** What can be plotted of single sessions. Each figure is one of {@code summary.csv}. */
final class SessionQuantities {
  private final SweepFindings findings;
  private final List<GridCell> cells;

  SessionQuantities(SweepFindings findings) {
    this.findings = findings;
    cells = findings.summary().lines().stream().map(Summary.Line::cell).toList();
  }

  List<Quantity> all() {
    Summary summary = findings.summary();
    String caveat = new SummaryNotes(summary).limitedSessions().orElse("");
    return List.of(
        quantity(
            "cost",
            "the sessions that every method of the job solved there (common_mean_cost). " + caveat,
            Quantity.costAxis(findings.grid(), "common_mean_cost"),
            (method, tally) -> Estimate.mean(tally.common())),
        quantity(
            "solved_cost",
            "the sessions that its own method solved (solved_mean_cost). " + caveat,
            Quantity.costAxis(findings.grid(), "solved_mean_cost"),
            (method, tally) -> Estimate.mean(tally.solved())),
        quantity(
            "gap",
            "the sessions that its method solved and %s proved. %s"
                .formatted(
                    summary.reference().orElse("a reference"), findings.unprovedRemark(cells)),
            marks -> MethodSections.GAP,
            summary::gap),
        quantity(
            "solved",
            "all sessions with a row, infeasible ones included.",
            marks -> new ChartAxis("Sessions with a design (%)", "solved_percent", Scale.LINEAR),
            (method, tally) -> percent(tally.solved().count(), tally.rows())),
        quantity(
            "unrestorable",
            "its method's valid designs, without the undecided ones.",
            marks ->
                new ChartAxis("Unrestorable designs (%)", "unrestorable_percent", Scale.LINEAR)
                    .including(0),
            (method, tally) ->
                percent(tally.unrestorable(), tally.solved().count() - tally.undecided())),
        quantity(
            "runtime",
            "all but the infeasible and error rows.",
            marks -> new ChartAxis("Mean runtime (ms)", "runtime_ms_mean", Scale.LOGARITHMIC),
            (method, tally) -> Estimate.mean(tally.runtimeMs())));
  }

  private Quantity quantity(
      String name,
      String scope,
      Function<List<Mark>, ChartAxis> ruler,
      BiFunction<String, MethodTally, Optional<Estimate>> figure) {
    return new Quantity(
        name,
        findings.grid().kind().unit(),
        (scope.strip() + " " + findings.cutShortRemark(cells)).strip(),
        ruler,
        cells.stream()
            .map(
                cell ->
                    new Mark(
                        cell.labels(),
                        cell.method(),
                        figure.apply(cell.method(), findings.tally(cell))))
            .toList());
  }

  static Optional<Estimate> percent(long some, long all) {
    return Estimate.share(some, all).map(estimate -> estimate.map(share -> 100 * share));
  }
}
