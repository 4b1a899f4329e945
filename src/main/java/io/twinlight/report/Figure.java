package io.twinlight.report;

import io.twinlight.report.chart.Chart;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;

/**
 * A chart with its words.
 *
 * @param tags the parts of its files' name: its kind, and then its setting
 */
record Figure(List<String> tags, String title, String caption, Chart chart) {

  /** Gives the figures of each network one y axis, so that they can be compared by eye. */
  static List<Figure> onCommonScales(List<Figure> figures) {
    Map<String, DoubleSummaryStatistics> spans = new HashMap<>();
    for (Figure figure : figures) {
      figure
          .chart
          .heights()
          .forEach(spans.computeIfAbsent(figure.scaleKey(), key -> new DoubleSummaryStatistics()));
    }
    return figures.stream()
        .map(each -> each.spanning(Objects.requireNonNull(spans.get(each.scaleKey()))))
        .toList();
  }

  private String scaleKey() {
    return chart.setting().get(Dimension.PROTECTION.column())
        + " "
        + chart.setting().get(Dimension.TOPOLOGY.column());
  }

  private Figure spanning(DoubleSummaryStatistics span) {
    return new Figure(
        tags, title, caption, chart.withY(chart.y().including(span.getMin(), span.getMax())));
  }

  /** A sentence on how many observations the points rest on. */
  static String sampleSize(Chart chart, String unit) {
    LongSummaryStatistics counts =
        chart.points().mapToLong(point -> point.y().count()).summaryStatistics();
    return (counts.getMin() < counts.getMax() ? Numerals.count(counts.getMin()) + " to " : "")
        + Numerals.count(counts.getMax(), unit)
        + " a point.";
  }
}
