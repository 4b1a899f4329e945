package io.twinlight.kind.single.report;

import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;
import static io.twinlight.kind.single.work.SessionDemand.K;
import static java.util.stream.Collectors.joining;

import io.twinlight.job.Axis;
import io.twinlight.job.Labels;
import io.twinlight.job.shard.Shard;
import io.twinlight.kind.single.summary.GapBracket;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.MethodTally;
import io.twinlight.kind.single.summary.Summary;
import io.twinlight.kind.single.summary.Summary.Line;
import io.twinlight.method.Status;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.ShortLabels;
import io.twinlight.report.text.TextTable;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Mean;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A summary for a terminal: the lines, their totals over k, and what a reader must know. */
public final class SummaryText {
  /** More lines than this would only push the totals off the screen. */
  private static final int MOST_LINES = 100;

  private static final int WIDEST_LABEL = 40;

  private final Summary summary;
  private final SummaryNotes notes;
  private final List<Axis<?>> varying;
  private final List<Entry> lines;

  /** The axes that stand in the title unless they vary. */
  private final List<Axis<?>> settings;

  private record Entry(GridCell cell, MethodTally tally) {}

  private SummaryText(Summary summary) {
    this.summary = summary;
    notes = new SummaryNotes(summary);
    settings = Axis.others(summary.shownAxes(), List.of(SPLITTERS, K));
    varying = summary.varyingAxes();
    lines = summary.lines().stream().map(line -> new Entry(line.cell(), line.tally())).toList();
  }

  public static String of(Summary summary) {
    return new SummaryText(summary).text();
  }

  private String text() {
    List<Entry> totals = new ArrayList<>();
    summary.totals().forEach((total, tally) -> totals.add(new Entry(total, tally)));
    List<String> parts = new ArrayList<>();
    if (totals.size() == lines.size()) {
      parts.add(table(title(), lines, "summary.csv"));
    } else if (lines.size() <= MOST_LINES) {
      parts.add(table(title(), lines, "summary.csv"));
      parts.add(table("Over all k", totals, "totals.csv"));
    } else {
      parts.add(table(title() + ", over all k (summary.csv has each k)", totals, "totals.csv"));
    }
    parts.add(outcomes());
    parts.add(notes());
    return String.join("\n", parts);
  }

  /** The labels that all lines share. */
  private String title() {
    Labels first = lines.get(0).cell().labels();
    return Axis.others(settings, varying).stream()
        .map(axis -> axis.equals(TOPOLOGY) ? axis.text(first) : axis + " " + axis.text(first))
        .collect(joining(", ", "Job " + summary.grid().name() + ": ", ""))
        .replaceFirst(": $", "");
  }

  private String table(String title, List<Entry> entries, String file) {
    boolean needsCommon =
        notes.needCommonMeans(
            entries.stream()
                .collect(Collectors.toMap(Entry::cell, Entry::tally, (one, same) -> one)));
    List<Entry> shown = entries.subList(0, Math.min(MOST_LINES, entries.size()));
    TextTable<Entry> table = new TextTable<>(shown);
    for (Axis<?> axis : settings) {
      table.text(axis.column(), varying.contains(axis) ? labels(axis, shown) : e -> "");
    }
    table
        .number("splitters", e -> SPLITTERS.text(e.cell().labels()))
        .number("k", e -> K.text(e.cell().labels()))
        .text("method", e -> e.cell().method())
        .number("solved", e -> e.tally().solved().count() + "/" + e.tally().sessions())
        .number("mean cost", e -> cost(e.tally().meanCost()))
        .number("n", e -> Long.toString(e.tally().meanCost().count()))
        .number("optimum", e -> cost(e.tally().paired().baselines()))
        .number("gap %", e -> gap(e).map(gap -> NumberFormats.percent(gap.value())).orElse(""))
        .number("95% interval", e -> gap(e).map(NumberFormats::interval).orElse(""))
        .number(
            "gap % over all solved",
            e -> e.tally().hasUnprovedDesigns() ? GapBracket.of(e.tally()).text() : "")
        .number("common mean", e -> needsCommon ? cost(e.tally().common()) : "")
        .number("common n", e -> needsCommon ? Long.toString(e.tally().common().count()) : "")
        .number("mean ms", e -> digits(e.tally().runtimeMs().value(), 3))
        .text("remarks", e -> remarks(e.tally()));
    int hidden = entries.size() - MOST_LINES;
    return title + "\n" + table + (hidden > 0 ? "and " + hidden + " more in " + file + "\n" : "");
  }

  /** Counts alone, as costs on different networks do not add up to anything. */
  private String outcomes() {
    StringBuilder text = new StringBuilder();
    Map<String, MethodTally> tallies = summary.pooledBy(Line::method);
    for (String method : summary.grid().methods()) {
      MethodTally tally = Objects.requireNonNull(tallies.get(method));
      String remarks = remarks(tally);
      text.append(
          "%s solved %s of %s%s%s\n"
              .formatted(
                  method,
                  tally.solved().count(),
                  tally.sessions(),
                  tally.count(Status.OPTIMAL) > 0
                      ? " and proved " + tally.count(Status.OPTIMAL) + " optimal"
                      : "",
                  remarks.isEmpty() ? "" : ": " + remarks));
    }
    return text.toString();
  }

  private String notes() {
    return Stream.of(
            notes.refuted(),
            notes.whyNoGaps(),
            notes.pairedMeans(),
            notes.unpairedMeans(lines.stream().map(Entry::tally)),
            notes.differingSessions(),
            notes.limitedSessions(),
            SummaryNotes.missingIntervals(lines.stream().flatMap(line -> gap(line).stream())),
            notes.unproved(),
            notes.bracket(),
            notes.undercuts(),
            notes.dearerProofs(),
            notes.undecided(),
            notes.excused(),
            unfinished())
        .flatMap(Optional::stream)
        .collect(joining("\n", "", "\n"));
  }

  private Optional<String> unfinished() {
    Shard shard = summary.grid().shard();
    String note =
        shard.isWhole()
            ? "The run is unfinished. If it has stopped, repeat its command to add the missing rows."
            : "This is only shard %s, and the rows of the other shards count as missing."
                .formatted(shard);
    return lines.stream().anyMatch(entry -> entry.tally().missing() > 0)
        ? Optional.of(note)
        : Optional.empty();
  }

  private static String remarks(MethodTally tally) {
    List<String> remarks = new ArrayList<>();
    for (Status status : Status.values()) {
      if (status != Status.OPTIMAL && status != Status.FEASIBLE) {
        boolean isExcused = status == Status.NOT_FOUND && tally.rightlyNotFound() > 0;
        remarks.add(
            tally.count(status)
                + " "
                + status.label()
                + (isExcused ? " (" + tally.rightlyNotFound() + " proved infeasible)" : ""));
      }
    }
    remarks.add(
        tally.cutShort()
            + " cut short"
            + (tally.count(Status.TIMEOUT) > 0 ? " (timeouts included)" : ""));
    remarks.add(tally.unrestorable() + " unrestorable");
    remarks.add(tally.undecided() + " undecided");
    remarks.add(tally.undercuts() + " undercut");
    remarks.add(tally.refuted() + " refuted");
    remarks.add(tally.excused() + " excused");
    remarks.add(tally.missing() + " missing");
    return remarks.stream().filter(remark -> !remark.startsWith("0 ")).collect(joining(", "));
  }

  private Optional<Estimate> gap(Entry entry) {
    return summary.gap(entry.cell().method(), entry.tally());
  }

  /** Shortens the values that these lines have on an axis, and keeps them distinct. */
  private static Function<Entry, String> labels(Axis<?> axis, List<Entry> entries) {
    Function<Entry, String> whole = entry -> axis.text(entry.cell().labels());
    ShortLabels labels = ShortLabels.of(entries.stream().map(whole).toList(), WIDEST_LABEL);
    return whole.andThen(labels::label);
  }

  private static String cost(Mean mean) {
    double value = mean.value().orElse(0);
    return value < 1 ? digits(mean.value(), 4) : fixed(mean.value(), value < 1000 ? 3 : 1);
  }

  private static String fixed(OptionalDouble value, int decimals) {
    return value.isEmpty() ? "" : NumberFormats.fixed(value.getAsDouble(), decimals);
  }

  private static String digits(OptionalDouble value, int digits) {
    return value.isEmpty()
        ? ""
        : new BigDecimal(value.getAsDouble(), new MathContext(digits)).toPlainString();
  }
}
