package io.twinlight.report.survey;

import io.twinlight.problem.Protection;
import io.twinlight.results.Summary.Line;
import java.io.Serializable;

/** One method at one point of the grid: the labels of a line of the summary. */
public record Cell(
    String topology, String placement, Protection protection, int splitters, int k, String method)
    implements Serializable {

  public static Cell of(Line line) {
    return new Cell(
        line.combination().topology().name(),
        line.combination().placement(),
        line.combination().protection(),
        line.splitters(),
        line.k(),
        line.method());
  }

  Cell with(Protection other) {
    return new Cell(topology, placement, other, splitters, k, method);
  }
}
