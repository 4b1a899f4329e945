package io.twinlight.report;

import io.twinlight.report.text.NumberFormats;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of the page, which is left out if it has neither tables nor figures.
 *
 * @param text what to know before looking at them
 */
public record Section(
    String id, String title, String text, List<ReportTable> tables, List<Figure> figures) {
  public Section {
    tables = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    figures = figures.stream().filter(figure -> !figure.chart().series().isEmpty()).toList();
  }

  public static Section ofFigures(String id, String title, String text, List<Figure> figures) {
    return new Section(id, title, text, List.of(), figures);
  }

  public static Section ofTables(String id, String title, String text, ReportTable... tables) {
    return new Section(id, title, text, List.of(tables), List.of());
  }

  boolean isEmpty() {
    return tables.isEmpty() && figures.isEmpty();
  }

  /** This section with at most so many figures, spread evenly over the grid. */
  Section limitedTo(int most) {
    return new Section(
        id, title, text + limitNotice(figures.size(), most), tables, spread(figures, most));
  }

  /** At most so many of the items, spread evenly. */
  public static <T> List<T> spread(List<T> figures, int most) {
    if (figures.size() <= most) {
      return figures;
    }
    // The offset keeps a stride from meeting the same value of an axis every time.
    int stride = figures.size() / most;
    return IntStream.range(0, most)
        .mapToObj(i -> figures.get((int) ((long) i * figures.size() / most) + i % stride))
        .toList();
  }

  static String limitNotice(int figures, int most) {
    return figures <= most
        ? ""
        : " These are %s of %s such figures; “twinlight report DIR --max-figures %s” draws them all."
            .formatted(most, NumberFormats.count(figures), figures);
  }
}
