package io.twinlight.job.session;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Lists;
import io.twinlight.input.ColumnHeadings;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.Spelling;
import io.twinlight.input.Table;
import io.twinlight.input.TableRow;
import io.twinlight.input.TextFile;
import io.twinlight.input.UserFiles;
import io.twinlight.job.session.SessionRows.Entry;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import io.twinlight.topology.model.Topology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table of sessions, with the columns source, destinations and optionally splitters and taken.
 */
public final class SessionsFile {
  /** The {@code placement} of instances whose splitters come from the file. */
  public static final String PLACEMENT = "sessions-file";

  public static final ColumnHeadings TAKEN =
      ColumnHeadings.named("taken", "taken arcs", "taken arc").orNumbered();

  private static final ColumnHeadings DESTINATIONS =
      ColumnHeadings.TARGET.or(
          "destinations",
          "destination nodes",
          "targets",
          "receivers",
          "sinks",
          "ziele",
          "destinos",
          "destinazioni",
          "cibles",
          "doelen",
          "bestemmingen");
  private static final ColumnHeadings SPLITTERS =
      ColumnHeadings.named(
          "splitters",
          "splitter",
          "splitter nodes",
          "mc nodes",
          "teiler",
          "divisores",
          "divisori",
          "diviseurs",
          "repartiteurs");

  private static final ListColumns.Headings DESTINATION_LIST =
      new ListColumns.Headings(
          DESTINATIONS, ColumnHeadings.named("d", "t", "r", "dest node", "destination node"));
  private static final ListColumns.Headings SPLITTER_LIST =
      new ListColumns.Headings(SPLITTERS, ColumnHeadings.named("mc", "splitter node"));

  private static final TableSheet SHEET =
      new TableSheet(
          "sessions",
          "the columns 'source' and 'destinations'",
          SessionsFile::find,
          Pattern.compile("(?i)session|multicast|request|demand"));

  private final Table table;
  private final int source;
  private final List<ColumnHeadings> otherColumns;
  private final boolean keepsNames;

  public SessionsFile(TextFile file) {
    this(
        find(file).orElseGet(() -> Table.read(file, ColumnHeadings.SOURCE, DESTINATIONS)),
        List.of(),
        /* keepsNames= */ true);
  }

  private SessionsFile(Table table, List<ColumnHeadings> otherColumns, boolean keepsNames) {
    this.keepsNames = keepsNames;
    this.table = table;
    this.otherColumns = otherColumns;
    source = table.column(ColumnHeadings.SOURCE).orElseThrow();
    if (table.rows().isEmpty()) {
      throw table.file().error(table.header().line(), "there is no session below this header");
    }
    refuseMisspeltSplitters();
  }

  /** Reads a text file or a workbook, whose location may end in {@code :sheet=NAME}. */
  public static SessionsFile read(UserFiles files, String location) {
    return new SessionsFile(SHEET.open(files, location));
  }

  static Optional<Table> find(TextFile file) {
    return Table.find(file, ColumnHeadings.SOURCE, DESTINATIONS)
        .or(() -> Table.find(file, ColumnHeadings.SOURCE).filter(DESTINATION_LIST::areIn));
  }

  /** As one more column to ignore, {@code spliters} would change every result in silence. */
  private void refuseMisspeltSplitters() {
    for (String heading : table.header().cells()) {
      if (!hasSplitters() && Spelling.nearest(heading, List.of("splitters")).isPresent()) {
        throw table
            .file()
            .error(
                table.header().line(),
                "the column '" + heading + "' looks like 'splitters'. Rename it either way");
      }
    }
  }

  /** This file for a caller that reads these columns itself, so that they are not called unused. */
  public SessionsFile withOtherColumns(List<ColumnHeadings> columns, boolean withNames) {
    return new SessionsFile(table, columns, withNames);
  }

  public Table table() {
    return table;
  }

  public boolean hasSplitters() {
    return SPLITTER_LIST.areIn(table);
  }

  /** What to tell a user who names splitters of their own, which go before the file's. */
  public Optional<String> overrideWarning() {
    return hasSplitters()
        ? Optional.of(
            table.file().location() + ": its 'splitters' column is ignored, as splitters are given")
        : Optional.empty();
  }

  /** What to tell a user who names no splitters, as another column may be meant to hold them. */
  public Optional<String> noSplittersWarning(Topology topology) {
    ListColumns destinations = ListColumns.find(table, DESTINATION_LIST, new NodeNames(topology));
    return !hasSplitters()
            && table.header().width()
                > 1
                    + destinations.positions().size()
                    + otherColumns.size()
                    + TakenColumns.find(table).positions().size()
                    + table.header().cells().stream().filter(CountColumn.HEADINGS::matches).count()
        ? Optional.of(this + ": no column is headed 'splitters', so only sources can split")
        : Optional.empty();
  }

  /** The sessions on a network, with their own splitters if the file has them and they count. */
  public ListedSessions on(Topology topology, boolean withSplitters, Consumer<String> warnings) {
    return read(topology, withSplitters, Optional.empty(), warnings);
  }

  /**
   * As {@link #on}, with each session as often as a column {@code count} says, up to so many in
   * all.
   */
  public ListedSessions repeatedOn(
      Topology topology, boolean withSplitters, int mostSessions, Consumer<String> warnings) {
    return read(
        topology, withSplitters, Optional.of(new CountColumn(table, mostSessions)), warnings);
  }

  private ListedSessions read(
      Topology topology,
      boolean withSplitters,
      Optional<CountColumn> counts,
      Consumer<String> warnings) {
    NodeNames names = new NodeNames(topology);
    ListColumns destinations = ListColumns.find(table, DESTINATION_LIST, names);
    ListColumns splitters = ListColumns.find(table, SPLITTER_LIST, names);
    boolean own = withSplitters && hasSplitters();
    Set<Integer> used = new HashSet<>(destinations.positions());
    used.addAll(splitters.positions());
    used.add(source);
    otherColumns.forEach(column -> table.column(column).ifPresent(used::add));
    OptionalInt count = counts.map(CountColumn::position).orElse(OptionalInt.empty());
    count.ifPresent(used::add);
    TakenColumns taken = TakenColumns.find(table);
    used.addAll(taken.positions());
    Interner<String> spellings = Interners.newStrongInterner();
    List<Entry> rows = new ArrayList<>();
    for (TableRow row : table.rows()) {
      refuseCellWithoutHeading(row, used);
      rows.add(
          new Entry(
              row,
              row.cell(source),
              shared(destinations.read(row, names), spellings),
              own ? shared(splitters.read(row, names), spellings) : List.of(),
              taken.read(row),
              List.of()));
    }
    List<Entry> entries = SessionRows.join(table, rows);

    Optional<NameColumn> naming = keepsNames ? NameColumn.find(table, entries) : Optional.empty();
    ListedSessions listed =
        resolve(entries, names, own, naming.map(column -> column.names(entries)).orElse(List.of()));
    Consumer<String> warn = warning -> warnings.accept(this + ": " + warning);
    table.commentWarning().ifPresent(warn);
    sessionAboveHeaderWarning(destinations, names).ifPresent(warn);
    if (otherColumns.isEmpty() && count.isEmpty()) {
      SessionRows.unicastWarning(table, entries).ifPresent(warn);
    }
    if (own && splitters.positions().size() == 1) {
      countsWarning(splitters.positions().get(0)).ifPresent(warn);
    }
    counts.flatMap(column -> column.warning(entries)).ifPresent(warn);
    naming.ifPresent(column -> used.add(column.position()));
    naming.flatMap(column -> column.repeatWarning(entries)).ifPresent(warn);
    UnusedColumns unused =
        new UnusedColumns(
            table, rows, names, counts.isPresent() ? List.of(CountColumn.HEADINGS) : otherColumns);
    IntStream.range(0, table.header().width())
        .filter(column -> !used.contains(column))
        .forEach(column -> unused.warning(column).ifPresent(warn));
    return counts.map(column -> listed.at(column.repeat(entries))).orElse(listed);
  }

  private ListedSessions resolve(
      List<Entry> entries, NodeNames names, boolean withSplitters, List<String> sessionNames) {
    List<Session> sessions = new ArrayList<>();
    List<Splitters> sets = new ArrayList<>();
    List<TakenArcs> takenArcs = new ArrayList<>();
    for (Entry entry : entries) {
      String place = this + ", line " + entry.row().line();
      sessions.add(
          InputErrorContext.on(place, () -> names.session(entry.source(), entry.destinations())));
      takenArcs.add(
          InputErrorContext.on(place + ", column 'taken'", () -> names.taken(entry.taken())));
      if (withSplitters) {
        sets.add(InputErrorContext.on(place, () -> names.splitters(entry.splitters())));
      }
    }
    return new ListedSessions(sessions, sets, takenArcs, sessionNames);
  }

  /** A million rows would otherwise hold several million copies of a few names. */
  private static List<String> shared(List<String> names, Interner<String> spellings) {
    return List.copyOf(Lists.transform(names, spellings::intern));
  }

  private Optional<String> sessionAboveHeaderWarning(ListColumns destinations, NodeNames names) {
    return table.title().stream()
        .filter(row -> names.isNode(row.cell(source)))
        .filter(row -> destinations.read(row, names).stream().anyMatch(names::isNode))
        .findFirst()
        .map(
            row ->
                "took line "
                    + row.line()
                    + " for a title. If it is a session, move it below the header");
  }

  private void refuseCellWithoutHeading(TableRow row, Set<Integer> used) {
    for (int column = table.header().width();
        column < row.width() && !row.cell(column).startsWith("#");
        column++) {
      if (!used.contains(column) && !row.cell(column).isEmpty()) {
        throw table
            .file()
            .error(
                row.line(),
                "the cell '%s' has no heading. Separate the nodes of a list with |, as in a|b|c"
                    .formatted(row.cell(column)));
      }
    }
  }

  /** In a job, {@code splitters: 4} is a count, so a lone number here may be meant as one. */
  private Optional<String> countsWarning(int column) {
    String heading = table.header().cell(column);
    List<String> cells = filledCells(column);
    return !cells.isEmpty()
            && !Spelling.fold(heading).contains("node")
            && cells.stream().allMatch(cell -> cell.matches("\\d+(\\.0*)?|all"))
            && !cells.stream().allMatch("all"::equals)
        ? Optional.of(
            ("the column '%s' holds node names, not counts: each number is read as one node. Head"
                    + " it 'splitter nodes' if that is meant, or give a count with --splitters or"
                    + " the job's 'splitters'")
                .formatted(heading))
        : Optional.empty();
  }

  private List<String> filledCells(int column) {
    return table.rows().stream().map(row -> row.cell(column)).filter(c -> !c.isEmpty()).toList();
  }

  @Override
  public String toString() {
    return table.file().location();
  }
}
