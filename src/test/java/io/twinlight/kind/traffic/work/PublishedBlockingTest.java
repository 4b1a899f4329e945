package io.twinlight.kind.traffic.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.job.Combination;
import io.twinlight.job.Jobs;
import io.twinlight.kind.traffic.simulation.Simulations;
import io.twinlight.method.KspFirstFit;
import io.twinlight.method.Method;
import io.twinlight.method.heuristic.DshPlus;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The figures of Doherty and others (Journal of Optical Communications and Networking 17(9), 2025).
 */
@Execution(CONCURRENT)
class PublishedBlockingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(resources = "/io/twinlight/ksp-blocking.csv", numLinesToSkip = 1)
  void shortestPathsFirstFitMeetsThemWithinTwiceTheirDeviation(
      String network,
      String direction,
      int slots,
      int load,
      String holding,
      String bitRate,
      int guard,
      double percent,
      double deviation) {
    String traffic =
        "direction: %s, wavelengths: %s, load: %s, holding: %s, guard: %s%s"
            .formatted(
                direction,
                slots,
                load,
                holding,
                guard,
                bitRate == null ? "" : ", bit_rate: " + bitRate);

    assertThat(blockingPercent(network, new KspFirstFit(), traffic))
        .isCloseTo(percent, within(2 * deviation));
  }

  @ParameterizedTest
  @CsvSource({"nsfnet,250,2.3", "cost239,600,2.1"})
  void leastSpectrumBlocksFarLess(String network, int load, double mostPercent) {
    String traffic =
        "wavelengths: 100, holding: truncated, guard: 1, bit_rate: 25..100, assignment: least-spectrum, load: "
            + load;

    assertThat(blockingPercent(network, new DshPlus(), traffic)).isBetween(1.0, mostPercent);
  }

  private double blockingPercent(String network, Method method, String traffic) {
    Path job =
        new Jobs(folder)
            .write(
                "job.yaml",
                "{topologies: %s, protection: none, destinations: 1, methods: %s, traffic: {%s}}"
                    .formatted(network, method.name(), traffic));
    Combination combination = Jobs.resolve(job).combinations().get(0);
    return LongStream.range(0, 10)
        .mapToDouble(
            replication ->
                100
                    * Simulations.of(ReplicationTrial.scenario(combination), method)
                        .run(
                            TrafficDemand.of(combination).source().open(replication),
                            3_000,
                            10_000,
                            Simulations.NO_LOG)
                        .blocking())
        .average()
        .orElseThrow();
  }
}
