package io.twinlight.method.external;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.SharedSpark;
import io.twinlight.cli.Cli;
import io.twinlight.cli.Launched;
import io.twinlight.job.Jobs;
import io.twinlight.output.OutputFolder;
import io.twinlight.spark.sweep.DuckDb;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Python files in sweeps on Spark, and the folders that those leave. */
@Tag("slow")
class PythonSweepTest {
  /** Reserves all free links, and now and then gives up. */
  private static final String ALL_LINKS =
      """
      import gzip, os, helper
      from shapes.links import both_ways
      def solve(instance):
          assert gzip.open("../data/weights.gz").read() == b"w" and not os.path.exists("unlisted")
          with open(r"%s", "a") as file: print(os.getpid(), file=file)
          return both_ways(instance.arcs) if instance.random.random() < helper.SHARE else None
      """;

  private Jobs jobs;
  private Path job;
  private Path out;
  private Path ids;

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    jobs = new Jobs(folder.resolve("my study"));
    out = folder.resolve("out");
    ids = folder.resolve("ids");
    jobs.write("code/mine.py", ALL_LINKS.formatted(ids));
    jobs.write("code/unlisted", "");
    jobs.write("lib/helper.py", "SHARE = 0.7");
    jobs.write("shapes/__init__.py", "");
    jobs.write(
        "shapes/links.py", "def both_ways(arcs): return [a for a in arcs if a[::-1] in arcs]");
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(jobs.write("data/weights.gz", "")))) {
      packed.write('w');
    }
    job =
        jobs.write(
            "job.yaml",
            """
            topologies: usnet
            splitters: 4
            destinations: 3
            methods: [code/mine.py, dsh]
            python_files: [lib/*.py, shapes, data/weights.gz]
            python: '%s'
            """
                .formatted(Python.executable()));
    SharedSpark.session();
  }

  private void assertDone(Object... args) {
    Cli cli = Cli.run(args);
    assertThat(cli.status()).as(cli.out() + cli.err()).isZero();
  }

  private void assertRefused(String message, Object... args) {
    Cli cli = Cli.run(args);
    assertThat(cli.status()).as(cli.err()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }

  @Test
  void shardsGiveTheRowsOfAWholeRunAndOnlyOneVersionIsMergedOrResumed() throws IOException {
    Path[] parts = {out.resolveSibling("1"), out.resolveSibling("2")};
    Path merged = out.resolveSibling("merged");

    assertDone("run", job, "--out", out);
    assertThat(Set.copyOf(Files.readAllLines(ids))).as("one for each thread").hasSizeBetween(1, 2);
    assertThat(Python.processesIn(ids)).isEmpty();
    assertThat(DuckDb.query(out, "SELECT DISTINCT status FROM results WHERE method = 'mine'"))
        .containsExactlyInAnyOrder("feasible", "not_found");
    assertDone("run", job, "--out", parts[0], "--shard", "1/2");
    assertDone("run", job, "--out", parts[1], "--shard", "2/2");
    assertDone("merge", parts, "--out", merged);
    assertThat(DuckDb.rows(merged)).hasSize(200).isEqualTo(DuckDb.rows(out));
    assertDone("run", job, "--out", merged, "--set", "sessions=101");

    jobs.write("lib/helper.py", "SHARE = 0.8");
    assertRefused(
        "../lib/helper.py was edited", "run", job, "--out", merged, "--set", "sessions=101");
    assertDone("run", job, "--out", parts[1], "--shard", "2/2", "--overwrite");
    assertRefused(
        "../lib/helper.py was edited", "merge", parts, "--out", out.resolveSibling("mixed"));
    assertThat(Cli.run("compare", out, parts[1]).out()).contains("method_files");
  }

  @Test
  void aFolderNeedsTheFilesOnlyToSolveAgain() throws IOException {
    assertDone("run", job, "--out", out, "--set", "sessions=5");
    OutputFolder folder = OutputFolder.open(out.toString());
    String id = folder.grid().combinations().get(0).unitId(3);
    Files.delete(jobs.folder().resolve("code/unlisted"));
    assertThat(folder.runJson().at("/job/external_methods/mine/files/mine.py").asText())
        .isEqualTo(MethodFiles.sha256(Files.readAllBytes(jobs.folder().resolve("code/mine.py"))));
    assertThat(folder.runJson().path("format_version").asInt()).isGreaterThan(2);
    assertDone("show", out, id, "--rerun");

    Path moved = Files.move(jobs.folder(), out.resolveSibling("moved"));
    assertDone("report", out);
    assertDone("status", out);
    assertDone("compare", out, out);
    assertDone("show", out, id, "--python", "no-such-python");
    assertDone("show", out, id, "--rerun", "--method", "dsh");
    assertRefused("give its path to --method", "show", out, id, "--rerun");
    assertDone("show", out, id, "--rerun", "--method", moved.resolve("code/mine.py"));
    Files.writeString(moved.resolve("lib/helper.py"), "SHARE = 0.70");
    assertThat(Cli.run("show", out, id, "--rerun", "--method", moved.resolve("code/mine.py")).err())
        .contains("warning: the method mine has changed");
  }

  @Test
  void aFileThatIsNotListedStopsTheJobBeforeAnyWork() {
    Cli cli = Cli.run("run", job, "--out", out, "--set", "python_files=shapes");

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err())
        .contains(
            "File \"" + jobs.folder().resolve("code/mine.py") + "\", line 1",
            "'helper'",
            "python_files");
    assertThat(out).doesNotExist();
    assertRefused("no-such-python", "run", job, "--out", out, "--python", "no-such-python");
  }

  @Test
  void trafficTakesItWithTakenArcsAndPricesAndEndsARowAtItsFault() {
    jobs.write(
        "free.py",
        """
        def solve(instance):
            arc = instance.source, instance.destinations[0]
            return [arc] if arc in instance.arcs else None
        PROTECTIONS = ["none"]
        """);
    jobs.write("throws.py", "def solve(instance): 1 / 0\nPROTECTIONS = ['none']");
    jobs.write(
        "hangs.py", "import time\ndef solve(instance): time.sleep(600)\nPROTECTIONS = ['none']");
    jobs.write("pair.csv", "source,target,km\na,b,1\n");
    Path traffic =
        jobs.write(
            "traffic.yaml",
            """
            topologies: pair.csv
            protection: none
            destinations: 1
            methods: [free.py, throws.py, hangs.py, dsh]
            time_limit: 2s
            traffic: {wavelengths: 4, load: 8, pricing: load, requests: 500, replications: 2}
            """);

    Cli cli = Cli.run("run", traffic, "--out", out);

    assertThat(cli.status()).as(cli.err()).isEqualTo(1);
    assertThat(DuckDb.query(out, "SELECT DISTINCT method || ' ' || status FROM results"))
        .containsExactlyInAnyOrder(
            "free feasible", "dsh feasible", "throws error", "hangs timeout");
    String blocked = "SELECT blocked FROM results WHERE method = '%s' ORDER BY replication";
    assertThat(DuckDb.query(out, blocked.formatted("free")))
        .doesNotContain("0")
        .isEqualTo(DuckDb.query(out, blocked.formatted("dsh")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noProcessOutlivesADriverThatIsKilledOrStoppedAndNoRowBlamesIt(boolean killed)
      throws Exception {
    Path mended = out.resolveSibling("mended");
    String solve = "def solve(instance): return None if os.path.exists(r'%s') else stubborn()";
    jobs.write("code/mine.py", Python.stubbornFunction(ids) + solve.formatted(mended));

    try (Launched driver = Launched.twinlight(jobs.folder(), List.of(), "run", job, "--out", out)) {
      assertThat(Python.awaitProcesses(driver, ids, 5)).hasSizeGreaterThanOrEqualTo(5);
      if (killed) {
        driver.process().destroyForcibly();
      } else {
        driver.process().toHandle().destroy();
      }
      driver.awaitEnd();
      Launched.patiently().until(() -> Python.processesIn(ids).isEmpty());
    }
    assertThat(DuckDb.query(out, "SELECT status FROM results WHERE method = 'mine'")).isEmpty();

    Files.createFile(mended);
    assertDone("run", job, "--out", out);
    assertThat(DuckDb.query(out, "SELECT status FROM results WHERE method = 'mine'"))
        .hasSize(100)
        .containsOnly("not_found");
    jobs.write("code/mine.py", ALL_LINKS.formatted(ids));
    assertRefused("mine.py was edited", "run", job, "--out", out);
  }
}
