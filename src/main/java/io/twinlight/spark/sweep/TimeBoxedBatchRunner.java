package io.twinlight.spark.sweep;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import io.twinlight.job.Grid;
import io.twinlight.job.GridResolver;
import io.twinlight.kind.Kind;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.TrialRunner;
import io.twinlight.trial.WarmUp;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves a batch in this JVM until it is done or its time is up. The clock starts after the
 * warm-up, and the first row is always solved. The method's objects live as long as the shift.
 */
final class TimeBoxedBatchRunner extends AbstractIterator<SolveTask> {
  private final Iterator<SolveTask> tasks;
  private final long boxNanos;
  private boolean started;
  private long startNanos;
  private long lastRowNanos;

  private TimeBoxedBatchRunner(Iterator<SolveTask> tasks, Duration timeBox) {
    this.tasks = tasks;
    boxNanos = timeBox.toNanos();
  }

  /** Gives the sink each row with the nanoseconds since the one before. */
  static void work(
      Grid grid,
      Batch batch,
      Duration timeBox,
      WarmUp warmUp,
      RowSink sink,
      BooleanSupplier cancelled) {
    TimeBoxedBatchRunner shift = new TimeBoxedBatchRunner(batch.tasks(grid), timeBox);
    MethodCatalogue catalogue =
        grid.catalogue(MethodCatalogue.of(Thread.currentThread().getContextClassLoader()));
    try (TrialRunner runner =
        new TrialRunner(catalogue, List.of(batch.method()), grid.timeLimit(), warmUp)) {
      runner.expect(
          GridResolver.requirementsOf(
              grid.combinations().stream()
                  .filter(each -> grid.runs(batch.method(), each))
                  .toList()));
      runner.<SweepRow>run(
          Iterators.transform(shift, task -> Kind.of(grid).trial(task, sink::log)),
          row -> sink.accept(row, shift.lap()),
          cancelled);
    }
  }

  @Override
  protected @Nullable SolveTask computeNext() {
    if (!started) {
      started = true;
      startNanos = System.nanoTime();
      lastRowNanos = startNanos;
    }
    return tasks.hasNext() && lastRowNanos - startNanos <= boxNanos ? tasks.next() : endOfData();
  }

  private long lap() {
    long before = lastRowNanos;
    lastRowNanos = System.nanoTime();
    return lastRowNanos - before;
  }
}
