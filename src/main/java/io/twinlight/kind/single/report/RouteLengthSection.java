package io.twinlight.kind.single.report;

import io.twinlight.job.Axis;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.MethodTally;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.report.Figure;
import io.twinlight.report.ReportTable;
import io.twinlight.report.Section;
import io.twinlight.report.chart.Chart;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Histogram;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How far light must go in the designs that had no reach to keep within. */
final class RouteLengthSection {
  private static final ChartAxis KM =
      new ChartAxis("Longest route (km)", "longest_km", Scale.LINEAR);
  private static final ChartAxis WITHIN =
      new ChartAxis("Designs within it (%)", "within_percent", Scale.PERCENT);

  private final SweepFindings findings;
  private final List<Axis<?>> fixed;
  private final Map<GridCell, MethodTally> totals;
  private final List<GridCell> measured;

  RouteLengthSection(SweepFindings findings) {
    this.findings = findings;
    fixed = Axis.others(findings.axes(), List.of(HardwareAxes.REACH, SessionDemand.K));
    totals = findings.summary().totals();
    measured = totals.keySet().stream().filter(total -> routes(total).total() > 0).toList();
  }

  Section section() {
    return new Section(
        "routes",
        "How far light goes without a reach",
        "A design's longest route is the greatest, over failures and destinations, of the shortest path in what is left of it. It cannot be lit with less reach, and may need more.",
        List.of(table()),
        Labels.group(measured, GridCell::labels).stream().map(this::figure).toList());
  }

  private ReportTable table() {
    return new ReportTable.Builder<>("longest-routes", measured)
        .axes(findings.varyingAmong(fixed), GridCell::labels)
        .text("Method", GridCell::method)
        .number("Designs", total -> NumberFormats.count(routes(total).total()))
        .number("Median (km)", total -> percentile(total, 50))
        .number("90th percentile (km)", total -> percentile(total, 90))
        .number("Longest (km)", total -> percentile(total, 100))
        .noteIf(true, "Over all k. Lengths are rounded up to two digits.")
        .noteIf(
            measured.stream().anyMatch(this::lacksSome),
            "Some designs have no longest_km, as they were merged from a job that did not name reach.")
        .build();
  }

  private boolean lacksSome(GridCell total) {
    return routes(total).total() < Objects.requireNonNull(totals.get(total)).solved().count();
  }

  private String percentile(GridCell total, int percent) {
    return NumberFormats.digits(routes(total).percentile(percent).orElseThrow(), 2);
  }

  private Figure figure(List<GridCell> rivals) {
    Labels setting = rivals.get(0).labels();
    Chart chart =
        new Chart(
            setting.texts(fixed),
            Chart.Form.STEPS,
            "design",
            KM,
            WITHIN,
            rivals.stream()
                .map(total -> new Chart.Series(total.method(), MethodSections.steps(routes(total))))
                .toList());
    return new Figure(
        setting.tags("longest-routes", fixed),
        findings.describe(rivals.get(0), fixed),
        Figure.sampleSize(chart),
        "",
        chart);
  }

  private Histogram routes(GridCell total) {
    return findings.survey().limitEffects().longestRoutes(total);
  }
}
