package io.twinlight.kind.planning.work;

import io.twinlight.job.Combination;
import io.twinlight.job.session.NodeNames;
import io.twinlight.job.session.StableHash;
import io.twinlight.kind.planning.bound.BoundFailedException;
import io.twinlight.kind.planning.planner.BoundedPlan;
import io.twinlight.kind.planning.planner.Plan;
import io.twinlight.kind.planning.planner.PlanRequest;
import io.twinlight.kind.planning.planner.SetPlanning;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.query.settings.NamedSession;
import io.twinlight.solver.OrTools;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.RouteExtremes;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.Trial;
import io.twinlight.trial.WatchedMethod;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Decision;
import io.twinlight.wavelength.InvalidDesignException;
import io.twinlight.wavelength.VerifierFailedException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;

/** Plans one set, and makes its row and the rows of its sessions. */
public final class PlanTrial implements Trial<PlanRow> {
  private final SolveTask task;
  private final Combination combination;
  private final Consumer<? super PlannedSession> log;
  private long startNanos = System.nanoTime();

  public PlanTrial(SolveTask task, Consumer<? super PlannedSession> log) {
    this.task = task;
    this.log = log;
    combination = task.combination();
  }

  @Override
  public String method() {
    return task.method();
  }

  @Override
  public PlanRow run(Solver solver, Duration timeLimit) {
    solver.load();
    OrTools.load();
    startNanos = System.nanoTime(); // Loading is no part of the runtime.
    PlanRequest request = PlanningDemand.request(combination, task.unit());
    try {
      BoundedPlan result =
          SetPlanning.plan(
              request, new WatchedMethod(task.method(), solver), timeLimit, solver::endIfCancelled);
      PlanRow row = row(request, result, result.cutShort() || solver.wasInterrupted());
      logSessions(request, result.plan());
      return row;
    } catch (InvalidDesignException e) {
      return failed(Status.INVALID, 0, String.valueOf(e.getMessage()));
    } catch (VerifierFailedException | BoundFailedException e) {
      return failed(Status.ERROR, 0, Trial.describe(e));
    }
  }

  @Override
  public PlanRow failed(Status status, long nanos, String message) {
    return new PlanRow(
        combination.id(),
        combination.labels(),
        task.method(),
        task.unit(),
        status,
        Trial.shortened(message),
        null,
        null,
        null,
        null,
        null,
        null,
        runtimeMs(),
        status == Status.TIMEOUT,
        null,
        null,
        null,
        null,
        null);
  }

  private PlanRow row(PlanRequest request, BoundedPlan result, boolean cutShort) {
    Plan plan = result.plan();
    RouteExtremes routes = new RouteExtremes(combination);
    plan.carried()
        .forEach(
            session ->
                routes.add(
                    () -> request.sessions().get(session), plan.carrying(session).orElseThrow()));
    return new PlanRow(
        combination.id(),
        combination.labels(),
        task.method(),
        task.unit(),
        Status.FEASIBLE,
        null,
        (int) plan.carried().count(),
        plan.wavelengthsUsed(),
        result.bound(),
        result.isProved(),
        plan.totalCost(),
        (int) plan.accepted().filter(Decision.Accepted::unrestorable).count(),
        runtimeMs(),
        cutShort,
        (int) plan.accepted().filter(Decision.Accepted::undecided).count(),
        (int) plan.leftOut(BlockingCause.UNPROTECTABLE),
        carriedHash(request, plan),
        routes.longestKm(),
        routes.worstLossDb());
  }

  private double runtimeMs() {
    return (System.nanoTime() - startNanos) / 1e6;
  }

  /**
   * By names and in any order, so that it holds between runs, and copies of a session count alike.
   */
  private static String carriedHash(PlanRequest request, Plan plan) {
    long sum =
        plan.carried()
            .mapToObj(
                session ->
                    NamedSession.of(request.sessions().get(session).session(), request.network()))
            .mapToLong(
                session -> {
                  StableHash hash = new StableHash().add(session.source());
                  session.destinations().forEach(hash::add);
                  return hash.asLong();
                })
            .sum();
    return HexFormat.of().toHexDigits(sum);
  }

  private void logSessions(PlanRequest request, Plan plan) {
    Network network = request.network();
    Optional<SessionSets.ListedSet> listed = PlanningDemand.of(combination).listed();
    for (int index = 0; index < request.sessions().size(); index++) {
      Instance instance = request.sessions().get(index);
      Optional<Decision.Accepted> held = plan.carrying(index);
      log.accept(
          new PlannedSession(
              combination.id(),
              task.method(),
              task.unit(),
              index,
              network.name(instance.session().source()),
              NodeNames.of(instance.session().destinations(), network),
              NodeNames.of(instance.splitters().nodes(), network),
              held.map(Decision.Accepted::wavelength).orElse(null),
              plan.decisions().get(index) instanceof Decision.Blocked blocked
                  ? blocked.cause().label()
                  : null,
              held.map(Decision.Accepted::cost).orElse(null),
              held.map(accepted -> NamedArc.allOf(network, accepted.design())).orElse(null),
              listed.isPresent() ? listed.get().sessions().name(index).orElse(null) : null,
              held.isPresent() ? null : instance.infeasibility().orElse(null)));
    }
  }
}
