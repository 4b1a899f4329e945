package io.twinlight.wavelength;

import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import java.util.Optional;
import java.util.function.Supplier;

/** A method that gets a deadline for each solve, and keeps count of how they end. */
final class CountedMethod {
  private final Method method;
  private final Supplier<Deadline> deadlines;
  private final boolean takesReach;
  private long solves;
  private long stops;
  private boolean cutShort;

  CountedMethod(Method method, Supplier<Deadline> deadlines) {
    this.method = method;
    this.deadlines = deadlines;
    takesReach = method.capabilities().limits().contains(Limit.REACH);
  }

  /** Only a method that knows of a reach is given the format's. */
  Optional<Design> solve(Instance instance, SlotFormat format) {
    Deadline deadline = deadlines.get();
    Outcome outcome = method.solve(takesReach ? format.limiting(instance) : instance, deadline);
    solves++;
    stops += outcome.cutShort() ? 1 : 0;
    cutShort |= Admission.isEndedByClock(outcome, deadline);
    return outcome.design();
  }

  long solves() {
    return solves;
  }

  /** The solves that a deadline has ended. */
  long stops() {
    return stops;
  }

  /** Whether the clock has ended one. */
  boolean cutShort() {
    return cutShort;
  }
}
