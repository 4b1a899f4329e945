package io.twinlight.output;

import io.twinlight.job.ResultRow;
import io.twinlight.method.Status;
import java.util.List;
import java.util.Locale;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The result columns, as Parquet stores them and as Spark reads them. */
public final class ResultSchema {
  static final MessageType PARQUET =
      MessageTypeParser.parseMessageType(
          """
          message result {
            required binary instance_id (STRING);
            required binary topology (STRING);
            required binary placement (STRING);
            required binary protection (STRING);
            required binary method (STRING);
            required int32 splitters;
            required int32 k;
            required int64 session;
            required binary source (STRING);
            required group destinations (LIST) {
              repeated group list { required binary element (STRING); }
            }
            required binary status (STRING);
            optional double cost;
            optional double lower_bound;
            optional group arcs (LIST) {
              repeated group list {
                required group element {
                  required binary from (STRING);
                  required binary to (STRING);
                }
              }
            }
            optional boolean restorable;
            required double runtime_ms;
            optional binary message (STRING);
            required binary combination_id (STRING);
            required boolean cut_short;
          }
          """);

  private ResultSchema() {}

  /** The columns in Spark's types. */
  public static StructType columns() {
    return StructType.fromDDL(
        """
        instance_id string, topology string, placement string, protection string, method string,
        splitters int, k int, session long, source string, destinations array<string>,
        status string, cost double, lower_bound double,
        arcs array<struct<`from`: string, `to`: string>>, restorable boolean, runtime_ms double,
        message string, combination_id string, cut_short boolean
        """);
  }

  /** Converts a row that has all the columns. */
  public static ResultRow toResultRow(Row row) {
    return new ResultRow(
        row.getAs("instance_id"),
        row.getAs("topology"),
        row.getAs("placement"),
        row.getAs("protection"),
        row.getAs("method"),
        row.<Integer>getAs("splitters"),
        row.<Integer>getAs("k"),
        row.<Long>getAs("session"),
        row.getAs("source"),
        List.copyOf(row.<String>getList(row.fieldIndex("destinations"))),
        Status.valueOf(row.<String>getAs("status").toUpperCase(Locale.ROOT)),
        row.getAs("cost"),
        row.getAs("lower_bound"),
        arcs(row),
        row.getAs("restorable"),
        row.<Double>getAs("runtime_ms"),
        row.getAs("message"),
        row.getAs("combination_id"),
        row.<Boolean>getAs("cut_short"));
  }

  private static @Nullable List<ResultRow.Arc> arcs(Row row) {
    int column = row.fieldIndex("arcs");
    return row.isNullAt(column)
        ? null
        : row.<Row>getList(column).stream()
            .map(arc -> new ResultRow.Arc(arc.getString(0), arc.getString(1)))
            .toList();
  }
}
