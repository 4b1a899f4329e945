package io.twinlight.job.session;

import io.twinlight.input.BadInputException;
import io.twinlight.input.ColumnHeadings;
import io.twinlight.input.MessageText;
import io.twinlight.input.NumberParser;
import io.twinlight.input.Table;
import io.twinlight.input.TableRow;
import io.twinlight.job.session.SessionRows.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The column of a demands file that says how many sessions a row stands for. It may be absent. */
final class CountColumn {
  static final ColumnHeadings HEADINGS =
      ColumnHeadings.named(
          "count", "counts", "repeat", "repeats", "multiplicity", "copies", "quantity", "anzahl");

  /** These name sessions as often as they count them. */
  private static final ColumnHeadings DOUBTFUL =
      ColumnHeadings.named("demand", "request", "connection");

  /** Three digits behind a point or a comma may be thousands, so they need an exponent. */
  private static final Pattern UNAMBIGUOUS =
      Pattern.compile("\\+?\\d++([.,]0{1,2}|([.,]\\d++)?[eE]\\+?\\d++)?");

  private final Table table;
  private final OptionalInt position;
  private final int mostSessions;

  CountColumn(Table table, int mostSessions) {
    this.table = table;
    this.mostSessions = mostSessions;
    position = table.column(HEADINGS);
  }

  OptionalInt position() {
    return position;
  }

  /** The place of each entry, as often as it is asked for. */
  List<Integer> repeat(List<Entry> entries) {
    List<Integer> places = new ArrayList<>();
    for (int place = 0; place < entries.size(); place++) {
      long count = count(entries.get(place));
      if (places.size() + count > mostSessions) {
        throw error(
            entries.get(place).row(),
            String.format(
                Locale.ROOT,
                "this makes %,d sessions, and a set can have up to %,d",
                places.size() + count,
                mostSessions));
      }
      places.addAll(Collections.nCopies((int) count, place));
    }
    if (places.isEmpty()) {
      throw error(table.header(), "each count is 0, so there is no session to plan");
    }
    return places;
  }

  /** A session that has a row for each destination may give its count in any of them. */
  private long count(Entry entry) {
    Long count = null;
    for (TableRow row : entry.joinedRows().isEmpty() ? List.of(entry.row()) : entry.joinedRows()) {
      if (!cell(row).isEmpty()) {
        long own = parse(row);
        if (count != null && count != own) {
          throw error(
              row,
              "the count %s is not the %s of its session's earlier rows".formatted(own, count));
        }
        count = own;
      }
    }
    return count == null ? 1 : count;
  }

  private String cell(TableRow row) {
    return position.isPresent() ? row.cell(position.getAsInt()) : "";
  }

  private long parse(TableRow row) {
    return Optional.of(cell(row))
        .filter(UNAMBIGUOUS.asMatchPredicate())
        .flatMap(text -> NumberParser.plain(text.replace(',', '.')))
        .filter(count -> count == Math.rint(count) && count <= mostSessions)
        .orElseThrow(
            () ->
                error(
                    row,
                    String.format(
                        Locale.ROOT,
                        "the count %s is not a whole number from 0 to %,d. Write digits alone, as in 1000",
                        MessageText.quote(cell(row)),
                        mostSessions)))
        .longValue();
  }

  /** Present if the file may mean its counts otherwise than they are read. */
  Optional<String> warning(List<Entry> entries) {
    if (position.isPresent()) {
      boolean countsDestinations =
          entries.size() > 1
              && entries.stream().anyMatch(entry -> entry.destinations().size() > 1)
              && entries.stream().allMatch(entry -> count(entry) == entry.destinations().size());
      return countsDestinations
          ? Optional.of(
              "each count equals its row's number of destinations, but is read as so many sessions. Rename the column if it counts destinations")
          : Optional.empty();
    }
    return IntStream.range(0, table.header().width())
        .filter(column -> DOUBTFUL.matches(table.header().cell(column)) && mayCount(column))
        .mapToObj(
            column ->
                "the column %s is not read as a number of sessions. Head it 'count' if it is one"
                    .formatted(MessageText.quote(table.header().cell(column))))
        .findFirst();
  }

  /** Numbers that start at 0 or 1 and never skip or fall only number the sessions. */
  private boolean mayCount(int column) {
    List<String> cells = table.rows().stream().map(row -> row.cell(column)).toList();
    if (!cells.stream().allMatch(NumberParser::isNumber)) {
      return false;
    }
    double[] numbers =
        cells.stream()
            .flatMap(cell -> NumberParser.any(cell).stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    return numbers[0] > 1
        || IntStream.range(1, numbers.length)
            .anyMatch(i -> numbers[i] != numbers[i - 1] && numbers[i] != numbers[i - 1] + 1);
  }

  private BadInputException error(TableRow row, String message) {
    return table.file().error(row.line(), message);
  }
}
