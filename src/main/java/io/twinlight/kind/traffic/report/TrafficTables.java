package io.twinlight.kind.traffic.report;

import static io.twinlight.report.ReportTable.INTERVAL;

import com.google.common.base.Joiner;
import io.twinlight.job.Axis;
import io.twinlight.job.Labels;
import io.twinlight.kind.traffic.summary.BlockingDifference;
import io.twinlight.kind.traffic.summary.BlockingTally;
import io.twinlight.kind.traffic.summary.LoadAtTarget;
import io.twinlight.kind.traffic.summary.TrafficSummary;
import io.twinlight.kind.traffic.work.TrafficAxes;
import io.twinlight.problem.Costs;
import io.twinlight.report.ReportTable;
import io.twinlight.report.text.CostUnit;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Modulation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The tables of a traffic job, for terminal, page and LaTeX. Only axes that vary get a column. */
final class TrafficTables {
  private final TrafficSummary summary;
  private final int mostRows;
  private final List<Axis<?>> varying;

  TrafficTables(TrafficSummary summary, int mostRows) {
    this.summary = summary;
    this.mostRows = mostRows;
    varying = summary.grid().varyingAxes();
  }

  ReportTable blocking() {
    return tallies("blocking-by-setting")
        .savedAs("blocking")
        .number(
            "Blocking (%)",
            each -> each.blocked() == 0 ? "" : value(each.blocking(), TrafficTables::percent))
        .number(INTERVAL, each -> interval(each.blocking(), TrafficTables::percent))
        .number(
            "Bandwidth (%)",
            each ->
                each.blocked() == 0 ? "" : value(each.bandwidthBlocking(), TrafficTables::percent))
        .number("Blocked", each -> each.replications() == 0 ? "" : count(each.blocked()))
        .number("Requests", each -> count(each.requests()))
        .number("Replications", each -> count(each.replications()))
        .number("Unrestorable", each -> countIfAny(each, BlockingTally::unrestorable))
        .number("Undecided", each -> countIfAny(each, BlockingTally::undecided))
        .number("Cut short", each -> NumberFormats.unlessZero(each.cutShort()))
        .number("Failed", each -> NumberFormats.unlessZero(each.failures().size()))
        .number("Missing", each -> NumberFormats.unlessZero(each.missing()))
        .text("Note", TrafficWords::remark)
        .noteIf(
            !summary.modulations().isEmpty(), "Bandwidth: the blocked share of the offered Gb/s.")
        .noteIf(
            varying.contains(TrafficAxes.LOAD) && !summary.hasTruncatedHolding(),
            "The load is the total that is offered, in Erlang.")
        .noteIf(
            summary.tallies().stream().anyMatch(each -> each.precision().isPresent()),
            "Intervals are Student's, over replications, and allow for skew where one blocked none.")
        .noteIf(
            summary.tallies().stream().anyMatch(each -> each.requests() > 0 && each.blocked() == 0),
            "Where none was blocked, blocking is too rare to measure with so many requests.")
        .noteIf(
            any(BlockingTally::unrestorable),
            "Unrestorable: accepted requests, so not counted as blocked, whose design leaves a destination dark after some failure"
                + (summary.grid().hasLimits() ? ", or cannot be lit within the limits." : "."))
        .noteIf(any(BlockingTally::undecided), ReportTable.UNDECIDED)
        .build();
  }

  ReportTable differences() {
    Function<BlockingDifference, Optional<Estimate>> gap = each -> Optional.of(each.difference());
    return start(
            "paired-differences",
            summary.differences(),
            BlockingDifference::labels,
            varying,
            TrafficReport.DIFFERENCES)
        .savedAs("differences")
        .text("Method", BlockingDifference::method)
        .text("Baseline", BlockingDifference::baseline)
        .number("Difference", each -> value(gap.apply(each), TrafficTables::percent))
        .number(INTERVAL, each -> interval(gap.apply(each), TrafficTables::percent))
        .number("Replications", each -> count(each.difference().count()))
        .text("Note", TrafficWords::remark)
        .noteIf(
            true,
            "The difference is the method's blocking less the baseline's, in percentage points, over the replications that both have. Both met the same requests. Below zero, the method blocks less.")
        .build();
  }

  ReportTable loads() {
    List<Axis<?>> axes = Axis.others(varying, List.of(TrafficAxes.LOAD));
    return start("loads", summary.loads(), LoadAtTarget::labels, axes, TrafficReport.LOADS)
        .text("Method", LoadAtTarget::method)
        .number("Offered", each -> value(each.offered(), TrafficTables::erlang))
        .number(INTERVAL, each -> interval(each.offered(), TrafficTables::erlang))
        .number("Carried", each -> each.carried().map(TrafficTables::erlang).orElse(""))
        .number("Between loads", TrafficTables::bracket)
        .text("Note", TrafficWords::remark)
        .noteIf(
            summary.loads().stream().anyMatch(each -> each.offered().isPresent()),
            "Loads are in Erlang, and 99% of the offered load is carried. The logarithm of the blocking is interpolated between two loads; the interval leaves out the error of that.")
        .noteIf(
            summary.loads().stream().anyMatch(each -> each.offered().isEmpty()),
            "Nothing is extrapolated: a figure needs a load that blocks some requests but under 1%, and a higher one that blocks 1% or more.")
        .build();
  }

  ReportTable causes() {
    List<BlockingTally> blocking =
        summary.tallies().stream().filter(each -> each.blocked() > 0).toList();
    ReportTable.Builder<BlockingTally> table =
        start("blocked-by-cause", blocking, BlockingTally::labels, varying, TrafficReport.SUMMARY)
            .text("Method", BlockingTally::method)
            .number("Blocked", each -> count(each.blocked()));
    for (BlockingCause cause : BlockingCause.values()) {
      if (blocking.stream().anyMatch(each -> each.blocked(cause) > 0)) {
        table
            .number(name(cause), each -> count(each.blocked(cause)))
            .noteIf(true, name(cause) + ": " + meaning(cause) + ".");
      }
    }
    return table.build();
  }

  ReportTable designs() {
    return tallies("accepted")
        .number("Mean cost", each -> shown(each.meanCost(), NumberFormats::cost))
        .number("Utilisation (%)", each -> shown(each.utilisation(), TrafficTables::percent))
        .number("Unrestorable", each -> each.replications() == 0 ? "" : count(each.unrestorable()))
        .number("Undecided", each -> countIfAny(each, BlockingTally::undecided))
        .number("Solves a request", each -> shown(each.solvesPerRequest(), TrafficTables::digits))
        .noteIf(
            true,
            "Each mean cost is over the requests that its own method accepted, so blocking the dear ones lowers it. Utilisation is the share of wavelengths held, over time and all arcs.")
        .noteIf(true, CostUnit.note(summary.grid()))
        .build();
  }

  /** Empty unless the requests have bit rates. */
  ReportTable modulations() {
    List<Modulation> all = summary.modulations();
    ReportTable.Builder<BlockingTally> table =
        start(
                "modulation-shares",
                all.isEmpty() ? List.of() : summary.tallies(),
                BlockingTally::labels,
                varying,
                TrafficReport.SUMMARY)
            .text("Method", BlockingTally::method);
    IntStream.range(0, all.size())
        .forEach(
            i ->
                table.number(
                    all.get(i).name() + " (%)",
                    each ->
                        shown(
                            each.modulationShare(i),
                            share -> NumberFormats.fixed(100 * share, 1))));
    return table
        .noteIf(
            true,
            "Shares of the accepted requests. The formats are " + Joiner.on(", ").join(all) + ".")
        .build();
  }

  static String name(BlockingCause cause) {
    return StringUtils.capitalize(cause.label().replace('_', ' '));
  }

  private String meaning(BlockingCause cause) {
    boolean limited = summary.grid().hasLimits() || !summary.modulations().isEmpty();
    return switch (cause) {
      case UNPROTECTABLE ->
          "the request has no design even on the empty network"
              + (limited ? ", as its paths are missing or too long" : "");
      case CAPACITY ->
          "on no wavelength did the free arcs hold the paths that the protection needs"
              + (limited ? ", short enough for the limits" : "");
      case NO_DESIGN ->
          "the paths were free on some wavelength, but the method gave no design"
              + (limited ? ". Within the limits there may be none" : "");
      case BUDGET -> "the method gave no design, and one of its solves was stopped";
    };
  }

  private boolean any(ToLongFunction<BlockingTally> count) {
    return summary.tallies().stream().anyMatch(each -> count.applyAsLong(each) > 0);
  }

  private String countIfAny(BlockingTally tally, ToLongFunction<BlockingTally> count) {
    return tally.replications() > 0 && any(count) ? count(count.applyAsLong(tally)) : "";
  }

  private ReportTable.Builder<BlockingTally> tallies(String id) {
    return start(id, summary.tallies(), BlockingTally::labels, varying, TrafficReport.SUMMARY)
        .text("Method", BlockingTally::method);
  }

  private <T> ReportTable.Builder<T> start(
      String id, List<T> items, Function<T, Labels> labels, List<Axis<?>> axes, String file) {
    return ReportTable.ofFirst(id, items, mostRows, file)
        .axes(axes, labels)
        .noteIf(summary.hasTruncatedHolding(), TrafficWords.TRUNCATION);
  }

  private static String bracket(LoadAtTarget load) {
    return load.offered().isPresent() && load.below().isPresent()
        ? Costs.format(load.below().getAsDouble()) + " and " + shown(load.above(), Costs::format)
        : "";
  }

  private static String value(Optional<Estimate> estimate, DoubleFunction<String> format) {
    return estimate.map(each -> format.apply(each.value())).orElse("");
  }

  private static String interval(Optional<Estimate> estimate, DoubleFunction<String> format) {
    return estimate
        .flatMap(Estimate::interval)
        .map(bar -> format.apply(bar.low()) + " to " + format.apply(bar.high()))
        .orElse("");
  }

  private static String shown(OptionalDouble value, DoubleFunction<String> format) {
    return value.isPresent() ? format.apply(value.getAsDouble()) : "";
  }

  private static String percent(double share) {
    return digits(100 * share);
  }

  private static String erlang(double load) {
    return NumberFormats.digits(load, 4);
  }

  private static String digits(double value) {
    return NumberFormats.digits(value, 3);
  }

  private static String count(long count) {
    return NumberFormats.count(count);
  }
}
