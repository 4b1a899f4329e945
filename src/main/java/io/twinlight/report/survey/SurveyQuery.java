package io.twinlight.report.survey;

import static org.apache.spark.sql.functions.col;

import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import com.google.common.collect.PeekingIterator;
import io.twinlight.job.Combination;
import io.twinlight.method.Status;
import io.twinlight.problem.Protection;
import io.twinlight.results.Summary;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;

/**
 * Fills a {@link Survey} with one scan and one shuffle of the rows. Sorting by session index brings
 * together all that is compared in pairs: methods, splitters, placements and protections.
 */
final class SurveyQuery implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Map<String, Status> STATUSES =
      Maps.uniqueIndex(List.of(Status.values()), Status::label);

  private final Map<String, Labels> combinations = new HashMap<>();
  private final int methodCount;
  private final String reference;

  /** What a combination's id stands for, and so need not be shuffled with each row. */
  private record Labels(String topology, int nodes, String placement, Protection protection)
      implements Serializable {}

  SurveyQuery(Summary summary) {
    methodCount = summary.grid().methods().size();
    reference = summary.reference().orElse("");
    for (Combination each : summary.grid().combinations()) {
      int nodes = each.topology().network().nodeCount();
      combinations.put(
          each.id(),
          new Labels(each.topology().name(), nodes, each.placement(), each.protection()));
    }
  }

  Survey run(Dataset<Row> rows) {
    Encoder<Survey> encoder = Encoders.javaSerialization(Survey.class);
    return rows
        .select(
            "combination_id",
            "session",
            "splitters",
            "k",
            "method",
            "status",
            "cost",
            "restorable",
            "cut_short",
            "runtime_ms")
        .repartition(col("session"))
        .sortWithinPartitions("session")
        .mapPartitions((MapPartitionsFunction<Row, Survey>) this::survey, encoder)
        .repartition(1) // The driver gets one survey, however many partitions there are.
        .mapPartitions((MapPartitionsFunction<Survey, Survey>) this::merge, encoder)
        .collectAsList()
        .stream()
        .reduce(empty(), Survey::merge);
  }

  private Iterator<Survey> survey(Iterator<Row> sorted) {
    Survey survey = empty();
    // A run that grows the job may add rows after its folder was opened.
    PeekingIterator<Observation> rows =
        Iterators.peekingIterator(
            Iterators.transform(
                Iterators.filter(sorted, row -> combinations.containsKey(row.getString(0))),
                this::observe));
    while (rows.hasNext()) {
      long index = rows.peek().session();
      List<Observation> session = new ArrayList<>();
      while (rows.hasNext() && rows.peek().session() == index) {
        session.add(rows.next());
      }
      survey.addSession(session);
    }
    return List.of(survey).iterator();
  }

  private Iterator<Survey> merge(Iterator<Survey> parts) {
    Survey whole = empty();
    parts.forEachRemaining(whole::merge);
    return List.of(whole).iterator();
  }

  private Survey empty() {
    return new Survey(methodCount, reference);
  }

  private Observation observe(Row row) {
    Labels labels = Objects.requireNonNull(combinations.get(row.getString(0)));
    return new Observation(
        row.getString(0),
        row.getLong(1),
        new Cell(
            labels.topology(),
            labels.placement(),
            labels.protection(),
            row.getInt(2),
            row.getInt(3),
            row.getString(4)),
        labels.nodes(),
        Objects.requireNonNull(STATUSES.get(row.getString(5))),
        row.isNullAt(6) ? Double.POSITIVE_INFINITY : row.getDouble(6),
        !row.isNullAt(7) && !row.getBoolean(7),
        row.getBoolean(8),
        row.getDouble(9));
  }
}
