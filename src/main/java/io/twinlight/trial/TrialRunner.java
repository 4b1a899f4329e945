package io.twinlight.trial;

import io.twinlight.method.Capabilities.Requirements;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.problem.Hardware;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves, times and verifies tasks, so that whatever a method does costs one row and no more.
 *
 * <p>A whole batch runs on a {@link SolverThread} thread while the calling thread keeps watch. When
 * a method overstays its time limit, the watch first interrupts it, then abandons the worker,
 * writes the {@code timeout} row and lets a new worker go on with the batch. Handing over each
 * instance instead would take longer than a heuristic does to solve it.
 *
 * <p>One thread at a time may use a runner. It keeps its method objects until it is closed.
 */
public final class TrialRunner implements AutoCloseable {
  private static final Duration TICK = Duration.ofMillis(25);
  private static final Duration LEAST_GRACE = Duration.ofSeconds(2);

  private final MethodCatalogue catalogue;
  private final List<String> methods;
  private final Limit limit;
  private final WarmUp warmUp;
  private Hardware sampleHardware = Hardware.UNLIMITED;
  private boolean warm;
  private @Nullable SolverThread worker;

  /**
   * A method's time, and the further time after which it is given up.
   *
   * @param grace counted in the watch's ticks and not by the clock, so that a pause of the whole
   *     JVM is not held against the method
   */
  record Limit(Duration time, Duration grace) {}

  /** A runner for tasks of the named methods. It starts no thread before it is given work. */
  public TrialRunner(
      MethodCatalogue catalogue, List<String> methods, Duration timeLimit, WarmUp warmUp) {
    this(
        catalogue,
        methods,
        new Limit(timeLimit, LEAST_GRACE.plus(timeLimit.dividedBy(10))),
        warmUp);
  }

  TrialRunner(MethodCatalogue catalogue, List<String> methods, Limit limit, WarmUp warmUp) {
    this.catalogue = catalogue;
    this.methods = List.copyOf(methods);
    this.limit = limit;
    this.warmUp = warmUp;
  }

  /** Makes the warm-up meet the limits that the methods will, each of which must know them. */
  public void expect(Requirements asked) {
    sampleHardware = WarmUp.sampleHardware(asked.limits());
  }

  /**
   * The row of a single trial, at the price of a hand-over between threads.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public <R> R run(Trial<R> trial) {
    List<R> rows = new ArrayList<>();
    if (!run(List.of(trial).iterator(), rows::add, () -> false)) {
      throw new CancellationException("interrupted while solving");
    }
    return rows.get(0);
  }

  /**
   * Gives the sink one row for each trial, in order.
   *
   * <p>The iterator and the sink are called from other threads, but never at the same time and
   * never after this method has returned. What they throw is thrown here.
   *
   * @param cancelled polled on the calling thread. Once it is true, or that thread is interrupted,
   *     the running method is stopped and its trial gets no row.
   * @return whether every trial got its row
   */
  public <R> boolean run(
      Iterator<? extends Trial<? extends R>> trials, Consumer<R> sink, BooleanSupplier cancelled) {
    if (!warm) {
      catalogue.loadNativeCode(methods);
      warm =
          methods.stream()
              .allMatch(
                  name -> warmUp.apply(this, catalogue.provider(name), sampleHardware, cancelled));
    }
    return warm && run(trials, limit, sink, cancelled);
  }

  <R> boolean run(
      Iterator<? extends Trial<? extends R>> trials,
      Limit limit,
      Consumer<R> sink,
      BooleanSupplier cancelled) {
    BooleanSupplier stop = () -> Thread.currentThread().isInterrupted() || cancelled.getAsBoolean();
    while (!stop.getAsBoolean()) {
      if (worker == null) {
        worker = new SolverThread(catalogue);
      }
      SolverThread.Batch<R> batch = worker.start(trials, limit.time(), sink);
      SolverThread.Attempt hung = watch(batch, limit, stop);
      if (hung == null) {
        return batch.finished();
      }
      worker.abandon();
      worker = null;
      if (!batch.isCancelled()) {
        sink.accept(batch.timeoutRow(hung.age()));
      }
    }
    return false;
  }

  /** Waits for the batch to end, or returns the attempt that it has taken from a hung worker. */
  private static SolverThread.@Nullable Attempt watch(
      SolverThread.Batch<?> batch, Limit limit, BooleanSupplier stop) {
    while (!batch.awaitEnd(TICK)) {
      if (stop.getAsBoolean()) {
        batch.cancel();
      }
      SolverThread.Attempt attempt = batch.current();
      if (attempt == null || !(batch.isCancelled() || attempt.isOverdue())) {
        continue;
      }
      Duration waited = TICK.multipliedBy(attempt.countTick());
      Duration grace = batch.isCancelled() ? LEAST_GRACE : limit.grace();
      if (batch.isCancelled() || waited.compareTo(grace.dividedBy(2)) >= 0) {
        attempt.interrupt();
      }
      if (waited.compareTo(grace) >= 0 && attempt.claim()) {
        return attempt;
      }
    }
    return null;
  }

  /** Closes the method objects, which frees their native solvers. */
  @Override
  public void close() {
    if (worker != null) {
      worker.close(LEAST_GRACE);
      worker = null;
    }
  }
}
