package io.twinlight.kind.single.report;

import static io.twinlight.job.NetworkSetting.PLACEMENT;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.kind.single.work.SessionDemand.K;

import io.twinlight.job.Axis;
import io.twinlight.job.Labels;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.MethodTally;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.report.Figure;
import io.twinlight.report.Section;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import io.twinlight.report.text.CostUnit;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import java.util.List;
import java.util.Optional;

/** The figures of what designs cost. */
final class CostSections {
  private static final String READING =
      " Unless a caption says otherwise, each point is over the sessions that every method solved there, and the axis need not start at zero. Bars are 95% confidence intervals. Where the sessions are shared, they can overlap where a difference is certain.";

  private final SweepFindings findings;

  CostSections(SweepFindings findings) {
    this.findings = findings;
  }

  Section byDestinations() {
    return costs(
        K, "Cost by destinations", "The mean cost of a design as the session grows." + READING);
  }

  Section bySplitters() {
    return costs(
        SPLITTERS,
        "Cost by splitters",
        "What more splitters save." + sameSessions("number") + READING);
  }

  Section byPlacement() {
    return costs(
        PLACEMENT,
        "Cost by placement",
        "Where the splitters stand." + sameSessions("placement") + READING);
  }

  /** A sessions file may give each session its own splitters, so this holds for drawn ones only. */
  private String sameSessions(String value) {
    return findings.grid().combinations().stream()
            .allMatch(each -> SessionDemand.of(each).drawn().isPresent())
        ? " The same sessions were drawn for each " + value + "."
        : "";
  }

  private Section costs(Axis<?> along, String title, String text) {
    String id = "cost-by-" + along.column();
    List<Figure> figures =
        findings.slices(along).stream()
            .filter(FigureCells::isWide)
            .filter(
                each -> !along.equals(PLACEMENT) || each.cells().get(0).labels().get(SPLITTERS) > 0)
            .map(each -> costs(id, each).remarking(findings.cutShortRemark(each.cells())))
            .toList();
    // The other figures differ in k, and a scale for all k would flatten each of them.
    return Section.ofFigures(
        id,
        title,
        (text + " " + new SummaryNotes(findings.summary()).limitedSessions().orElse("")).strip(),
        along.equals(K) ? Figure.onCommonScales(figures) : figures);
  }

  private Figure costs(String id, FigureCells slice) {
    List<GridCell> cells = slice.cells();
    String unit = CostUnit.of(findings.topology(cells.get(0).topology()).topology());

    if (cells.stream()
        .anyMatch(cell -> solvedCost(cell).isPresent() && commonCost(cell).isEmpty())) {
      return slice.figure(
          id,
          new ChartAxis("Mean over own designs (" + unit + ")", "solved_mean_cost", Scale.LINEAR),
          this::solvedCost,
          "At some point no session was solved by all methods, so each mean is over its own"
              + " method's sessions and they may not be comparable.");
    }
    // The methods of a point share its sessions, but not every point has all methods.
    List<MethodTally> points =
        Labels.group(cells, GridCell::labels).stream()
            .map(rivals -> findings.tally(rivals.get(0)))
            .toList();
    long drawn = points.stream().mapToLong(MethodTally::sessions).sum();
    long common = points.stream().mapToLong(point -> point.common().count()).sum();
    String remark =
        common == drawn
            ? ""
            : "Left out, as not every method has a design: %s of %s."
                .formatted(NumberFormats.count(drawn - common), NumberFormats.count(drawn));
    return slice.figure(
        id,
        new ChartAxis("Mean cost (" + unit + ")", "common_mean_cost", Scale.LINEAR),
        this::commonCost,
        remark);
  }

  private Optional<Estimate> solvedCost(GridCell cell) {
    return Estimate.mean(findings.tally(cell).solved());
  }

  private Optional<Estimate> commonCost(GridCell cell) {
    return Estimate.mean(findings.tally(cell).common());
  }
}
