package io.twinlight.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** A table for a terminal, with one line for each item. Columns without content are left out. */
public final class TextTable<T> {
  private static final int TERMINAL_WIDTH = 100;

  private final List<T> items;
  private final List<List<String>> columns = new ArrayList<>();

  public TextTable(List<T> items) {
    this.items = items;
  }

  /** Prose beside a table, as whole lines. */
  public static String wrapped(String text) {
    return text.isEmpty()
        ? ""
        : WordUtils.wrap(text.replace('\u00a0', ' '), TERMINAL_WIDTH, "\n", false) + "\n";
  }

  public TextTable<T> text(String heading, Function<T, String> cell) {
    return add(heading, cell, "-");
  }

  public TextTable<T> number(String heading, Function<T, String> cell) {
    return add(heading, cell, "");
  }

  private TextTable<T> add(String heading, Function<T, String> cell, String alignment) {
    List<String> column = Stream.concat(Stream.of(heading), items.stream().map(cell)).toList();
    if (column.stream().skip(1).anyMatch(text -> !text.isEmpty())) {
      int width = column.stream().mapToInt(String::length).max().orElseThrow();
      columns.add(
          column.stream().map(text -> ("%" + alignment + width + "s").formatted(text)).toList());
    }
    return this;
  }

  @Override
  public String toString() {
    StringBuilder table = new StringBuilder();
    for (int line = 0; line <= items.size(); line++) {
      List<String> cells = new ArrayList<>();
      for (List<String> column : columns) {
        cells.add(column.get(line));
      }
      table.append(String.join("  ", cells).stripTrailing()).append('\n');
    }
    return table.toString();
  }
}
