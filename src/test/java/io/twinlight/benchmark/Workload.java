package io.twinlight.benchmark;

import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.ReferenceSession;
import io.twinlight.SharedData;
import io.twinlight.job.Grid;
import io.twinlight.job.GridResolver;
import io.twinlight.job.JobFile;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The instances that benchmarks solve, the same in every JVM. */
public enum Workload {
  /** The 4,000 instances of {@code jobs/paper.yaml}. */
  PAPER,
  /** 20 sessions each on germany50 and conus75, with 25 destinations and 12% splitters. */
  MANY_DESTINATIONS,
  /** 50 sessions for each cell of the paper's grid, on costs without ties. */
  USNET_UNTIED,
  /** 3 sessions each with 10 and 25 destinations and 12% splitters, on costs without ties. */
  GABRIEL500_UNTIED,
  /** 8 sessions with 25 destinations and 12% splitters on 3,815 nodes. */
  WORLD;

  private static final long SEED = 1;

  List<Instance> instances() {
    RandomInstances random = new RandomInstances(SEED);
    return switch (this) {
      case PAPER -> instancesOf(paperGrid());
      case MANY_DESTINATIONS ->
          Stream.of("germany50", "conus75")
              .flatMap(name -> sparse(random, reference(name), 25, 20))
              .toList();
      case USNET_UNTIED -> {
        Network usnet = random.untied(Networks.load("usnet"));
        yield Stream.of(4, 8)
            .flatMap(
                splitters ->
                    Stream.of(3, 6, 9, 12)
                        .flatMap(k -> random.on(usnet, splitters, k, 50).stream()))
            .toList();
      }
      case GABRIEL500_UNTIED -> {
        Network gabriel = random.untied(reference("gabriel500"));
        yield Stream.of(10, 25).flatMap(k -> sparse(random, gabriel, k, 3)).toList();
      }
      case WORLD -> {
        Network world = Networks.load(SharedData.path("formats/topohub-gml/world.gml").toString());
        yield sparse(random, world, 25, 8).toList();
      }
    };
  }

  /** The first 8 sessions of a job with 25 destinations and 12% splitters. */
  static List<Instance> onGabrielGraph(String nodes, String seed) {
    return instancesOf(
        paperGrid(
            "topologies=[gabriel:nodes=" + nodes + "]",
            "seed=" + seed,
            "splitters=[12%]",
            "destinations=[25]",
            "sessions=8",
            "endpoints=protectable"));
  }

  private static List<Instance> instancesOf(Grid grid) {
    return grid.combinations().stream()
        .flatMap(
            cell ->
                LongStream.range(0, cell.size()).mapToObj(i -> new GridSession(cell, i).instance()))
        .toList();
  }

  static Grid paperGrid(String... overrides) {
    return GridResolver.resolve(
        JobFile.read("jobs/paper.yaml", List.of(overrides)), MethodCatalogue.withJars(List.of()));
  }

  private static Network reference(String name) {
    return ReferenceSession.of(name).get(0).instance().network();
  }

  private static Stream<Instance> sparse(
      RandomInstances random, Network network, int k, int sessions) {
    return random.on(network, (int) Math.round(0.12 * network.nodeCount()), k, sessions).stream();
  }
}
