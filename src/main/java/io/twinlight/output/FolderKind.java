package io.twinlight.output;

import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.JobKind;
import io.twinlight.job.JobKinds;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.UnitNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a kind of job keeps in its output folder: the second part of its contract. */
public interface FolderKind<R extends SweepRow> extends JobKind {
  /** That of {@code results/}. */
  RowTable<R> table();

  /** The column that, with the one named after the unit, gives {@link SweepRow#unitId}. */
  String unitIdColumn();

  /** The CSV files that are derived from the rows. */
  List<String> summaryFiles();

  /** What its jobs may keep beside each row. */
  default Optional<DetailLog> detailLog() {
    return Optional.empty();
  }

  /** A row with the name that its unit now has, for a kind whose rows carry names. */
  default R renamed(R row, UnitNames names) {
    return row;
  }

  /** A row whose combination has come to measure routes, for a kind whose rows hold designs. */
  default R measured(R row, Combination combination) {
    return row;
  }

  /** The first format version whose releases know this kind. */
  int formatVersion();

  /** Whether a job has settings that those releases lack. */
  default boolean extendsFormat(Grid grid) {
    return false;
  }

  /** Each run records it. It rises when a fault in the kind's rows is mended. */
  default int revision() {
    return 1;
  }

  /** What a reader of a folder's rows must be told. */
  default List<String> warnings(OutputFolder folder) {
    return List.of();
  }

  static FolderKind<?> of(Grid grid) {
    return (FolderKind<?>) grid.kind();
  }

  static Stream<FolderKind<?>> all() {
    return JobKinds.all().stream().map(kind -> (FolderKind<?>) kind);
  }

  /**
   * A folder with a file for each result row.
   *
   * @param key the job key that asks for it, unless every job keeps it
   * @param isKeptBy whether a job does
   */
  record DetailLog(
      String folder,
      Optional<String> key,
      RowTable<? extends DetailRow> table,
      Predicate<Grid> isKeptBy) {}
}
