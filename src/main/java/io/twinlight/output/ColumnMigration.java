package io.twinlight.output;

import com.google.common.collect.Lists;
import io.twinlight.input.BadInputException;
import io.twinlight.job.Grid;
import io.twinlight.output.parquet.ResultSchema;
import io.twinlight.output.parquet.StoredColumns;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.trial.RowTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.apache.hadoop.fs.FileStatus;

/**
 * Gives the files of an earlier release the columns of this one, and rows the names and measures
 * that their job now asks for, before a run adds to them.
 *
 * <p>No file system that we support can swap a folder in one step, but each can swap a file. So
 * each file is replaced by one of the same name and rows, whose new columns are null. Spark, pandas
 * and DuckDB take a folder's columns from the file whose name sorts first, and pass over further
 * columns in the others. Going from the last name to the first, the folder therefore reads as it
 * did until the last step, also after a crash, and from then on with every column.
 */
final class ColumnMigration {
  private static final int FILES_AT_ONCE = 16;

  private final FolderStorage storage;
  private final RowTable<?> table;

  ColumnMigration(FolderStorage storage, RowTable<?> table) {
    this.storage = storage;
    this.table = table;
  }

  /** Refuses a folder whose rows would lose values if this release copied them or added to them. */
  static void requireKnownColumns(FolderStorage storage, Grid grid) {
    new ColumnMigration(storage, FolderKind.of(grid).table())
        .requireKnownColumns(OutputFolder.RESULTS);
    DetailLogs.keptBy(storage, grid)
        .ifPresent(logs -> logs.migration().requireKnownColumns(logs.folder()));
  }

  private void requireKnownColumns(String folder) {
    StoredColumns stored = columnsOf(folder + "/" + ResultPublisher.SCHEMA_FILE);
    if (stored.writer() == StoredColumns.Writer.LATER_RELEASE) {
      List<String> unknown = new ArrayList<>(stored.names());
      table.columns().forEach(column -> unknown.remove(column.name()));
      throw new BadInputException(
          "%s has columns that this release does not know: %s. Use a newer Twinlight."
              .formatted(storage.describe(folder), String.join(", ", unknown)));
    }
  }

  /** A file that is missing or damaged has none. */
  StoredColumns columnsOf(String file) {
    try {
      Optional<FileStatus> status = storage.status(file);
      return status.isEmpty()
          ? StoredColumns.NONE
          : StoredColumns.read(storage, status.get(), ResultSchema.of(table));
    } catch (IOException | RuntimeException e) { // Parquet reports most damage unchecked.
      return StoredColumns.NONE;
    }
  }

  /** Those of the files that lack columns of this release. */
  List<String> dueAmong(List<String> files) {
    return writtenBy(StoredColumns.Writer.EARLIER_RELEASE, files);
  }

  private List<String> writtenBy(StoredColumns.Writer writer, List<String> files) {
    return files.parallelStream().filter(file -> columnsOf(file).writer() == writer).toList();
  }

  /** Replaces each of the files, which an earlier release must have written. */
  void migrate(List<String> files, FolderClaim claim) {
    replace(files, claim, (from, to) -> copy(from, to, table, row -> row));
  }

  /** Changes the rows in these files. Other tools' files stay. */
  <R> void rewrite(
      List<String> files, RowTable<R> rows, UnaryOperator<R> change, FolderClaim claim) {
    replace(
        writtenBy(StoredColumns.Writer.THIS_RELEASE, files),
        claim,
        (from, to) -> copy(from, to, rows, change));
  }

  private <R> void copy(String from, String to, RowTable<R> rows, UnaryOperator<R> change) {
    ResultFiles.copyRows(storage, from, to, rows, change.andThen(Optional::of));
  }

  private void replace(List<String> files, FolderClaim claim, BiConsumer<String, String> copy) {
    List<String> lastFirst = files.stream().sorted(Comparator.reverseOrder()).toList();
    for (List<String> some : Lists.partition(lastFirst, FILES_AT_ONCE)) {
      List<String> copies = some.parallelStream().map(file -> stage(file, claim, copy)).toList();
      for (int i = 0; i < some.size(); i++) {
        claim.confirm();
        storage.moveOver(copies.get(i), some.get(i));
      }
    }
  }

  private static String stage(String file, FolderClaim claim, BiConsumer<String, String> copy) {
    String staged = claim.folder() + "/" + UUID.randomUUID();
    copy.accept(file, staged);
    return staged;
  }
}
