package io.twinlight.spark.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.cli.Archive;
import io.twinlight.cli.Cli;
import io.twinlight.cli.Launched;
import io.twinlight.job.Jobs;
import io.twinlight.method.external.ShippedPython;
import io.twinlight.output.OutputFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps on the standalone cluster that the archive's {@code local-cluster} starts. */
@Tag("slow")
class ClusterIT {
  @TempDir static Path installation;
  private static Archive archive;
  private static Map<String, String> environment;
  private static String master;

  @TempDir Path folder;

  @BeforeAll
  static void startCluster() throws Exception {
    archive = Archive.unpack(installation);
    environment =
        Map.of(
            "TWINLIGHT_CLUSTER_PORT",
            "" + Launched.freePort(),
            "TWINLIGHT_CLUSTER_CORES",
            "1",
            "JDK_JAVA_OPTIONS",
            Launched.QUICK_JVM);
    Cli started = Launched.run(installation, environment, archive.script("local-cluster"), "start");
    assertThat(started.status()).as(started.err()).isZero();
    master = started.out().strip();
  }

  @AfterAll
  static void stopCluster() throws Exception {
    Cli stopped = Launched.run(installation, environment, archive.script("local-cluster"), "stop");

    assertThat(stopped.status()).as(stopped.err()).isZero();
    Launched.patiently().until(() -> ProcessHandle.allProcesses().noneMatch(ClusterIT::isOurs));
  }

  private static boolean isOurs(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains(installation.toString());
  }

  @Test
  void writesTheRowsOfALocalRunThoughAnExecutorIsKilled() throws Exception {
    Experiment experiment = new Experiment(folder, 200);
    Object[] methods = {"--set", "methods=[scripted,ilp,ilp-literal]"};
    Path out = folder.resolve("out");
    List<String> expected = experiment.undisturbedRows(methods);
    experiment.order("n5.hang");
    Cli submitted;
    try (Launched driver =
        new Launched(
            folder,
            environment,
            archive.script("local-cluster"),
            "submit",
            "--properties-file",
            archive.home().resolve("conf/standalone.conf"),
            Archive.built("spark.jar"),
            experiment.command(out, methods))) {
      ProcessHandle executor = experiment.awaitHanging(driver);
      assertThat(executor.info().commandLine().orElseThrow()).contains("ExecutorBackend");
      executor.destroyForcibly();
      executor.onExit().join();
      experiment.lift("n5.hang");
      submitted = driver.awaitEnd();
    }

    assertThat(submitted.status()).as(submitted.err()).isZero();
    assertThat(submitted.out()).contains("ilp-literal");
    assertThat(DuckDb.rows(out)).hasSize(600).isEqualTo(expected);
    assertThat(
            OutputFolder.open(out.toString()).runJson().at("/runs/0/spark/spark.master").asText())
        .isEqualTo(master);
  }

  @Test
  void endsAnInstanceThatAlwaysCrashesItsExecutorAsAnErrorRow() throws Exception {
    Experiment experiment = new Experiment(folder, 12);
    Path out = folder.resolve("out");
    List<String> others =
        experiment.undisturbedRows().stream().filter(row -> !row.contains("'source': n5")).toList();
    experiment.order("n5.crash");

    Cli cli =
        Launched.run(
            folder,
            Map.of(),
            archive.script("twinlight"),
            experiment.command(out, "--master", master));

    assertThat(cli.status()).as(cli.err()).isEqualTo(1);
    assertThat(cli.err()).contains("crashed its JVM on this instance").doesNotContain("\tat ");
    assertThat(others).hasSize(11);
    assertThat(DuckDb.rows(out)).hasSize(12).containsAll(others);
    assertThat(DuckDb.query(out, "SELECT status FROM results WHERE source = 'n5'"))
        .containsExactly("error");
  }

  @Test
  void placesTheSplittersOfALocalRunAndAuditsItsDesigns() throws Exception {
    Path job = new Jobs(folder).small();
    Object[] keys = {"--set", "placement=optimised", "--set", "placement_sessions=60"};
    Path local = folder.resolve("local");
    Path out = folder.resolve("out");
    assertThat(Cli.run("run", job, "--out", local, keys).status()).isZero();

    Cli cli =
        Launched.run(
            folder,
            environment,
            archive.script("local-cluster"),
            "submit",
            Archive.built("spark.jar"),
            "run",
            job,
            "--out",
            out,
            keys);

    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(OutputFolder.open(out.toString()).grid().searchResults())
        .hasSize(1)
        .isEqualTo(OutputFolder.open(local.toString()).grid().searchResults());
    Cli audited =
        Launched.run(
            folder,
            environment,
            archive.script("local-cluster"),
            "submit",
            Archive.built("spark.jar"),
            "audit",
            out);
    assertThat(audited.status()).as(audited.err()).isZero();
    assertThat(DuckDb.query(folder.resolve("out-audit"), "SELECT count(pairs_dark) FROM results"))
        .containsExactly("5");
  }

  @Test
  void sendsAPythonMethodToTheExecutors() throws Exception {
    ShippedPython python = ShippedPython.in(folder);
    Path out = folder.resolve("out");

    Cli cli =
        Launched.run(
            folder,
            environment,
            archive.script("local-cluster"),
            "submit",
            Archive.built("spark.jar"),
            "run",
            python.job(),
            "--out",
            out);

    assertThat(cli.status()).as(cli.err()).isZero();
    python.assertSolvedIn(out);
  }
}
