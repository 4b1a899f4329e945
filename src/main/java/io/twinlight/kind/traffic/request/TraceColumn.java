package io.twinlight.kind.traffic.request;

import io.twinlight.input.ColumnHeadings;
import io.twinlight.input.Table;
import io.twinlight.input.TableRow;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of the columns that a trace adds to a sessions file.
 *
 * @param name what messages call it
 * @param remark what its heading adds, such as the {@code min} of {@code holding (min)}
 */
record TraceColumn(String name, int position, String heading, String remark) {
  private static final Pattern IN_BRACKETS =
      Pattern.compile("(.*?)[(\\[](?:in )?([^()\\[\\]]*+)[)\\]].*");
  private static final Pattern LAST_WORD =
      Pattern.compile("(.+?)(?:[\\h_]in)?(?:[\\h_/,.-]++|(?<=\\p{Ll})(?=\\p{Lu}))(\\p{L}++)");

  static Optional<TraceColumn> arrival(Table table) {
    return find(
        table,
        ColumnHeadings.named("arrival", "arrival time"),
        "arrive|arrives|arrived|arrive time|arrival at|arrived at|t arrival|start time|setup time",
        "time|timestamp");
  }

  static Optional<TraceColumn> holding(Table table) {
    return find(
        table,
        ColumnHeadings.named("holding", "holding time", "duration"),
        "hold|hold time|t holding|service time|lifetime");
  }

  static Optional<TraceColumn> departure(Table table) {
    return find(
        table,
        ColumnHeadings.named("departure", "departure time"),
        "depart|departs|departed|depart time|t departure|end time|release time|teardown time");
  }

  static Optional<TraceColumn> width(Table table) {
    return find(
        table,
        ColumnHeadings.named("width", "slots"),
        "num slots|number slots|number of slots|n slots|slot count|slots needed|required slots"
            + "|slots required|requested slots|frequency slots|num fs|num fsu|num wavelengths");
  }

  /** A bare "bandwidth" or "rate" may be anything, so these count only with a unit of bit rates. */
  static Optional<TraceColumn> bitRate(Table table) {
    return find(
            table,
            ColumnHeadings.named("bit_rate", "data rate", "line rate"),
            "gbps|mbps|gb/s|gbit/s|bit rate gbps|bit rate mbps|rate gbps|rate mbps|bandwidth gbps|bandwidth mbps")
        .or(
            () ->
                find(table, ColumnHeadings.named("bandwidth", "rate", "bw"))
                    .filter(column -> BitRates.factor(BitRates.unitOf(column)).isPresent()));
  }

  /** The usual headings go first, and then each list of others in turn. */
  private static Optional<TraceColumn> find(Table table, ColumnHeadings usual, String... others) {
    List<TraceColumn> all =
        IntStream.range(0, table.header().width())
            .mapToObj(i -> of(usual.name(), i, table.header().cell(i)))
            .toList();
    Optional<TraceColumn> found =
        table.column(usual).stream()
            .mapToObj(all::get)
            .findFirst()
            .or(() -> only(all, usual, table));
    for (String list : others) {
      found =
          found.or(() -> only(all, ColumnHeadings.named(usual.name(), list.split("\\|")), table));
    }
    return found;
  }

  private static Optional<TraceColumn> only(
      List<TraceColumn> all, ColumnHeadings headings, Table table) {
    List<TraceColumn> fitting = all.stream().filter(each -> each.isHeaded(headings)).toList();
    if (fitting.size() > 1) {
      throw table
          .file()
          .error(
              table.header().line(),
              "both '%s' and '%s' could be the column '%s'. Rename one"
                  .formatted(fitting.get(0).heading, fitting.get(1).heading, headings.name()));
    }
    return fitting.stream().findFirst();
  }

  private static TraceColumn of(String name, int position, String heading) {
    Matcher brackets = IN_BRACKETS.matcher(heading);
    Matcher word = LAST_WORD.matcher(heading);
    String remark = "";
    if (brackets.matches()) {
      remark = brackets.group(2).strip();
    } else if (word.matches() && UnitOfTime.named(word.group(2)).isPresent()) {
      remark = word.group(2);
    }
    return new TraceColumn(name, position, heading, remark);
  }

  private boolean isHeaded(ColumnHeadings headings) {
    Matcher word = LAST_WORD.matcher(heading);
    return headings.matches(heading)
        || (!remark.isEmpty() && word.matches() && headings.matches(word.group(1)));
  }

  String cell(TableRow row) {
    return row.cell(position);
  }
}
