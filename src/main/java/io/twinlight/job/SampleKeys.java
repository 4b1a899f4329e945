package io.twinlight.job;

import io.twinlight.input.InputErrorContext;
import io.twinlight.job.session.AmountRange;
import io.twinlight.job.session.PlacementSample;
import io.twinlight.job.session.RandomSessions;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The job keys of the sample on which {@code placement: optimised} searches. */
public final class SampleKeys {
  static final String DESTINATIONS = "placement_destinations";
  static final String SESSIONS = "placement_sessions";

  private SampleKeys() {}

  /** The sample on each network. By default, it has the first size of the job's that fits there. */
  static Function<GridTopology, PlacementSample> read(Job job, SessionDraws draws) {
    if (!job.settings().has(DESTINATIONS) && !job.settings().has("destinations")) {
      throw job.settings()
          .error(
              "placement",
              "'optimised' draws sessions of its own, and the job gives no size for them. Add one, as in '"
                  + DESTINATIONS
                  + ": 6'");
    }
    List<AmountRange> sizes =
        job.settings()
            .single(DESTINATIONS, Job::destinationRange)
            .map(List::of)
            .orElseGet(() -> job.kind().sessionSizes(job));
    int count =
        job.settings().single(SESSIONS, SampleKeys::size).orElse(PlacementSample.USUAL_SIZE);
    return topology -> {
      RandomSessions.Pool pool = draws.pool(topology);
      AmountRange size =
          sizes.stream()
              .filter(each -> each.high().isPercentage() || each.high().of(0) < pool.size())
              .findFirst()
              .orElse(sizes.get(0));
      return new PlacementSample(
          pool,
          InputErrorContext.on(DESTINATIONS, () -> draws.destinationCounts(size, topology)),
          count);
    };
  }

  public static int size(String text) {
    return (int) JobValueParser.integer(text, 1, PlacementSample.LARGEST_SIZE);
  }

  /** For a job that does not search. */
  static List<String> unusedWarnings(Job job) {
    return Stream.of(DESTINATIONS, SESSIONS)
        .filter(job.settings()::has)
        .map(key -> "'" + key + "' has no effect, as 'placement' does not include optimised")
        .toList();
  }
}
