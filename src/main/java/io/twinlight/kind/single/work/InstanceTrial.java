package io.twinlight.kind.single.work;

import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.Trial;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves one instance, and believes nothing that the method claims before checking it. */
public final class InstanceTrial implements Trial<ResultRow> {

  private final SolveTask task;
  private final GridSession place;
  private final Instance instance;
  private @Nullable Double cost;
  private @Nullable Double lowerBound;
  private @Nullable List<NamedArc> arcs;
  private @Nullable Boolean restorable;
  private @Nullable Double worstLossDb;
  private boolean cutShort;

  public InstanceTrial(SolveTask task) {
    this.task = task;
    place = new GridSession(task.combination(), task.unit());
    instance = place.instance();
  }

  @Override
  public String method() {
    return task.method();
  }

  @Override
  public ResultRow run(Solver solver, Duration timeLimit) {
    Optional<String> infeasibility = instance.infeasibility();
    if (infeasibility.isPresent()) {
      return row(Status.INFEASIBLE, 0, infeasibility.get());
    }
    solver.load();
    Outcome outcome = solver.solve(instance, Deadline.after(timeLimit));
    try {
      return checked(outcome, solver.nanos());
    } catch (RuntimeException | Error e) {
      return failed(Status.ERROR, solver.nanos(), Trial.describe(e));
    }
  }

  @Override
  public ResultRow failed(Status status, long nanos, String message) {
    cutShort = status == Status.TIMEOUT;
    return row(status, nanos, message);
  }

  private ResultRow checked(Outcome outcome, long nanos) {
    cutShort = outcome.cutShort();
    String message = outcome.message().orElse(null);
    Optional<Design> design = outcome.design();
    Optional<String> fault = design.flatMap(found -> faultIn(found, outcome));
    if (fault.isPresent()) {
      return row(Status.INVALID, nanos, fault.get());
    }
    if (outcome.status() == Status.OPTIMAL) {
      lowerBound = cost;
    } else if (outcome.lowerBound().orElse(0) > 0) { // A bound of zero says nothing.
      double bound = outcome.lowerBound().getAsDouble();
      lowerBound = cost == null ? bound : Math.min(bound, cost);
    }
    ResultRow row = row(outcome.status(), nanos, message);
    return task.combination().measuresRoutes() ? row.measuredOn(instance) : row;
  }

  /** Records the design's arcs and, unless it has a fault, the verifier's findings. */
  private Optional<String> faultIn(Design design, Outcome outcome) {
    Network network = instance.network();
    Optional<String> unknownArc = Trial.unknownArc(design, network);
    if (unknownArc.isPresent()) {
      return unknownArc;
    }
    Verdict verdict = Verifier.verify(instance, design);
    arcs = NamedArc.allOf(network, design);
    if (!verdict.valid()) {
      return Optional.of(String.join("; ", verdict.violations()));
    }
    double bound = outcome.lowerBound().orElse(0);
    if (bound > verdict.cost() * (1 + Costs.BOUND_TOLERANCE) + Costs.TOLERANCE) {
      return Optional.of("the lower bound " + bound + " is above the cost " + verdict.cost());
    }
    cost = verdict.cost();
    restorable = verdict.restorable().orElse(null);
    verdict.worstLossDb().ifPresent(db -> worstLossDb = db);
    return Optional.empty();
  }

  private ResultRow row(Status status, long nanos, @Nullable String message) {
    Session session = instance.session();
    String[] destinations = new String[session.destinationCount()];
    Arrays.setAll(destinations, i -> instance.network().name(session.destination(i)));
    return new ResultRow(
        place.id(),
        place.labels(),
        task.method(),
        task.unit(),
        instance.network().name(session.source()),
        List.of(destinations),
        status,
        cost,
        lowerBound,
        arcs,
        restorable,
        nanos / 1e6,
        Trial.shortened(message),
        task.combination().id(),
        cutShort,
        instance.failures().excusedByGroups(),
        instance.failures().excusedShare(),
        place.name().orElse(null),
        null,
        worstLossDb);
  }
}
