package io.twinlight.kind.single.report;

import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;
import static io.twinlight.kind.single.work.SessionDemand.K;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.twinlight.job.Axis;
import io.twinlight.job.GridTopology;
import io.twinlight.kind.single.summary.GapBracket;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.MethodTally;
import io.twinlight.kind.single.summary.Summary.Line;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.Status;
import io.twinlight.report.ReportTable;
import io.twinlight.report.text.CostUnit;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Mean;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The tables of how the methods did: over the whole sweep, and in each of its settings. */
final class MethodTables {
  private static final String BRACKET = "Gap over all solved (%)";

  private final SweepFindings findings;
  private final Optional<String> reference;
  private final SummaryNotes notes;
  private final List<Standing> overall;

  private record Standing(
      GridCell cell, MethodTally tally, Optional<Estimate> gap, GapBracket bracket) {
    String method() {
      return cell.method();
    }
  }

  MethodTables(SweepFindings findings) {
    this.findings = findings;
    reference = findings.summary().reference();
    notes = new SummaryNotes(findings.summary());
    ListMultimap<GridCell, MethodTally> onNetworks = ArrayListMultimap.create();
    findings
        .summary()
        .pooledBy(line -> Map.entry(line.cell().overall(), line.cell().topology()))
        .forEach((key, tally) -> onNetworks.put(key.getKey(), tally));
    List<String> networks = findings.grid().topologies().stream().map(GridTopology::name).toList();
    overall =
        findings.summary().pooledBy(line -> line.cell().overall()).entrySet().stream()
            .map(
                each ->
                    new Standing(
                        each.getKey(),
                        each.getValue(),
                        findings.survey().gap(each.getKey(), networks),
                        GapBracket.ofMeanOver(onNetworks.get(each.getKey()))))
            .toList();
  }

  /** The answer: a row for each method and condition. */
  ReportTable methods() {
    String pooled =
        findings.varyingAmong(GridCell.POOLED).stream().map(Axis::column).collect(joining(", "));
    return new ReportTable.Builder<>("methods", overall)
        .text("Method", Standing::method)
        .axes(findings.varyingAmong(findings.conditionAxes()), row -> row.cell().labels())
        .number("Gap (%)", this::gap)
        .number(ReportTable.INTERVAL, MethodTables::interval)
        .number("Gap over", MethodTables::gapInstances)
        .number(BRACKET, MethodTables::bracket)
        .number("Solved", MethodTables::solved)
        .number("Proved", row -> reference.isEmpty() ? "" : count(row, Status.OPTIMAL))
        .number("Failed", row -> NumberFormats.count(failed(row.tally())))
        .number("Infeasible", row -> countIfAny(row, tally -> tally.count(Status.INFEASIBLE)))
        .number("Rightly not found", row -> countIfAny(row, MethodTally::rightlyNotFound))
        .number("Cut short", row -> countIfAny(row, MethodTally::cutShort))
        .number("Missing", row -> countIfAny(row, MethodTally::missing))
        .number(
            "Unrestorable",
            row ->
                !ResultRow.asksRestorability(row.cell().labels())
                    ? ""
                    : NumberFormats.count(row.tally().unrestorable()))
        .number("Undecided", row -> countIfAny(row, MethodTally::undecided))
        .number("Refuted", row -> countIfAny(row, MethodTally::refuted))
        .number("Mean time", MethodTables::time)
        .note(notes.refuted())
        .noteIf(!pooled.isEmpty(), "Each row pools all values of: " + pooled + ".")
        .noteIf(
            reference.isPresent(),
            "Gap: how far a method's mean cost lies above the mean optimum, on the instances that it"
                + (" solved and " + reference.orElse("") + " proved.")
                + (findings.varies(TOPOLOGY)
                    ? " It is the mean of the gaps on each network that has such instances."
                    : "")
                + " Instances that share a drawn session count as one in the interval.")
        .note(notes.whyNoGaps())
        .noteIf(
            true,
            "Failed: the method gave up, ran out of time, crashed or made an invalid design."
                + " Unrestorable: valid designs in which some failure still leaves a destination dark"
                + (findings.grid().hasLimits()
                    ? ", or that cannot be lit within the limits."
                    : "."))
        .noteIf(
            any(tally -> tally.rightlyNotFound() > 0),
            "Rightly not found: the method gave up where another proved that no design keeps within the limits. That is no failure.")
        .noteIf(
            any(tally -> tally.cutShort() > 0),
            "Cut short: the time limit ended the method, with a design or without.")
        .note(SummaryNotes.missingIntervals(overall.stream().flatMap(row -> row.gap().stream())))
        .note(notes.unproved())
        .note(notes.bracket())
        .noteIf(
            overall.stream().anyMatch(row -> row.gap().isPresent() && failed(row.tally()) > 0),
            "A failure is in no gap, so read a method's gap together with its failures.")
        .note(notes.undercuts())
        .note(notes.dearerProofs())
        .note(notes.undecided())
        .note(notes.excused())
        .build();
  }

  /** The gap of each method in each setting, over all k. Empty if {@link #methods} has the same. */
  ReportTable gapsBySetting() {
    Map<GridCell, MethodTally> totals = findings.summary().totals();
    return gaps(
        "gaps-by-setting", totals.size() > overall.size() ? totals : Map.of(), List.of(SPLITTERS));
  }

  ReportTable gapsByDestinations() {
    return gaps("gaps-by-k", findings.summary().pooledBy(Line::cell), List.of(SPLITTERS, K));
  }

  private ReportTable gaps(String id, Map<GridCell, MethodTally> tallies, List<Axis<?>> lastAxes) {
    List<Standing> all =
        tallies.entrySet().stream()
            .filter(each -> !findings.isReference(each.getKey().method()))
            .map(this::standing)
            .toList();
    List<Standing> rows = all.stream().anyMatch(row -> row.gap().isPresent()) ? all : List.of();
    return new ReportTable.Builder<>(id, rows)
        .axes(findings.settingColumns(List.of()), row -> row.cell().labels())
        .axes(lastAxes, row -> row.cell().labels())
        .text("Method", Standing::method)
        .number("Gap (%)", this::gap)
        .number(ReportTable.INTERVAL, MethodTables::interval)
        .number("n", row -> NumberFormats.count(row.tally().paired().count()))
        .number(BRACKET, MethodTables::bracket)
        .number("Failed", row -> countIfAny(row, MethodTables::failed))
        .note(notes.refuted())
        .noteIf(
            true,
            "Gap: how far a method's mean cost lies above the mean optimum, over the n sessions that it solved and %s proved."
                .formatted(reference.orElse("")))
        .note(SummaryNotes.missingIntervals(rows.stream().flatMap(row -> row.gap().stream())))
        .note(notes.unproved())
        .note(notes.bracket())
        .build();
  }

  /** The rows of {@code totals.csv}. */
  ReportTable settings() {
    Map<GridCell, MethodTally> totals = findings.summary().totals();
    List<Standing> rows = totals.entrySet().stream().map(this::standing).toList();
    return new ReportTable.Builder<>("settings", rows)
        .savedAs("summary")
        .axes(findings.settingColumns(List.of()), row -> row.cell().labels())
        .axes(List.of(SPLITTERS), row -> row.cell().labels())
        .text("Method", Standing::method)
        .number("Solved", MethodTables::solved)
        .number("n", row -> NumberFormats.count(row.tally().meanCost().count()))
        .number("Mean cost", row -> cost(row.tally().meanCost()))
        .number("Optimum", row -> cost(row.tally().paired().baselines()))
        .number("Gap (%)", this::gap)
        .number(ReportTable.INTERVAL, MethodTables::interval)
        .number(BRACKET, MethodTables::bracket)
        .number("Mean time", MethodTables::time)
        .note(notes.refuted())
        .noteIf(true, CostUnit.note(findings.grid()))
        .note(notes.pairedMeans())
        .note(notes.unpairedMeans(rows.stream().map(Standing::tally)))
        .note(notes.differingSessions())
        .note(notes.limitedSessions())
        .note(SummaryNotes.missingIntervals(rows.stream().flatMap(row -> row.gap().stream())))
        .note(notes.bracket())
        .build();
  }

  private Standing standing(Map.Entry<GridCell, MethodTally> total) {
    String method = total.getKey().method();
    Optional<Estimate> gap = findings.summary().gap(method, total.getValue());
    return new Standing(total.getKey(), total.getValue(), gap, GapBracket.of(total.getValue()));
  }

  private String countIfAny(Standing row, ToLongFunction<MethodTally> count) {
    return any(tally -> count.applyAsLong(tally) > 0)
        ? NumberFormats.count(count.applyAsLong(row.tally()))
        : "";
  }

  private static String gapInstances(Standing row) {
    return row.gap().isEmpty() ? "" : NumberFormats.count(row.tally().paired().count(), "instance");
  }

  private static String bracket(Standing row) {
    return row.tally().hasUnprovedDesigns() ? row.bracket().text() : "";
  }

  private boolean any(Predicate<MethodTally> test) {
    return overall.stream().map(Standing::tally).anyMatch(test);
  }

  private String gap(Standing row) {
    return findings.isReference(row.method())
        ? "reference"
        : row.gap().map(gap -> NumberFormats.percent(gap.value())).orElse("");
  }

  private static String interval(Standing row) {
    return row.gap().map(NumberFormats::interval).orElse("");
  }

  private static String solved(Standing row) {
    return NumberFormats.count(row.tally().solved().count())
        + " of "
        + NumberFormats.count(row.tally().sessions());
  }

  private static String count(Standing row, Status status) {
    return NumberFormats.count(row.tally().count(status));
  }

  private static long failed(MethodTally tally) {
    return Stream.of(Status.NOT_FOUND, Status.TIMEOUT, Status.INVALID, Status.ERROR)
            .mapToLong(tally::count)
            .sum()
        - tally.rightlyNotFound();
  }

  private static String time(Standing row) {
    return format(row.tally().runtimeMs(), NumberFormats::time);
  }

  static String cost(Mean mean) {
    return format(mean, value -> NumberFormats.digits(value, 4));
  }

  private static String format(Mean mean, Function<Double, String> format) {
    return mean.value().stream().boxed().map(format).findAny().orElse("");
  }
}
