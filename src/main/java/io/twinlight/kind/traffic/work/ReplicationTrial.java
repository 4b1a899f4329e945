package io.twinlight.kind.traffic.work;

import io.twinlight.job.Combination;
import io.twinlight.job.Labels;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.kind.traffic.simulation.BlockingCause;
import io.twinlight.kind.traffic.simulation.Decision;
import io.twinlight.kind.traffic.simulation.InvalidDesignException;
import io.twinlight.kind.traffic.simulation.Replication;
import io.twinlight.kind.traffic.simulation.ReplicationResult;
import io.twinlight.kind.traffic.simulation.Scenario;
import io.twinlight.kind.traffic.simulation.VerifierFailedException;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LongestRoute;
import io.twinlight.problem.Session;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.Trial;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one replication of a traffic job, and makes its row and the rows of its requests. */
public final class ReplicationTrial implements Trial<ReplicationRow> {
  private final SolveTask task;
  private final TrafficDemand traffic;
  private final Scenario scenario;
  private final Consumer<DetailRow> log;
  private final DoubleSummaryStatistics routeKm = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics lossDb = new DoubleSummaryStatistics();
  private long startNanos = System.nanoTime();

  public ReplicationTrial(SolveTask task, Consumer<DetailRow> log) {
    this.task = task;
    this.log = log;
    traffic = TrafficDemand.of(task.combination());
    scenario = scenario(task.combination());
  }

  /** The network and the policies of a combination's replications. */
  public static Scenario scenario(Combination combination) {
    Labels labels = combination.labels();
    Session any = TrafficDemand.of(combination).source().open(0).get().session();
    return new Scenario(
        combination.instance(any),
        labels.get(TrafficAxes.WAVELENGTHS),
        labels.get(TrafficAxes.ASSIGNMENT),
        labels.get(TrafficAxes.PRICING));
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
        new Replication(scenario, new WatchedMethod(solver), () -> Replication.deadline(timeLimit));
    Replication.Log listener =
        (index, counted, offered, decision) -> {
          solver.endIfCancelled();
          if (counted && decision instanceof Decision.Accepted accepted) {
            measure(offered.session(), accepted);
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

  private void measure(Session session, Decision.Accepted accepted) {
    accepted.worstLossDb().ifPresent(lossDb);
    if (task.combination().measuresRoutes()) {
      Instance instance = scenario.template().withSession(session);
      routeKm.accept(LongestRoute.within(instance, accepted.design()::contains).km());
    }
  }

  private static @Nullable Double greatest(DoubleSummaryStatistics figures) {
    return figures.getCount() == 0 ? null : figures.getMax();
  }

  private RequestRow requestRow(long index, boolean counted, Request offered, Decision decision) {
    Network network = scenario.template().network();
    Session session = offered.session();
    String[] destinations = new String[session.destinationCount()];
    Arrays.setAll(destinations, i -> network.name(session.destination(i)));
    Decision.Accepted accepted = decision instanceof Decision.Accepted held ? held : null;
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
        offered.width(),
        accepted == null ? null : accepted.wavelength(),
        decision instanceof Decision.Blocked blocked ? blocked.cause().label() : null,
        accepted == null ? null : accepted.cost(),
        accepted == null ? null : NamedArc.allOf(network, accepted.design()));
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
        result == null ? null : greatest(routeKm),
        result == null ? null : greatest(lossDb));
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  /** The solver in the form that the simulator takes. */
  private final class WatchedMethod implements Method {
    private final Solver solver;

    WatchedMethod(Solver solver) {
      this.solver = solver;
    }

    @Override
    public String name() {
      return task.method();
    }

    @Override
    public Outcome solve(Instance instance, Deadline deadline) {
      Outcome outcome = solver.solve(instance, deadline);
      Optional<String> fault =
          outcome.design().flatMap(design -> Trial.unknownArc(design, instance.network()));
      if (fault.isPresent()) {
        throw new InvalidDesignException(fault.get());
      }
      return outcome;
    }
  }
}
