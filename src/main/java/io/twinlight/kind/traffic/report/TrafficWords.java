package io.twinlight.kind.traffic.report;

import static java.util.stream.Collectors.joining;

import io.twinlight.kind.traffic.summary.BlockingDifference;
import io.twinlight.kind.traffic.summary.BlockingTally;
import io.twinlight.kind.traffic.summary.LoadAtTarget;
import io.twinlight.kind.traffic.work.TrafficAxes;
import io.twinlight.problem.Costs;
import io.twinlight.statistics.Estimate;
import java.util.stream.Stream;

/** The words for absent figures, the same in files, terminal and page. */
final class TrafficWords {
  static final String TRUNCATION =
      "Under truncated holding times, " + TrafficAxes.TRUE_ERLANG + ".";

  private TrafficWords() {}

  /** Why there is no interval, and whether it is too wide. Empty if all is well. */
  static String remark(BlockingTally tally) {
    if (tally.replications() == 0) {
      return "no complete replication";
    }
    String interval =
        tally.blocked() == 0
            ? "none blocked"
            : whyNoInterval(tally.blocking().orElseThrow(), "too few replications blocked any");
    return Stream.of(interval, tally.missesPrecision() ? "precision not reached" : "")
        .filter(part -> !part.isEmpty())
        .collect(joining("; "));
  }

  static String remark(BlockingDifference pair) {
    if (pair.blocking() == 0 && pair.baselineBlocking() == 0) {
      return "none blocked";
    }
    return whyNoInterval(pair.difference(), "too few replications differ");
  }

  /** Where the load lies, if it could not be interpolated, or why it has no interval. */
  static String remark(LoadAtTarget load) {
    if (load.offered().isPresent()) {
      Estimate offered = load.offered().get();
      return offered.count() == 1 ? "" : whyNoInterval(offered, "some replications blocked none");
    }
    if (load.below().isEmpty()) {
      return "over 1% at the lowest load, " + Costs.format(load.above().orElseThrow());
    }
    String below = Costs.format(load.below().getAsDouble());
    return load.above().isEmpty()
        ? "under 1% at the highest load, " + below
        : "none blocked at %s, over 1%% at %s"
            .formatted(below, Costs.format(load.above().getAsDouble()));
  }

  private static String whyNoInterval(Estimate estimate, String ifFew) {
    return estimate
        .lack()
        .map(
            lack ->
                switch (lack) {
                  case ONE_OBSERVATION -> "one replication";
                  case NONE_DIFFERS, NO_SPREAD -> "equal in all replications";
                  case FEW_DIFFER -> ifFew;
                })
        .orElse("");
  }
}
