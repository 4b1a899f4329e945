package io.twinlight.kind.single.report;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableMap;
import io.twinlight.contrast.Contrast;
import io.twinlight.job.Grid;
import io.twinlight.kind.Conclusions;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.NotableRows;
import io.twinlight.kind.single.summary.RowAggregator;
import io.twinlight.kind.single.summary.RowFigures;
import io.twinlight.kind.single.summary.SweepAggregates;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Costs;
import io.twinlight.query.RowEngine;
import io.twinlight.report.Quantity;
import io.twinlight.report.ReportPage;
import io.twinlight.report.Section;
import io.twinlight.report.contrast.ContrastSection;
import io.twinlight.report.text.NumberFormats;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the rows of single sessions are turned into: CSV files, text and the page. */
public final class SessionReport implements Conclusions {
  private static final String SUMMARY = "summary.csv";
  private static final String TOTALS = "totals.csv";
  public static final List<String> FILES = List.of(SUMMARY, TOTALS);

  private final OutputFolder folder;
  private final SweepFindings findings;
  private final ExampleRows specimens;
  private final List<Contrast> contrasts;

  /** Sums up the folder's rows, and fetches the few that are shown whole. */
  public SessionReport(OutputFolder folder, RowEngine engine) {
    this.folder = folder;
    SweepAggregates survey = RowAggregator.aggregate(folder, engine);
    findings = new SweepFindings(survey.summary(folder.grid()), survey);
    contrasts = survey.contrasts(findings.summary());
    Set<String> shown =
        Stream.concat(
                new ExampleDesignsSection(findings).instances().stream(),
                survey.examples().failures().stream())
            .map(findings::instanceId)
            .collect(toSet());
    specimens =
        new ExampleRows(
            shown.isEmpty()
                ? List.of()
                : engine.rowsWhere(
                    folder, ResultRow.table(folder.grid().kind()), "instance_id", shown));
  }

  @Override
  public Map<String, String> summaries() {
    return ImmutableMap.of(
        SUMMARY,
        SummaryCsv.lines(findings.summary()),
        TOTALS,
        SummaryCsv.totals(findings.summary()));
  }

  @Override
  public List<Contrast> contrasts() {
    return contrasts;
  }

  @Override
  public List<Quantity> quantities() {
    return new SessionQuantities(findings).all();
  }

  @Override
  public String text() {
    return SummaryText.of(findings.summary())
        + LimitSection.allOf(findings).stream()
            .map(LimitSection::text)
            .collect(Collectors.joining());
  }

  /** The first {@code error} and {@code invalid} row of each method, and some that are refuted. */
  @Override
  public List<String> faults() {
    NotableRows examples = findings.survey().examples();
    Map<String, String> first = new TreeMap<>();
    for (RowFigures failure : examples.failures()) {
      specimens
          .row(failure, failure.method())
          .filter(ResultRow::isFault)
          .ifPresent(
              row ->
                  first.putIfAbsent(
                      row.method() + ": " + row.status().label(),
                      " on " + row.instanceId() + ": " + row.message()));
    }
    return Stream.concat(
            first.entrySet().stream().map(fault -> fault.getKey() + fault.getValue()),
            examples.refutations().stream().map(this::describe))
        .toList();
  }

  private String describe(NotableRows.Refutation refutation) {
    return "refuted: %s on %s: a design of its model costs %s"
        .formatted(
            refutation.row().method(),
            findings.instanceId(refutation.row()),
            Costs.format(refutation.cheaperCost()));
  }

  @Override
  public boolean isFinished() {
    return findings.finished();
  }

  @Override
  public List<String> alerts() {
    return isFinished() || folder.isCompleteShard()
        ? List.of()
        : List.of(
            "This run is unfinished: it has %s of %s. Quick solves end first, so its figures may be biased."
                .formatted(
                    NumberFormats.count(findings.rows()),
                    NumberFormats.count(findings.grid().rowCount(), "row")));
  }

  @Override
  public void fill(ReportPage page) {
    Section section =
        new ContrastSection(
                findings.grid(),
                SessionDemand.K,
                List.of(SessionDemand.K),
                points -> findings.cutShortRemark(points.stream().map(GridCell::of).toList()))
            .of(contrasts);
    SessionPage.fill(page, findings, specimens, folder.toString(), section);
  }

  @Override
  public String scope() {
    Grid grid = findings.grid();
    String effort =
        NumberFormats.count(grid.methods().size(), "method")
            + " on "
            + NumberFormats.count(grid.unitCount(), "instance");
    if (findings.varyingAmong(findings.axes()).isEmpty()) {
      return effort + ": " + findings.describe(findings.summary().lines().get(0).cell()) + ".";
    }
    List<String> networks =
        findings.networksBySize().values().stream().flatMap(List::stream).toList();
    return "%s in %s on %s."
        .formatted(
            effort,
            NumberFormats.count(grid.combinations().size(), "combination"),
            networks.size() == 1
                ? networks.get(0)
                : NumberFormats.count(networks.size(), "network"));
  }
}
