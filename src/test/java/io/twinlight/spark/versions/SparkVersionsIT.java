package io.twinlight.spark.versions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.SharedSpark;
import io.twinlight.cli.Archive;
import io.twinlight.cli.Cli;
import io.twinlight.cli.CommandSeries;
import io.twinlight.input.workbook.Workbooks;
import io.twinlight.method.Method;
import io.twinlight.output.OutputFolder;
import io.twinlight.spark.sweep.DuckDb;
import io.twinlight.spark.sweep.TrafficExperiment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the jar to an embedded run, on the Spark lines that {@code -Dspark.lines} lists. */
@Tag("slow")
class SparkVersionsIT {
  /** Of 3.5 the first release, which lacks the most. */
  private static final Map<String, String> RELEASES =
      new TreeMap<>(
          Map.of("3.5", "3.5.0", "4.0", "4.0.5", "4.1", "4.1.4", "4.2", "4.2.1", "4.3", "4.3.0"));

  private static final Path JAR = Archive.built("spark.jar");
  private static final List<String> DERIVED = List.of("summary.csv", "report.html");

  @TempDir static Path folder;
  private static Path userJar;
  private static Path embedded;

  static Stream<String> releases() {
    String lines = System.getProperty("spark.lines", "3.5");
    return lines.equals("all")
        ? RELEASES.values().stream()
        : Stream.of(lines.split(",")).map(line -> RELEASES.getOrDefault(line, line));
  }

  /** The job uses each library that a Spark has in another version, or lacks. */
  @BeforeAll
  static void runEmbedded() throws IOException {
    Files.write(
        folder.resolve("ring.xlsx"),
        Workbooks.of("xlsx", "Links:source,target,km/0,1,4/1,2,5/2,3,6/3,0,7"));
    Files.writeString(
        folder.resolve("traffic.yaml"),
        """
        {topologies: usnet, splitters: 2, destinations: 2, methods: dsh,
         traffic: {wavelengths: 2, load: 6, requests: 30, replications: 2, log: true}}
        """);
    Files.writeString(
        folder.resolve("planning.yaml"),
        "{topologies: usnet, splitters: 2, destinations: 1..3, planning: {sessions: 8, sets: 2}}");
    Files.writeString(
        folder.resolve("sessions.csv"), "Source,Destinations,note\n0,1|2,a\n1,3,b\n3,0|1|2,c\n");
    Files.writeString(
        folder.resolve("job.yaml"),
        """
        topologies: [usnet, ring.xlsx, "gabriel:nodes=12,seed=2"]
        splitters: [1, 3]
        sessions_file: sessions.csv
        methods: [dsh, ilp, libraries]
        """);
    userJar = writeUserJar();
    embedded = folder.resolve("embedded");
    SharedSpark.session();
    Cli run = Cli.run(run(embedded));
    assertThat(run.status()).as(run.err()).isZero();
    TrafficExperiment.expect(
        0, "run", folder.resolve("traffic.yaml"), "--out", folder.resolve("traffic"));
    TrafficExperiment.expect(
        0, "run", folder.resolve("planning.yaml"), "--out", folder.resolve("planning"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void givesTheResultsOfAnEmbeddedRun(String version) throws Exception {
    SparkRelease spark = SparkRelease.install(version, folder);
    Path out = spark.home().resolve("out");
    assertThat(Linkage.missing(JAR, spark.jars())).as("what Spark %s lacks", version).isEmpty();

    Cli run = spark.submit(JAR, run(out));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(OutputFolder.open(out.toString()).runJson().at("/runs/0").toString())
        .contains('"' + version + '"');
    assertThat(DuckDb.rows(out)).hasSize(54).isEqualTo(DuckDb.rows(embedded));
    assertSameAnswers(spark, out);
    System.out.println("Spark " + version + " gives the results of an embedded run.");
  }

  /** That Spark reads the folder that the driver reads here, so even the runtimes must agree. */
  private static void assertSameAnswers(SparkRelease spark, Path out) throws Exception {
    String instance = DuckDb.query(out, "SELECT min(instance_id) FROM results").get(0);
    String[] commands = {
      "report\t" + out,
      "show\t" + out + "\t" + instance,
      "contrast\t" + embedded + "\t" + out + "\t--json",
      "compare\t" + embedded + "\t" + out + "\t--json"
    };
    Path traffic = spark.home().resolve("traffic");
    Path merged = spark.home().resolve("merged");
    Path mergedTraffic = spark.home().resolve("merged-traffic");
    Path planning = spark.home().resolve("planning");
    String[] writers = {
      "run\t" + folder.resolve("planning.yaml") + "\t--out\t" + planning,
      "merge\t" + out + "\t" + embedded + "\t--out\t" + merged,
      "run\t" + folder.resolve("traffic.yaml") + "\t--out\t" + traffic,
      "merge\t" + traffic + "\t--out\t" + mergedTraffic
    };
    Path here = spark.home().resolve("embedded.txt");
    Path there = spark.home().resolve("submitted.txt");
    CommandSeries.main(
        Stream.concat(Stream.of(here.toString()), Stream.of(commands)).toArray(String[]::new));
    for (String file : DERIVED) {
      Files.move(out.resolve(file), spark.home().resolve(file));
    }

    Cli series =
        spark.submit(
            "--driver-java-options",
            "-Dtwinlight.small-folder.rows=0",
            "--class",
            CommandSeries.class.getName(),
            "--jars",
            userJar,
            JAR,
            there,
            commands,
            writers);

    assertThat(series.status()).as(series.err()).isZero();
    assertThat(there)
        .content(UTF_8)
        .startsWith(Files.readString(here))
        .doesNotContainPattern("ended with [^0]")
        .contains("report ended with 0", "show ended with 0", "compare ended with 0");
    for (String file : DERIVED) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(spark.home().resolve(file));
    }
    assertThat(DuckDb.rows(merged)).isEqualTo(DuckDb.rows(embedded));
    assertThat(DuckDb.rows(planning)).hasSize(4).isEqualTo(DuckDb.rows(folder.resolve("planning")));
    assertThat(TrafficExperiment.contents(mergedTraffic))
        .hasSize(4)
        .isEqualTo(TrafficExperiment.contents(folder.resolve("traffic")));
  }

  private static Object[] run(Path out) {
    return new Object[] {"run", folder.resolve("job.yaml"), "--jars", userJar, "--out", out};
  }

  private static Path writeUserJar() throws IOException {
    Path file = folder.resolve("library-method.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Method.class.getName()));
      jar.write(LibraryMethod.class.getName().getBytes(UTF_8));
      for (Class<?> type : List.of(LibraryMethod.class, CommandSeries.class)) {
        String entry = type.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(entry));
        try (InputStream code = type.getResourceAsStream("/" + entry)) {
          code.transferTo(jar);
        }
      }
    }
    return file;
  }
}
