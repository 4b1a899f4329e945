package io.twinlight.topology;

import io.twinlight.input.TextFile;
import java.util.Locale;

/** The sizes beyond which a file is refused, all well above those of real networks. */
enum Limits {
  NODES(100_000, "nodes"),
  LINK_RECORDS(2_000_000, "link records"),
  NESTING(100, "levels of nesting"),
  ELEMENTS(20_000_000, "values");

  private final int max;
  private final String unit;

  Limits(int max, String unit) {
    this.max = max;
    this.unit = unit;
  }

  int max() {
    return max;
  }

  void check(long count, TextFile file, int line) {
    if (count > max) {
      throw file.error(
          line, String.format(Locale.ROOT, "more than the limit of %,d %s", max, unit));
    }
  }
}
