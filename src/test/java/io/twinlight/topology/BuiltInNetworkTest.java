package io.twinlight.topology;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.input.UserFiles;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.model.Topology;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInNetworkTest {
  private final TopologyLoader loader = new TopologyLoader(UserFiles.standard());

  @ParameterizedTest
  @CsvSource({"usnet,24,43", "NSFNET,14,22", "cost239,11,26"})
  void hasItsLinksWithLengthsAndAPlaceForEachNode(String name, int nodes, int links) {
    Topology topology = loader.load(name, CostChoice.AUTO);

    assertThat(topology.name()).isEqualToIgnoringCase(name).isLowerCase();
    assertThat(topology.network().nodeCount()).isEqualTo(nodes);
    assertThat(topology.network().linkCount()).isEqualTo(links);
    assertThat(topology.network().hasKm()).isTrue();
    assertThat(topology.coordinates().orElseThrow().points())
        .hasSize(nodes)
        .doesNotHaveDuplicates();
    // The positions go by the nodes' ids.
    assertThat(topology.network().names())
        .isEqualTo(IntStream.range(0, nodes).mapToObj(Integer::toString).toList());
  }

  @ParameterizedTest
  @CsvSource({"nsfnet,4", "cost239,4", "usnet,24"})
  void aFileThatAReleaseReadKeepsItsName(String name, int nodes, @TempDir Path folder) {
    Jobs jobs = new Jobs(folder);
    jobs.write(name, Jobs.KITE);

    Grid grid = jobs.grid("topologies=" + name);

    assertThat(grid.topologies().get(0).network().nodeCount()).isEqualTo(nodes);
  }
}
