package io.twinlight.kind.traffic.work;

import static io.twinlight.spark.sweep.TrafficExperiment.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.cli.Cli;
import io.twinlight.input.BadInputException;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridJson;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Jobs;
import io.twinlight.job.join.GridUnion;
import io.twinlight.output.OutputFolder;
import io.twinlight.spark.sweep.DuckDb;
import io.twinlight.spark.sweep.TrafficExperiment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of the flexible grid, from the job file to the summary. */
class SpectrumJobTest {
  private static final Path STORED = Path.of("src/test/resources/io/twinlight/version-3");
  private static final String JOB =
      "{topologies: nsfnet, splitters: 0, protection: none, destinations: 1, methods: [ksp-ff, dsh-plus], traffic: {wavelengths: 20, bit_rate: 25..100, load: 40, requests: 200, replications: 2}}";

  @TempDir Path folder;
  private Jobs jobs;
  private Path job;

  @BeforeEach
  void writeJob() {
    jobs = new Jobs(folder);
    job = jobs.write("job.yaml", JOB);
  }

  @Test
  void assignmentsMultiplyOnlyMethodsAndPathsOnlyThePolicy() {
    Grid grid =
        Jobs.resolve(job, "traffic.assignment=[most-used, least-spectrum]", "traffic.paths=[3, 5]");

    assertThat(GridPoint.allOf(GridJson.read(GridJson.write(grid))))
        .extracting(
            point ->
                point
                    .labels()
                    .words(List.of(Grid.METHOD, TrafficAxes.ASSIGNMENT, TrafficAxes.PATHS)))
        .containsExactlyInAnyOrder(
            "ksp-ff, first-fit, 3 paths",
            "ksp-ff, first-fit, 5 paths",
            "dsh-plus, most-used",
            "dsh-plus, least-spectrum");
    assertThat(grid.warnings()).isEmpty();
    assertThat(GridUnion.gaps(grid)).isEmpty();
    assertThat(grid.combinations())
        .extracting(Combination::id)
        .contains(Jobs.resolve(job, "methods=ksp-ff").combinations().get(0).id());
  }

  @Test
  void partsMergeAndEachAssignmentIsSetAgainstThePolicy() {
    Path policy = folder.resolve("policy");
    Path methods = folder.resolve("methods");
    Path both = folder.resolve("both");
    String truncated = "--set=traffic.holding=truncated";
    expect(0, "run", job, truncated, "--out", policy, "--set=methods=ksp-ff");
    expect(
        0,
        "run",
        job,
        truncated,
        "--out",
        methods,
        "--set=methods=dsh-plus",
        "--set=traffic.assignment=[most-used, least-spectrum]");

    Cli merged = expect(0, "merge", policy, methods, "--out", both);

    assertThat(merged.err()).doesNotContain("warning");
    assertThat(OutputFolder.open(both.toString()).runJson().get("format_version").asInt())
        .isEqualTo(3);
    assertThat(
            DuckDb.query(
                both,
                "SELECT concat_ws(' ', assignment, paths, baseline, round(true_load, 2)) FROM '"
                    + both
                    + "/differences.csv'"))
        .containsExactly("most-used 5 ksp-ff 27.48", "least-spectrum 5 ksp-ff 27.48");
    assertThat(DuckDb.query(both, "SELECT axis FROM '" + both + "/contrasts.csv'"))
        .containsExactly("assignment", "method", "method");
    assertThat(
            DuckDb.query(
                both,
                """
        SELECT DISTINCT abs(s.bandwidth_blocking - r.mean) + abs(share_QPSK - qpsk) < 1e-9 FROM '%s/summary.csv' s JOIN (
          SELECT combination_id, avg(bandwidth_blocking) AS mean,
            sum(modulation_shares[3] * (requests - blocked)) / sum(requests - blocked) AS qpsk
          FROM results GROUP BY ALL) r USING (combination_id)"""
                    .formatted(both)))
        .containsExactly("true");
    assertThat(both.resolve("report.html"))
        .content()
        .contains("Bandwidth blocking", "16QAM (%)", "true Erlang are 0.69");
  }

  @Test
  void partsMustAgreeOnModulationsAndMatrix() {
    jobs.write("matrix.csv", "source,target,weight\n0,1,1\n1,0,2\n");
    Grid grid = Jobs.resolve(job);

    assertThat(GridUnion.conflicts(grid, Jobs.resolve(job, "traffic.modulations={X: {bits: 2}}")))
        .singleElement()
        .asString()
        .contains("traffic.modulations", "X (bits 2)");
    assertThat(GridUnion.conflicts(grid, Jobs.resolve(job, "traffic.matrix=matrix.csv")))
        .containsExactly("the matrix on nsfnet has changed");
  }

  @Test
  void aTraceGivesBitRatesInAnyUnitAndOneTooWideIsBlocked() {
    jobs.write(
        "trace.csv",
        "source;destinations;arrival;holding;Bit rate (Mb/s)\n12;13;0;9;100000\n0;2;1;9;37,5 Gb/s\n0;7;2;9;0,4T\n");
    Path out = folder.resolve("out");

    Cli cli =
        expect(
            0,
            "run",
            job,
            "--out",
            out,
            "--set=methods=ksp-ff",
            "--set=traffic={trace: trace.csv, replications: 1, wavelengths: 12, guard: 1, log: true}");

    assertThat(cli.err())
        .contains("400 Gb/s in QPSK takes 17 slots", "wider than the spectrum of 12");
    assertThat(
            DuckDb.query(
                out,
                "SELECT concat_ws(' ', bit_rate, width, modulation, cause) FROM "
                    + TrafficExperiment.requests(out)))
        .containsExactly("100.0 3 16QAM", "37.5 3 QPSK", "400.0 9 capacity");
  }

  @Test
  void aTraceWithWidthsKeepsThemAndSaysSo() {
    jobs.write("trace.csv", "source,destinations,arrival,holding,slots,bit_rate\n0,1,0,1,2,400\n");

    Grid grid = Jobs.resolve(job, "traffic={trace: trace.csv, replications: 1}");

    assertThat(TrafficDemand.of(grid.combinations().get(0)).modulations()).isEmpty();
    assertThat(grid.warnings()).singleElement().asString().contains("'bit_rate' is not used");
  }

  @Test
  void aStoredFolderResumesWithItsIds() throws IOException {
    PathUtils.copyDirectory(STORED.resolve("spectrum"), folder.resolve("out"));

    assertThat(
            expect(0, "run", STORED.resolve("spectrum.yaml"), "--out", folder.resolve("out")).err())
        .contains("all 4 rows are there");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "traffic={width: 2, bit_rate: 50}; takes the place of 'traffic.width'",
        "traffic.bit_rate=12.5; not a whole number of Gb/s",
        "traffic.guard=-1; not a whole number from 0",
        "destinations=1..2; 'ksp-ff' is only for jobs with 'traffic', one destination",
        "protection=link; 'ksp-ff' is only for",
        "topologies=hops.csv; needs the links' lengths in km, and hops has none",
        "traffic={width: 1, modulations: {A: {bits: 1}}}; these have widths",
        "traffic.modulations={A: {bit: 1}}; A: unknown field 'bit'",
        "traffic.modulations={A: {reach: 5}}; it needs 'bits'",
        "traffic.modulations={A: {bits: 1, reach: 1,250}}; '250' has no value",
        "traffic.modulations=[QPSK]; write each name with its fields"
      })
  void badKeysAreNamed(String override, String message) {
    jobs.write("hops.csv", "source,target\na,b\nb,c\n");

    assertThatThrownBy(() -> Jobs.resolve(job, override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatIsOnlyForUnicastTrafficIsRefusedElsewhere() {
    assertThatThrownBy(
            () ->
                new Jobs(folder.resolve("single"))
                    .grid("methods=ksp-ff", "protection=none", "destinations=1"))
        .hasMessageContaining("only for jobs with 'traffic'");
    assertThatThrownBy(
            () -> Jobs.resolve(job, "methods=dsh", "destinations=2", "traffic.direction=two-way"))
        .hasMessageContaining("two-way is for requests with one destination");
    assertThat(Jobs.resolve(job, "methods=dsh", "traffic.paths=3").warnings())
        .singleElement()
        .asString()
        .contains("'traffic.paths' has no effect");
  }
}
