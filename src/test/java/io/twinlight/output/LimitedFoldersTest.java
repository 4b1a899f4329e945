package io.twinlight.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.twinlight.SharedSpark;
import io.twinlight.cli.Cli;
import io.twinlight.job.Jobs;
import io.twinlight.report.Reported;
import io.twinlight.spark.sweep.DuckDb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders of jobs with hardware limits. */
class LimitedFoldersTest {
  private static final Path STORED = Path.of("src/test/resources/io/twinlight/version-3");

  @TempDir Path copy;

  @ParameterizedTest
  @ValueSource(strings = {"limits", "limited-traffic"})
  void aStoredFolderOpensWholeAndResumesWithItsIds(String name) throws IOException {
    PathUtils.copyDirectory(STORED, copy);
    OutputFolder stored = OutputFolder.open(copy.resolve(name).toString());

    OutputFolder resumed =
        Folders.resume(stored, Jobs.resolve(copy.resolve(name + ".yaml")), List.of());

    assertThat(resumed.finished()).isTrue();
    assertThat(resumed.runJson().get("format_version").asInt()).isEqualTo(3);
    assertThat(
            DuckDb.query(
                copy.resolve(name),
                "SELECT DISTINCT reach::INT::TEXT FROM results WHERE reach > 0"))
        .containsExactly("90");
  }

  @Test
  void opensAFolderMarkedFour() throws IOException {
    PathUtils.copyDirectory(STORED, copy);
    Path record = copy.resolve("limits/run.json");
    Files.writeString(record, Files.readString(record).replace("version\" : 3", "version\" : 4"));

    assertThat(
            OutputFolder.open(copy.resolve("limits").toString())
                .runJson()
                .get("format_version")
                .asInt())
        .isEqualTo(4);
  }

  /** On the ring every design has all of it, so the longest route is the long way to b. */
  @Test
  void aJobThatGainsLimitsKeepsItsRowsAndMeasuresThem() {
    SharedSpark.session();
    Jobs jobs = new Jobs(copy);
    jobs.write("ring.csv", "source,target,km\na,b,10\nb,c,20\nc,d,30\nd,a,40\n");
    jobs.write("sessions.csv", "source,destinations\na,b\na,c\n");
    Path job =
        jobs.write(
            "job.yaml",
            "topologies: ring.csv\ncost: hops\nsplitters: 0\nsessions_file: sessions.csv\nmethods: dsh-plus\n");
    Path out = copy.resolve("out");
    String rows =
        "SELECT concat_ws(' ', session, reach, power_budget, status, longest_km, round(worst_loss_db, 6)) FROM results";

    assertThat(run(job, out).runJson().get("format_version").asInt()).isOne();
    assertThat(DuckDb.query(out, rows)).containsExactlyInAnyOrder("0 feasible", "1 feasible");

    OutputFolder grown =
        run(
            job,
            out,
            "--set=reach=[unlimited, 80]",
            "--set=power_budget=[unlimited, 9]",
            "--set=attenuation=0.1");

    assertThat(grown.runJson().get("format_version").asInt()).isEqualTo(3);
    assertThat(grown.runJson().findValuesAsText("rows_written")).containsExactly("2", "6");
    assertThat(DuckDb.query(out, rows))
        .containsExactlyInAnyOrder(
            "0 feasible 90.0", "1 feasible 70.0",
            "0 80.0 infeasible", "1 80.0 feasible 70.0",
            "0 9.0 feasible 90.0 9.0", "1 9.0 feasible 70.0 7.0",
            "0 80.0 9.0 infeasible", "1 80.0 9.0 feasible 70.0 7.0");
    assertThat(new Reported(out).table("longest-routes"))
        .extracting("Median (km)", "Longest (km)")
        .containsOnly(tuple("70", "90"));
    Path figure = copy.resolve("figure.csv");
    Cli drawn =
        Cli.run(
            "figure", out, "--x=power_budget", "--y=solved", "--where=reach=80", "--out", figure);
    assertThat(drawn.status()).as(drawn.err()).isZero();
    assertThat(Reported.csv(figure)).extracting("power_budget").containsExactly("9", "unlimited");
  }

  private static OutputFolder run(Path job, Path out, Object... options) {
    Cli cli = Cli.run("run", job, "--out", out, options);
    assertThat(cli.status()).as(cli.err()).isZero();
    return OutputFolder.open(out.toString());
  }
}
