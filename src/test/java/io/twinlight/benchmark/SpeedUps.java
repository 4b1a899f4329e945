package io.twinlight.benchmark;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link PassBenchmark} for our code and its baseline, and prints the ratio.
 *
 * <p>Arguments: the workloads (all that have a comparison).
 */
public final class SpeedUps {
  /** Benchmarks from the slowest to the fastest, each compared with the one before. */
  private record Ladder(Workload workload, List<String> benchmarks) {}

  private static final List<Ladder> LADDERS =
      List.of(
          new Ladder(Workload.PAPER, List.of("ilpLiteral", "ilp", "verification")),
          new Ladder(Workload.MANY_DESTINATIONS, List.of("ilpLiteral", "ilp")),
          new Ladder(Workload.USNET_UNTIED, List.of("paperProcedure", "dsh")),
          new Ladder(Workload.GABRIEL500_UNTIED, List.of("paperProcedure", "dsh")));

  private SpeedUps() {}

  public static void main(String[] args) throws RunnerException {
    List<Workload> named = Stream.of(args).map(Workload::valueOf).toList();
    for (Ladder ladder : LADDERS) {
      if (named.isEmpty() || named.contains(ladder.workload())) {
        measure(ladder);
      }
    }
  }

  private static void measure(Ladder ladder) throws RunnerException {
    int instances = ladder.workload().instances().size();
    System.out.printf(Locale.ROOT, "%s, %,d instances%n", ladder.workload(), instances);
    Collection<RunResult> runs = run(ladder);
    double before = Double.NaN;
    for (String benchmark : ladder.benchmarks()) {
      Result<?> pass =
          runs.stream()
              .map(RunResult::getPrimaryResult)
              .filter(result -> result.getLabel().equals(benchmark))
              .findFirst()
              .orElseThrow();
      double spread = pass.getStatistics().getStandardDeviation() / pass.getScore();
      System.out.printf(
          Locale.ROOT,
          "  %-15s %10.4g ms each%s%s%n",
          benchmark,
          pass.getScore() / instances,
          optional(" (s.d. %.1f%%)", 100 * spread),
          optional(", %,.0f times faster", before / pass.getScore()));
      before = pass.getScore();
    }
  }

  private static Collection<RunResult> run(Ladder ladder) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .param("workload", ladder.workload().name())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    ladder.benchmarks().forEach(name -> options.include("PassBenchmark\\." + name + "$"));
    return new Runner(options.build()).run();
  }

  private static String optional(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }
}
