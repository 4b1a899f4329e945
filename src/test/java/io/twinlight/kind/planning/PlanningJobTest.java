package io.twinlight.kind.planning;

import static io.twinlight.spark.sweep.TrafficExperiment.expect;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.twinlight.SharedSpark;
import io.twinlight.cli.Launched;
import io.twinlight.input.BadInputException;
import io.twinlight.job.Jobs;
import io.twinlight.output.OutputFolder;
import io.twinlight.report.Reported;
import io.twinlight.spark.sweep.DuckDb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning jobs from their files to their reports. */
class PlanningJobTest {
  private static final Path STORED = Path.of("src/test/resources/io/twinlight/version-5");
  private static final String DRAWN =
      "{topologies: usnet, splitters: 4, destinations: 1..3, methods: dsh, planning: {sessions: [5, 9], sets: 3, planner: [first-fit, search], effort: 0.1}}";

  @TempDir Path folder;

  private Path run(String job, String name, Object... options) {
    SharedSpark.session();
    Path out = folder.resolve(name);
    expect(0, "run", new Jobs(folder).write("job.yaml", job), "--out", out, options);
    return out;
  }

  /** A query that may also use the view {@code plans}. */
  private static List<String> query(Path out, String sql) {
    return DuckDb.query(out, "WITH plans AS (FROM '" + out + "/plans/*.parquet') " + sql);
  }

  private static List<String> contents(Path out) {
    return Stream.concat(
            DuckDb.rows(out).stream(),
            query(out, "SELECT p::VARCHAR FROM plans p ORDER BY 1").stream())
        .toList();
  }

  @Test
  void rowsSummaryAndFiguresFollowFromThePlans() throws IOException {
    Path out = run(DRAWN, "out");

    assertThat(
            query(
                out,
                """
        SELECT count(*) FROM results JOIN (
          SELECT combination_id, method, "set", count(*) AS n, count(wavelength) AS held, max(wavelength) + 1 AS used, sum(cost) AS cost
          FROM plans GROUP BY ALL) USING (combination_id, method, "set")
        WHERE n = sessions AND held = carried AND used = wavelengths_used AND cost = total_cost AND proved = (used = wavelengths_bound)
        """))
        .containsExactly("12");
    assertThat(
            query(
                out,
                "SELECT count(*) FROM (SELECT combination_id, \"set\", wavelength, unnest(arcs) AS arc FROM plans) GROUP BY combination_id, \"set\", wavelength, arc"))
        .containsOnly("1");
    assertThat(
            query(
                out,
                "SELECT count(DISTINCT (source, destinations)) FROM plans GROUP BY \"set\", session"))
        .as("all planners and sizes meet the same sessions")
        .hasSize(27)
        .containsOnly("1");

    List<Double> means =
        query(
                out,
                "SELECT avg(wavelengths_used) FROM results GROUP BY sessions, planner ORDER BY sessions, planner")
            .stream()
            .map(Double::valueOf)
            .toList();
    List<Map<String, String>> summary = Reported.csv(out.resolve("summary.csv"));
    for (int i = 0; i < means.size(); i++) {
      assertThat(Double.valueOf(summary.get(i).get("wavelengths_used")))
          .isCloseTo(means.get(i), within(1e-9));
    }
    Reported report = new Reported(out);
    assertThat(report.points("wavelengths"))
        .filteredOn(point -> point.get("method").equals("lower bound"))
        .extracting(point -> point.get("wavelengths_used"))
        .containsExactly(
            summary.get(0).get("wavelengths_bound"), summary.get(2).get("wavelengths_bound"));
    assertThat(report.page().select(".plan [data-session]")).hasSize(9);
    assertThat(expect(2, "show", out, "x").err()).contains("each design in plans/");

    PathUtils.deleteDirectory(out.resolve("plans"));
    assertThat(expect(0, "report", out).err()).contains("lacks the plans of 12 rows");
  }

  @Test
  void plansThatCarryDifferentSessionsMakeNoPair() {
    Jobs jobs = new Jobs(folder);
    jobs.write("kite.csv", Jobs.KITE);
    jobs.write("demands.csv", "source,destinations,count\na,b,2\na,d,1\n");
    String job =
        "{topologies: kite.csv, splitters: 0, protection: [none, link], methods: dsh, planning: {demands: demands.csv, planner: [first-fit, search]}}";
    Path out = run(job, "out");

    assertThat(Reported.csv(out.resolve("contrasts.csv")))
        .map(
            row ->
                Stream.of("axis", "measure", "pairs", "only_value", "only_base")
                    .map(row::get)
                    .collect(joining(" ")))
        .containsOnly(
            "protection wavelengths 0 1 1",
            "protection cost 0 1 1",
            "protection carried 1 0 0",
            "planner wavelengths 1 0 0",
            "planner cost 1 0 0",
            "planner carried 1 0 0");
    assertThat(new Reported(out).page().select("header .alert").text())
        .contains("Some plans leave sessions out");

    Path unprotected =
        run(job, "none", "--set", "protection=none", "--set", "planning.planner=search");
    Path limited =
        run(
            job,
            "one",
            "--set",
            "protection=none",
            "--set",
            "planning.planner=search",
            "--set",
            "planning.wavelengths=1");
    assertThat(expect(0, "contrast", unprotected, limited).out())
        .contains("Plans that carry different sessions make no pair");

    jobs.write("demands.csv", "source,destinations,count\na,b,1\na,d,2\n");
    Path changed =
        run(job, "changed", "--set", "protection=none", "--set", "planning.planner=search");
    assertThat(expect(2, "merge", unprotected, changed, "--out", folder.resolve("merged")).err())
        .contains("the demands on kite have changed");
    assertThat(expect(2, "contrast", unprotected, changed).out()).contains("the demands differ");
    assertThat(expect(2, "run", folder.resolve("job.yaml"), "--out", out).err())
        .contains("--overwrite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "destinations: 2, planning: {sets: 2}#the key 'planning.sessions' is missing",
        "destinations: 2, planning: {sessions: 0}#'0' is not a whole number from 1 to 100000",
        "destinations: 2, sessions: 5, planning: {sessions: 5}#'planning' takes the place of 'sessions'",
        "destinations: 2, planning: {demands: d.csv}#this takes the place of 'destinations'",
        "destinations: 2, wavelengths: 8, planning: {sessions: 5}#belongs under 'traffic' or 'planning'",
        "destinations: 2, planning: {sessions: 5, planer: search}#Did you mean 'planning.planner'?",
        "destinations: 2..24, planning: {sessions: 5}#too few for a source and 24 destinations"
      })
  void refusesABadJob(String keys, String message) {
    Path job =
        new Jobs(folder).write("job.yaml", "{topologies: usnet, splitters: 2, " + keys + "}");

    assertThatThrownBy(() -> Jobs.resolve(job))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"drawn", "listed"})
  void aStoredFolderOpensWholeAndResumesWithItsIds(String name) throws IOException {
    PathUtils.copyDirectory(STORED, folder);
    Path out = folder.resolve(name);
    List<String> stored = contents(out);
    SharedSpark.session();

    expect(0, "run", folder.resolve(name + ".yaml"), "--out", out);

    assertThat(contents(out)).isEqualTo(stored);
    JsonNode record = OutputFolder.open(out.toString()).runJson();
    assertThat(record.get("format_version").asInt()).isEqualTo(5);
    assertThat(record.findValuesAsText("rows_written")).endsWith("0");
    assertThat(new Reported(out).page().select(".plan [data-session]")).isNotEmpty();
  }

  @Test
  @Tag("slow")
  void givesTheSamePlansOnOneCoreOnTwoAndAfterAKill() throws Exception {
    Path job =
        new Jobs(folder)
            .write(
                "job.yaml",
                "{topologies: usnet, splitters: 4, destinations: 2..6, methods: [dsh, dsh-plus], planning: {sessions: 20, sets: 12, planner: [first-fit, search], effort: 0.5}}");
    Path killed = folder.resolve("killed");
    try (Launched doomed = launch(job, killed, 1)) {
      doomed.await(
          () ->
              Files.isDirectory(killed.resolve("plans"))
                  && killed.resolve("plans").toFile().list().length > 8);
      assertThat(doomed.process().destroyForcibly().waitFor()).isEqualTo(128 + 9);
    }
    assertThat(OutputFolder.open(killed.toString()).finished()).isFalse();

    List<List<String>> all = new ArrayList<>();
    for (String name : List.of("one", "two", "killed")) {
      try (Launched run = launch(job, folder.resolve(name), name.equals("one") ? 1 : 2)) {
        assertThat(run.awaitEnd().status()).isZero();
      }
      all.add(contents(folder.resolve(name)));
    }
    assertThat(all.get(0)).hasSize(48 * 21).isEqualTo(all.get(1)).isEqualTo(all.get(2));
  }

  private Launched launch(Path job, Path out, int cores) throws IOException {
    return Launched.twinlight(
        folder, List.of(), "run", job, "--out", out, "--master", "local[" + cores + "]");
  }
}
