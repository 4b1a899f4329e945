package io.twinlight.kind.traffic.work;

import io.twinlight.input.BadInputException;
import io.twinlight.input.NumberParser;
import io.twinlight.job.Demands;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Job;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.Labels;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.session.AmountRange;
import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.kind.traffic.request.RequestSource;
import io.twinlight.kind.traffic.request.TraceFile;
import io.twinlight.problem.Costs;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a traffic job asks for besides its axes, with the defaults of the keys that it leaves out.
 */
public final class TrafficKeys {
  public static final String LOG = "traffic.log";
  private static final String REQUESTS = "traffic.requests";
  private static final String TRACE = "traffic.trace";
  private static final String WARM_UP = "traffic.warm_up";
  private static final String REPLICATIONS = "traffic.replications";
  private static final String PRECISION = "traffic.precision";
  private static final String MAX_REPLICATIONS = "traffic.max_replications";
  private static final String WIDTH = TrafficAxes.WIDTH.key().orElseThrow();

  public static final List<String> ALL =
      List.of(REQUESTS, WARM_UP, REPLICATIONS, PRECISION, MAX_REPLICATIONS, LOG, TRACE);

  public static final List<List<String>> RIVALS =
      Stream.of("destinations", "endpoints", TrafficAxes.LOAD.key().orElseThrow(), WIDTH, REQUESTS)
          .map(key -> List.of(TRACE, key))
          .toList();

  private static final long MOST_REPLICATIONS = 100_000;
  private static final long MOST_REQUESTS = 1_000_000_000_000L;

  private final Job job;
  private final SessionDraws draws;
  private final Consumer<String> warnings;
  private final Optional<TraceFile> trace;
  private final ReplicationPlan plan;

  public TrafficKeys(Job job, SessionDraws draws, Consumer<String> warnings) {
    this.job = job;
    this.draws = draws;
    this.warnings = warnings;
    trace = job.sessionsFile(TRACE).map(TraceFile::new);
    plan = plan();
  }

  public Demands demands() {
    job.values(TrafficAxes.WIDTH).forEach(width -> requireRoom(WIDTH, width.high()));
    return new Demands(
        trace
            .map(file -> List.of(new Demands.Choice(TRACE, file, network -> traced(file, network))))
            .orElseGet(
                () ->
                    job.destinationRanges().stream()
                        .map(
                            k ->
                                new Demands.Choice("destinations", k, network -> drawn(k, network)))
                        .toList()),
        /* bringSplitters= */ false);
  }

  private Demands.OnNetwork traced(TraceFile file, GridTopology network) {
    RequestSource.Trace source =
        new RequestSource.Trace(file.on(network.topology(), warnings), draws.seed());
    return labels -> {
      requireRoom(TRACE, source.requests().greatestWidth());
      long warmUp = count(WARM_UP, 0, source.requests().size() - 1L).orElse(0L);
      return new TrafficDemand(
          source, warmUp, source.requests().size() - warmUp, plan, plan.replications());
    };
  }

  private Demands.OnNetwork drawn(AmountRange range, GridTopology network) {
    CountRange destinations = draws.destinationCounts(range, network);
    return labels ->
        new TrafficDemand(
            drawn(draws.pool(network), destinations, labels),
            warmUp(labels.get(TrafficAxes.LOAD)),
            count(REQUESTS, 1, MOST_REQUESTS).orElse(20_000L),
            plan,
            plan.replications());
  }

  static RequestSource drawn(RandomSessions.Pool pool, CountRange destinations, Labels labels) {
    return new RequestSource.Drawn(
        pool, destinations, labels.get(TrafficAxes.WIDTH), labels.get(TrafficAxes.LOAD));
  }

  private long warmUp(double load) {
    long enough = TrafficDemand.defaultWarmUp(load);
    long warmUp = count(WARM_UP, 0, MOST_REQUESTS).orElse(enough);
    if (warmUp < enough) {
      warnings.accept(
          "a warm-up of %s requests is short for a load of %s, so blocking may come out too low. Give %s or more, or leave 'warm_up' out"
              .formatted(warmUp, Costs.format(load), enough));
    }
    return warmUp;
  }

  private ReplicationPlan plan() {
    long least = count(REPLICATIONS, 1, MOST_REPLICATIONS).orElse(trace.isPresent() ? 1L : 10L);
    boolean log = job.single(LOG, JobValueParser::flag).orElse(false);
    Optional<Double> precision = job.single(PRECISION, TrafficKeys::precision);
    requireUseOfReplications(least, precision.isPresent());
    if (precision.isEmpty()) {
      return new ReplicationPlan(least, OptionalDouble.empty(), least, log);
    }
    long most =
        count(MAX_REPLICATIONS, least, MOST_REPLICATIONS)
            .orElse(Math.min(10 * least, MOST_REPLICATIONS));
    return new ReplicationPlan(least, OptionalDouble.of(precision.get()), most, log);
  }

  private void requireUseOfReplications(long least, boolean hasPrecision) {
    if (hasPrecision && least < 2) {
      throw job.error(
          PRECISION, "one replication has no interval. Give 'replications' of 2 or more");
    }
    if (!hasPrecision && job.has(MAX_REPLICATIONS)) {
      throw job.error(MAX_REPLICATIONS, "this limits 'precision', which is not given");
    }
    if (trace.isPresent()
        && least > 1
        && !job.values(TrafficAxes.ASSIGNMENT).equals(List.of(WavelengthAssignment.RANDOM))) {
      throw job.error(
          REPLICATIONS,
          "a trace gives the same replication each time, unless 'assignment' is random. Give 1");
    }
  }

  private void requireRoom(String key, int width) {
    int fewest = Collections.min(job.values(TrafficAxes.WAVELENGTHS));
    if (width > fewest) {
      throw job.error(
          key, "a width of %s does not fit into %s wavelengths".formatted(width, fewest));
    }
  }

  private Optional<Long> count(String key, long least, long most) {
    return job.single(key, text -> JobValueParser.integer(text, least, most));
  }

  private static double precision(String text) {
    return Optional.of(text)
            .filter(percentage -> percentage.endsWith("%"))
            .flatMap(percentage -> NumberParser.plain(percentage.replace("%", "").strip()))
            .filter(percent -> percent > 0 && percent < 100)
            .orElseThrow(
                () -> new BadInputException("'" + text + "' is not a percentage such as 5%"))
        / 100;
  }
}
