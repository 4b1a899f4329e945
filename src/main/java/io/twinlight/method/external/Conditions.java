package io.twinlight.method.external;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * What a job or a command sets for an external method.
 *
 * @param seed goes into that of each instance
 * @param timeLimit for one solve
 * @param isInteractive whether it runs for a person, where its files are, and not for a sweep
 * @param prints takes each line of its standard error, on another thread
 */
record Conditions(
    long seed,
    Duration timeLimit,
    Duration timeToStart,
    boolean isInteractive,
    Consumer<String> prints) {
  /** Large libraries may take far longer to import than a solve is allowed. */
  private static final Duration LEAST_TIME_TO_START = Duration.ofMinutes(1);

  Conditions(long seed, Duration timeLimit, boolean isInteractive, Consumer<String> prints) {
    this(seed, timeLimit, Comparators.max(LEAST_TIME_TO_START, timeLimit), isInteractive, prints);
  }
}
