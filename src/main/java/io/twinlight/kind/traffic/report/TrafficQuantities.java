package io.twinlight.kind.traffic.report;

import io.twinlight.kind.traffic.summary.BlockingTally;
import io.twinlight.kind.traffic.summary.TrafficSummary;
import io.twinlight.report.Mark;
import io.twinlight.report.Quantity;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import io.twinlight.statistics.Estimate;
import io.twinlight.wavelength.BlockingCause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What can be plotted of a traffic job. Each figure is one of {@code summary.csv}. */
record TrafficQuantities(TrafficSummary summary) {
  private static final String COMPLETE = "the replications that ran to their end.";

  List<Quantity> all() {
    List<Quantity> all = new ArrayList<>(List.of(blocking()));
    for (BlockingCause cause : BlockingCause.values()) {
      all.add(blocking(cause));
    }
    all.add(
        quantity(
            "cost",
            "the requests that its own method accepted, so blocking the dear ones lowers it.",
            Quantity.costAxis(summary.grid(), "mean_cost"),
            BlockingTally::cost));
    all.add(
        share(
            "utilisation",
            new ChartAxis("Utilisation (%)", "utilisation_percent", Scale.LINEAR),
            each -> Estimate.mean(each.utilisations())));
    if (!summary.modulations().isEmpty()) {
      all.add(bandwidthBlocking());
    }
    return all;
  }

  Quantity bandwidthBlocking() {
    return share(
        "bandwidth_blocking",
        new ChartAxis("Bandwidth blocking (%)", "bandwidth_blocking_percent", Scale.LOGARITHMIC),
        BlockingTally::bandwidthBlocking);
  }

  Quantity blocking() {
    return share(
        "blocking",
        new ChartAxis("Blocking (%)", "blocking_percent", Scale.LOGARITHMIC),
        BlockingTally::blocking);
  }

  Quantity blocking(BlockingCause cause) {
    String label = "Blocking: " + cause.label().replace('_', ' ') + " (%)";
    return share(
        "blocked_" + cause.label(),
        new ChartAxis(label, cause.label() + "_percent", Scale.LINEAR).including(0),
        each -> each.blocking(cause));
  }

  private Quantity share(
      String name, ChartAxis axis, Function<BlockingTally, Optional<Estimate>> share) {
    return quantity(
        name,
        COMPLETE,
        marks -> axis,
        each -> share.apply(each).map(mean -> mean.map(part -> 100 * part)));
  }

  private Quantity quantity(
      String name,
      String scope,
      Function<List<Mark>, ChartAxis> ruler,
      Function<BlockingTally, Optional<Estimate>> figure) {
    return new Quantity(
        name,
        summary.grid().kind().unit(),
        scope,
        ruler,
        summary.tallies().stream()
            .map(each -> new Mark(each.point().labels(), figure.apply(each)))
            .toList());
  }
}
