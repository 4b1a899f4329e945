package io.twinlight.output;

import io.twinlight.job.ResultRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/**
 * Splits rows into the columns of {@link ResultSchema#PARQUET}.
 *
 * <p>It gives each value its repetition and definition level itself. Parquet's record API would
 * work them out through a dozen calls for each arc, which takes longer than a heuristic needs to
 * find the design.
 */
final class RowShredder {
  /** The repetition level of a value that starts a row. */
  private static final int NEW_ROW = 0;

  /** The repetition level of a list's later elements. */
  private static final int SAME_LIST = 1;

  private final ColumnWriteStore store;
  private final ColumnWriter[] columns;
  private final Map<String, Binary> encodedNames = new HashMap<>();
  private int next;

  RowShredder(ColumnWriteStore store) {
    this.store = store;
    columns =
        ResultSchema.PARQUET.getColumns().stream()
            .map(store::getColumnWriter)
            .toArray(ColumnWriter[]::new);
  }

  void write(ResultRow row) {
    next = 0;
    column().write(Binary.fromString(row.instanceId()), NEW_ROW, 0);
    column().write(encoded(row.topology()), NEW_ROW, 0);
    column().write(encoded(row.placement()), NEW_ROW, 0);
    column().write(encoded(row.protection()), NEW_ROW, 0);
    column().write(encoded(row.method()), NEW_ROW, 0);
    column().write(row.splitters(), NEW_ROW, 0);
    column().write(row.k(), NEW_ROW, 0);
    column().write(row.session(), NEW_ROW, 0);
    column().write(encoded(row.source()), NEW_ROW, 0);
    writeDestinations(column(), row.destinations());
    column().write(encoded(row.status().label()), NEW_ROW, 0);
    writeOptional(column(), row.cost());
    writeOptional(column(), row.lowerBound());
    writeArcs(column(), column(), row.arcs());
    writeOptional(column(), row.restorable());
    column().write(row.runtimeMs(), NEW_ROW, 0);
    writeOptional(column(), row.message());
    column().write(encoded(row.combinationId()), NEW_ROW, 0);
    column().write(row.cutShort(), NEW_ROW, 0);
    store.endRecord();
  }

  private ColumnWriter column() {
    return columns[next++];
  }

  /** A session has at least one destination, so the list is never empty. */
  private void writeDestinations(ColumnWriter column, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      column.write(encoded(names.get(i)), i == 0 ? NEW_ROW : SAME_LIST, 1);
    }
  }

  /** The definition level is 0 for no list, 1 for an empty list and 2 for an element. */
  private void writeArcs(ColumnWriter from, ColumnWriter to, @Nullable List<ResultRow.Arc> arcs) {
    if (arcs == null || arcs.isEmpty()) {
      from.writeNull(NEW_ROW, arcs == null ? 0 : 1);
      to.writeNull(NEW_ROW, arcs == null ? 0 : 1);
      return;
    }
    for (int i = 0; i < arcs.size(); i++) {
      int repetition = i == 0 ? NEW_ROW : SAME_LIST;
      from.write(encoded(arcs.get(i).from()), repetition, 2);
      to.write(encoded(arcs.get(i).to()), repetition, 2);
    }
  }

  private static void writeOptional(ColumnWriter column, @Nullable Object value) {
    if (value == null) {
      column.writeNull(NEW_ROW, 0);
    } else if (value instanceof Double number) {
      column.write(number.doubleValue(), NEW_ROW, 1);
    } else if (value instanceof Boolean flag) {
      column.write(flag.booleanValue(), NEW_ROW, 1);
    } else {
      column.write(Binary.fromString((String) value), NEW_ROW, 1);
    }
  }

  private Binary encoded(String name) {
    return encodedNames.computeIfAbsent(
        name, key -> Binary.fromConstantByteArray(Binary.fromString(key).getBytes()));
  }
}
