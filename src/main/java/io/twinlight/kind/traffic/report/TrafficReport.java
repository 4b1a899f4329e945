package io.twinlight.kind.traffic.report;

import com.google.common.collect.ImmutableMap;
import io.twinlight.contrast.Contrast;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.kind.Conclusions;
import io.twinlight.kind.traffic.summary.BlockingTally;
import io.twinlight.kind.traffic.summary.TrafficSummary;
import io.twinlight.kind.traffic.work.ReplicationRow;
import io.twinlight.output.OutputFolder;
import io.twinlight.report.Quantity;
import io.twinlight.report.ReportPage;
import io.twinlight.report.ReportTable;
import io.twinlight.report.contrast.ContrastSection;
import io.twinlight.report.text.NumberFormats;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.apache.commons.text.WordUtils;

/** What a traffic job's summary is turned into: CSV files, text for the terminal, and the page. */
public final class TrafficReport implements Conclusions {
  static final String SUMMARY = "summary.csv";
  static final String DIFFERENCES = "differences.csv";
  static final String LOADS = "loads.csv";
  public static final List<String> FILES = List.of(SUMMARY, DIFFERENCES, LOADS);

  private static final int MOST_FAULTS_SHOWN = 5;
  private static final int MOST_ROWS_IN_A_TERMINAL = 60;
  private static final int TERMINAL_WIDTH = 100;

  private final TrafficSummary summary;
  private final boolean isCompleteShard;

  public TrafficReport(OutputFolder folder) {
    summary = TrafficSummary.of(folder.grid(), ReplicationRow.allIn(folder), folder.finished());
    isCompleteShard = folder.isCompleteShard();
  }

  @Override
  public Map<String, String> summaries() {
    return ImmutableMap.of(
        SUMMARY, TrafficCsv.tallies(summary),
        DIFFERENCES, TrafficCsv.differences(summary),
        LOADS, TrafficCsv.loads(summary));
  }

  @Override
  public List<Contrast> contrasts() {
    return summary.contrasts();
  }

  @Override
  public List<Quantity> quantities() {
    return new TrafficQuantities(summary).all();
  }

  @Override
  public List<String> faults() {
    return summary.faults().stream()
        .limit(MOST_FAULTS_SHOWN)
        .map(
            row ->
                "%s: %s in replication %s of %s: %s"
                    .formatted(
                        row.status().label(),
                        row.method(),
                        row.replication(),
                        row.combinationId(),
                        row.message()))
        .toList();
  }

  @Override
  public boolean isFinished() {
    return summary.finished();
  }

  @Override
  public String text() {
    TrafficTables tables = new TrafficTables(summary, MOST_ROWS_IN_A_TERMINAL);
    return wrapped(ReportPage.subject(summary.grid(), scope(), isFinished()))
        + text("Blocking", tables.blocking())
        + text(TrafficPage.DIFFERENCES_TITLE, tables.differences())
        + text(TrafficPage.LOADS_TITLE, tables.loads());
  }

  private static String text(String title, ReportTable table) {
    return table.rows().isEmpty()
        ? ""
        : "\n" + title + "\n" + table.plainText() + wrapped(String.join(" ", table.notes()));
  }

  private static String wrapped(String text) {
    return text.isEmpty()
        ? ""
        : WordUtils.wrap(text.replace('\u00a0', ' '), TERMINAL_WIDTH, "\n", false) + "\n";
  }

  @Override
  public void fill(ReportPage page) {
    ContrastSection contrasts =
        new ContrastSection(
            summary.grid(), new TrafficFigures(summary).along(), List.of(), points -> "");
    TrafficPage.fill(page, summary, contrasts.of(summary.contrasts()));
  }

  @Override
  public String scope() {
    Grid grid = summary.grid();
    List<Combination> combinations = grid.combinations();
    String setting =
        combinations.get(0).labels().words(Axis.others(grid.axes(), grid.varyingAxes()));
    return "%s in %s%s. A replication counts %s requests%s, after a warm-up of %s."
        .formatted(
            NumberFormats.count(summary.grid().methods().size(), "method"),
            NumberFormats.count(combinations.size(), "combination"),
            setting.isEmpty() ? "" : " (" + setting + ")",
            range(each -> each.traffic().requests()),
            summary.tallies().get(0).traffic().drawn().isEmpty() ? " of a trace" : "",
            range(each -> each.traffic().warmUp()));
  }

  private String range(ToLongFunction<BlockingTally> count) {
    LongSummaryStatistics span = summary.tallies().stream().mapToLong(count).summaryStatistics();
    return (span.getMin() < span.getMax() ? NumberFormats.count(span.getMin()) + " to " : "")
        + NumberFormats.count(span.getMax());
  }

  @Override
  public List<String> alerts() {
    List<String> alerts = new ArrayList<>();
    long missing = total(BlockingTally::missing);
    if (!summary.finished() && !isCompleteShard) {
      alerts.add(
          missing == 0
              ? "This run is unfinished: it may still add replications to reach its precision."
              : "This run is unfinished: it lacks %s of %s. Quick ones end first, so its figures may be biased."
                  .formatted(
                      NumberFormats.count(missing),
                      NumberFormats.count(summary.grid().rowCount(), "replication")));
    }
    long failed = total(each -> each.failures().size());
    if (failed > 0) {
      alerts.add(
          "%s failed. The figures leave that out, and may be biased by it. The column message of results/ gives the cause."
              .formatted(NumberFormats.count(failed, "replication")));
    }
    long cutShort = total(BlockingTally::cutShort);
    if (cutShort > 0) {
      alerts.add(
          "The time limit stopped a solve in %s, so a rerun may give other figures. Raise time_limit."
              .formatted(NumberFormats.count(cutShort, "replication")));
    }
    long imprecise = total(each -> each.missesPrecision() ? 1 : 0);
    if (imprecise > 0 && summary.finished()) {
      alerts.add(
          "The precision was not reached in %s of %s of %s. Raise traffic.requests or traffic.max_replications."
              .formatted(
                  NumberFormats.count(imprecise),
                  NumberFormats.count(summary.tallies().size(), "row"),
                  SUMMARY));
    }
    return alerts;
  }

  private long total(ToLongFunction<BlockingTally> count) {
    return summary.tallies().stream().mapToLong(count).sum();
  }
}
