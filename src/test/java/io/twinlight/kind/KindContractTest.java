package io.twinlight.kind;

import static io.twinlight.spark.sweep.TrafficExperiment.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import io.twinlight.job.JobKind;
import io.twinlight.job.JobKinds;
import io.twinlight.job.Jobs;
import io.twinlight.job.shard.Shard;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.output.FolderKind;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.provenance.Revisions;
import io.twinlight.report.ReportPage;
import io.twinlight.report.Reported;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of job gets resume, merge, status, compare and report from the same machinery. */
class KindContractTest {
  private static final String SMALL_FOLDER = "twinlight.small-folder.rows";
  private static final String NETWORK =
      "topologies: usnet, splitters: 2, destinations: 2, methods: dsh, ";

  /** A job for each kind, with three units of work, and its keys of an axis and of that count. */
  private static final Map<String, Sample> SAMPLES =
      Map.of(
          "static",
          new Sample("sessions: 3", "splitters", "2", "5", "sessions"),
          "tinted",
          new Sample("sessions: 3", "tinted.colour", "clear", "red", "sessions"),
          "planning",
          new Sample(
              "planning: {sessions: 4, sets: 3, effort: 0.1}",
              "planning.planner",
              "first-fit",
              "search",
              "planning.sets"),
          "traffic",
          new Sample(
              "traffic: {wavelengths: 2, load: 6, requests: 30, replications: 3, log: true}",
              "traffic.pricing",
              "cost",
              "load",
              "traffic.replications"));

  private record Sample(String keys, String axis, String first, String second, String units) {}

  @TempDir Path folder;

  static Stream<String> kinds() {
    return JobKinds.all().stream().map(JobKind::name);
  }

  @AfterEach
  void restoreTheLimit() {
    System.clearProperty(SMALL_FOLDER);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void resumesMergesComparesAndReports(String kind) throws IOException {
    Sample sample = SAMPLES.get(kind);
    Path job = new Jobs(folder).write("job.yaml", "{" + NETWORK + sample.keys + "}");
    String first = sample.axis + "=" + sample.first;
    String both = "%s=[%s, %s]".formatted(sample.axis, sample.first, sample.second);
    Path start = run(job, "start", first, sample.units + "=2");
    Path other = run(job, "other", sample.axis + "=" + sample.second);
    Path resumed = folder.resolve("resumed");
    PathUtils.copyDirectory(start, resumed);

    run(job, "resumed", both);

    OutputFolder whole = OutputFolder.open(resumed.toString());
    assertThat(whole.grid().kind().name()).isEqualTo(kind);
    assertThat(whole.runJson().at("/runs/1/method_revisions/dsh").asInt())
        .isEqualTo(new Dsh().revision());
    assertThat(whole.revisions()).isEqualTo(Map.of("dsh", Revisions.of(new Dsh().revision())));
    assertThat(whole.runJson().findValuesAsText("rows_written")).containsExactly("2", "4");
    assertThat(expect(0, "status", resumed, "--json").out()).contains("\"finished\"", "\"rows\":6");

    Path merged = folder.resolve("merged");
    assertThat(expect(0, "merge", start, other, "--out", merged).err())
        .contains("2 of 3 " + whole.grid().kind().unit());
    assertThat(expect(1, "compare", resumed, merged).out()).contains("1 of 6 rows regressed");
    assertThat(expect(0, "compare", merged, resumed).out()).contains("1 added, 5 same");
    assertThat(OutputFolder.open(merged.toString()).logs())
        .isSubsetOf(whole.logs())
        .hasSize(whole.logs().size() * 5 / 6);

    assertSparkAgrees(whole, start, other, resumed);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  @Tag("slow")
  void mergesThreeShardsOfWhichOneIsResumedToTheWholeJob(String kind) throws IOException {
    Sample sample = SAMPLES.get(kind);
    Path job = new Jobs(folder).write("job.yaml", "{" + NETWORK + sample.keys + "}");
    String[] settings = {
      "%s=[%s, %s]".formatted(sample.axis, sample.first, sample.second), sample.units + "=4"
    };
    Path whole = run(job, "whole", settings);
    List<Path> shards = new ArrayList<>();
    for (int number = 1; number <= 3; number++) {
      shards.add(run(job, "shard-" + number, new Shard(number, 3), settings));
    }
    try (Stream<Path> files = Files.list(shards.get(1).resolve("results"))) {
      Files.delete(
          files
              .filter(file -> file.getFileName().toString().startsWith("part-"))
              .findAny()
              .orElseThrow());
    }
    assertThat(expect(0, "status", shards.toArray()).out()).contains("Together:  stopped");
    assertThat(Reported.read(shards.get(0).resolve("report.html")))
        .contains("only shard 1/3")
        .doesNotContain("may be biased");

    run(job, "shard-2", new Shard(2, 3), settings);
    assertThat(expect(0, "status", shards.toArray()).out())
        .contains("Together:  finished", "8 of 8");
    Path merged = folder.resolve("merged");
    assertThat(expect(0, "merge", shards.toArray(), "--out", merged).err())
        .doesNotContain("warning");

    assertThat(expect(0, "compare", whole, merged).out()).contains("8 same");
    OutputFolder joined = OutputFolder.open(merged.toString());
    assertThat(joined.finished()).isTrue();
    assertThat(joined.logs()).isEqualTo(OutputFolder.open(whole.toString()).logs());
    for (String file : FolderKind.of(joined.grid()).summaryFiles()) {
      assertThat(withoutTimes(merged.resolve(file))).isEqualTo(withoutTimes(whole.resolve(file)));
    }
  }

  /** Merges, reports and compares as for a large folder. */
  private void assertSparkAgrees(OutputFolder whole, Path start, Path other, Path resumed) {
    Path merged = folder.resolve("on-spark");
    System.setProperty(SMALL_FOLDER, "0");

    expect(0, "merge", start, other, resumed, "--out", merged);

    assertThat(expect(0, "compare", resumed, merged).out())
        .contains("PASSED: no regression in 6 rows");
    System.clearProperty(SMALL_FOLDER);
    assertThat(OutputFolder.open(merged.toString()).logs()).isEqualTo(whole.logs());
    String scope = new Reported(resumed).page().selectFirst("h1").parent().text();
    resumed.resolve(ReportPage.FILE).toFile().delete();
    expect(0, "report", resumed);
    assertThat(new Reported(resumed).page().selectFirst("h1").parent().text())
        .isEqualTo(scope)
        .contains("2 combinations");
    for (String file : FolderKind.of(whole.grid()).summaryFiles()) {
      assertThat(withoutTimes(merged.resolve(file))).isEqualTo(withoutTimes(resumed.resolve(file)));
    }
  }

  private static List<Map<String, String>> withoutTimes(Path csv) {
    return Reported.csv(csv).stream()
        .map(row -> Maps.filterKeys(row, column -> !column.startsWith("runtime_ms")))
        .toList();
  }

  private Path run(Path job, String name, String... settings) {
    return run(job, name, Shard.WHOLE, settings);
  }

  private Path run(Path job, String name, Shard shard, String... settings) {
    Path out = folder.resolve(name);
    expect(
        0,
        "run",
        job,
        "--out",
        out,
        shard.isWhole() ? new Object[0] : new Object[] {"--shard", shard},
        Stream.of(settings).flatMap(each -> Stream.of("--set", each)).toArray());
    return out;
  }
}
