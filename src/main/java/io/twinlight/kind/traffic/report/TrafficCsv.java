package io.twinlight.kind.traffic.report;

import static io.twinlight.job.NetworkSetting.PLACEMENT;
import static io.twinlight.job.NetworkSetting.PROTECTION;
import static io.twinlight.job.NetworkSetting.RISK_GROUPS;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;
import static io.twinlight.job.SessionDraws.DESTINATIONS;
import static io.twinlight.kind.traffic.work.TrafficAxes.ASSIGNMENT;
import static io.twinlight.kind.traffic.work.TrafficAxes.LOAD;
import static io.twinlight.kind.traffic.work.TrafficAxes.PRICING;
import static io.twinlight.kind.traffic.work.TrafficAxes.WAVELENGTHS;
import static io.twinlight.kind.traffic.work.TrafficAxes.WIDTH;

import io.twinlight.job.Axis;
import io.twinlight.job.Labels;
import io.twinlight.kind.traffic.summary.BlockingDifference;
import io.twinlight.kind.traffic.summary.BlockingTally;
import io.twinlight.kind.traffic.summary.LoadAtTarget;
import io.twinlight.kind.traffic.summary.TrafficSummary;
import io.twinlight.kind.traffic.work.TrafficAxes;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.report.text.CsvTable;
import io.twinlight.statistics.Estimate;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Modulation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A traffic job's CSV files. */
final class TrafficCsv {
  private static final List<Axis<?>> LEADING =
      List.of(
          TOPOLOGY,
          PLACEMENT,
          PROTECTION,
          RISK_GROUPS,
          SPLITTERS,
          DESTINATIONS,
          WAVELENGTHS,
          ASSIGNMENT,
          PRICING,
          WIDTH,
          LOAD);

  private TrafficCsv() {}

  private static <T> CsvTable<T> start(List<Axis<?>> axes, Function<T, Labels> labels) {
    return new CsvTable<T>(axes, labels).place(LEADING);
  }

  /** Under truncated holding times, a load gets a column of true Erlang. */
  private static <T> CsvTable<T> withTrueLoad(
      CsvTable<T> csv,
      TrafficSummary summary,
      String column,
      Function<T, Labels> labels,
      Function<T, Optional<Double>> load) {
    return summary.hasTruncatedHolding()
        ? csv.optional(
            column,
            item ->
                load.apply(item)
                    .map(given -> given * labels.apply(item).get(TrafficAxes.HOLDING).mean()))
        : csv;
  }

  static String tallies(TrafficSummary summary) {
    CsvTable<BlockingTally> csv =
        start(summary.grid().axes(), BlockingTally::labels)
            .text("method", BlockingTally::method)
            .put("replications", BlockingTally::replications)
            .put("requests", BlockingTally::requests)
            .put("blocked", BlockingTally::blocked)
            .estimate("blocking", BlockingTally::blocking);
    for (BlockingCause cause : BlockingCause.values()) {
      csv.put("blocked_" + cause.label(), each -> each.blocked(cause));
    }
    csv.number("mean_cost", BlockingTally::meanCost)
        .number("utilisation", BlockingTally::utilisation)
        .put("unrestorable", BlockingTally::unrestorable)
        .number("solves_per_request", BlockingTally::solvesPerRequest)
        .put("cut_short", BlockingTally::cutShort)
        .put("failed", each -> each.failures().size())
        .put("missing", BlockingTally::missing)
        .number("precision", BlockingTally::precision)
        .put(
            "precision_reached",
            each -> each.traffic().plan().precision().isPresent() ? !each.missesPrecision() : "")
        .text("note", TrafficWords::remark)
        .put("combination_id", each -> each.combination().id())
        .put("undecided", BlockingTally::undecided);
    List<Modulation> modulations = summary.modulations();
    if (!modulations.isEmpty()) {
      csv.estimate("bandwidth_blocking", BlockingTally::bandwidthBlocking);
      IntStream.range(0, modulations.size())
          .forEach(
              i ->
                  csv.number(
                      "share_" + modulations.get(i).name(), each -> each.modulationShare(i)));
    }
    return withTrueLoad(
            csv, summary, "true_load", BlockingTally::labels, each -> each.labels().find(LOAD))
        .print(summary.tallies());
  }

  static String differences(TrafficSummary summary) {
    CsvTable<BlockingDifference> csv =
        start(summary.grid().axes(), BlockingDifference::labels)
            .text("method", BlockingDifference::method)
            .text("baseline", BlockingDifference::baseline)
            .put("replications", each -> each.difference().count())
            .put("blocking", each -> Costs.format(each.blocking()))
            .put("baseline_blocking", each -> Costs.format(each.baselineBlocking()))
            .estimate("difference", each -> Optional.of(each.difference()))
            .text("note", TrafficWords::remark)
            .put("combination_id", each -> each.combination().id());
    return withTrueLoad(
            csv, summary, "true_load", BlockingDifference::labels, each -> each.labels().find(LOAD))
        .print(summary.differences());
  }

  static String loads(TrafficSummary summary) {
    CsvTable<LoadAtTarget> csv =
        start(Axis.others(summary.grid().axes(), List.of(LOAD)), LoadAtTarget::labels)
            .text("method", LoadAtTarget::method)
            .estimate("offered_load", LoadAtTarget::offered)
            .optional("carried_load", LoadAtTarget::carried)
            .number("load_below", LoadAtTarget::below)
            .number("load_above", LoadAtTarget::above)
            .text("note", TrafficWords::remark);
    return withTrueLoad(
            csv,
            summary,
            "true_offered_load",
            LoadAtTarget::labels,
            each -> each.offered().map(Estimate::value))
        .print(summary.loads());
  }

  static String arcs(BlockingTally tally, List<Axis<?>> axes) {
    Network network = tally.combination().topology().network();
    List<Double> utilisations = tally.arcUtilisations();
    return TrafficCsv.<Integer>start(axes, arc -> tally.labels())
        .text("method", arc -> tally.method())
        .text("from", arc -> network.name(network.tail(arc)))
        .text("to", arc -> network.name(network.head(arc)))
        .put("utilisation", arc -> Costs.format(utilisations.get(arc)))
        .print(IntStream.range(0, utilisations.size()).boxed().toList());
  }
}
