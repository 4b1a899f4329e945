package io.twinlight.audit.folder;

import static io.twinlight.job.NetworkSetting.PROTECTION;
import static io.twinlight.job.NetworkSetting.PROTECTION_WITH_GROUPS;
import static io.twinlight.job.NetworkSetting.RISK_GROUPS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;

import com.google.common.base.Joiner;
import io.twinlight.audit.AuditColumns;
import io.twinlight.audit.FailureClass;
import io.twinlight.audit.folder.AuditSummary.Cell;
import io.twinlight.audit.folder.AuditSummary.Ranked;
import io.twinlight.job.Axis;
import io.twinlight.job.Grid;
import io.twinlight.job.Labels;
import io.twinlight.network.Network;
import io.twinlight.report.Figure;
import io.twinlight.report.Illustration;
import io.twinlight.report.ReportPage;
import io.twinlight.report.ReportTable;
import io.twinlight.report.Section;
import io.twinlight.report.chart.Chart;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import io.twinlight.report.drawing.ArcShareMap;
import io.twinlight.report.text.CostUnit;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import io.twinlight.topology.model.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tables and figures of a folder's audit. */
final class AuditReport {
  static final String SUMMARY = "summary.csv";
  static final String RANKING = "ranking.csv";

  /** Rankings keep these apart, and pool all others. */
  private static final List<Axis<?>> RANKED =
      List.of(TOPOLOGY, PROTECTION, RISK_GROUPS, Grid.METHOD);

  private static final int MOST_RANKED = 3;

  private final AuditSummary summary;

  /** The axes whose values draw other sessions on one network, such as k. */
  private final List<Axis<?>> sizes;

  private final List<Axis<?>> settings;

  AuditReport(AuditSummary summary) {
    this.summary = summary;
    sizes =
        summary.grid().axes().stream()
            .filter(axis -> axis.shapesDemand() && !axis.equals(TOPOLOGY))
            .toList();
    settings = Axis.others(summary.grid().axesWithMethod(), sizes);
  }

  /** By file name. */
  Map<String, String> csvFiles() {
    return Map.of(
        SUMMARY, summary.csv(), RANKING, AuditSummary.csv(rankings(Integer.MAX_VALUE), RANKED));
  }

  String text() {
    return survival(ReportTable.MOST_ROWS_IN_A_TERMINAL).textUnder("Survival")
        + ranks(1, ReportTable.MOST_ROWS_IN_A_TERMINAL).textUnder("What darkens most");
  }

  void fill(ReportPage page) {
    page.add(Section.ofTables("survival", "Survival", "", survival(Integer.MAX_VALUE)));
    List<Figure> outages = outages();
    page.add(
        Section.ofFigures(
            "outage",
            "Outage against cost",
            "Each point is a mean over the designs of one method under one protection, for one size of session. The outage is its upper bound."
                + notice(outages),
            Section.spread(outages, ReportPage.USUAL_FIGURES)));
    List<Illustration> maps = maps();
    page.addIllustrations(
        "maps",
        "The links that darken most",
        "Each map has its own scale. For pairs, a link counts where it darkens a design together with some other, though neither does alone."
            + notice(maps),
        Section.spread(maps, ReportPage.USUAL_FIGURES));
    page.add(
        Section.ofTables(
            "ranking", "What darkens most", "", ranks(MOST_RANKED, Integer.MAX_VALUE)));
  }

  private static String notice(List<?> figures) {
    return figures.size() <= ReportPage.USUAL_FIGURES
        ? ""
        : " These are %s of %s such figures; the CSV files have all their numbers."
            .formatted(ReportPage.USUAL_FIGURES, figures.size());
  }

  /** The network, the protection and the method, and whichever of the others vary. */
  private List<Axis<?>> named(List<Axis<?>> axes) {
    List<Axis<?>> varying = summary.varyingAmong(axes);
    return axes.stream()
        .filter(
            axis ->
                varying.contains(axis) || List.of(TOPOLOGY, PROTECTION, Grid.METHOD).contains(axis))
        .toList();
  }

  private ReportTable survival(int mostRows) {
    List<Cell> cells = summary.by(settings);
    List<Axis<?>> pooled = summary.varyingAmong(sizes);
    return AuditColumns.add(
            ReportTable.ofFirst("survival-by-setting", cells, mostRows, SUMMARY)
                .savedAs("survival")
                .axes(named(settings), Cell::labels),
            cells,
            Cell::tally,
            summary::classes)
        .noteIf(
            !pooled.isEmpty(),
            "Each row pools all values of " + Joiner.on(" and ").join(pooled) + ".")
        .noteIf(true, CostUnit.note(summary.grid()))
        .build();
  }

  private List<Ranked> rankings(int most) {
    return summary.by(RANKED).stream()
        .flatMap(
            cell ->
                summary.classes(cell).stream()
                    .flatMap(kind -> summary.ranking(cell, kind, most).stream()))
        .toList();
  }

  private ReportTable ranks(int most, int mostRows) {
    return ReportTable.ofFirst("ranks", rankings(most), mostRows, RANKING)
        .axes(named(RANKED), each -> each.cell().labels())
        .text("Class", each -> each.rank().cause().kind().label())
        .text("Cause", Ranked::name)
        .number("Designs", each -> NumberFormats.count(each.rank().designs()))
        .number("Share (%)", each -> NumberFormats.digits(100 * each.share(), 3))
        .noteIf(
            true,
            "The designs that each cause darkens, over all other settings. Under pairs it is a link that does so with some other. "
                + RANKING
                + " has every cause.")
        .build();
  }

  private List<Figure> outages() {
    List<Axis<?>> lines = List.of(Grid.METHOD, PROTECTION_WITH_GROUPS);
    List<Axis<?>> fixed = Axis.others(settings, List.of(Grid.METHOD, PROTECTION, RISK_GROUPS));
    List<Cell> down =
        summary.cells().stream()
            .filter(cell -> cell.tally().downtime().filter(each -> each.most() > 0).isPresent())
            .toList();
    List<Figure> figures = new ArrayList<>();
    for (List<Cell> cells : Labels.group(down, cell -> cell.labels().only(fixed))) {
      Labels setting = cells.get(0).labels();
      Chart chart =
          new Chart(
              setting.texts(fixed),
              Chart.Form.MEANS,
              "design",
              new ChartAxis(
                  "Mean cost (" + CostUnit.of(summary.topology(cells.get(0)).topology()) + ")",
                  "mean_cost",
                  Scale.LINEAR),
              new ChartAxis("Outage (minutes a year)", "outage_minutes_max", Scale.LOGARITHMIC),
              Labels.group(cells, cell -> cell.labels().only(lines)).stream()
                  .map(own -> line(own, lines))
                  .toList());
      figures.add(
          new Figure(
              setting.tags("outage", named(fixed)),
              setting.words(named(fixed)),
              Figure.sampleSize(chart),
              "",
              chart));
    }
    return figures;
  }

  private static Chart.Series line(List<Cell> cells, List<Axis<?>> lines) {
    Labels labels = cells.get(0).labels();
    return new Chart.Series(
        labels.words(lines),
        labels.texts(lines),
        cells.stream()
            .map(Cell::tally)
            .map(
                tally ->
                    new Chart.Point(
                        tally.meanCost(),
                        new Estimate(
                            tally.downtime().orElseThrow().mostMinutes(),
                            Optional.empty(),
                            tally.designs())))
            .sorted(Comparator.comparingDouble(Chart.Point::x))
            .toList());
  }

  private List<Illustration> maps() {
    List<Illustration> maps = new ArrayList<>();
    for (Cell cell : summary.by(RANKED)) {
      for (FailureClass kind : List.of(FailureClass.LINK, FailureClass.PAIRS)) {
        List<Ranked> ranking = summary.ranking(cell, kind, Integer.MAX_VALUE);
        if (!ranking.isEmpty()) {
          maps.add(map(cell, kind, ranking));
        }
      }
    }
    return maps;
  }

  private Illustration map(Cell cell, FailureClass kind, List<Ranked> ranking) {
    Topology topology = summary.topology(cell).topology();
    double[] byLink = new double[topology.network().linkCount()];
    ranking.forEach(each -> byLink[each.rank().cause().id()] = each.share());
    List<Double> byArc =
        IntStream.range(0, topology.network().arcCount())
            .mapToObj(arc -> byLink[Network.linkOf(arc)])
            .toList();
    String title = cell.labels().words(named(RANKED)) + ": " + kind.causes();
    Ranked worst = ranking.get(0);
    return new Illustration(
        cell.labels().tags("darkening-" + kind.label(), named(RANKED)),
        title,
        "The worst is %s, for %s of %s."
            .formatted(
                worst.name(),
                NumberFormats.count(worst.rank().designs()),
                NumberFormats.count(cell.tally().designs(), "design")),
        "The network, with each link shaded by the designs that it darkens",
        AuditSummary.csv(ranking, RANKED),
        () -> new ArcShareMap(topology, title, "Designs darkened", byArc, worst.share()));
  }
}
