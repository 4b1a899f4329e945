package io.twinlight.kind.traffic.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.Networks;
import io.twinlight.TestSize;
import io.twinlight.job.session.CountRange;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.problem.Instance;
import io.twinlight.statistics.Interval;
import io.twinlight.statistics.Mean;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.WavelengthAssignment;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Over many independent studies, the 95% interval holds the closed form about 95% of the time, and
 * is no wider than that takes.
 */
@Execution(CONCURRENT)
class KnownBlockingTest {
  private static final int STUDIES = TestSize.scaled(60);
  private static final int REPLICATIONS = 5;

  /** Student's t for four degrees of freedom, times the mean of s/σ for five normal values. */
  private static final double HALF_WIDTH_IN_STANDARD_ERRORS = 2.776 * 0.940;

  /** A design fills a wavelength of a ring, which makes it Erlang's loss system. */
  @ParameterizedTest
  @CsvSource({"8, 6, 0.12188, 100, 1000", "70, 72, 0.10588, 700, 1500"})
  void aRingBlocksAsErlangBSays(
      int wavelengths, double load, double erlangB, int warmUp, int requests) {
    Instance ring = Networks.instance(Networks.of("a-b|b-c|c-a"), "a", "b", "");

    assertCovers(erlangB, scenario(ring, wavelengths), 2, load, warmUp, requests);
  }

  @Test
  void threeNodesInALineBlockAsTheirProductFormSays() {
    Instance line = Networks.unprotected(Networks.instance(Networks.of("a-b|b-c"), "a", "b", ""));
    double load = 3;
    double r = load / 6;

    assertCovers(1 - (3 + 2 * r) / (3 * (1 + 3 * r + r * r)), scenario(line, 1), 1, load, 50, 1000);
  }

  private static Scenario scenario(Instance template, int wavelengths) {
    return new Scenario(template, wavelengths, WavelengthAssignment.FIRST_FIT, Pricing.COST);
  }

  private static void assertCovers(
      double truth, Scenario scenario, int destinations, double load, int warmUp, int requests) {
    int covered = 0;
    SummaryStatistics blockings = new SummaryStatistics();
    SummaryStatistics halfWidths = new SummaryStatistics();
    for (int study = 0; study < STUDIES; study++) {
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < REPLICATIONS; i++) {
        double blocking =
            Simulations.of(scenario, new Dsh())
                .run(
                    Simulations.requests(
                        scenario,
                        CountRange.of(destinations),
                        CountRange.of(1),
                        load,
                        study * REPLICATIONS + i),
                    warmUp,
                    requests,
                    Simulations.NO_LOG)
                .blocking();
        blockings.addValue(blocking);
        sum += blocking;
        squares += blocking * blocking;
      }
      Interval interval = new Mean(REPLICATIONS, sum, squares).interval().orElseThrow();
      covered += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
      halfWidths.addValue((interval.high() - interval.low()) / 2);
    }
    double standardError = Math.sqrt(0.95 * 0.05 / STUDIES);
    assertThat((double) covered / STUDIES).isCloseTo(0.95, within(3 * standardError));
    double spread = blockings.getStandardDeviation();
    assertThat(halfWidths.getMean())
        .isCloseTo(
            HALF_WIDTH_IN_STANDARD_ERRORS * spread / Math.sqrt(REPLICATIONS), withinPercentage(10))
        .isLessThan(truth / 3);
    assertThat(blockings.getMean())
        .isCloseTo(truth, within(4 * spread / Math.sqrt((double) blockings.getN())));
  }
}
