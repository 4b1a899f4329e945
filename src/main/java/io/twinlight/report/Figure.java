package io.twinlight.report;

import io.twinlight.report.chart.Chart;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * A chart with its words.
 *
 * @param tags the parts of its files' name: its kind, and then its setting
 */
record Figure(List<String> tags, String title, String caption, Chart chart) {

  /** A sentence on how many observations the points rest on. */
  static String sampleSize(Chart chart, String unit) {
    LongSummaryStatistics counts =
        chart.points().mapToLong(point -> point.y().count()).summaryStatistics();
    return (counts.getMin() < counts.getMax() ? Numerals.count(counts.getMin()) + " to " : "")
        + Numerals.count(counts.getMax(), unit)
        + " a point.";
  }
}
