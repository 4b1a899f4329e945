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
import io.twinlight.job.Combination;
import io.twinlight.kind.traffic.summary.BlockingDifference;
import io.twinlight.kind.traffic.summary.BlockingTally;
import io.twinlight.kind.traffic.summary.LoadAtTarget;
import io.twinlight.kind.traffic.summary.TrafficSummary;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.report.text.CsvTable;
import io.twinlight.wavelength.BlockingCause;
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

  private static <T> CsvTable<T> start(List<Axis<?>> axes, Function<T, Combination> combination) {
    return new CsvTable<T>(axes, item -> combination.apply(item).labels()).place(LEADING);
  }

  static String tallies(TrafficSummary summary) {
    CsvTable<BlockingTally> csv =
        start(summary.grid().axes(), BlockingTally::combination)
            .text("method", BlockingTally::method)
            .put("replications", BlockingTally::replications)
            .put("requests", BlockingTally::requests)
            .put("blocked", BlockingTally::blocked)
            .estimate("blocking", BlockingTally::blocking);
    for (BlockingCause cause : BlockingCause.values()) {
      csv.put("blocked_" + cause.label(), each -> each.blocked(cause));
    }
    return csv.number("mean_cost", BlockingTally::meanCost)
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
        .put("undecided", BlockingTally::undecided)
        .print(summary.tallies());
  }

  static String differences(TrafficSummary summary) {
    return start(summary.grid().axes(), BlockingDifference::combination)
        .text("method", BlockingDifference::method)
        .text("baseline", BlockingDifference::baseline)
        .put("replications", each -> each.difference().count())
        .put("blocking", each -> Costs.format(each.blocking()))
        .put("baseline_blocking", each -> Costs.format(each.baselineBlocking()))
        .estimate("difference", each -> Optional.of(each.difference()))
        .text("note", TrafficWords::remark)
        .put("combination_id", each -> each.combination().id())
        .print(summary.differences());
  }

  static String loads(TrafficSummary summary) {
    return start(Axis.others(summary.grid().axes(), List.of(LOAD)), LoadAtTarget::combination)
        .text("method", LoadAtTarget::method)
        .estimate("offered_load", LoadAtTarget::offered)
        .optional("carried_load", LoadAtTarget::carried)
        .number("load_below", LoadAtTarget::below)
        .number("load_above", LoadAtTarget::above)
        .text("note", TrafficWords::remark)
        .print(summary.loads());
  }

  static String arcs(BlockingTally tally, List<Axis<?>> axes) {
    Network network = tally.combination().topology().network();
    List<Double> utilisations = tally.arcUtilisations();
    return TrafficCsv.<Integer>start(axes, arc -> tally.combination())
        .text("method", arc -> tally.method())
        .text("from", arc -> network.name(network.tail(arc)))
        .text("to", arc -> network.name(network.head(arc)))
        .put("utilisation", arc -> Costs.format(utilisations.get(arc)))
        .print(IntStream.range(0, utilisations.size()).boxed().toList());
  }
}
