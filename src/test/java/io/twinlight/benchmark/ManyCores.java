package io.twinlight.benchmark;

import com.google.common.base.Stopwatch;
import com.google.common.util.concurrent.Uninterruptibles;
import io.twinlight.job.Grid;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Instance;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.sql.functions;

/**
 * Measures how busy one driver keeps many cores. Spark runs with that many task threads, and the
 * method sleeps where a solver would work, so a small machine can stand in for a cluster. It has no
 * network delays, but the driver shares its real cores with all the tasks.
 *
 * <p>Arguments: the cores (1000), and the seconds of work for each (300).
 */
public final class ManyCores {
  private static final Duration SOLVE = Duration.ofMillis(500);

  private ManyCores() {}

  public static void main(String[] args) throws IOException {
    int cores = args.length < 1 ? 1_000 : Integer.parseInt(args[0]);
    long seconds = args.length < 2 ? 300 : Long.parseLong(args[1]);
    long rows = Duration.ofSeconds(seconds * cores).dividedBy(SOLVE);
    try (PaperSweeps sweeps = new PaperSweeps(cores, Sleeping.class)) {
      sweeps.run(sweeps.grid("sleeping", 1));
      BatchCounter batches = new BatchCounter();
      sweeps.spark().sparkContext().addSparkListener(batches);
      Grid grid = sweeps.grid("sleeping", rows / PaperSweeps.COMBINATIONS);

      Stopwatch clock = Stopwatch.createStarted();
      OutputFolder out = sweeps.run(grid);
      double millis = (double) clock.elapsed().toMillis();

      long batchCount = batches.count.get();
      var written = out.rows(sweeps.spark());
      double solving = written.agg(functions.sum("runtime_ms")).first().getDouble(0);
      System.out.printf(
          Locale.ROOT,
          "%,d cores, %,d rows in %,d batches and %,d files: %.1f s, %.0f%% of it in the method%n",
          cores,
          grid.rowCount(),
          batchCount,
          written.inputFiles().length,
          millis / 1e3,
          100 * solving / (cores * millis));
    }
  }

  private static final class BatchCounter extends SparkListener {
    private final AtomicLong count = new AtomicLong();

    @Override
    public void onJobEnd(SparkListenerJobEnd job) {
      count.incrementAndGet();
    }
  }

  /** DSH after a pause that takes no processor time. */
  public static final class Sleeping implements Method {
    private final Dsh dsh = new Dsh();

    @Override
    public String name() {
      return "sleeping";
    }

    @Override
    public Outcome solve(Instance instance, Deadline deadline) {
      Uninterruptibles.sleepUninterruptibly(SOLVE);
      return dsh.solve(instance, deadline);
    }
  }
}
