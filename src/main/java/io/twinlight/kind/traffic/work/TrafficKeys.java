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
import io.twinlight.job.session.SessionsFile;
import io.twinlight.kind.traffic.request.MatrixFile;
import io.twinlight.kind.traffic.request.RequestSource;
import io.twinlight.kind.traffic.request.TraceFile;
import io.twinlight.kind.traffic.request.TrafficMatrix;
import io.twinlight.method.KspFirstFit;
import io.twinlight.problem.Costs;
import io.twinlight.wavelength.Modulation;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final String MATRIX = "traffic.matrix";
  private static final String BIT_RATE = TrafficAxes.BIT_RATE.key().orElseThrow();
  private static final String WIDTH = TrafficAxes.WIDTH.key().orElseThrow();

  public static final List<String> ALL =
      List.of(
          REQUESTS,
          WARM_UP,
          REPLICATIONS,
          PRECISION,
          MAX_REPLICATIONS,
          LOG,
          TRACE,
          MATRIX,
          ModulationKey.KEY);

  public static final List<List<String>> RIVALS =
      Stream.concat(
              Stream.of(
                      "destinations",
                      "endpoints",
                      TrafficAxes.LOAD.key().orElseThrow(),
                      WIDTH,
                      REQUESTS,
                      BIT_RATE,
                      TrafficAxes.HOLDING.key().orElseThrow(),
                      MATRIX)
                  .map(key -> List.of(TRACE, key)),
              Stream.of(List.of(BIT_RATE, WIDTH), List.of(MATRIX, "endpoints")))
          .toList();

  private static final long MOST_REPLICATIONS = 100_000;
  private static final long MOST_REQUESTS = 1_000_000_000_000L;

  private final Job job;
  private final SessionDraws draws;
  private final Consumer<String> warnings;
  private final Optional<TraceFile> trace;
  private final ReplicationPlan plan;
  private final List<Modulation> modulations;
  private final Optional<MatrixFile> matrixFile;
  private final Map<String, TrafficMatrix> matrices = new HashMap<>();

  public TrafficKeys(Job job, SessionDraws draws, Consumer<String> warnings) {
    this.job = job;
    this.draws = draws;
    this.warnings = warnings;
    trace = job.settings().file(TRACE, SessionsFile::read).map(TraceFile::new);
    plan = plan();
    modulations = ModulationKey.read(job);
    matrixFile = job.settings().file(MATRIX, MatrixFile::new);
  }

  public Demands demands() {
    String paths = TrafficAxes.PATHS.key().orElseThrow();
    if (job.settings().has(paths)
        && !job.settings()
            .list("methods", name -> name)
            .orElse(List.of())
            .contains(KspFirstFit.NAME)) {
      warnings.accept(
          "'" + paths + "' has no effect, as 'methods' does not include " + KspFirstFit.NAME);
    }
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
    if (source.extremes().bitRate() > 0
        && !job.settings().has(ModulationKey.KEY)
        && TrafficAxes.ELASTIC.stream()
            .flatMap(axis -> axis.key().stream())
            .noneMatch(job.settings()::has)) {
      warnings.accept(
          file
              + ": its bit rates size the requests. For one wavelength each, as in releases without modulations, rename that column. Any 'guard' confirms the rates");
    }
    return labels -> {
      requireRoom(TRACE, source.extremes().width());
      long warmUp = count(WARM_UP, 0, source.requests().size() - 1L).orElse(0L);
      return demand(source, network, labels, warmUp, source.requests().size() - warmUp);
    };
  }

  private Demands.OnNetwork drawn(AmountRange range, GridTopology network) {
    CountRange destinations = draws.destinationCounts(range, network);
    return labels ->
        demand(
            drawn(
                draws.pool(network),
                destinations,
                labels,
                matrixFile.map(file -> matrix(file, network, destinations))),
            network,
            labels,
            warmUp(labels.get(TrafficAxes.LOAD)),
            count(REQUESTS, 1, MOST_REQUESTS).orElse(20_000L));
  }

  static RequestSource drawn(
      RandomSessions.Pool pool,
      CountRange destinations,
      Labels labels,
      Optional<TrafficMatrix> matrix) {
    Optional<CountRange> bitRate = labels.find(TrafficAxes.BIT_RATE);
    return new RequestSource.Drawn(
        pool,
        destinations,
        bitRate.orElseGet(() -> labels.get(TrafficAxes.WIDTH)),
        bitRate.isPresent(),
        labels.get(TrafficAxes.LOAD),
        labels.get(TrafficAxes.HOLDING),
        matrix);
  }

  private TrafficMatrix matrix(MatrixFile file, GridTopology network, CountRange destinations) {
    try {
      TrafficMatrix matrix =
          matrices.computeIfAbsent(network.name(), unused -> file.on(network.topology(), warnings));
      matrix.requireDestinations(destinations.high(), network.network());
      return matrix;
    } catch (BadInputException e) {
      throw job.settings().error(MATRIX, String.valueOf(e.getMessage()));
    }
  }

  private TrafficDemand demand(
      RequestSource source, GridTopology network, Labels labels, long warmUp, long requests) {
    boolean hasBitRates = source.extremes().bitRate() > 0;
    TrafficDemand demand =
        new TrafficDemand(
            source,
            hasBitRates ? modulations : List.of(),
            warmUp,
            requests,
            plan,
            plan.replications());
    if (!hasBitRates && job.settings().has(ModulationKey.KEY)) {
      throw job.settings()
          .error(
              ModulationKey.KEY,
              "modulations size a request by its bit rate, and these have widths. Give 'bit_rate', or a trace with that column and no 'width'");
    }
    if (demand.needsLengths() && !network.network().hasKm()) {
      throw job.settings()
          .error(
              ModulationKey.KEY,
              "the modulations' reach needs the links' lengths in km, and %s has none. Give it lengths, or give 'modulations' without a reach"
                  .formatted(network.name()));
    }
    if (labels.has(TrafficAxes.DIRECTION) && !demand.isUnicastTraffic()) {
      throw job.settings()
          .error(
              TrafficAxes.DIRECTION.key().orElseThrow(),
              "two-way is for requests with one destination, and these have up to "
                  + source.extremes().destinations());
    }
    return demand;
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
    boolean log = job.settings().single(LOG, JobValueParser::flag).orElse(false);
    Optional<Double> precision = job.settings().single(PRECISION, TrafficKeys::precision);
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
      throw job.settings()
          .error(PRECISION, "one replication has no interval. Give 'replications' of 2 or more");
    }
    if (!hasPrecision && job.settings().has(MAX_REPLICATIONS)) {
      throw job.settings().error(MAX_REPLICATIONS, "this limits 'precision', which is not given");
    }
    if (trace.isPresent()
        && least > 1
        && !job.values(TrafficAxes.ASSIGNMENT).equals(List.of(WavelengthAssignment.RANDOM))) {
      throw job.settings()
          .error(
              REPLICATIONS,
              "a trace gives the same replication each time, unless 'assignment' is random. Give 1");
    }
  }

  private void requireRoom(String key, int width) {
    int fewest = Collections.min(job.values(TrafficAxes.WAVELENGTHS));
    if (width > fewest) {
      throw job.settings()
          .error(key, "a width of %s does not fit into %s wavelengths".formatted(width, fewest));
    }
  }

  private Optional<Long> count(String key, long least, long most) {
    return job.settings().single(key, text -> JobValueParser.integer(text, least, most));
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
