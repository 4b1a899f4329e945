package io.twinlight.benchmark;

import com.google.common.base.Stopwatch;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.twinlight.SharedSpark;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.JobFile;
import io.twinlight.job.MethodCatalogue;
import io.twinlight.job.MethodJars;
import io.twinlight.job.Runner;
import io.twinlight.job.Task;
import io.twinlight.job.WarmUp;
import io.twinlight.output.ClaimedFolder;
import io.twinlight.output.Provenance;
import io.twinlight.sweep.Progress;
import io.twinlight.sweep.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Times sweeps of the paper's grid on two threads against a plain loop on two threads. Both
 * generate, solve and verify the same instances. The loop drops its rows, so writing Parquet counts
 * against the sweep.
 *
 * <p>Arguments: the least seconds that the loop must take (60), then the cases to run (all).
 */
public final class SweepOverhead {
  private static final int THREADS = 2;
  private static final double MOST_GROWTH = 10;

  private final Path folder;
  private final MethodCatalogue catalogue;
  private final SparkSession spark = SharedSpark.session();

  private enum Case {
    UNIFORM("[dsh, ilp]"),
    SKEWED("[uneven]"),
    /** Rows so cheap that storing them is a large part of the work. */
    TINY("[dsh]");

    private final String methods;

    Case(String methods) {
      this.methods = methods;
    }
  }

  private SweepOverhead(Path folder) {
    this.folder = folder;
    Path jar = MethodJars.offering(folder, UnevenMethod.class);
    catalogue = MethodCatalogue.withJars(List.of(jar));
    spark.sparkContext().addJar(jar.toUri().toString());
  }

  public static void main(String[] args) throws IOException {
    double seconds = args.length == 0 ? 60 : Double.parseDouble(args[0]);
    List<Case> named =
        Stream.of(args).skip(1).map(name -> Case.valueOf(name.toUpperCase(Locale.ROOT))).toList();
    Path folder = Files.createTempDirectory("twinlight-benchmark");
    SweepOverhead benchmark = new SweepOverhead(folder);
    try {
      for (Case each : named.isEmpty() ? List.of(Case.values()) : named) {
        benchmark.measure(each, seconds);
      }
    } finally {
      benchmark.spark.stop();
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private void measure(Case work, double leastSeconds) {
    long sessions = 20;
    sweep(grid(work, sessions), work + "-start-up");
    double loop = loop(grid(work, sessions));
    while (loop < leastSeconds) {
      sessions = (long) Math.ceil(sessions * Math.min(MOST_GROWTH, 1.2 * leastSeconds / loop));
      loop = loop(grid(work, sessions));
    }
    Grid grid = grid(work, sessions);
    Stopwatch clock = Stopwatch.createStarted();
    ClaimedFolder out = sweep(grid, work.name());
    double sweep = seconds(clock);
    Row rows =
        out.contents()
            .rows(spark)
            .selectExpr("count(*)", "approx_percentile(runtime_ms, 0.5)", "max(runtime_ms)")
            .first();
    System.out.printf(
        Locale.ROOT,
        "%-7s %,d rows (median %.3f ms, slowest %,.0f ms): loop %.1f s, sweep %.1f s, ratio %.2f%n",
        work.name().toLowerCase(Locale.ROOT),
        rows.get(0),
        rows.get(1),
        rows.get(2),
        loop,
        sweep,
        sweep / loop);
  }

  private Grid grid(Case work, long sessions) {
    List<String> overrides = List.of("methods=" + work.methods, "sessions=" + sessions);
    return Grid.resolve(JobFile.read("jobs/paper.yaml", overrides), catalogue);
  }

  private double loop(Grid grid) {
    AtomicLong next = new AtomicLong();
    Runnable solver =
        () -> {
          Stream<Task> tasks =
              LongStream.generate(next::getAndIncrement)
                  .takeWhile(row -> row < grid.rowCount())
                  .mapToObj(row -> task(grid, row));
          try (Runner runner =
              new Runner(catalogue, grid.methods(), grid.timeLimit(), WarmUp.FULL)) {
            runner.run(tasks.iterator(), row -> {}, () -> false);
          }
        };
    Stopwatch clock = Stopwatch.createStarted();
    Stream.generate(() -> CompletableFuture.runAsync(solver, work -> new Thread(work).start()))
        .limit(THREADS)
        .toList()
        .forEach(CompletableFuture::join);
    return seconds(clock);
  }

  /** Numbers the rows by method, then combination, then session. */
  private static Task task(Grid grid, long row) {
    List<Combination> combinations = grid.combinations();
    long sessions = combinations.get(0).sessionCount();
    int series = (int) (row / sessions);
    return new Task(
        combinations.get(series % combinations.size()),
        row % sessions,
        grid.methods().get(series / combinations.size()));
  }

  private ClaimedFolder sweep(Grid grid, String name) {
    try (ClaimedFolder out =
        ClaimedFolder.claim(
            folder.resolve(name).toString(),
            spark.sparkContext().hadoopConfiguration(),
            grid,
            ClaimedFolder.Mode.RESUME)) {
      Provenance.Request request = new Provenance.Request("jobs/paper.yaml", List.of(), Map.of());
      out.begin(Provenance.of(request, spark.sparkContext(), Map.of()));
      Sweep.run(spark, out, new WarningsOnly(), () -> false);
      return out;
    }
  }

  private static double seconds(Stopwatch clock) {
    return clock.elapsed().toNanos() / 1e9;
  }

  private static final class WarningsOnly implements Progress {
    @Override
    public void started(long rowsDone, long rowsInAll) {}

    @Override
    public void advanced(long rowsDone, Duration timeLeft) {}

    @Override
    public void warn(String message) {
      System.err.println(message);
    }
  }
}
