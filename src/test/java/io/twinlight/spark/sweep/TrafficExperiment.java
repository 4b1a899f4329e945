package io.twinlight.spark.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.SharedSpark;
import io.twinlight.cli.Cli;
import io.twinlight.method.MethodJars;
import io.twinlight.trial.UnreliableMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A small traffic job with a log, in a test's folder. */
public final class TrafficExperiment {
  private final Path job;
  private final Path jar;

  public TrafficExperiment(Path folder) throws IOException {
    jar =
        Files.move(
            MethodJars.offering(folder, UnreliableMethod.class),
            folder.resolve(folder.getFileName() + ".jar"));
    job =
        Files.writeString(
            folder.resolve("traffic.yaml"),
            """
        topologies: [usnet]
        splitters: [4]
        destinations: [2..5]
        methods: [dsh]
        traffic: {wavelengths: [4], load: [5], requests: 100, replications: 3, log: true}
        """);
  }

  /** The command line that runs the job. An option with "=" in it is a change to the job. */
  public Object[] command(Path out, String... options) {
    Stream<String> words =
        Stream.of(options)
            .flatMap(each -> each.contains("=") ? Stream.of("--set", each) : Stream.of(each));
    return Stream.concat(Stream.of("run", job, "--jars", jar, "--out", out), words).toArray();
  }

  /** Runs the job in the test's JVM, and expects this exit status. */
  public Cli run(int status, Path out, String... options) {
    return expect(status, command(out, options));
  }

  public static Cli expect(int status, Object... command) {
    SharedSpark.session();
    Cli cli = Cli.run(command);
    assertThat(cli.status()).as(cli.out() + cli.err()).isEqualTo(status);
    return cli;
  }

  /** The table of a folder's requests, in DuckDB's SQL. */
  public static String requests(Path out) {
    return "'" + out + "/requests/*.parquet'";
  }

  /**
   * Every row without its runtime, and then a checksum of each log, over the columns of format
   * version 2.
   */
  public static List<String> contents(Path out) {
    List<String> contents = new ArrayList<>(DuckDb.rows(out));
    contents.addAll(logs(out));
    return contents;
  }

  public static List<String> logs(Path out) {
    return DuckDb.query(
        out,
        """
        SELECT (combination_id, method, replication, count(*), sum(hash(request, counted,
          arrival, departure, source, destinations, width, wavelength, cause, cost, arcs)))::VARCHAR
        FROM %s r GROUP BY combination_id, method, replication ORDER BY 1"""
            .formatted(requests(out)));
  }
}
