package io.twinlight.sweep;

import com.google.common.collect.AbstractIterator;
import io.twinlight.job.Grid;
import io.twinlight.job.MethodCatalogue;
import io.twinlight.job.ResultRow;
import io.twinlight.job.Runner;
import io.twinlight.job.Task;
import io.twinlight.job.WarmUp;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves a batch in this JVM until it is done or its time is up. The clock starts after the
 * warm-up, and the first row is always solved. The method's objects live as long as the shift.
 */
final class Shift extends AbstractIterator<Task> {
  private final Iterator<Task> tasks;
  private final long boxNanos;
  private boolean started;
  private long startNanos;
  private long lastRowNanos;

  private Shift(Iterator<Task> tasks, Duration timeBox) {
    this.tasks = tasks;
    boxNanos = timeBox.toNanos();
  }

  /** Gives the sink each row with the nanoseconds since the one before. */
  static void work(
      Grid grid,
      Batch batch,
      Duration timeBox,
      WarmUp warmUp,
      ObjLongConsumer<ResultRow> sink,
      BooleanSupplier cancelled) {
    Shift shift = new Shift(batch.tasks(grid), timeBox);
    MethodCatalogue catalogue = MethodCatalogue.of(Thread.currentThread().getContextClassLoader());
    try (Runner runner = new Runner(catalogue, List.of(batch.method()), grid.timeLimit(), warmUp)) {
      runner.run(shift, row -> sink.accept(row, shift.lap()), cancelled);
    }
  }

  @Override
  protected @Nullable Task computeNext() {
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
