package io.twinlight.report.chart;

import java.util.List;

/**
 * What one coordinate of a chart means.
 *
 * @param label for readers, with the unit
 * @param column its name in the CSV file
 * @param categories the names of the values 0, 1, 2 and so on, if the scale has categories
 */
public record Axis(String label, String column, Scale scale, List<String> categories) {

  /** How values are laid out. */
  public enum Scale {
    /** Whole numbers that the job chose, with ticks at those values. */
    COUNT,
    /** Linear, and including zero. */
    LINEAR,
    /** From 0 to 100. */
    PERCENT,
    LOGARITHMIC,
    CATEGORIES
  }

  public Axis {
    categories = List.copyOf(categories);
  }

  public Axis(String label, String column, Scale scale) {
    this(label, column, scale, List.of());
  }
}
