package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.SharedSpark;
import io.twinlight.method.external.Python;
import io.twinlight.spark.sweep.DuckDb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  @TempDir static Path folder;
  private static Archive archive;

  @BeforeAll
  static void unpack() throws Exception {
    archive = Archive.unpack(folder);
  }

  @Test
  @Tag("slow")
  void runsThePapersJobOnOneThreadWithTheRowsOfTwo() throws Exception {
    Path job = archive.home().resolve("jobs/paper.yaml");
    Path out = folder.resolve("out/paper");
    Path twoThreads = folder.resolve("two-threads");
    Cli cli;
    try (Launched run =
        new Launched(
            folder, Map.of(), archive.script("twinlight"), "run", job, "--master", "local[1]")) {
      SharedSpark.session();
      assertThat(Cli.run("run", job, "--out", twoThreads).status()).isZero();
      cli = run.awaitEnd();
    }

    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.out()).contains("usnet", "dsh", "ilp");
    assertThat(out.resolve("summary.csv")).isNotEmptyFile();
    assertThat(
            DuckDb.query(
                out, "SELECT count(*) FROM results WHERE method = 'ilp' AND status = 'optimal'"))
        .containsExactly("4000");
    assertThat(DuckDb.rows(out)).hasSize(8_000).isEqualTo(DuckDb.rows(twoThreads));
  }

  @Test
  @Tag("slow")
  void ranksTheExampleInPython() throws Exception {
    Python.withNetworkx();
    Path job = archive.home().resolve("examples/python.yaml");

    Cli cli =
        Launched.run(
            folder, Map.of(), archive.script("twinlight"), "run", job, "--set", "sessions=10");

    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.out()).contains("two_paths", "dsh", "ilp");
    assertThat(folder.resolve("out/python/report.html")).content().contains("two_paths.py");
  }

  @Test
  @Tag("slow")
  void startsTheSameWithAClassArchiveAndWithADamagedOne() throws Exception {
    Path cache = archive.home().resolve(".cache/class-archives");
    Cli first = solve();
    assertThat(first.status()).as(first.err()).isZero();
    Launched.patiently()
        .until(() -> archives(cache).size() == 1 && cache.toFile().list().length == 1);

    assertThat(solve().err()).isEqualTo(first.err());

    Path damaged = archives(cache).get(0);
    Files.delete(damaged);
    Files.writeString(damaged, "cut off");
    Cli last = solve();
    assertThat(last.status()).isZero();
    assertThat(last.err()).isEqualTo(first.err());
    assertThat(last.out()).startsWith("{").hasLineCount(1);
  }

  @Test
  void takesItsTemporaryFolderFromTmpdir() throws Exception {
    Path missing = folder.resolve("no scratch");

    Cli run =
        Launched.run(
            folder,
            Map.of("TMPDIR", missing.toString()),
            archive.script("twinlight"),
            "run",
            archive.home().resolve("jobs/paper.yaml"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("temporary folder " + missing);
  }

  private static Cli solve() throws Exception {
    return Launched.run(
        folder,
        Map.of("TWINLIGHT_CLASS_ARCHIVE", "on"),
        archive.script("twinlight"),
        "solve --topology usnet --source 1 --destinations 9,20 --method dsh --json".split(" "));
  }

  private static List<Path> archives(Path cache) throws IOException {
    try (var files = Files.list(cache)) {
      return files.filter(file -> file.toString().endsWith(".jsa")).toList();
    }
  }

  @Test
  void packsTheSolverButNoSparkAndNoClashingProtobuf() throws IOException {
    try (JarFile jar = new JarFile(Archive.built("spark.jar").toFile())) {
      List<String> entries = jar.stream().map(JarEntry::getName).toList();

      assertThat(entries)
          .anyMatch(name -> name.matches("ortools-linux-x86-64/libjniortools.so"))
          .anyMatch(name -> name.startsWith("io/twinlight/shaded/protobuf/"))
          .noneMatch(
              name -> name.matches("(org/apache/(spark|hadoop)|scala|com/google/protobuf)/.*"));
    }
  }
}
