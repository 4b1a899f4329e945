package io.twinlight.kind.traffic.report;

import com.google.common.collect.ImmutableMap;
import io.twinlight.contrast.Contrast;
import io.twinlight.kind.Conclusions;
import io.twinlight.kind.traffic.summary.BlockingTally;
import io.twinlight.kind.traffic.summary.TrafficSummary;
import io.twinlight.kind.traffic.work.ReplicationRow;
import io.twinlight.output.OutputFolder;
import io.twinlight.report.Quantity;
import io.twinlight.report.ReportPage;
import io.twinlight.report.ReportTable;
import io.twinlight.report.UnitAlerts;
import io.twinlight.report.contrast.ContrastSection;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.ToLongFunction;

/** What a traffic job's summary is turned into: CSV files, text for the terminal, and the page. */
public final class TrafficReport implements Conclusions {
  static final String SUMMARY = "summary.csv";
  static final String DIFFERENCES = "differences.csv";
  static final String LOADS = "loads.csv";
  public static final List<String> FILES = List.of(SUMMARY, DIFFERENCES, LOADS);

  private final TrafficSummary summary;
  private final UnitAlerts alerts;
  private final boolean isCompleteShard;

  public TrafficReport(OutputFolder folder) {
    summary = TrafficSummary.of(folder.grid(), ReplicationRow.allIn(folder), folder.finished());
    alerts = new UnitAlerts(folder.grid(), summary.rows());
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
    return alerts.faults();
  }

  @Override
  public boolean isFinished() {
    return summary.finished();
  }

  @Override
  public String text() {
    TrafficTables tables = new TrafficTables(summary, ReportTable.MOST_ROWS_IN_A_TERMINAL);
    return TextTable.wrapped(ReportPage.subject(summary.grid(), scope(), isFinished()))
        + tables.blocking().textUnder("Blocking")
        + tables.modulations().textUnder(TrafficPage.MODULATIONS_TITLE)
        + tables.differences().textUnder(TrafficPage.DIFFERENCES_TITLE)
        + tables.loads().textUnder(TrafficPage.LOADS_TITLE);
  }

  @Override
  public void fill(ReportPage page) {
    ContrastSection contrasts =
        new ContrastSection(
            summary.grid(),
            new TrafficFigures(summary).along(),
            List.of(),
            points -> summary.hasTruncatedHolding() ? TrafficWords.TRUNCATION : "");
    TrafficPage.fill(page, summary, contrasts.of(summary.contrasts()));
  }

  @Override
  public String scope() {
    return "%s A replication counts %s requests%s, after a warm-up of %s."
        .formatted(
            ReportPage.extent(summary.grid()),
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
    List<String> all = new ArrayList<>();
    if (!summary.finished() && !isCompleteShard) {
      all.add(
          total(BlockingTally::missing) == 0
              ? "This run is unfinished: it may still add replications to reach its precision."
              : alerts.unfinished());
    }
    all.addAll(alerts.ofRows());
    long imprecise = total(each -> each.missesPrecision() ? 1 : 0);
    if (imprecise > 0 && summary.finished()) {
      all.add(
          "The precision was not reached in %s of %s of %s. Raise traffic.requests or traffic.max_replications."
              .formatted(
                  NumberFormats.count(imprecise),
                  NumberFormats.count(summary.tallies().size(), "row"),
                  SUMMARY));
    }
    return all;
  }

  private long total(ToLongFunction<BlockingTally> count) {
    return summary.tallies().stream().mapToLong(count).sum();
  }
}
