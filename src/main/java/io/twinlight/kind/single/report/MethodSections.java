package io.twinlight.kind.single.report;

import static io.twinlight.kind.single.work.SessionDemand.K;

import io.twinlight.input.TimeLimits;
import io.twinlight.job.Axis;
import io.twinlight.job.Labels;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.SweepAggregates;
import io.twinlight.report.Figure;
import io.twinlight.report.ReportTable;
import io.twinlight.report.Section;
import io.twinlight.report.chart.Chart;
import io.twinlight.report.chart.Chart.Form;
import io.twinlight.report.chart.Chart.Point;
import io.twinlight.report.chart.Chart.Series;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Histogram;
import io.twinlight.statistics.Interval;
import io.twinlight.statistics.RuntimeQuantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The figures of how close the methods come to the optimum, and how long they take. */
final class MethodSections {
  static final ChartAxis GAP =
      new ChartAxis("Gap to the optimum (%)", "gap_percent", Scale.LINEAR).including(0);
  private static final ChartAxis NODES =
      new ChartAxis("Network size (nodes)", "nodes", Scale.LOGARITHMIC);

  private final SweepFindings findings;
  private final SweepAggregates survey;
  private final Map<Integer, List<String>> sizes;

  MethodSections(SweepFindings findings) {
    this.findings = findings;
    survey = findings.survey();
    sizes = findings.networksBySize();
  }

  Section gaps() {
    List<Figure> figures = new ArrayList<>();
    for (Labels condition : findings.conditions()) {
      List<GridCell> cells = findings.cells(condition);
      figures.add(ofGaps(gapDistribution(condition), cells));
      if (sizes.size() > 1) {
        figures.add(ofGaps(gapBySize(condition), cells));
      }
    }
    return Section.ofFigures(
        "gaps",
        "Gaps",
        "How far single designs lie above the optimum, on the instances where "
            + findings.summary().reference().orElse("")
            + " proved it.",
        figures);
  }

  Section gapsByDestinations(ReportTable table) {
    String id = "gap-by-k";
    return new Section(
        id,
        "Gap by destinations",
        "A method's mean cost over the mean optimum, on the sessions that it solved and the"
            + " reference proved. Bars are 95% confidence intervals.",
        List.of(table),
        Figure.onCommonScales(
            findings.slices(K).stream()
                .filter(FigureCells::isWide)
                .map(
                    slice ->
                        ofGaps(
                            slice
                                .figure(id, GAP, this::gap, "")
                                .remarking(findings.cutShortRemark(slice.cells())),
                            slice.cells()))
                .toList()));
  }

  Section times() {
    List<Figure> figures = new ArrayList<>();
    for (Labels condition : findings.conditions()) {
      figures.add(solvedWithinTime(condition));
      if (sizes.size() > 1) {
        figures.add(runtimeBySize(condition));
      }
    }
    return Section.ofFigures(
        "time",
        "Time",
        "The wall-clock time of the method alone, without its infeasible rows. The limit was "
            + TimeLimits.format(findings.grid().timeLimit())
            + ". Solves that ran side by side shared their machine.",
        figures);
  }

  /** Makes a figure of gaps say what they are over. */
  private Figure ofGaps(Figure figure, List<GridCell> cells) {
    String unproved = findings.unprovedRemark(cells);
    return figure
        .remarking(unproved)
        .stamped(
            Figure.sampleSize(figure.chart()) + (unproved.isEmpty() ? "" : " Proved ones only."));
  }

  private Optional<Estimate> gap(GridCell cell) {
    return findings.summary().gap(cell.method(), findings.tally(cell));
  }

  private Figure gapDistribution(Labels condition) {
    ChartAxis y = new ChartAxis("Instances within the gap (%)", "within_percent", Scale.PERCENT);
    Chart chart = chart(condition, Form.STEPS, GAP, y, overall -> steps(survey.gaps(overall)));
    return figure(
        "gap-distribution",
        "Distribution of gaps",
        "A curve that ends below 100% lacks the instances on which its method found no design. "
            + Figure.sampleSize(chart),
        condition,
        chart);
  }

  private Figure gapBySize(Labels condition) {
    Chart chart =
        chart(
            condition,
            Form.MEANS,
            NODES,
            GAP,
            overall -> bySize(nodes -> survey.gap(overall, sizes.getOrDefault(nodes, List.of()))));
    return figure(
        "gap-by-size",
        "Gap by network size",
        "The mean gap of the networks of each size, with its 95% confidence interval. "
            + Figure.sampleSize(chart),
        condition,
        chart);
  }

  private Figure solvedWithinTime(Labels condition) {
    ChartAxis x = new ChartAxis("Time (ms)", "time_ms", Scale.LOGARITHMIC);
    ChartAxis y = new ChartAxis("Instances solved (%)", "solved_percent", Scale.PERCENT);
    return figure(
        "solved-within-time",
        "Solved within a time",
        "Solved means that the method ended with a valid design before the time limit stopped it.",
        condition,
        chart(condition, Form.STEPS, x, y, overall -> steps(survey.timesToSolve(overall))));
  }

  private Figure runtimeBySize(Labels condition) {
    ChartAxis y = new ChartAxis("Median time (ms)", "median_ms", Scale.LOGARITHMIC);
    return figure(
        "time-by-size",
        "Time by network size",
        "Over the networks of each size, without error rows; bars run from the 10th to the 90th"
            + " percentile. A solve that the limit stopped counts with the time it had taken.",
        condition,
        chart(
            condition,
            Form.MEDIANS,
            NODES,
            y,
            overall -> bySize(nodes -> median(survey.runtimes(overall, nodes)))));
  }

  private Figure figure(String kind, String title, String caption, Labels condition, Chart chart) {
    List<Axis<?>> axes = findings.conditionAxes();
    String setting = condition.words(findings.varyingAmong(axes));
    return new Figure(
            condition.tags(kind, axes),
            setting.isEmpty() ? title : title + ", " + setting,
            caption,
            "",
            chart)
        .explainingBars()
        .remarking(findings.cutShortRemark(findings.cells(condition)));
  }

  private Chart chart(
      Labels condition,
      Form form,
      ChartAxis x,
      ChartAxis y,
      Function<GridCell, List<Point>> points) {
    List<Series> series =
        findings.grid().methods().stream()
            .map(method -> new Series(method, points.apply(new GridCell(condition, method))))
            .toList();
    return new Chart(
        condition.texts(findings.conditionAxes()),
        form,
        form == Form.MEANS ? "session" : "instance",
        x,
        y,
        series);
  }

  private List<Point> bySize(Function<Integer, Optional<Estimate>> measure) {
    return sizes.keySet().stream()
        .flatMap(nodes -> measure.apply(nodes).map(y -> new Point(nodes, y)).stream())
        .toList();
  }

  static List<Point> steps(Histogram histogram) {
    List<Point> steps = new ArrayList<>();
    histogram
        .cumulativePercent()
        .forEach(
            (x, share) ->
                steps.add(new Point(x, new Estimate(share, Optional.empty(), histogram.total()))));
    return steps;
  }

  private static Optional<Estimate> median(RuntimeQuantiles times) {
    if (times.count() == 0) {
      return Optional.empty();
    }
    Interval spread = new Interval(times.quantile(0.1), times.quantile(0.9));
    return Optional.of(new Estimate(times.quantile(0.5), Optional.of(spread), times.count()));
  }
}
