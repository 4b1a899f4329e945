package io.twinlight.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.input.BadInputException;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.kind.traffic.DynamicTraffic;
import io.twinlight.kind.traffic.work.RequestRow;
import io.twinlight.method.Status;
import io.twinlight.output.parquet.ResultSchema;
import io.twinlight.spark.sweep.DuckDb;
import io.twinlight.spark.sweep.TrafficExperiment;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.UnitNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.rewrite.ParquetRewriter;
import org.apache.parquet.hadoop.rewrite.RewriteOptions;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs on folders whose files have the columns of another release. */
class ColumnMigrationTest {
  private static final Path STORED = Path.of("src/test/resources/io/twinlight");
  private static final String FIRST_NAME = "part-00000000-0000-0000-0000-000000000000.parquet";
  private static final String LAST_NAME = "part-ffffffff-ffff-ffff-ffff-ffffffffffff.parquet";
  private static final String MIXED = "differ in their columns";
  private static final String OLD_ROWS =
      """
      SELECT (instance_id, topology, placement, protection, method, splitters, k, session, source,
        destinations, status, cost, lower_bound, arcs, restorable, runtime_ms, message,
        combination_id, cut_short)::VARCHAR FROM results WHERE session < 4 ORDER BY 1""";

  @TempDir Path copy;
  private Path out;
  private Grid grid;
  private List<String> oldRows;

  @BeforeEach
  void copyTheFolders() throws IOException {
    PathUtils.copyDirectory(STORED.resolve("version-1"), copy);
    PathUtils.copyDirectory(STORED.resolve("version-2"), copy);
    out = copy.resolve("drawn");
    grid = Jobs.resolve(copy.resolve("drawn.yaml"), "sessions=5");
    oldRows = DuckDb.query(out, OLD_ROWS);
  }

  @ParameterizedTest
  @ValueSource(strings = {FIRST_NAME, LAST_NAME})
  void oldAndNewRowsHaveEveryColumnWhicheverFileSortsFirst(String name) throws IOException {
    List<Path> old = files(out.resolve("results"));

    OutputFolder folder = Folders.resume(out, grid, fifthSessions());
    Files.move(newFile(old), out.resolve("results").resolve(name));

    assertThat(DuckDb.query(out, OLD_ROWS)).hasSize(8).isEqualTo(oldRows);
    assertThat(DuckDb.query(out, "SELECT sum(excused) || ' in ' || count(excused) FROM results"))
        .containsExactly("6 in 2");
    assertThat(schemasIn(out.resolve("results"))).isOne();
    assertThat(folder.inventory().filesOfEarlierReleases()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {FIRST_NAME, LAST_NAME})
  void warnsOfAMixedFolderAndMendsItWithNothingToSolve(String name) throws IOException {
    List<Path> old = files(out.resolve("results"));
    Folders.resume(out, grid, fifthSessions());
    Files.move(newFile(old), out.resolve("results").resolve(name));
    PathUtils.copyDirectory(
        STORED.resolve("version-1/drawn/results"),
        out.resolve("results"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(warnings()).contains(MIXED, "run the job on the folder again");

    Folders.resume(out, grid, List.of());

    assertThat(warnings()).doesNotContain(MIXED);
    assertThat(DuckDb.query(out, OLD_ROWS)).isEqualTo(oldRows);
    assertThat(DuckDb.query(out, "SELECT sum(excused) FROM results")).containsExactly("6");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void readsAsBeforeAfterAFailureAtAnyFileAndGoesOnLater(int failing) throws IOException {
    List<String> before = DuckDb.rows(out);
    Configuration hadoop = new Configuration();
    hadoop.setClass("fs.faulty.impl", FaultyFileSystem.class, FaultyFileSystem.class);
    String victim = files(out.resolve("results")).get(failing).getFileName().toString();
    System.setProperty(FaultyFileSystem.FAULT, "NO_PERMISSION");
    System.setProperty(FaultyFileSystem.VICTIM, victim);
    try (ClaimedFolder folder =
        ClaimedFolder.claim("faulty://" + out, hadoop, grid, ClaimedFolder.Mode.RESUME)) {
      assertThatThrownBy(() -> folder.begin(Folders.provenance()))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining(victim);
    } finally {
      System.clearProperty(FaultyFileSystem.FAULT);
      System.clearProperty(FaultyFileSystem.VICTIM);
    }
    assertThat(schemasIn(out.resolve("results"))).isEqualTo(2);
    assertThat(DuckDb.rows(out)).isEqualTo(before);

    Folders.resume(out, grid, List.of());

    assertThat(schemasIn(out.resolve("results"))).isOne();
    assertThat(DuckDb.query(out, OLD_ROWS)).isEqualTo(oldRows);
  }

  @Test
  void aReaderThatListedTheOldFilesReadsTheNewOnes() {
    ResultFiles listed = new ResultFiles(Folders.storage(out), grid);

    Folders.resume(out, grid, List.of());

    assertThat(RowInventory.of(Folders.storage(out), listed).rowCount()).isEqualTo(8);
  }

  @Test
  void migratesAFileThatWasMovedButNotOneThatAnotherToolWrote() throws IOException {
    List<Path> old = files(out.resolve("results"));
    Path moved = Files.createDirectory(out.resolve("results/night")).resolve("moved.parquet");
    Files.move(old.get(0), moved);
    Path rewritten = out.resolve("results/theirs.parquet");
    DuckDb.execute(out, "COPY (FROM '%s') TO '%s'".formatted(old.get(1), rewritten));
    Files.delete(old.get(1));
    byte[] theirs = Files.readAllBytes(rewritten);

    Folders.resume(out, grid, List.of());

    assertThat(DuckDb.query(out, "SELECT count(excused) FROM '" + moved + "'")).containsOnly("0");
    assertThat(rewritten).hasBinaryContent(theirs);
    assertThat(warnings()).contains(MIXED, "merge the folder");
  }

  @Test
  void migratesTheRowsAndLogsOfTraffic() throws IOException {
    out = copy.resolve("traffic");
    List<String> counts = DuckDb.query(out, "SELECT blocked FROM results ORDER BY replication");
    List<String> logs = dropArcsFromLogs();

    Folders.resume(out, Jobs.resolve(copy.resolve("traffic.yaml")), List.of());

    assertThat(TrafficExperiment.logs(out)).isEqualTo(logs);
    assertThat(schemasIn(out.resolve("requests"))).isOne();
    assertThat(DuckDb.query(out, "SELECT blocked FROM results ORDER BY replication"))
        .isEqualTo(counts);
    assertThat(DuckDb.query(out, "DESCRIBE results"))
        .hasSameSizeAs(new DynamicTraffic().table().columns());
  }

  @Test
  void aMergeGivesOldLogsEveryColumnAndLeavesItsPartAlone() throws IOException {
    out = copy.resolve("traffic");
    List<String> logs = dropArcsFromLogs();
    Map<String, String> before = Folders.snapshot(out);
    OutputFolder part = OutputFolder.open(out.toString());
    Path merged = copy.resolve("merged");

    try (ClaimedFolder folder =
        ClaimedFolder.claim(
            merged.toString(), Folders.HADOOP, part.grid(), ClaimedFolder.Mode.RESUME)) {
      folder.begin(Folders.provenance());
      Folders.mergeOf(new DynamicTraffic(), List.of(part))
          .copyTo(folder.publisher(), new UnitNames(Map.of()), Folders.HADOOP);
    }

    assertThat(TrafficExperiment.logs(merged)).isEqualTo(logs);
    assertThat(schemasIn(merged.resolve("requests"))).isOne();
    assertThat(Folders.snapshot(out)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"results", "requests"})
  void neitherAddsToNorMergesAFolderWithColumnsOfALaterRelease(String table) throws IOException {
    out = copy.resolve("traffic");
    grid = Jobs.resolve(copy.resolve("traffic.yaml"));
    MessageType later =
        ResultSchema.of(
                table.equals("results")
                    ? new DynamicTraffic().table()
                    : RowTable.of(RequestRow.class))
            .union(MessageTypeParser.parseMessageType("message m { optional double dispersion; }"));
    Path schema = out.resolve(table).resolve("schema.parquet");
    Files.delete(schema);
    ExampleParquetWriter.builder(new LocalOutputFile(schema)).withType(later).build().close();

    assertThatThrownBy(() -> Folders.resume(out, grid, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(table + " has columns that this release does not know: dispersion.");
    assertThatThrownBy(
            () -> MergePlan.of(List.of(out.toString()), copy + "/merged", Folders.HADOOP, false))
        .hasMessageContaining("does not know: dispersion.");

    Folders.run(out, grid, ClaimedFolder.Mode.OVERWRITE, List.of());
    assertThat(Folders.resume(out, grid, List.of()).warnings()).isEmpty();
  }

  /** Makes the logs those of a release before their last column. Returns how they should read. */
  private List<String> dropArcsFromLogs() throws IOException {
    Path expected = Files.createDirectories(copy.resolve("expected/requests")).getParent();
    Folders.resume(out, Jobs.resolve(copy.resolve("traffic.yaml")), List.of());
    PathUtils.copyDirectory(out.resolve("results"), expected.resolve("results"));
    DuckDb.execute(
        out,
        "COPY (SELECT * REPLACE (if(false, arcs, NULL) AS arcs) FROM %s) TO '%s/requests/a.parquet'"
            .formatted(TrafficExperiment.requests(out), expected));
    for (Path log : files(out.resolve("requests"))) {
      Path stored = STORED.resolve("version-2").resolve(copy.relativize(log));
      Files.delete(log);
      RewriteOptions options =
          new RewriteOptions.Builder(
                  new PlainParquetConfiguration(),
                  new LocalInputFile(stored),
                  new LocalOutputFile(log))
              .prune(List.of("arcs"))
              .build();
      try (ParquetRewriter rewriter = new ParquetRewriter(options)) {
        rewriter.processBlocks();
      }
    }
    return TrafficExperiment.logs(expected);
  }

  private List<SweepRow> fifthSessions() {
    List<SweepRow> all = Folders.rows(grid, Status.NOT_FOUND, Map.of("excused", 3));
    return List.of(all.get(4), all.get(9));
  }

  private Path newFile(List<Path> old) throws IOException {
    List<Path> added = new ArrayList<>(files(out.resolve("results")));
    added.removeAll(old);
    assertThat(added).hasSize(1);
    return added.get(0);
  }

  private String warnings() {
    return String.join("\n", OutputFolder.open(out.toString()).warnings());
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private int schemasIn(Path folder) {
    String query =
        "SELECT DISTINCT list_sort(list(name))::VARCHAR FROM parquet_schema('%s/*.parquet') GROUP BY file_name";
    return DuckDb.query(out, query.formatted(folder)).size();
  }
}
