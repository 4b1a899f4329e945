package io.twinlight.sweep;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.twinlight.input.BadInputException;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.output.OutputFolder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Finds the session indices that have no row yet, by method and combination id. */
final class MissingRows {
  private MissingRows() {}

  /** Rows of one method that follow each other in a file and in their session indices. */
  record Streak(String method, Span span) {}

  static Map<String, Map<String, RangeSet<Long>>> all(Grid grid) {
    Map<String, Map<String, RangeSet<Long>>> missing = new LinkedHashMap<>();
    for (String method : grid.methods()) {
      Map<String, RangeSet<Long>> byCombination = new LinkedHashMap<>();
      for (Combination combination : grid.combinations()) {
        Range<Long> sessions = Range.closedOpen(0L, combination.sessionCount());
        byCombination.put(combination.id(), TreeRangeSet.create(List.of(sessions)));
      }
      missing.put(method, byCombination);
    }
    return missing;
  }

  /** Reads three columns of the published rows, in one Spark job without a shuffle. */
  static Map<String, Map<String, RangeSet<Long>>> in(OutputFolder folder, SparkSession spark) {
    Map<String, Map<String, RangeSet<Long>>> missing = all(folder.grid());
    for (Streak streak : published(folder, spark)) {
      Span span = streak.span();
      Range<Long> done = Range.closedOpen(span.from(), span.to());
      RangeSet<Long> sessions =
          missing.getOrDefault(streak.method(), Map.of()).get(span.combinationId());
      if (sessions == null || !sessions.encloses(done)) {
        throw new BadInputException(
            "%s/results holds rows of %s twice, or rows of another job, near instance %s-%s. Remove the files that were copied there, or pass --overwrite."
                .formatted(folder, streak.method(), span.combinationId(), span.from()));
      }
      sessions.remove(done);
    }
    return missing;
  }

  private static List<Streak> published(OutputFolder folder, SparkSession spark) {
    return folder
        .rows(spark)
        .select("method", "combination_id", "session")
        .toJavaRDD()
        .mapPartitions(MissingRows::streaks)
        .collect();
  }

  private static Iterator<Streak> streaks(Iterator<Row> rows) {
    List<Streak> streaks = new ArrayList<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      String method = row.getString(0);
      Span span = new Span(row.getString(1), row.getLong(2), row.getLong(2) + 1);
      int last = streaks.size() - 1;
      if (last >= 0 && continues(streaks.get(last), method, span)) {
        span = new Span(span.combinationId(), streaks.remove(last).span().from(), span.to());
      }
      streaks.add(new Streak(method, span));
    }
    return streaks.iterator();
  }

  private static boolean continues(Streak streak, String method, Span span) {
    return streak.span().to() == span.from()
        && streak.span().combinationId().equals(span.combinationId())
        && streak.method().equals(method);
  }
}
