package io.twinlight.report;

import io.twinlight.job.Grid;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.trial.SweepRow;
import java.util.ArrayList;
import java.util.List;

/**
 * What a reader must know of a run whose rows each rest on many solves.
 *
 * @param rows all that the folder has
 */
public record UnitAlerts(Grid grid, List<? extends SweepRow> rows) {
  private static final int MOST_FAULTS_SHOWN = 5;

  /** A line for each of the first rows that show a fault. */
  public List<String> faults() {
    return rows.stream()
        .filter(SweepRow::isFault)
        .limit(MOST_FAULTS_SHOWN)
        .map(
            row ->
                "%s: %s in %s %s of %s: %s"
                    .formatted(
                        row.status().label(),
                        row.method(),
                        grid.kind().unit(),
                        row.unit(),
                        row.combinationId(),
                        row.message()))
        .toList();
  }

  /** For a run that lacks rows. */
  public String unfinished() {
    return "This run is unfinished: it lacks %s of %s. Quick ones end first, so its figures may be biased."
        .formatted(NumberFormats.count(grid.rowCount() - rows.size()), units(grid.rowCount()));
  }

  /** Those for rows that failed, and for rows that a clock has touched. */
  public List<String> ofRows() {
    List<String> alerts = new ArrayList<>();
    long failed = rows.stream().filter(row -> !row.isResult()).count();
    if (failed > 0) {
      alerts.add(
          "%s failed. The figures leave that out, and may be biased by it. The column message of results/ gives the cause."
              .formatted(units(failed)));
    }
    long cutShort = rows.stream().filter(row -> row.isResult() && row.cutShort()).count();
    if (cutShort > 0) {
      alerts.add(
          "The time limit stopped a solve in %s, so a rerun may give other figures. Raise time_limit."
              .formatted(units(cutShort)));
    }
    return alerts;
  }

  private String units(long count) {
    return NumberFormats.count(count, grid.kind().unit());
  }
}
