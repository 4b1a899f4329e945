package io.twinlight.placement;

import static io.twinlight.spark.sweep.TrafficExperiment.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.twinlight.SharedSpark;
import io.twinlight.cli.Cli;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridJson;
import io.twinlight.job.Jobs;
import io.twinlight.job.join.GridUnion;
import io.twinlight.job.session.PlacementSample;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs with {@code placement: optimised}, from their ids to their folders. */
class OptimisedJobsTest {
  private static final Path STORED = Path.of("src/test/resources/io/twinlight/version-3");
  private static final String JOB =
      "{topologies: [usnet], splitters: [3], placement: optimised, placement_sessions: 20, destinations: [5], sessions: 4, methods: [dsh]}";

  @TempDir Path folder;
  private Jobs jobs;
  private Path job;
  private Path out;

  @BeforeEach
  void writeJob() {
    SharedSpark.session();
    jobs = new Jobs(folder);
    job = jobs.write("job.yaml", JOB);
    out = folder.resolve("out");
  }

  @Test
  void theSampleHasNoneOfTheSessionsThatAreScored() {
    Combination combination = only("sessions=2000", "placement_sessions=500");
    PlacementSample sample = combination.setting().search().orElseThrow().sample();
    List<Session> scored =
        LongStream.range(0, 2000).mapToObj(SessionDemand.of(combination).sessions()::get).toList();

    assertThat(sample.freshSessions()).isEqualTo(scored.subList(0, 500));
    assertThat(combination.placementSample())
        .hasSize(500)
        .extracting(Instance::session)
        .allMatch(each -> each.destinationCount() == 5)
        .doesNotContainAnyElementsOf(scored);
  }

  @Test
  void anIdHashesTheInputsOfTheSearchAndNotItsAnswer() {
    Grid grid = Jobs.resolve(job);
    Combination before = grid.combinations().get(0);
    Grid placed = grid.placed(Map.of(before.searchId().orElseThrow(), Splitters.of(0, 1, 2)));

    assertThat(placed.combinations().get(0).id()).isEqualTo(before.id());
    assertThat(GridJson.read(GridJson.write(placed)).searchResults())
        .isEqualTo(placed.searchResults())
        .hasSize(1);
    assertThat(GridJson.read(GridJson.write(grid)).combinations().get(0).setting().awaitsSearch())
        .isTrue();
    List<Combination> others =
        Stream.of(
                "name=same",
                "splitters=4",
                "seed=2",
                "placement_sessions=21",
                "placement_destinations=6",
                "protection=none",
                "fan_out=2")
            .map(change -> only("methods=dsh-plus", change))
            .toList();
    assertThat(others).extracting(Combination::id).doesNotHaveDuplicates().startsWith(before.id());
    assertThat(others).extracting(Combination::searchId).doesNotHaveDuplicates();
    assertThat(Jobs.resolve(job, "destinations=[5..8]").searches())
        .extracting(Combination::searchId)
        .containsExactly(before.searchId());
  }

  @Test
  void aRunRecordsTheNodesOfALocalSearchAndShowsThem() throws IOException {
    assertThat(expect(0, "run", job, "--dry-run").err()).doesNotContain("Placing");
    expect(0, "run", job, "--out", out, "--set", "placement=[max-degree, optimised]");

    List<Instance> sample = only().placementSample();
    Splitters local =
        PlacementSearch.run(sample, 3, PlacementSearch.Workers.local(sample), rounds -> {});
    assertThat(local).isNotEqualTo(Placement.MAX_DEGREE.place(sample.get(0).network(), 3, 0));
    assertThat(recorded(out).searchResults()).containsValue(local).hasSize(1);
    assertThat(out.resolve("report.html"))
        .content()
        .contains("The chosen splitters", "from zero for optimised against max-degree in cost");
    assertThat(Files.readString(out.resolve("figures/placements_usnet_dsh.csv")))
        .contains("max-degree", "optimised");
    assertThat(
            Files.readAllLines(out.resolve("figures/splitters_usnet_s3.csv")).stream()
                .skip(1)
                .mapToInt(Integer::parseInt)
                .toArray())
        .isEqualTo(local.nodes());
  }

  @Test
  void aResumedRunKeepsTheRecordedNodesAndMergeRefusesOthers() throws IOException {
    expect(0, "run", job, "--out", out);
    Path other = folder.resolve("other");
    PathUtils.copyDirectory(out, other);
    ObjectNode record = (ObjectNode) OutputFolder.open(out.toString()).runJson();
    ((ObjectNode) record.at("/job/combinations/0"))
        .putArray("splitter_nodes")
        .add("0")
        .add("1")
        .add("2");
    Files.writeString(other.resolve("run.json"), record.toString());

    Cli resumed = expect(0, "run", job, "--out", other, "--set", "destinations=[5, 2]");

    assertThat(resumed.err()).doesNotContain("Placing");
    assertThat(recorded(other).combinations())
        .extracting(each -> each.setting().splitters())
        .containsExactly(Splitters.of(0, 1, 2), Splitters.of(0, 1, 2));
    assertThat(expect(2, "merge", out, other, "--out", folder.resolve("both")).err())
        .contains("the optimised placement on usnet, 3 splitters", "is now [0, 1, 2]");
    assertThat(Cli.run("compare", out, other).out()).contains("splitter_nodes");
  }

  @Test
  void aPartThatWasStoppedBeforeItsSearchTakesTheNodesOfAnother() {
    Grid waiting = Jobs.resolve(job, "destinations=[5, 6]");
    Grid done =
        Jobs.resolve(job).placed(Map.of(only().searchId().orElseThrow(), Splitters.of(0, 1, 2)));

    assertThat(GridUnion.conflicts(waiting, done)).isEmpty();
    assertThat(GridUnion.of(waiting, done).combinations())
        .hasSize(2)
        .allMatch(each -> each.setting().splitters().equals(Splitters.of(0, 1, 2)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "traffic: {wavelengths: 4, load: 2, requests: 50, replications: 2}",
        "planning: {sessions: 4, sets: 2, effort: 0.01}"
      })
  void theOtherKindsSearchOnTheirRangeOfSizes(String section) {
    job = jobs.write("kind.yaml", JOB.replace("sessions: 4", section).replace("[5]", "[2..4]"));

    expect(0, "run", job, "--out", out);

    assertThat(only().placementSample())
        .extracting(each -> each.session().destinationCount())
        .containsOnly(2, 3, 4);
    assertThat(recorded(out).searchResults()).hasSize(1);
    assertThat(out.resolve("report.html")).content().contains("The chosen splitters");
  }

  @Test
  void aStoredFolderResumesWithItsIdsAndNodes() throws IOException {
    PathUtils.copyDirectory(STORED.resolve("optimised"), out);

    Cli cli = expect(0, "run", STORED.resolve("optimised.yaml"), "--out", out);

    assertThat(cli.err()).contains("all 10 rows are there").doesNotContain("Placing");
  }

  @Test
  void badInputIsNamedBeforeAFolderIsMade() {
    jobs.write("line.csv", "source,target,km\na,b,1\nb,c,1\nc,d,1\n");
    jobs.write("list.csv", "source,destinations\n0,1|2\n");

    assertThat(refusal("splitters=25")).contains("24 nodes, too few for 25 splitters");
    assertThat(refusal("placement_destinations=24"))
        .contains("placement_destinations", "too few for a source and 24");
    assertThat(refusal("sessions_file=list.csv")).contains("'placement_destinations: 6'");
    assertThat(refusal("topologies=line.csv", "destinations=2"))
        .contains("on line, 3 splitters", "no session of the sample gets a design");
    assertThat(out).doesNotExist();
    assertThat(Jobs.resolve(job, "placement=random").warnings())
        .singleElement()
        .asString()
        .contains("'placement_sessions' has no effect");
  }

  private String refusal(String... keys) {
    return expect(2, "run", job, "--out", out, Stream.of(keys).map(key -> "--set=" + key).toArray())
        .err();
  }

  private Combination only(String... overrides) {
    return Iterables.getOnlyElement(Jobs.resolve(job, overrides).combinations());
  }

  private static Grid recorded(Path folder) {
    return OutputFolder.open(folder.toString()).grid();
  }
}
