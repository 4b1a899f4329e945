package io.twinlight.spark.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.twinlight.cli.Archive;
import io.twinlight.cli.Launched;
import io.twinlight.method.external.ShippedPython;
import io.twinlight.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold in cluster deploy mode under any cluster manager, with the shipped settings. */
abstract class DeployModeContract {
  private static final int SESSIONS = 24;

  @TempDir Path folder;

  /** Starts {@code spark-submit} for the cluster. It must wait for the application's end. */
  abstract Launched submit(Map<String, String> environment, Object... arguments) throws Exception;

  /** Asserts that the cluster counts the latest application as a success, after so many starts. */
  abstract void assertSucceeded(int starts) throws Exception;

  /** The same for one that finished with error rows, which only a supervised driver must hide. */
  abstract void assertEndedWithErrorRows(int starts) throws Exception;

  /** Lets a cluster that has copied the shipped files show that it does without the originals. */
  void afterShipping(List<Path> originals) throws IOException {}

  @Test
  void resumesAfterItsDriverIsKilledThoughToldToOverwrite() throws Exception {
    Experiment experiment = new Experiment(folder, SESSIONS);
    List<String> expected =
        experiment.undisturbedRows().stream().filter(row -> !row.contains("'source': n7")).toList();
    Path out = folder.resolve("out");
    experiment.run(out, "--set", "seed=99"); // What --overwrite is there to delete.
    experiment.order("n5.hang");
    experiment.order("n7.throw");
    experiment.takeSolveCount();
    List<Path> shipped = spreadOverFolders(experiment);

    List<Path> early;
    try (Launched client = submitRun(shipped, "--out", out.toUri(), "--overwrite")) {
      experiment.awaitHanging(client);
      client.await(() -> !rowFiles(out).isEmpty());
      afterShipping(shipped);
      early = rowFiles(out);
      ProcessHandle driver = driverOf(out);
      driver.destroyForcibly();
      driver.onExit().join();
      experiment.lift("n5.hang");
      client.awaitEnd();
    }

    assertEndedWithErrorRows(2);
    assertThat(rowFiles(out)).containsAll(early).hasSizeGreaterThan(early.size());
    assertThat(expected).hasSize(SESSIONS - 3);
    assertThat(DuckDb.rows(out)).hasSize(SESSIONS).containsAll(expected);
    assertThat(DuckDb.query(out, "SELECT status FROM results WHERE source = 'n7'"))
        .containsExactly("error", "error", "error");
    JsonNode runs = OutputFolder.open(out.toString()).runJson().path("runs");
    assertThat(runs).hasSize(2);
    assertThat(runs.at("/1/driver/heap_bytes").asLong()).as("the site's").isLessThan(800L << 20);
    assertThat(out.resolve("report.html")).exists();
  }

  @Test
  void runsAPythonMethodFromShippedFiles() throws Exception {
    ShippedPython python = ShippedPython.in(folder);
    Path out = folder.resolve("out");

    try (Launched client = submitJob(python.files(), "--out", out.toUri())) {
      client.awaitEnd();
    }

    assertSucceeded(1);
    python.assertSolvedIn(out);
  }

  @Test
  void countsADryRunAsASuccess() throws Exception {
    try (Launched client = submitRun(spreadOverFolders(new Experiment(folder, 1)), "--dry-run")) {
      client.awaitEnd();
    }

    assertSucceeded(1);
  }

  /** Moves the job's files into folders, which shipping will lose. */
  private List<Path> spreadOverFolders(Experiment experiment) throws IOException {
    String job = Files.readString(experiment.job());
    Files.writeString(
        experiment.job(),
        job.replace("ring.csv", "'nets/*.csv'").replace("sessions.csv", "traffic/sessions.csv"));
    return List.of(
        experiment.job(),
        move("ring.csv", "nets"),
        move("sessions.csv", "traffic"),
        Files.copy(experiment.jar(), folder.resolve("methods.jar")));
  }

  private Path move(String file, String into) throws IOException {
    Path target = Files.createDirectory(folder.resolve(into)).resolve(file);
    return Files.move(folder.resolve(file), target);
  }

  Launched submitRun(List<Path> shipped, Object... options) throws Exception {
    return submitJob(shipped, "--jars", "methods.jar", options);
  }

  private Launched submitJob(List<Path> shipped, Object... options) throws Exception {
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(
        site.resolve("spark-defaults.conf"),
        """
        spark.driver.memory 768m
        spark.default.parallelism 500
        spark.sql.shuffle.partitions 2
        spark.ui.enabled false
        """);
    return submit(
        Map.of("SPARK_CONF_DIR", site.toString()),
        new Object[] {"--deploy-mode", "cluster", "--load-spark-defaults", "--files"},
        shipped.stream().map(Path::toString).collect(Collectors.joining(",")),
        Archive.built("spark.jar"),
        new Object[] {"run", "job.yaml"},
        options);
  }

  private static List<Path> rowFiles(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out.resolve("results"))) {
      return files.filter(file -> !file.endsWith("schema.parquet")).toList();
    }
  }

  private static ProcessHandle driverOf(Path out) throws IOException {
    try (Stream<Path> claims = Files.list(out.resolve(".twinlight"))) {
      Path claim = claims.filter(Files::isDirectory).findFirst().orElseThrow();
      String owner = Files.readString(claim.resolve("owner"));
      return ProcessHandle.of(Long.parseLong(owner.split(" ")[1])).orElseThrow();
    }
  }
}
