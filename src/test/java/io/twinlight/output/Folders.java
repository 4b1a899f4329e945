package io.twinlight.output;

import com.google.common.collect.DiscreteDomain;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Labels;
import io.twinlight.kind.Kind;
import io.twinlight.method.Status;
import io.twinlight.output.provenance.Provenance;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.query.DriverRowEngine;
import io.twinlight.query.RowMerge;
import io.twinlight.trial.AssignedWork;
import io.twinlight.trial.ResultColumn;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.SweepRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Writes output folders as a run does, but with rows that a test makes up, and without Spark. */
public final class Folders {
  /** For rows of single sessions whose setting does not matter. */
  public static final Labels SOME_LABELS =
      new Labels(
          Map.of(
              "topology",
              "net",
              "placement",
              "max-degree",
              "protection",
              "link",
              "splitters",
              4,
              "k",
              3));

  static final Configuration HADOOP = new Configuration();

  private static final AtomicInteger APPLICATIONS = new AtomicInteger();

  private Folders() {}

  static FolderStorage storage(Object folder) {
    return FolderStorage.at(folder.toString(), HADOOP);
  }

  /** That of a run which is told from all others, whatever the clock says. */
  public static Provenance provenance() {
    return Provenance.of(
        new Provenance.Request("job.yaml", List.of(), Map.of()),
        "4",
        Map.of("spark.app.id", "test-" + APPLICATIONS.incrementAndGet()),
        Map.of());
  }

  /** A run that adds these rows, and has finished if the folder then has all. */
  public static OutputFolder run(
      Object out, Grid grid, ClaimedFolder.Mode mode, List<? extends SweepRow> rows) {
    return run(out, grid, mode, rows, provenance());
  }

  static OutputFolder run(
      Object out,
      Grid grid,
      ClaimedFolder.Mode mode,
      List<? extends SweepRow> rows,
      Provenance provenance) {
    try (ClaimedFolder folder = ClaimedFolder.claim(out.toString(), HADOOP, grid, mode)) {
      folder.begin(provenance);
      folder.publisher().publish(new TaskOutput(List.of(), 0, List.copyOf(rows)));
      folder.publisher().flush();
      folder.end(
          folder.contents().inventory().rowCount() == new AssignedWork(grid).rowCount(), List.of());
    }
    return OutputFolder.open(out.toString());
  }

  public static OutputFolder resume(Object out, Grid grid, List<? extends SweepRow> rows) {
    return run(out, grid, ClaimedFolder.Mode.RESUME, rows);
  }

  /** A row for each task of the job, with the status and with other values by column. */
  public static List<SweepRow> rows(Grid grid, Status status, Map<String, ?> values) {
    List<SweepRow> rows = new ArrayList<>();
    AssignedWork work = new AssignedWork(grid);
    for (Combination each : grid.combinations()) {
      for (String method : grid.methodsOf(each)) {
        for (long session : work.units(each).asSet(DiscreteDomain.longs())) {
          SweepRow blank = Kind.of(grid).errorRow(new SolveTask(each, session, method), "made up");
          rows.add(
              FolderKind.of(grid)
                  .table()
                  .rowOf(
                      column ->
                          column.kind() == ResultColumn.Kind.STATUS
                              ? status
                              : values.containsKey(column.name())
                                  ? values.get(column.name())
                                  : column.valueIn(blank)));
        }
      }
    }
    return rows;
  }

  /** The content of every file in a folder, by its relative name. */
  public static Map<String, String> snapshot(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.relativize(file).toString(),
            Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  static <R extends SweepRow> RowMerge<R> mergeOf(Kind<R> kind, List<OutputFolder> parts) {
    return new RowMerge<>(new DriverRowEngine(), kind, kind.rules(), parts);
  }
}
