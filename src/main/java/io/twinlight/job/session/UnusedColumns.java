package io.twinlight.job.session;

import io.twinlight.input.ColumnHeadings;
import io.twinlight.input.MessageText;
import io.twinlight.input.Spelling;
import io.twinlight.input.Table;
import io.twinlight.input.TableRow;
import io.twinlight.job.session.SessionRows.Entry;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the columns of a sessions file that are not read, but may be meant to bear on the answer.
 *
 * @param rows what was read from each row
 * @param further the columns that a caller reads too. Then any other one may be meant as one of
 *     them
 */
record UnusedColumns(Table table, List<Entry> rows, NodeNames names, List<ColumnHeadings> further) {
  private static final int CELLS_TRIED_AS_ARCS = 1_000;
  private static final ColumnHeadings ROW_ID =
      ColumnHeadings.named("req id", "service id", "call id", "flow id");
  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");

  /** Words for what a command or a job sets for all sessions, or for what no design heeds. */
  private static final Pattern CONDITION =
      Pattern.compile(
          "(un)?protect.*|disjoint.*|srl?gs?|risks?|topology|network|placement|splitt.*|taken"
              + "|avoid.*|exclu.*|forbid.*|blocked|busy|occupied|reserved|unavailable|fail(ed|ures?)"
              + "|via|reach|max|limit|budget|wavelengths?|lambdas?|slots?|width|bandwidth|bw"
              + "|(bit)?rate|[gm]bps|weight|repeats?|multiplicity|priority|(bi)?direction(al)?"
              + "|arrival|holding|duration|departure|enabled|disabled|active|skip");

  /** The warning for a column that is not read, if it calls for one. */
  Optional<String> warning(int column) {
    if (countsDestinations(column) && !namesCondition(table.header().cell(column))) {
      return Optional.empty();
    }
    String heading = table.header().cell(column);
    String start =
        "the column %s is not used"
            .formatted(heading.isEmpty() ? "number " + (column + 1) : "'" + heading + "'");
    if (holdsArcs(column)) {
      return Optional.of(
          start + ", but holds arcs. Head it 'taken' or 'taken 2' if no design may use them");
    }
    if (!further.isEmpty() && isFilled(column) && !identifiesRows(column)) {
      return Optional.of(
          start
              + ". Beside the nodes, the %s "
                  .formatted(further.size() == 1 ? "column to read is" : "columns to read are")
              + MessageText.list(further.stream().map(ColumnHeadings::name).toList()));
    }
    if ((namesCondition(heading) || CountColumn.HEADINGS.matches(heading)) && isFilled(column)) {
      return Optional.of(
          start + ": a session has only a source, destinations, splitters and taken");
    }
    return holdsNodes(column)
        ? Optional.of(
            start
                + ", but holds node names. Head it 'destination 2' or 'splitters' if it holds those")
        : Optional.empty();
  }

  private static boolean namesCondition(String heading) {
    return WORD_BREAK
            .splitAsStream(heading)
            .map(Spelling::fold)
            .anyMatch(CONDITION.asMatchPredicate())
        || Spelling.nearest(heading, List.of("splitters")).isPresent();
  }

  private boolean isFilled(int column) {
    return table.rows().stream().anyMatch(row -> !ListColumns.MISSING.contains(row.cell(column)));
  }

  private boolean holdsArcs(int column) {
    return table.rows().stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .limit(CELLS_TRIED_AS_ARCS)
        .anyMatch(names::mentionsArc);
  }

  private boolean identifiesRows(int column) {
    String heading = table.header().cell(column);
    return SessionRows.namesSessions(heading) || ROW_ID.matches(heading) || numbersTheRows(column);
  }

  private boolean holdsNodes(int column) {
    if (identifiesRows(column)) {
      return false;
    }
    ListColumns alone = new ListColumns(List.of(column));
    return table.rows().stream()
            .flatMap(row -> alone.read(row, names).stream())
            .mapToLong(name -> names.isNode(name) ? 1 : -1)
            .sum()
        > 0;
  }

  private boolean countsDestinations(int column) {
    return rows.stream()
        .allMatch(
            entry -> entry.row().cell(column).equals(String.valueOf(entry.destinations().size())));
  }

  private boolean numbersTheRows(int column) {
    List<TableRow> all = table.rows();
    int first = all.get(0).cell(column).equals("0") ? 0 : 1;
    return column < table.column(ColumnHeadings.SOURCE).orElseThrow()
        && IntStream.range(0, all.size())
            .allMatch(i -> all.get(i).cell(column).equals(String.valueOf(first + i)));
  }
}
