package io.twinlight.spark.sweep;

import java.time.Duration;
import java.util.function.IntConsumer;

/** Hears how a sweep is going. All calls come from the thread that runs it. */
public interface SweepProgress {

  /** Searches for splitters come first. What this returns is told of rounds as they end. */
  default IntConsumer startSearches(int rounds) {
    return done -> {};
  }

  /** The sweep starts with this many of the job's rows already in the folder. */
  void started(long rowsDone, long rowsInAll);

  /** More rows are solved, and the rest should take about this long. */
  void advanced(long rowsDone, Duration timeLeft);

  /** The job has gained rows, and now has this many rows. */
  void grew(long rowsInAll);

  void warn(String message);
}
