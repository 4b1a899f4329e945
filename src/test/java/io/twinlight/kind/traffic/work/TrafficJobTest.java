package io.twinlight.kind.traffic.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.input.BadInputException;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridJson;
import io.twinlight.job.Jobs;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.kind.traffic.DynamicTraffic;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys under {@code traffic}. */
class TrafficJobTest {
  private Jobs jobs;
  private Path job;

  @BeforeEach
  void writeJob(@TempDir Path folder) {
    jobs = new Jobs(folder);
    job =
        jobs.write(
            "traffic.yaml",
            """
        topologies: [usnet]
        splitters: [4]
        destinations: [6, 2..8]
        methods: [dsh]
        traffic:
          wavelengths: [16]
          load: [10, 12.5]
        """);
  }

  @Test
  void multipliesOutTheAxesAndKeepsRangesWhole() {
    Grid grid =
        Jobs.resolve(
            job,
            "traffic.assignment=[first-fit, cheapest]",
            "traffic={width: [1, 1..3], precision: 5%}");

    assertThat(grid.kind()).isInstanceOf(DynamicTraffic.class);
    assertThat(grid.combinations()).extracting(Combination::id).hasSize(16).doesNotHaveDuplicates();
    assertThat(grid.describe())
        .contains(
            "k = 2..8, width 1..3, 12.5 Erlang, 16 wavelengths, cheapest, pricing cost, 20000 requests after 125: 10 replications");
    assertThat(setting(grid).plan().precision()).hasValue(0.05);
    assertThat(grid.warnings()).isEmpty();
    assertThat(GridJson.write(GridJson.read(GridJson.write(grid)))).isEqualTo(GridJson.write(grid));
  }

  @Test
  void moreReplicationsKeepTheIds() {
    Grid grid = Jobs.resolve(job, "traffic.precision=5%");
    String id = grid.combinations().get(0).id();

    assertThat(grid.grownTo(each -> each.id().equals(id) ? 15 : 0).rowCount()).isEqualTo(45);
    assertThat(Jobs.resolve(job, "traffic.replications=20", "traffic.log=true").combination(id))
        .isPresent();
    assertThat(Jobs.resolve(job, "traffic.requests=5").combination(id)).isEmpty();
    assertThat(GridConflicts.between(jobs.grid(), grid))
        .contains("the kind of job was static and is now traffic");
  }

  @Test
  void warnsOfAShortWarmUp() {
    assertThat(Jobs.resolve(job, "traffic.warm_up=110").warnings())
        .singleElement()
        .asString()
        .contains("load of 12.5", "125 or more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "traffic.load=0; not a load above zero",
        "traffic.load=[10, -1]; not a load above zero",
        "traffic.wavelengths=0; from 1 to",
        "traffic.width=2..17; a width of 17 does not fit into 16",
        "traffic.width=0; not a count from 1",
        "sessions=5; takes the place of 'sessions'",
        "traffic={replications: 1, precision: 5%}; one replication has no interval",
        "traffic.precision=0.05; such as 5%",
        "traffic.max_replications=50; 'precision', which is not given",
        "traffic.assignment=firstfit; Did you mean 'first-fit'",
        "traffic.lod=5; Did you mean 'traffic.load'",
        "load=5; belongs under 'traffic'",
        "traffic=5; needs keys of its own",
        "destinations=2..24; too few"
      })
  void refusesWithTheCause(String override, String cause) {
    assertThatThrownBy(() -> Jobs.resolve(job, override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static TrafficDemand setting(Grid grid) {
    return TrafficDemand.of(grid.combinations().get(0));
  }
}
