package io.twinlight.cli;

import io.twinlight.spark.sweep.SweepProgress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/** Progress: a bar that redraws itself in a terminal, and a line now and then in a log. */
final class ProgressDisplay implements SweepProgress, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 250;
  private static final int LOG_MILLIS = 15_000;

  /** Java cannot ask whether standard error is a terminal, so the launcher tells it. */
  private final boolean terminal = Boolean.getBoolean("twinlight.terminal");

  private final PrintWriter err;
  private volatile @Nullable Long expectedEndMillis;
  private @Nullable ProgressBar bar;
  private String lastLine = "";

  ProgressDisplay(PrintWriter err) {
    this.err = err;
  }

  @Override
  public IntConsumer startSearches(int rounds) {
    return start("Placing", rounds);
  }

  /** Starts a bar for work of so many like steps. Any thread may report some to what it returns. */
  IntConsumer start(String name, long steps) {
    close();
    ProgressBar started = builder(name, steps).build();
    bar = started;
    return started::stepBy;
  }

  private ProgressBarBuilder builder(String name, long steps) {
    return new ProgressBarBuilder()
        .setTaskName(name)
        .setInitialMax(steps)
        .setStyle(ProgressBarStyle.ASCII)
        .continuousUpdate()
        .setUpdateIntervalMillis(terminal ? REDRAW_MILLIS : LOG_MILLIS)
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH));
  }

  @Override
  public void started(long rowsDone, long rowsInAll) {
    close();
    if (rowsDone == rowsInAll) {
      err.printf(Locale.ROOT, "Nothing to solve: all %,d rows are there.%n", rowsInAll);
      return;
    }
    if (rowsDone > 0) {
      err.printf(Locale.ROOT, "Resuming: %,d of %,d rows are there.%n", rowsDone, rowsInAll);
    }
    bar =
        builder("Rows", rowsInAll)
            .startsFrom(rowsDone, Duration.ZERO)
            .setEtaFunction(this::timeLeft)
            .build();
  }

  @Override
  public void advanced(long rowsDone, Duration timeLeft) {
    expectedEndMillis = System.currentTimeMillis() + timeLeft.toMillis();
    if (bar != null) {
      bar.stepTo(rowsDone);
    }
  }

  @Override
  public void grew(long rowsInAll) {
    if (bar != null) {
      bar.maxHint(rowsInAll);
    }
  }

  @Override
  public void warn(String message) {
    err.println((terminal ? "\n" : "") + "warning: " + message);
  }

  /** Unknown once the expected end has passed, as when a method is far slower than the others. */
  private Optional<Duration> timeLeft(ProgressState state) {
    if (state.getCurrent() == state.getMax()) {
      return Optional.of(Duration.ZERO);
    }
    return Optional.ofNullable(expectedEndMillis)
        .map(end -> Duration.ofMillis(end - System.currentTimeMillis()))
        .filter(left -> !left.isNegative());
  }

  private synchronized void draw(String line) {
    if (line.equals(lastLine)) {
      return;
    }
    lastLine = line;
    err.print(terminal ? "\r" + line : line.stripTrailing() + System.lineSeparator());
    err.flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      if (terminal) {
        err.println();
      }
    }
  }
}
