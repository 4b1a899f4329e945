package io.twinlight.method.external;

import com.google.common.collect.Comparators;
import java.util.function.Consumer;
import java.time.Duration;
/**
 * What a job or a command sets for an external method.
 *
 * @param seed goes into that of each instance
 * @param timeLimit for one solve
 * @param isInteractive whether it runs for a person, where its files are, and not for a sweep
 * @param prints takes each line of its standard error, on another thread
 */
record Conditions(long seed, Duration timeLimit, boolean isInteractive, Consumer<String> prints) {
  private static final Duration LEAST_TIME_TO_START = Duration.ofMinutes(1);

  /** Large libraries may take far longer to import than a solve is allowed. */
  Duration timeToStart() {
    return Comparators.max(LEAST_TIME_TO_START, timeLimit);
  }
}
