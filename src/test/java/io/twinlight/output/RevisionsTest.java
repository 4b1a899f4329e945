package io.twinlight.output;

import static io.twinlight.spark.sweep.TrafficExperiment.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Iterables;
import io.twinlight.SharedSpark;
import io.twinlight.cli.Cli;
import io.twinlight.job.Grid;
import io.twinlight.method.Status;
import io.twinlight.method.exact.Ilp;
import io.twinlight.method.exact.IlpRestorable;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.output.provenance.MethodCorrection;
import io.twinlight.output.provenance.Revisions;
import io.twinlight.spark.sweep.Experiment;
import io.twinlight.spark.sweep.ScriptedMethod;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the revisions of methods are recorded, and named where rows of several meet. */
class RevisionsTest {
  private static final Path STORED = Path.of("src/test/resources/io/twinlight");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String DSH_PLUS = DshPlus.NAME;
  private static final int NOW = new DshPlus().revision();
  private static final String MIXED = "mixes revisions 1 and " + NOW + " of dsh-plus";

  @TempDir Path folder;

  @BeforeEach
  void startSpark() {
    SharedSpark.session();
  }

  @Test
  void recordsTheRevisionOfAUsersMethodAndOfThoseThatAJobMayUseUnlisted() throws IOException {
    Path out = folder.resolve("out");

    assertThat(new Experiment(folder, 1).run(out).err()).doesNotContain("revision");

    JsonNode run = open(out).runJson().at("/runs/0");
    assertThat(run.at("/method_revisions/scripted").asInt()).isEqualTo(ScriptedMethod.REVISION);
    assertThat(run.at("/method_revisions/dsh-plus").asInt()).isEqualTo(NOW);
    assertThat(run.at("/method_revisions/ilp-literal").asInt()).isGreaterThan(1);
    assertThat(run.path("row_revisions")).hasToString("{\"scripted\":[7]}");
  }

  @Test
  void theExactMethodsAreToldFromTheirCorrectedRevision() {
    assertThat(List.of(new Ilp(), new IlpRestorable()))
        .allSatisfy(
            method ->
                assertThat(method.revision())
                    .isGreaterThan(MethodCorrection.appliedTo(Map.of()).get(method.name())));
  }

  @ParameterizedTest
  @CsvSource({
    "version-3, limits, sessions=3",
    "version-3, limited-traffic, traffic.replications=2",
    "version-5, drawn, planning.sets=3"
  })
  void extendsAnEarlierReleasesFolderWithAWarningThatStays(String release, String name, String more)
      throws IOException {
    Path out = copyOf(release).resolve(name);
    Path job = folder.resolve(name + ".yaml");
    int version = open(out).runJson().path("format_version").asInt();
    assertThat(expect(0, "run", job, "--out", out).err()).doesNotContain("revision");

    assertThat(expect(0, "run", job, "--out", out, "--set", more).err()).containsOnlyOnce(MIXED);

    JsonNode record = open(out).runJson();
    assertThat(record.at("/runs/2/row_revisions/dsh-plus")).hasToString("[1," + NOW + "]");
    assertThat(record.path("format_version").asInt()).isEqualTo(version);
    assertThat(out.resolve("report.html")).content().contains(MIXED, "dsh-plus: 1 and " + NOW);
    assertThat(expect(0, "status", out).err()).contains(MIXED);
    assertThat(expect(0, "run", job, "--out", out, "--overwrite").err()).doesNotContain("revision");
  }

  @Test
  void addingAnotherMethodMixesNothing() throws IOException {
    Path out = copyOf("second-release").resolve("sessions");

    Cli cli =
        expect(
            0,
            "run",
            folder.resolve("sessions.yaml"),
            "--out",
            out,
            "--set",
            "methods=[ilp,dsh-plus]");

    assertThat(cli.err()).doesNotContain("revision");
    assertThat(open(out).revisions())
        .isEqualTo(Map.of("ilp", Revisions.of(2), DSH_PLUS, Revisions.of(NOW)));
  }

  @Test
  void aRunThatDiesHasRecordedItsRevisionAndOneThatWritesNothingAddsNone() throws IOException {
    Path out = folder.resolve("out");
    madeUp(out, 1, Status.INFEASIBLE, 1);
    madeUp(out, 2, Status.INFEASIBLE, 0);
    assertThat(open(out).revisions()).containsEntry(DSH_PLUS, Revisions.of(1));

    try (ClaimedFolder dying =
        ClaimedFolder.claim(
            out.toString(), Folders.HADOOP, limits().grid(), ClaimedFolder.Mode.RESUME)) {
      dying.begin(Folders.provenance().withRevisions(Map.of(DSH_PLUS, 3)));
      assertThat(dying.atStart().warnings())
          .singleElement()
          .asString()
          .contains("revisions 1 and 3");
    }

    assertThat(open(out).revisions().get(DSH_PLUS)).hasToString("1 and 3");
  }

  @Test
  void mergeNamesTheRevisionsAndKeepsThemAll() {
    Path recent = folder.resolve("recent");
    madeUp(recent, NOW, Status.NOT_FOUND, 1);
    Path merged = folder.resolve("merged");
    Path again = folder.resolve("again");

    assertThat(expect(0, "merge", limits(), recent, "--out", merged).err())
        .contains(
            "different revisions of dsh-plus",
            "revision 1 in " + limits(),
            "revision " + NOW + " in " + recent,
            MIXED);
    expect(0, "merge", merged, recent, "--out", again);

    assertThat(Iterables.getLast(open(again).runJson().path("runs")).at("/row_revisions/dsh-plus"))
        .hasToString("[1," + NOW + "]");
  }

  @Test
  void mergeBlamesTheRevisionOnlyIfItDiffers() {
    Path same = folder.resolve("same");
    Path revised = folder.resolve("revised");
    madeUp(same, 1, Status.INFEASIBLE, 4);
    madeUp(revised, 2, Status.INFEASIBLE, 4);
    Path out = folder.resolve("out");

    assertThat(expect(2, "merge", limits(), revised, "--out", out).err())
        .contains("The likely cause is that they ran revisions 1 and 2");
    assertThat(expect(2, "merge", limits(), same, "--out", out).err())
        .contains(", but ")
        .doesNotContain("revision");
  }

  @Test
  void compareNamesTheRevisionAndPassesEqualRows() throws IOException {
    Path revised = copyOf("version-3").resolve("limits");
    JsonNode record = open(revised).runJson();
    record.withObject("/runs/0/method_revisions").put(DSH_PLUS, 2).put("dsh", 5);
    JSON.writeValue(revised.resolve("run.json").toFile(), record);

    for (String command : List.of("compare", "contrast")) {
      assertThat(expect(0, command, limits(), revised).out())
          .contains("method_revisions: changed dsh-plus (1 -> 2)\n");
    }
    JsonNode changes =
        JSON.readTree(expect(0, "compare", limits(), revised, "--json").out())
            .path("changed_settings");
    assertThat(changes.findValuesAsText("setting")).containsExactly("method_revisions");
    assertThat(changes.at("/0/items").findValuesAsText("new")).containsExactly("2");
    assertThat(expect(0, "compare", revised, revised).out()).doesNotContain("revision");
  }

  @Test
  void showWarnsThatItSolvesAgainWithAnotherRevision() {
    String id = limits().grid().combinations().get(0).unitId(0);

    assertThat(Cli.run("show", limits(), id, "--rerun").err())
        .contains(
            "the rows of dsh-plus are from revision 1, and --rerun solves with revision " + NOW);
    assertThat(expect(0, "show", limits(), id).err()).doesNotContain("revision");
  }

  /** A run of the job of {@link #limits} that adds its first rows. */
  private static void madeUp(Path out, int revision, Status status, int rows) {
    Grid grid = limits().grid();
    Folders.run(
        out,
        grid,
        ClaimedFolder.Mode.RESUME,
        Folders.rows(grid, status, Map.of()).subList(0, rows),
        Folders.provenance().withRevisions(Map.of(DSH_PLUS, revision)));
  }

  /** Has four rows of dsh-plus, from a release that did not record its revision. */
  private static OutputFolder limits() {
    return open(STORED.resolve("version-3/limits"));
  }

  private Path copyOf(String release) throws IOException {
    PathUtils.copyDirectory(STORED.resolve(release), folder);
    return folder;
  }

  private static OutputFolder open(Path out) {
    return OutputFolder.open(out.toString());
  }
}
