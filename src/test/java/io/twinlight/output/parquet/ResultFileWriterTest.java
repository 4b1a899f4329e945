package io.twinlight.output.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.CasesMet;
import io.twinlight.SharedSpark;
import io.twinlight.kind.single.SingleSessions;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.Status;
import io.twinlight.output.Folders;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.spark.query.RowDataset;
import io.twinlight.spark.sweep.DuckDb;
import io.twinlight.trial.NamedArc;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.Syncable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of rows as Parquet, Spark and DuckDB read them, and on a disk that fills up. */
class ResultFileWriterTest {
  private static final String FILE = "results/rows.parquet";
  private static final String LISTS_AS_TEXT =
      """
      SELECT coalesce(list_aggregate(destinations, 'string_agg', ','), '') || '|' ||
        CASE WHEN arcs IS NULL THEN 'null' ELSE coalesce(list_aggregate(
          list_transform(arcs, arc -> arc."from" || '>' || arc."to"), 'string_agg', ','), '') END
      FROM results ORDER BY session
      """;

  @TempDir Path folder;

  /** A file's rows, the nodes that they name, their longest list, and the share without arcs. */
  private record Shape(int rows, int nodes, int longest, double nulls) {}

  @Test
  void everyReaderGetsTheRowsBack() throws IOException {
    List<Shape> shapes = List.of(new Shape(20, 5, 3, 1), new Shape(300, 50, 30, 0.3));
    Random random = new Random(1);
    CasesMet cases = new CasesMet();
    for (Shape shape : shapes) {
      List<ResultRow> rows =
          IntStream.range(0, shape.rows()).mapToObj(i -> row(i, shape, random)).toList();
      note(rows, cases);
      Path out = folder.resolve("shape-" + shapes.indexOf(shape));
      FolderStorage storage = FolderStorage.at(out.toString(), new Configuration());
      try (var writer =
          new ResultFileWriter<ResultRow>(storage, FILE, new SingleSessions().table())) {
        rows.forEach(writer::add);
        writer.finish();
      }

      List<ResultRow> read = new ArrayList<>();
      new ResultRowReader(storage, storage.statuses(FILE).get(0))
          .forEach(new SingleSessions().table(), read::add);
      assertThat(read).isEqualTo(rows);
      assertThat(readBySpark(out.resolve(FILE))).isEqualTo(rows);
      assertThat(DuckDb.query(out, LISTS_AS_TEXT))
          .isEqualTo(rows.stream().map(ResultFileWriterTest::listsAsText).toList());
    }
    cases.assertEachAtLeast(1);
  }

  @Test
  void syncsAFinishedFileBeforeItIsClosed() throws IOException {
    assertThat(write(new SmallDisk(Integer.MAX_VALUE, false), true)).startsWith("sync", "close");
  }

  @Test
  void leavesAnUnfinishedFileWithoutAFooter() throws IOException {
    assertThat(write(new SmallDisk("PAR1".length(), false), false)).containsExactly("close");
  }

  @ParameterizedTest
  @CsvSource({"0,false", "0,true", "100,false", "100,true", "2000,false", "2000,true"})
  void namesTheFileAndTheReasonOnAFullDisk(int room, boolean failsWithError) {
    assertThatThrownBy(() -> write(new SmallDisk(room, failsWithError), true))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("cannot write small:///out/" + FILE + ": No space left on device");
  }

  private static List<String> write(SmallDisk disk, boolean finished) throws IOException {
    Configuration settings = new Configuration(false);
    settings.setClass("fs.small.impl", SmallFileSystem.class, FileSystem.class);
    FolderStorage storage = FolderStorage.at("small:///out", settings);
    ((SmallFileSystem) storage.root().getFileSystem(settings)).disk = disk;
    try (var writer =
        new ResultFileWriter<ResultRow>(storage, FILE, new SingleSessions().table())) {
      writer.add(row(0, new Shape(1, 5, 3, 0), new Random(1)));
      if (finished) {
        writer.finish();
      }
    }
    return disk.calls;
  }

  /** Writes every file to one disk. */
  static final class SmallFileSystem extends RawLocalFileSystem {
    private SmallDisk disk = new SmallDisk(0, false);

    @Override
    public URI getUri() {
      return URI.create("small:///");
    }

    @Override
    public FSDataOutputStream create(org.apache.hadoop.fs.Path path, boolean overwrite) {
      return new FSDataOutputStream(disk, null);
    }
  }

  /** Once full, it fails at each flush too, as a buffered stream does. */
  private static final class SmallDisk extends OutputStream
      implements Syncable, StreamCapabilities {
    private final List<String> calls = new ArrayList<>();
    private final boolean failsWithError;
    private int room;

    SmallDisk(int room, boolean failsWithError) {
      this.room = room;
      this.failsWithError = failsWithError;
    }

    @Override
    public void write(int value) throws IOException {
      room--;
      flush();
    }

    @Override
    public void flush() throws IOException {
      if (room < 0) {
        IOException full = new IOException("No space left on device");
        if (failsWithError) {
          throw asLocalDisksReport(full);
        }
        throw full;
      }
    }

    private static FSError asLocalDisksReport(IOException fault) {
      try {
        var hidden = FSError.class.getDeclaredConstructor(Throwable.class);
        hidden.setAccessible(true);
        return hidden.newInstance(fault);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }

    @Override
    public void hflush() throws IOException {
      flush();
    }

    @Override
    public void hsync() throws IOException {
      flush();
      calls.add("sync");
    }

    @Override
    public boolean hasCapability(String capability) {
      return true;
    }

    @Override
    public void close() throws IOException {
      flush();
      calls.add("close");
    }
  }

  private static void note(List<ResultRow> rows, CasesMet cases) {
    cases.note("only nulls", rows.stream().map(ResultRow::arcs).allMatch(Objects::isNull));
    cases.note("an empty list", rows.stream().anyMatch(row -> List.of().equals(row.arcs())));
  }

  private static List<ResultRow> readBySpark(Path file) {
    return SharedSpark.session()
        .read()
        .schema(RowDataset.columns(new SingleSessions().table()))
        .parquet(file.toString())
        .collectAsList()
        .stream()
        .map(RowDataset.reader(new SingleSessions().table()))
        .toList();
  }

  private static String listsAsText(ResultRow row) {
    return String.join(",", row.destinations())
        + "|"
        + (row.arcs() == null
            ? "null"
            : row.arcs().stream()
                .map(arc -> arc.from() + ">" + arc.to())
                .collect(Collectors.joining(",")));
  }

  private static ResultRow row(long session, Shape shape, Random random) {
    List<NamedArc> arcs =
        Stream.generate(() -> new NamedArc(name(shape, random), name(shape, random)))
            .limit(random.nextInt(shape.longest() + 1))
            .toList();
    return new ResultRow(
        "c-" + session,
        Folders.SOME_LABELS,
        "dsh",
        session,
        name(shape, random),
        Stream.generate(() -> name(shape, random)).limit(random.nextInt(4)).toList(),
        Status.FEASIBLE,
        random.nextDouble(),
        null,
        random.nextDouble() < shape.nulls() ? null : arcs,
        random.nextBoolean(),
        random.nextDouble(),
        null,
        "c",
        false,
        0,
        0.0,
        null,
        null,
        null);
  }

  private static String name(Shape shape, Random random) {
    return "São " + random.nextInt(shape.nodes());
  }
}
