package io.twinlight.spark.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.cli.Cli;
import io.twinlight.cli.Launched;
import io.twinlight.output.FaultyFileSystem;
import io.twinlight.output.FaultyFileSystem.Fault;
import io.twinlight.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Embedded drivers in processes of their own, which are killed, stopped or crashed. */
class DriverDeathIT {
  private static final int KILLED = 128 + 9;

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void chooseFolder() {
    out = folder.resolve("out");
  }

  @Test
  void resumesAfterSigkillWithOnlyTheRowsThatAreMissing() throws Exception {
    Experiment experiment = new Experiment(folder, 24);
    List<String> expected = experiment.undisturbedRows();
    experiment.order("n5.hang");
    try (Launched doomed = launch(experiment, List.of(), out)) {
      experiment.awaitHanging(doomed);
      doomed.await(() -> !DuckDb.rows(out).isEmpty());
      assertThat(doomed.process().destroyForcibly().waitFor()).isEqualTo(KILLED);
    }
    experiment.lift("n5.hang");

    assertResumes(experiment, assertWholeAndUnique(Set.of(), expected), expected);
  }

  @Test
  @Tag("slow")
  void threeShardsOfWhichOneIsKilledAndResumedMergeToTheWholeJob() throws Exception {
    Experiment experiment = new Experiment(folder, 72);
    List<String> expected = experiment.undisturbedRows();
    Path first = folder.resolve("first");
    Path third = folder.resolve("third");
    assertThat(experiment.run(first, "--shard=1/3").status()).isZero();
    assertThat(experiment.run(third, "--shard=3/3").status()).isZero();
    experiment.order("n5.hang");
    try (Launched doomed =
        Launched.twinlight(
            folder, List.of(), experiment.command(out, "--shard=2/3", "--master=local[2]"))) {
      experiment.awaitHanging(doomed);
      doomed.await(() -> !DuckDb.rows(out).isEmpty());
      assertThat(doomed.process().destroyForcibly().waitFor()).isEqualTo(KILLED);
    }
    experiment.lift("n5.hang");
    assertThat(Cli.run("status", first, out, third).out()).contains("Together:  stopped");

    assertThat(experiment.run(out, "--shard=2/3").err()).contains("Resuming");
    Path merged = folder.resolve("merged");
    assertThat(Cli.run("merge", first, out, third, "--out", merged).status()).isZero();

    assertThat(DuckDb.rows(merged)).isEqualTo(expected);
  }

  @Test
  @Tag("slow")
  void losesAndDoublesNoRowWheneverTheDriverIsKilled() throws Exception {
    Experiment experiment = new Experiment(folder, 6_000);
    List<String> expected = experiment.undisturbedRows();

    try (Launched starting = launch(experiment, List.of(), out)) {
      starting.await(() -> Files.exists(out.resolve("results/schema.parquet")));
    }
    Set<String> published = assertWholeAndUnique(Set.of(), expected);
    experiment.order("n5.hang");
    try (Launched solving = launch(experiment, List.of(), out)) {
      experiment.awaitHanging(solving);
      solving.await(() -> !DuckDb.rows(out).isEmpty());
    }
    experiment.lift("n5.hang");
    published = assertWholeAndUnique(published, expected);
    for (Fault moment : EnumSet.range(Fault.FREEZE_WHILE_WRITING, Fault.FREEZE_AFTER_PUBLISHING)) {
      List<String> freeze = List.of("-D" + FaultyFileSystem.FAULT + "=" + moment);
      try (Launched frozen = launch(experiment, freeze, "faulty://" + out)) {
        frozen.await(() -> frozen.output().contains(FaultyFileSystem.FROZEN));
      }
      published = assertWholeAndUnique(published, expected);
    }

    assertResumes(experiment, published, expected);
  }

  private void assertResumes(Experiment experiment, Set<String> published, List<String> expected) {
    Cli resumed = experiment.run(out);

    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertThat(DuckDb.rows(out)).isEqualTo(expected);
    assertThat(OutputFolder.open(out.toString()).runJson().findValuesAsText("rows_written"))
        .containsExactly("" + (expected.size() - published.size()));
    assertThat(out.resolve(".twinlight")).isDirectoryNotContaining("glob:**/driver-*");
  }

  @Test
  @Tag("slow")
  void aKilledTrafficRunResumesToTheSameRowsAndLogs() throws Exception {
    TrafficExperiment traffic = new TrafficExperiment(folder);
    String[] job = {
      "traffic.load=[0.01, 5]", "traffic.precision=15%", "traffic.max_replications=60"
    };
    Path undisturbed = folder.resolve("undisturbed");
    traffic.run(0, undisturbed, job);

    try (Launched doomed =
        Launched.twinlight(folder, List.of(), traffic.command(out, job), "--master", "local[1]")) {
      doomed.await(
          () ->
              Files.isDirectory(out.resolve("requests"))
                  && out.resolve("requests").toFile().list().length > 8);
    }
    assertThat(OutputFolder.open(out.toString()).finished()).isFalse();
    assertThat(TrafficExperiment.logs(out))
        .isNotEmpty()
        .isSubsetOf(TrafficExperiment.logs(undisturbed));
    traffic.run(0, out, job);

    assertThat(TrafficExperiment.contents(out)).isEqualTo(TrafficExperiment.contents(undisturbed));
  }

  private Set<String> assertWholeAndUnique(Set<String> before, List<String> all) {
    List<String> rows = DuckDb.rows(out);
    Set<String> unique = new HashSet<>(rows);
    assertThat(unique.size()).as("rows without their doubles").isEqualTo(rows.size());
    assertThat(unique.containsAll(before)).as("earlier rows are kept").isTrue();
    assertThat(new HashSet<>(all).containsAll(unique)).as("rows are right").isTrue();
    assertThat(OutputFolder.open(out.toString()).finished()).isFalse();
    return unique;
  }

  /** Sends SIGTERM, which takes the path of Ctrl-C. A background process would ignore SIGINT. */
  @Test
  @Tag("slow")
  void refusesASecondDriverAndStopsInGoodOrderWhenTold() throws Exception {
    Experiment experiment = new Experiment(folder, 24);
    List<String> expected = experiment.undisturbedRows();
    experiment.order("n5.hang");
    Cli stopped;
    try (Launched first = launch(experiment, List.of(), out)) {
      experiment.awaitHanging(first);
      Cli second = experiment.run(out, "--overwrite");
      assertThat(second.status()).as(second.err()).isEqualTo(2);
      assertThat(second.err()).contains("in use by another run (process " + first.process().pid());

      first.process().destroy();
      stopped = first.awaitEnd();
    }

    assertThat(stopped.status()).isEqualTo(143);
    assertThat(stopped.err())
        .contains("Interrupted.", "run the same command again")
        .doesNotContain("\tat ", "did not stop in time");
    assertThat(DuckDb.rows(out)).isNotEmpty().isSubsetOf(expected);
    assertThat(out.resolve(".twinlight")).isDirectoryNotContaining("glob:**/driver-*");
    experiment.lift("n5.hang");
    assertThat(experiment.run(out).status()).isZero();
    assertThat(DuckDb.rows(out)).isEqualTo(expected);
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"USR1", "USR2"})
  void stopsInGoodOrderAtASchedulersWarning(String signal) throws Exception {
    Experiment experiment = new Experiment(folder, 24);
    experiment.order("n5.hang");
    try (Launched running = launch(experiment, List.of(), out)) {
      experiment.awaitHanging(running);

      Launched.run(folder, Map.of(), "kill", "-s", signal, running.process().pid());

      Cli stopped = running.awaitEnd();
      assertThat(stopped.status()).as(stopped.err()).isEqualTo(143);
      assertThat(stopped.err()).contains("Interrupted.").doesNotContain("did not stop in time");
    }
    assertThat(out.resolve(".twinlight")).isDirectoryNotContaining("glob:**/driver-*");
  }

  @Test
  @Tag("slow")
  void getsPastAnInstanceThatCrashedTheLastDriver() throws Exception {
    Experiment experiment = new Experiment(folder, 10);
    experiment.order("n5.crash");
    try (Launched doomed = launch(experiment, List.of(), out)) {
      assertThat(doomed.awaitEnd().status()).isEqualTo(ScriptedMethod.CRASH_STATUS);
    }

    try (Launched wiser = launch(experiment, List.of(), out)) {
      Cli resumed = wiser.awaitEnd();
      assertThat(resumed.status()).as(resumed.err()).isEqualTo(1);
      assertThat(resumed.err()).contains("scripted crashed a JVM");
    }

    assertThat(DuckDb.rows(out)).hasSize(10);
    assertThat(
            DuckDb.query(out, "SELECT source || message FROM results WHERE status <> 'feasible'"))
        .containsExactly("n5the method crashed its JVM on this instance, with exit status 134");
  }

  private Launched launch(Experiment experiment, List<String> jvmOptions, Object location)
      throws IOException {
    return Launched.twinlight(
        folder, jvmOptions, experiment.command(location, "--master", "local[2]"));
  }
}
