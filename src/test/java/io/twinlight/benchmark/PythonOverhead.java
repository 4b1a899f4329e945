package io.twinlight.benchmark;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.kind.single.work.InstanceTrial;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.Status;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.TrialRunner;
import io.twinlight.trial.WarmUp;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What Twinlight adds to a method in Python, in time and in memory. */
public final class PythonOverhead {
  private static final String AT_ONCE = "def solve(instance): return None";

  /** Asks for all that is built for an instance, but the graph, and at times gives a design. */
  private static final String CURIOUS =
      """
      PROTECTIONS = ["link", "node"]
      def solve(instance):
          instance.failures, instance.splitters, instance.arcs
          return list(instance.arcs) if instance.random.random() < 0.1 else None
      """;

  private static final int ROUNDS = 9;
  private static final int ROWS_OF_A_ROUND = 20_000;
  private static final int ROWS_FOR_MEMORY = 1_000_000;

  private PythonOverhead() {}

  public static void main(String[] args) throws IOException {
    Jobs jobs = new Jobs(Files.createTempDirectory("twinlight-benchmark"));
    try {
      if (args[0].equals("time")) {
        time(grid(jobs, AT_ONCE, "topologies=usnet", "destinations=12"));
        time(
            grid(
                jobs, AT_ONCE, "topologies=gabriel:nodes=842", "splitters=12%", "destinations=25"));
      } else {
        memory(grid(jobs, CURIOUS, "protection=node"));
      }
    } finally {
      MoreFiles.deleteRecursively(jobs.folder(), RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static Grid grid(Jobs jobs, String code, String... settings) {
    jobs.write("mine.py", code);
    Stream<String> shared =
        Stream.of("methods=mine.py", "endpoints=protectable", "sessions=" + ROWS_FOR_MEMORY);
    return jobs.grid(Stream.concat(shared, Stream.of(settings)).toArray(String[]::new));
  }

  /**
   * Whole rows are timed: the draw of a session, the test of its paths, the exchange and the row.
   */
  private static void time(Grid grid) {
    double[] millis = new double[ROUNDS];
    try (TrialRunner runner = runner(grid)) {
      solve(runner, grid, 0, ROWS_OF_A_ROUND);
      for (int round = 0; round < ROUNDS; round++) {
        long start = System.nanoTime();
        solve(runner, grid, (round + 1) * ROWS_OF_A_ROUND, ROWS_OF_A_ROUND);
        millis[round] = (System.nanoTime() - start) / 1e6 / ROWS_OF_A_ROUND;
      }
    }
    grid.external().endProcesses();
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%s nodes: %.3f ms a row, the median of %s rounds of %,d (%.3f to %.3f), at a load of %.1f%n",
        grid.topologies().get(0).network().nodeCount(),
        millis[ROUNDS / 2],
        ROUNDS,
        ROWS_OF_A_ROUND,
        millis[0],
        millis[ROUNDS - 1],
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }

  /** Run it with a heap of fixed size, touched in advance, so that a leak there ends the run. */
  private static void memory(Grid grid) {
    int step = ROWS_FOR_MEMORY / 10;
    try (TrialRunner runner = runner(grid)) {
      for (int solved = 0; solved < ROWS_FOR_MEMORY; solved += step) {
        solve(runner, grid, solved, step);
        System.out.printf(
            Locale.ROOT,
            "%,9d rows: Java %.1f MB, Python with its supervisor %.1f MB%n",
            solved + step,
            Resident.megabytes(),
            ProcessHandle.current().descendants().mapToDouble(Resident::megabytes).sum());
      }
    }
  }

  private static TrialRunner runner(Grid grid) {
    MethodCatalogue catalogue = grid.catalogue(MethodCatalogue.withJars(List.of()));
    return new TrialRunner(catalogue, grid.methods(), grid.timeLimit(), WarmUp.NONE);
  }

  private static void solve(TrialRunner runner, Grid grid, long first, int count) {
    Combination only = grid.combinations().get(0);
    runner.<ResultRow>run(
        LongStream.range(first, first + count)
            .mapToObj(unit -> new InstanceTrial(new SolveTask(only, unit, "mine")))
            .iterator(),
        row -> {
          if (row.status() != Status.FEASIBLE && row.status() != Status.NOT_FOUND) {
            throw new IllegalStateException("unexpected " + row);
          }
        },
        () -> false);
  }
}
