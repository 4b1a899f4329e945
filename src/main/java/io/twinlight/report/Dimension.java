package io.twinlight.report;

import io.twinlight.problem.Protection;
import io.twinlight.report.survey.Cell;
import java.util.Locale;

/** An axis of a job's grid, and the ways in which a report names a value on it. */
enum Dimension {
  TOPOLOGY("Network"),
  PLACEMENT("Placement"),
  PROTECTION("Protection"),
  SPLITTERS("Splitters"),
  K("k");

  private final String heading;

  Dimension(String heading) {
    this.heading = heading;
  }

  String heading() {
    return heading;
  }

  /** The name of its column in the results. */
  String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  String value(Cell cell) {
    return switch (this) {
      case TOPOLOGY -> cell.topology();
      case PLACEMENT -> cell.placement();
      case PROTECTION -> cell.protection().label();
      case SPLITTERS -> Integer.toString(cell.splitters());
      case K -> Integer.toString(cell.k());
    };
  }

  /** The value as a part of a title. */
  String words(Cell cell) {
    return switch (this) {
      case TOPOLOGY -> cell.topology();
      case PLACEMENT -> "placement " + cell.placement();
      case PROTECTION -> words(cell.protection());
      case SPLITTERS -> Numerals.count(cell.splitters(), "splitter");
      case K -> "k\u00a0=\u00a0" + cell.k();
    };
  }

  static String words(Protection protection) {
    return protection == Protection.NONE ? "no protection" : protection.label() + " protection";
  }

  /** The value as a part of a file's name. */
  String tag(Cell cell) {
    return switch (this) {
      case TOPOLOGY, PLACEMENT, PROTECTION -> value(cell);
      case SPLITTERS -> "s" + cell.splitters();
      case K -> "k" + cell.k();
    };
  }
}
