package io.twinlight.trial;

import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What makes the one row of a task: the calls of its method, and the checks of what they return.
 */
public interface Trial<R> {
  int LONGEST_MESSAGE = 1000;

  /** The task's method, which is kept under watch. A call that throws or hangs ends the trial. */
  interface Solver {
    /** Creates the method's object if there is none, so that no solve's time goes into that. */
    void load();

    Capabilities capabilities();

    Outcome solve(Instance instance, Deadline deadline);

    /** The time that the method took in the latest solve. */
    long nanos();

    /** Whether a solve has so overrun its time that it was interrupted. */
    boolean wasInterrupted();

    /** Ends the trial if its batch has been cancelled. */
    void endIfCancelled();
  }

  String method();

  /** The time limit is that of each solve. */
  R run(Solver solver, Duration timeLimit);

  /**
   * The row of a trial that came to no result.
   *
   * @param nanos the time of its last solve
   */
  R failed(Status status, long nanos, String message);

  static String describe(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return failure
        + (trace.length == 0 ? "" : " at " + trace[0])
        + (failure.getCause() == null ? "" : ", caused by " + failure.getCause());
  }

  static @Nullable String shortened(@Nullable String message) {
    return message == null || message.length() <= LONGEST_MESSAGE
        ? message
        : message.substring(0, LONGEST_MESSAGE) + "...";
  }

  /** The fault of a design that the verifier cannot even read. */
  static Optional<String> unknownArc(Design design, Network network) {
    for (int i = 0; i < design.size(); i++) {
      if (design.arc(i) < 0 || design.arc(i) >= network.arcCount()) {
        return Optional.of("the network has no arc with the id " + design.arc(i));
      }
    }
    return Optional.empty();
  }
}
