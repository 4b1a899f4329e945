package io.twinlight.kind.single.report;

import static io.twinlight.job.NetworkSetting.PLACEMENT;
import static io.twinlight.job.NetworkSetting.PROTECTION;
import static io.twinlight.job.NetworkSetting.RISK_GROUPS;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;
import static io.twinlight.kind.single.work.SessionDemand.K;

import io.twinlight.job.Axis;
import io.twinlight.kind.single.summary.GapBracket;
import io.twinlight.kind.single.summary.GapReference;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.MethodTally;
import io.twinlight.kind.single.summary.Summary;
import io.twinlight.kind.single.summary.Summary.Line;
import io.twinlight.kind.single.summary.Summary.Runtimes;
import io.twinlight.method.Status;
import io.twinlight.report.text.CsvTable;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Interval;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A summary as CSV. */
public final class SummaryCsv {
  private SummaryCsv() {}

  /** The rows of a method that a line of either file is over. */
  private record Entry(GridCell cell, MethodTally tally, Optional<Line> line) {}

  public static String lines(Summary summary) {
    CsvTable<Entry> csv = start(summary, summary.grid().axes());
    Function<Entry, Optional<Runtimes>> runtimes = each -> each.line.flatMap(Line::runtimes);
    csv.optional("runtime_ms_p50", each -> runtimes.apply(each).map(Runtimes::median))
        .optional("runtime_ms_p90", each -> runtimes.apply(each).map(Runtimes::p90))
        .optional("runtime_ms_p99", each -> runtimes.apply(each).map(Runtimes::p99))
        .optional("runtime_ms_max", each -> runtimes.apply(each).map(Runtimes::max))
        .put("combination_id", each -> each.line.orElseThrow().combination().id());
    return end(summary, csv)
        .print(
            summary.lines().stream()
                .map(line -> new Entry(line.cell(), line.tally(), Optional.of(line)))
                .toList());
  }

  public static String totals(Summary summary) {
    return end(summary, start(summary, Axis.others(summary.grid().axes(), List.of(K))))
        .print(
            summary.totals().entrySet().stream()
                .map(total -> new Entry(total.getKey(), total.getValue(), Optional.empty()))
                .toList());
  }

  private static CsvTable<Entry> start(Summary summary, List<Axis<?>> axes) {
    CsvTable<Entry> csv =
        new CsvTable<Entry>(axes, each -> each.cell.labels())
            .place(List.of(TOPOLOGY, PLACEMENT, PROTECTION, SPLITTERS, K))
            .put("method", each -> each.cell.method())
            .put("sessions", each -> each.tally.sessions());
    for (Status status : Status.values()) {
      csv.put(status.label(), each -> each.tally.count(status));
    }
    return csv.put("missing", each -> each.tally.missing())
        .put("cut_short", each -> each.tally.cutShort())
        .put("unrestorable", each -> each.tally.unrestorable())
        .put("undercuts", each -> each.tally.undercuts())
        .put("reference", each -> each.tally.isPaired() ? summary.reference().orElseThrow() : "")
        .put("mean_sessions", each -> each.tally.meanCost().count())
        .number("mean_cost", each -> each.tally.meanCost().value())
        .number("reference_mean_cost", each -> each.tally.paired().baselines().value())
        .number("gap_percent", each -> each.tally.paired().gapPercent())
        .interval("gap", each -> gapInterval(summary, each))
        .number("solved_mean_cost", each -> each.tally.solved().value())
        .put("common_sessions", each -> each.tally.common().count())
        .number("common_mean_cost", each -> each.tally.common().value())
        .number("runtime_ms_mean", each -> each.tally.runtimeMs().value());
  }

  /** The reference's gap to itself is zero for certain. */
  private static Optional<Interval> gapInterval(Summary summary, Entry entry) {
    return summary.reference().equals(Optional.of(entry.cell.method()))
            && entry.tally.paired().gapPercent().isPresent()
        ? Optional.of(new Interval(0, 0))
        : entry.tally.paired().gapInterval();
  }

  private static CsvTable<Entry> end(Summary summary, CsvTable<Entry> csv) {
    return csv.number("gap_all_min", each -> GapBracket.of(each.tally).min())
        .number("gap_all_max", each -> GapBracket.of(each.tally).max())
        .put("gap_all_sessions", each -> each.tally.solved().count())
        .put("gap_all_reference", each -> summary.gapBasis().map(GapReference::method).orElse(""))
        .place(List.of(RISK_GROUPS))
        .put("excused", each -> each.tally.excused())
        .put("undecided", each -> each.tally.undecided())
        .put("gap_differing", each -> each.tally.paired().differing())
        .put(
            "gap_ci_note",
            each ->
                summary
                    .gap(each.cell.method(), each.tally)
                    .map(NumberFormats::whyNoInterval)
                    .orElse(""))
        .put("refuted", each -> each.tally.refuted())
        .number("excused_share", each -> each.tally.excusedShare().value());
  }
}
