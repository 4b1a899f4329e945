package io.twinlight.report.drawing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** An upright rectangle. */
record Box(Vec centre, double width, double height) {
  static Box around(Vec[] points) {
    DoubleSummaryStatistics x = Arrays.stream(points).mapToDouble(Vec::x).summaryStatistics();
    DoubleSummaryStatistics y = Arrays.stream(points).mapToDouble(Vec::y).summaryStatistics();
    return new Box(
        new Vec((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2),
        x.getMax() - x.getMin(),
        y.getMax() - y.getMin());
  }

  boolean overlaps(Box other) {
    return 2 * Math.abs(centre.x() - other.centre.x()) < width + other.width
        && 2 * Math.abs(centre.y() - other.centre.y()) < height + other.height;
  }

  boolean contains(Box other) {
    return 2 * Math.abs(centre.x() - other.centre.x()) <= width - other.width
        && 2 * Math.abs(centre.y() - other.centre.y()) <= height - other.height;
  }
}
