package io.twinlight.output;

import io.twinlight.job.ResultRow;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Collects rows into a {@link Parcel}. Many rows stream into a staged file, so they never pass
 * through the driver. A few stay loose, so that the driver can join those of many tasks in a file.
 */
public final class RowSpool implements Consumer<ResultRow>, AutoCloseable {
  static final int FEWEST_ROWS_FOR_A_FILE = 2_000;

  private final Storage storage;
  private final String stagingFolder;
  private final int fewestRowsForAFile;
  private final Map<RowKind, List<ResultRow>> loose = new EnumMap<>(RowKind.class);
  private final Map<RowKind, RowFile> files = new EnumMap<>(RowKind.class);
  private long rows;

  RowSpool(Storage storage, String stagingFolder, int fewestRowsForAFile) {
    this.storage = storage;
    this.stagingFolder = stagingFolder;
    this.fewestRowsForAFile = fewestRowsForAFile;
  }

  @Override
  public void accept(ResultRow row) {
    rows++;
    RowKind kind = RowKind.of(row);
    RowFile file = files.get(kind);
    if (file != null) {
      file.add(row);
      return;
    }
    List<ResultRow> waiting = loose.computeIfAbsent(kind, unused -> new ArrayList<>());
    waiting.add(row);
    if (waiting.size() >= fewestRowsForAFile) {
      RowFile started = new RowFile(storage, stagingFolder + "/" + kind.newStem());
      files.put(kind, started);
      waiting.forEach(started::add);
      loose.remove(kind);
    }
  }

  /** Completes the files. Call it once, after the last row. */
  public Parcel finish() {
    files.values().forEach(RowFile::finish);
    List<ResultRow> looseRows = loose.values().stream().flatMap(List::stream).toList();
    return new Parcel(
        files.values().stream().map(RowFile::name).toList(), rows - looseRows.size(), looseRows);
  }

  @Override
  public void close() {
    files.values().forEach(RowFile::close);
  }
}
