package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.twinlight.job.Grid;
import io.twinlight.job.JobKind;
import io.twinlight.job.JobKinds;
import io.twinlight.job.Jobs;
import io.twinlight.kind.Kind;
import io.twinlight.method.Status;
import io.twinlight.output.Folders;
import io.twinlight.output.OutputFolder;
import io.twinlight.trial.ResultColumn;
import io.twinlight.trial.SweepRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContrastCommandTest {
  private static final Path RELEASED = Path.of("src/test/resources/io/twinlight");
  private static final String NETWORK = "topologies: usnet, destinations: 2, methods: dsh, ";

  /**
   * A job for each kind, with three units of work, a change on an axis, and its measure's column.
   */
  private static final Map<String, Sample> SAMPLES =
      Map.of(
          "static",
          new Sample("sessions: 3", "splitters=5", "splitters", "cost", 1),
          "tinted",
          new Sample(
              "sessions: 3, tinted: {colour: clear}", "tinted.colour=red", "colour", "cost", 1),
          "planning",
          new Sample(
              "planning: {sessions: 40, sets: 3}",
              "planning.planner=first-fit",
              "planner",
              "wavelengths_used",
              1),
          "traffic",
          new Sample(
              "traffic: {wavelengths: 2, load: 6, requests: 50, replications: 3}",
              "traffic.pricing=load",
              "pricing",
              "blocked",
              50));

  /** What a row of a kind needs besides the column that varies. */
  private static final Map<String, Map<String, Object>> OTHER_FIGURES =
      Map.of(
          "planning",
          Map.of(
              "carried",
              40,
              "carried_hash",
              "0",
              "wavelengths_bound",
              1,
              "proved",
              false,
              "total_cost",
              1.0,
              "unprotectable",
              0,
              "unrestorable",
              0,
              "undecided",
              0));

  private record Sample(String keys, String change, String axis, String column, double whole) {}

  @TempDir Path folder;

  static Stream<String> kinds() {
    return JobKinds.all().stream().map(JobKind::name);
  }

  static Stream<Path> releasedFolders() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED)) {
      return files.filter(file -> file.endsWith("run.json")).map(Path::getParent).toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void contrastsEveryKind(String kind) {
    Sample sample = SAMPLES.get(kind);
    Grid before = grid(sample.keys);
    String base = run(before, sample.column, 10, 20, 30);
    String next = run(grid(sample.keys, sample.change), sample.column, 11, 27, 34);

    Cli cli = Cli.run("contrast", base, next, "--json");

    assertThat(cli.status()).isZero();
    assertThat(cli.err().lines())
        .as("made-up rows have no plans")
        .allMatch(line -> line.contains("lacks the plans"));
    JsonNode json = JsonLines.of(cli).get(0);
    assertThat(json.at("/changed_settings/0/setting").asText()).isEqualTo(sample.axis);
    assertThat(json.get("contrasts")).hasSameSizeAs(Kind.of(before).measures());
    JsonNode line = json.at("/contrasts/0");
    assertThat(line.at("/new/" + sample.axis)).isNotEqualTo(line.at("/base/" + sample.axis));
    assertThat(
            Stream.of("pairs", "mean", "base_mean", "difference", "percent")
                .map(name -> line.get(name).asDouble()))
        .containsExactly(3.0, 24 / sample.whole, 20 / sample.whole, 4 / sample.whole, 20.0);
    assertThat(json.get("changed_most").findValuesAsText(before.kind().unit()))
        .containsExactly("1", "1", "2", "2", "0", "0");
    assertThat(json.at("/changed_most/0/new/figure").asDouble()).isEqualTo(27 / sample.whole);
    assertThat(Cli.run("contrast", base, next).out())
        .startsWith("The jobs differ:\n  " + sample.axis + " was ")
        .containsPattern(" 20(\\.0+)? \\(.* to .*\\)\n")
        .contains("The %ss whose".formatted(before.kind().unit()));
  }

  @ParameterizedTest
  @MethodSource("releasedFolders")
  void aReleasedFolderDoesNotDifferFromItself(Path released) {
    Cli cli = Cli.run("contrast", released, released, "--json");

    assertThat(cli.status()).as(cli.err()).isZero();
    JsonNode json = JsonLines.of(cli).get(0);
    assertThat(json.get("changed_settings")).isEmpty();
    assertThat(json.get("unpaired_settings")).isEmpty();
    OutputFolder opened = OutputFolder.open(released.toString());
    assertThat(
            json.get("contrasts").findValues("in_both").stream().mapToLong(JsonNode::asLong).sum())
        .isEqualTo(opened.inventory().rowCount() * Kind.of(opened.grid()).measures().size());
    assertThat(json.get("changed_most")).isEmpty();
  }

  @Test
  void namesSessionsAndTheCommandsThatShowThem() {
    Grid grid = listed("name,source,destinations\nnews,1,2|3\nfilm,4,5|6\n");
    String base = run(grid, "cost", 10, 20);
    String next = run(grid, "cost", 10, 25);
    String id = grid.combinations().get(0).unitId(1);

    assertThat(Cli.run("contrast", base, next).out())
        .endsWith(
            """
            The sessions whose cost changed most:
              'film', 4 to 5|6: 20 -> 25
                twinlight show %s %s --rerun
                twinlight show %s %2$s --rerun
            """
                .formatted(base, id, next));
    assertThat(Cli.run("contrast", base, next, "--json").out())
        .contains("\"session_name\":\"film\"");
    assertThat(Cli.run("compare", base, next).out()).contains("session 1 'film'): feasible 20");
    assertThat(Cli.run("compare", base, next, "--json").out())
        .contains("\"session_name\":\"film\"");
  }

  @Test
  void saysPlainlyThatRunsHaveNothingInCommon() {
    String one = run(listed("source,destinations\n1,2|3\n"), "cost", 10);
    String other = run(listed("source,destinations\n1,2|4\n"), "cost", 10);
    String keys = SAMPLES.get("traffic").keys;
    String traffic = run(grid(keys), "blocked", 1, 2, 3);

    Cli sessions = Cli.run("contrast", one, other);
    Cli requests = Cli.run("contrast", traffic, run(grid(keys, "seed=2"), "blocked", 1, 2, 3));

    assertThat(sessions.status()).isEqualTo(requests.status()).isEqualTo(2);
    assertThat(sessions.out()).endsWith("sessions_file: added 1 to 2|4; removed 1 to 2|3\n");
    assertThat(sessions.err()).contains(one + " and " + other + " have no session in common");
    assertThat(requests.out()).contains("seed was 1", "because the runs drew different requests");
    assertThat(requests.err()).contains("have no replication in common");
    assertThat(Cli.run("contrast", one, traffic).err()).contains(traffic + " is a traffic run");
    assertThat(Cli.run("contrast", traffic, run(grid(keys), "blocked")).err())
        .contains("has no rows");
  }

  private Grid grid(String keys, String... overrides) {
    return Jobs.resolve(new Jobs(folder).write("job.yaml", "{" + NETWORK + keys + "}"), overrides);
  }

  private Grid listed(String sessions) {
    Jobs jobs = new Jobs(folder);
    jobs.write("s.csv", sessions);
    return Jobs.resolve(
        jobs.write("job.yaml", "{topologies: usnet, sessions_file: s.csv, methods: dsh}"));
  }

  /** A folder whose first units have these figures in a column. */
  private String run(Grid grid, String column, long... figures) {
    List<SweepRow> rows = new ArrayList<>();
    ResultColumn.Kind type = Kind.of(grid).table().column(column).kind();
    Map<String, Object> cells =
        new HashMap<>(OTHER_FIGURES.getOrDefault(grid.kind().name(), Map.of()));
    for (int unit = 0; unit < figures.length; unit++) {
      cells.put(
          column,
          switch (type) {
            case LONG -> figures[unit];
            case INT -> (int) figures[unit];
            default -> (double) figures[unit];
          });
      rows.add(Folders.rows(grid, Status.FEASIBLE, cells).get(unit));
    }
    return Folders.resume(folder.resolve("out-" + folder.toFile().list().length), grid, rows)
        .toString();
  }
}
