package io.twinlight.report;

import io.twinlight.job.Axis;
import io.twinlight.job.Labels;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A table of plain text, for the page and for LaTeX.
 *
 * @param id its anchor on the page, which no section may share
 * @param file the name of its file in {@code figures/}, without the extension
 * @param notes what its columns mean
 */
public record ReportTable(
    String id, String file, List<Entry> header, List<Row> rows, List<String> notes) {
  /** What the count of that name means, for any kind of job. */
  public static final String UNDECIDED =
      "Undecided: valid designs on which the verifier reached its limit on work. They may be unrestorable.";

  /** The heading of a column that gives the interval of the column before it. */
  public static final String INTERVAL = "95% interval";

  /** Of a summary that a run prints. */
  public static final int MOST_ROWS_IN_A_TERMINAL = 60;

  /** Stands where there is no value. */
  static final String NONE = "–";

  /** How the entries of a column are set. */
  public enum Style {
    TEXT,
    PROSE,
    NUMBER,
    COMMAND
  }

  /** One cell. */
  public record Entry(String text, Style style) {
    /** For a terminal, which may lack the dash that stands for no value. */
    String textOrBlank() {
      return text.equals(NONE) ? "" : text;
    }
  }

  /** The cells of one line, in the order of the columns. */
  public record Row(List<Entry> entries) {}

  /** How many columns say what a row is about: the first, and the text that follows it. */
  int labelCount() {
    int count = 1;
    while (count < header.size() && header.get(count).style() == Style.TEXT) {
      count++;
    }
    return Math.min(count, header.size() - 1);
  }

  /** Its rows for a terminal. */
  public String plainText() {
    TextTable<Row> text = new TextTable<>(rows);
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      Function<Row, String> cell = row -> row.entries().get(column).textOrBlank();
      if (header.get(i).style() == Style.NUMBER) {
        text.number(header.get(i).text(), cell);
      } else {
        text.text(header.get(i).text(), cell);
      }
    }
    return text.toString();
  }

  /** For a terminal: its rows between a title and its notes. Empty if it has no row. */
  public String textUnder(String title) {
    return rows.isEmpty()
        ? ""
        : "\n" + title + "\n" + plainText() + TextTable.wrapped(String.join(" ", notes));
  }

  /** Starts a table of at most so many items, with a note that names the file of all. */
  public static <T> Builder<T> ofFirst(String id, List<T> items, int most, String file) {
    return new Builder<>(id, items.stream().limit(most).toList())
        .noteIf(
            items.size() > most,
            "These are the first %s of %s; %s has all."
                .formatted(most, NumberFormats.count(items.size(), "row"), file));
  }

  /** Builds a table column by column. A column that is blank throughout is left out. */
  public static final class Builder<T> {
    private final String id;
    private final List<T> items;
    private final List<Entry> header = new ArrayList<>();
    private final List<Row> rows;
    private final List<String> notes = new ArrayList<>();
    private String file;

    public Builder(String id, List<T> items) {
      this.id = id;
      this.items = items;
      file = id;
      rows = items.stream().map(item -> new Row(new ArrayList<>())).toList();
    }

    /** Names its LaTeX file, which is otherwise named by its id. */
    public Builder<T> savedAs(String name) {
      file = name;
      return this;
    }

    public Builder<T> text(String heading, Function<T, String> text) {
      return column(heading, Style.TEXT, text);
    }

    /** A column whose lines may wrap. */
    public Builder<T> prose(String heading, Function<T, String> text) {
      return column(heading, Style.PROSE, text);
    }

    public Builder<T> number(String heading, Function<T, String> text) {
      return column(heading, Style.NUMBER, text);
    }

    public Builder<T> column(String heading, Style style, Function<T, String> text) {
      List<String> texts = items.stream().map(text).toList();
      if (!texts.stream().allMatch(String::isEmpty)) {
        header.add(new Entry(heading, style));
        for (int row = 0; row < rows.size(); row++) {
          String entry = texts.get(row);
          rows.get(row).entries().add(new Entry(entry.isEmpty() ? NONE : entry, style));
        }
      }
      return this;
    }

    /** A column for each axis. */
    public Builder<T> axes(List<Axis<?>> axes, Function<T, Labels> labels) {
      axes.forEach(axis -> text(axis.heading(), item -> axis.text(labels.apply(item))));
      return this;
    }

    public Builder<T> noteIf(boolean applies, String note) {
      if (applies) {
        notes.add(note);
      }
      return this;
    }

    public Builder<T> note(Optional<String> note) {
      note.ifPresent(notes::add);
      return this;
    }

    public ReportTable build() {
      return new ReportTable(id, file, header, rows, notes);
    }
  }
}
