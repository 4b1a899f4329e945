package io.twinlight.kind.traffic.work;

import io.twinlight.job.Combination;
import io.twinlight.job.Labels;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.kind.traffic.simulation.Replication;
import io.twinlight.kind.traffic.simulation.ReplicationResult;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.RouteExtremes;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.Trial;
import io.twinlight.trial.WatchedMethod;
import io.twinlight.wavelength.Admission;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Decision;
import io.twinlight.wavelength.InvalidDesignException;
import io.twinlight.wavelength.Modulation;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.SlotFormat;
import io.twinlight.wavelength.VerifierFailedException;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one replication of a traffic job, and makes its row and the rows of its requests. */
public final class ReplicationTrial implements Trial<ReplicationRow> {
  private final SolveTask task;
  private final TrafficDemand traffic;
  private final Scenario scenario;
  private final Consumer<DetailRow> log;
  private final RouteExtremes routes;
  private long startNanos = System.nanoTime();

  public ReplicationTrial(SolveTask task, Consumer<DetailRow> log) {
    this.task = task;
    this.log = log;
    traffic = TrafficDemand.of(task.combination());
    scenario = scenario(task.combination());
    routes = new RouteExtremes(task.combination());
  }

  /** The network and the policies of a combination's replications. */
  public static Scenario scenario(Combination combination) {
    Labels labels = combination.labels();
    Session any = TrafficDemand.of(combination).source().open(0).get().session();
    return new Scenario(
        combination.instance(any),
        labels.get(TrafficAxes.WAVELENGTHS),
        labels.get(TrafficAxes.ASSIGNMENT),
        labels.get(TrafficAxes.PRICING),
        TrafficDemand.of(combination).slots(labels),
        labels.find(TrafficAxes.PATHS).orElse(Scenario.USUAL_PATHS));
  }

  @Override
  public String method() {
    return task.method();
  }

  @Override
  public ReplicationRow run(Solver solver, Duration timeLimit) {
    solver.load();
    startNanos = System.nanoTime(); // The start of a method's process is no part of its runtime.
    Replication replication =
        new Replication(
            scenario,
            new WatchedMethod(task.method(), solver),
            () -> Admission.deadline(timeLimit));
    Replication.Log listener =
        (index, counted, offered, decision) -> {
          solver.endIfCancelled();
          if (counted && decision instanceof Decision.Accepted accepted) {
            routes.add(() -> scenario.template().withSession(offered.session()), accepted);
          }
          if (traffic.plan().log()) {
            log.accept(requestRow(index, counted, offered, decision));
          }
        };
    try {
      ReplicationResult result =
          replication.run(
              traffic.source().open(task.unit()), traffic.warmUp(), traffic.requests(), listener);
      return row(Status.FEASIBLE, result, null, result.cutShort() || solver.wasInterrupted());
    } catch (InvalidDesignException e) {
      return failed(Status.INVALID, 0, String.valueOf(e.getMessage()));
    } catch (VerifierFailedException e) {
      return failed(Status.ERROR, 0, Trial.describe(e));
    }
  }

  @Override
  public ReplicationRow failed(Status status, long nanos, String message) {
    return row(status, null, message, status == Status.TIMEOUT);
  }

  private RequestRow requestRow(long index, boolean counted, Request offered, Decision decision) {
    Network network = scenario.template().network();
    Session session = offered.session();
    String[] destinations = new String[session.destinationCount()];
    Arrays.setAll(destinations, i -> network.name(session.destination(i)));
    Decision.Accepted accepted = decision instanceof Decision.Accepted held ? held : null;
    SlotFormat format =
        accepted == null
            ? scenario.slots().formats(offered.width(), offered.bitRate()).get(0)
            : accepted.format();
    Modulation modulation = accepted == null ? null : format.modulation();
    return new RequestRow(
        task.combination().id(),
        task.method(),
        task.unit(),
        index,
        counted,
        offered.arrival(),
        offered.departure(),
        network.name(session.source()),
        Arrays.asList(destinations),
        format.width(),
        accepted == null ? null : accepted.wavelength(),
        decision instanceof Decision.Blocked blocked ? blocked.cause().label() : null,
        accepted == null ? null : accepted.cost(),
        accepted == null ? null : NamedArc.allOf(network, accepted.design()),
        offered.bitRate() > 0 ? offered.bitRate() : null,
        modulation == null ? null : modulation.name());
  }

  private ReplicationRow row(
      Status status,
      @Nullable ReplicationResult result,
      @Nullable String message,
      boolean cutShort) {
    return new ReplicationRow(
        task.combination().id(),
        task.combination().labels(),
        task.method(),
        task.unit(),
        status,
        traffic.requests(),
        result == null ? null : result.blocked(),
        result == null ? null : result.blocked(BlockingCause.UNPROTECTABLE),
        result == null ? null : result.blocked(BlockingCause.CAPACITY),
        result == null ? null : result.blocked(BlockingCause.NO_DESIGN),
        result == null ? null : result.blocked(BlockingCause.BUDGET),
        result == null ? null : result.blocking(),
        result == null ? null : orNull(result.meanCost()),
        result == null ? null : orNull(result.utilisation()),
        result == null ? null : result.arcUtilisations(),
        result == null ? null : result.unrestorable(),
        result == null ? null : result.solves(),
        (System.nanoTime() - startNanos) / 1e6,
        Trial.shortened(message),
        cutShort,
        result == null ? null : result.undecided(),
        result == null ? null : routes.longestKm(),
        result == null ? null : routes.worstLossDb(),
        result == null ? null : orNull(result.bandwidthBlocking()),
        result == null ? null : result.modulationShares().orElse(null));
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
