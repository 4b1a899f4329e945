package io.twinlight.kind.traffic.request;

import io.twinlight.input.BadInputException;
import io.twinlight.input.ColumnHeadings;
import io.twinlight.input.Delimiter;
import io.twinlight.input.MessageList;
import io.twinlight.input.MessageText;
import io.twinlight.input.NaturalOrder;
import io.twinlight.input.NumberParser;
import io.twinlight.input.Table;
import io.twinlight.input.TableRow;
import io.twinlight.input.TableText;
import io.twinlight.input.TextFile;
import io.twinlight.job.session.NodeNames;
import io.twinlight.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a traffic matrix, each with its pair. They come from a list with a header, or else
 * from a square table or a list that some delimiter reveals.
 */
record MatrixCells(Delimiter delimiter, List<Cell> cells, List<String> warnings) {
  private static final ColumnHeadings TARGET = ColumnHeadings.TARGET.or("target", "destinations");
  private static final ColumnHeadings WEIGHT =
      ColumnHeadings.named(
          "weight",
          "traffic",
          "demand",
          "value",
          "load",
          "erlang",
          "volume",
          "probability",
          "share",
          "gbps",
          "rate");
  private static final ColumnHeadings TOTAL =
      ColumnHeadings.named("total", "totals", "sum", "grand total", "summe");
  private static final Pattern BLANK = Pattern.compile("(?i)|[-–—x]|na|n/a|nan");
  private static final int LIST_WIDTH = 3;

  /** A weight as it was written. */
  record Cell(int line, String source, String target, String text) {}

  /** Empty if the file has no such shape. */
  static Optional<MatrixCells> find(TextFile file, Network network, NodeNames names) {
    TableText text = new TableText(file);
    return Table.find(text, ColumnHeadings.SOURCE, TARGET)
        .map(MatrixCells::ofList)
        .or(
            () ->
                Stream.of(
                        Delimiter.TAB,
                        Delimiter.SEMICOLON,
                        Delimiter.PIPE,
                        Delimiter.COMMA,
                        Delimiter.SPACE)
                    .flatMap(
                        delimiter ->
                            withoutHeadings(delimiter, rows(text, delimiter), network, names)
                                .stream())
                    .findFirst());
  }

  /** Quotes that fit one delimiter need not fit another. */
  private static List<TableRow> rows(TableText text, Delimiter delimiter) {
    try {
      return text.rows(delimiter);
    } catch (BadInputException otherDelimiter) {
      return List.of();
    }
  }

  private static MatrixCells ofList(Table table) {
    int source = table.column(ColumnHeadings.SOURCE).orElseThrow();
    int target = table.column(TARGET).orElseThrow();
    List<Integer> others =
        IntStream.range(0, table.header().width())
            .filter(
                column ->
                    column != source && column != target && !table.header().cell(column).isEmpty())
            .boxed()
            .toList();
    OptionalInt headed = table.column(WEIGHT);
    if (headed.isEmpty() && others.size() != 1) {
      throw table
          .file()
          .error(
              table.header().line(),
              "the list needs a column 'weight' beside its source and target");
    }
    int weight = headed.orElseGet(() -> others.get(0));
    List<String> warnings = new ArrayList<>(table.commentWarning().stream().toList());
    for (int column : others) {
      if (column != weight || headed.isEmpty()) {
        warnings.add(
            "the column %s is %s"
                .formatted(
                    MessageText.quote(table.header().cell(column)),
                    column == weight ? "taken for the weights" : "not used"));
      }
    }
    List<Cell> cells = new ArrayList<>();
    for (TableRow row : table.rows()) {
      if (row.width() > table.header().width() || row.cell(weight).isEmpty()) {
        throw table
            .file()
            .error(
                row.line(),
                "this row needs a source, a target and one weight. Put a number with a comma in quotes");
      }
      cells.add(new Cell(row.line(), row.cell(source), row.cell(target), row.cell(weight)));
    }
    return new MatrixCells(table.delimiter(), cells, warnings);
  }

  private static Optional<MatrixCells> withoutHeadings(
      Delimiter delimiter, List<TableRow> all, Network network, NodeNames names) {
    List<TableRow> rows = all.stream().dropWhile(row -> isTitle(row, names)).toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    int nodes = network.nodeCount();
    boolean isSquare =
        rows.size() == nodes
            && rows.stream().allMatch(row -> row.width() == nodes || row.width() == nodes - 1);
    // Only the diagonal tells a bare table from a list of three pairs, or from one with names.
    if (isSquare && IntStream.range(0, nodes).allMatch(node -> isZero(rows.get(node).cell(node)))) {
      return Optional.of(ofBareSquare(delimiter, rows, network));
    }
    if (namesColumns(rows, names)) {
      return Optional.of(ofSquare(delimiter, rows, names));
    }
    if (rows.stream().allMatch(row -> row.width() == LIST_WIDTH)) {
      return Optional.of(
          new MatrixCells(
              delimiter,
              rows.stream()
                  .map(row -> new Cell(row.line(), row.cell(0), row.cell(1), row.cell(2)))
                  .toList(),
              List.of()));
    }
    return isSquare ? Optional.of(ofBareSquare(delimiter, rows, network)) : Optional.empty();
  }

  private static boolean isTitle(TableRow row, NodeNames names) {
    return row.width() < 2
        || 2 * row.cells().stream().filter(cell -> isValue(cell, names)).count() < row.width();
  }

  private static boolean isValue(String cell, NodeNames names) {
    return names.isNode(cell) || NumberParser.isNumber(cell);
  }

  /** Whether the first row heads the columns. Its corner is no node, or is left out, as R does. */
  private static boolean namesColumns(List<TableRow> rows, NodeNames names) {
    TableRow first = rows.get(0);
    List<String> headings = headings(rows);
    return rows.size() > 1
        && (headings.size() == first.width() || !isValue(first.cell(0), names))
        && headings.stream().anyMatch(names::isNode);
  }

  private static List<String> headings(List<TableRow> rows) {
    List<String> first = rows.get(0).cells();
    boolean lacksCorner =
        rows.stream().anyMatch(row -> row.width() == first.size() + 1)
            && rows.stream().skip(1).anyMatch(row -> row.cell(0).equals(first.get(0)))
            && Set.copyOf(first).size() == first.size();
    return lacksCorner ? first : first.subList(1, first.size());
  }

  private static MatrixCells ofSquare(Delimiter delimiter, List<TableRow> rows, NodeNames names) {
    List<String> targets = headings(rows);
    Predicate<String> isTotal = name -> TOTAL.matches(name) && !names.isNode(name);
    List<Cell> cells = new ArrayList<>();
    for (TableRow row : rows.subList(1, rows.size())) {
      for (int column = 1; column < Math.max(row.width(), targets.size() + 1); column++) {
        String target = column <= targets.size() ? targets.get(column - 1) : "";
        if (!isTotal.test(row.cell(0)) && !isTotal.test(target)) {
          cells.add(new Cell(row.line(), row.cell(0), target, row.cell(column)));
        }
      }
    }
    return new MatrixCells(delimiter, cells, List.of());
  }

  private static MatrixCells ofBareSquare(
      Delimiter delimiter, List<TableRow> rows, Network network) {
    List<String> order = network.names().stream().sorted(NaturalOrder.NAMES).toList();
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < order.size(); row++) {
      for (int column = 0; column < order.size(); column++) {
        cells.add(
            new Cell(
                rows.get(row).line(),
                order.get(row),
                order.get(column),
                rows.get(row).cell(column)));
      }
    }
    return new MatrixCells(
        delimiter,
        cells,
        List.of(
            "it names no nodes, so its rows and columns are taken for "
                + MessageList.inline(order)));
  }

  private static boolean isZero(String text) {
    return isBlank(text) || NumberParser.any(text).equals(Optional.of(0.0));
  }

  /** Whether a cell stands for no traffic. */
  static boolean isBlank(String text) {
    return BLANK.matcher(text).matches();
  }
}
