package io.twinlight.kind.planning.planner;

import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Instance;
import io.twinlight.wavelength.Admission;
import io.twinlight.wavelength.Decision;
import java.time.Duration;

/**
 * A method as the planners call it. Under a reach or a power budget a plan holds only designs that
 * are shown to be restorable, so any other counts as none.
 */
final class PlanningMethod implements Method {
  private final Method method;
  private final Duration timeLimit;
  private final Runnable endIfCancelled;
  private boolean cutShort;

  PlanningMethod(Method method, Duration timeLimit, Runnable endIfCancelled) {
    this.method = method;
    this.timeLimit = timeLimit;
    this.endIfCancelled = endIfCancelled;
  }

  @Override
  public String name() {
    return method.name();
  }

  /** For the next solve, of the method or of a bound. */
  Deadline deadline() {
    endIfCancelled();
    return Admission.deadline(timeLimit);
  }

  void endIfCancelled() {
    endIfCancelled.run();
  }

  /** Whether the clock has ended a solve. */
  boolean cutShort() {
    return cutShort;
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    Outcome outcome = method.solve(instance, deadline);
    cutShort |= Admission.isEndedByClock(outcome, deadline);
    if (outcome.design().isEmpty() || !instance.hardware().limitsRoutes()) {
      return outcome;
    }
    Decision.Accepted checked = Admission.verified(instance, outcome.design().get(), 0);
    if (checked.unrestorable() || checked.undecided()) {
      return outcome.cutShort()
          ? Outcome.timeout()
          : Outcome.notFound("its design is not shown to be within the limits");
    }
    return outcome;
  }
}
