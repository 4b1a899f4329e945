package io.twinlight.kind.traffic.request;

import static io.twinlight.input.MessageText.quote;

import io.twinlight.input.BadInputException;
import io.twinlight.input.ColumnHeadings;
import io.twinlight.input.NumberParser;
import io.twinlight.input.Table;
import io.twinlight.input.TableRow;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.topology.model.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sessions file with the further columns arrival, holding or departure, and optionally width or
 * bit rate.
 */
public final class TraceFile {
  private static final Pattern COUNTED =
      Pattern.compile("(?i)|(frequency )?slots?|fsu?s?|wavelengths?|channels?");

  private final SessionsFile sessions;
  private final Table table;
  private final TraceTimes times;
  private final Optional<TraceColumn> width;
  private final Optional<TraceColumn> bitRate;

  public TraceFile(SessionsFile file) {
    table = file.table();
    times = new TraceTimes(table);
    width = TraceColumn.width(table);
    bitRate = TraceColumn.bitRate(table);
    sessions =
        file.withOtherColumns(
            Stream.concat(
                    times.columns().stream().map(TraceColumn::heading),
                    Stream.of(
                        width.map(TraceColumn::heading).orElse("width"),
                        bitRate.map(TraceColumn::heading).orElse("bit_rate")))
                .map(ColumnHeadings::named)
                .toList(),
            /* withNames= */ false);
    if (table.column(SessionsFile.TAKEN).isPresent()) {
      throw error(table.header(), "in a trace, only earlier requests take arcs. Remove 'taken'");
    }
  }

  /** The requests on a network, by arrival. Those that arrive together keep the file's order. */
  public TracedRequests on(Topology topology, Consumer<String> warnings) {
    ListedSessions listed = sessions.on(topology, /* withSplitters= */ false, warnings);
    List<TableRow> rows = table.rows();
    if (listed.size() != rows.size()) {
      throw error(
          table.header(), "a trace needs one row for each request, with a list such as a|b");
    }
    Optional<BitRates> rates =
        bitRate.filter(column -> width.isEmpty()).map(column -> new BitRates(table, column));
    double[] arrivals = rows.stream().mapToDouble(times::arrival).toArray();
    TracedRequests requests =
        new TracedRequests(
            IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> arrivals[i]))
                .map(
                    i ->
                        new TracedRequest(
                            listed.get(i),
                            arrivals[i],
                            times.holding(rows.get(i)),
                            width(rows.get(i)),
                            rates.map(column -> column.of(rows.get(i))).orElse(0.0))));
    Stream.concat(assumptions(requests).stream(), rates.flatMap(BitRates::warning).stream())
        .forEach(warning -> warnings.accept(this + ": " + warning));
    return requests;
  }

  /** All that the file says and the requests leave out, or that may be meant otherwise. */
  private List<String> assumptions(TracedRequests requests) {
    List<String> warnings = new ArrayList<>(times.warnings());
    if (width.isPresent() && bitRate.isPresent()) {
      warnings.add(
          "the column %s is not used, as %s gives the widths. Remove that one to size requests by their bit rates"
              .formatted(quote(bitRate.get().heading()), quote(width.get().heading())));
    }
    if (sessions.hasSplitters()) {
      warnings.add("its 'splitters' column is ignored, as a network keeps its splitters");
    }
    width
        .filter(column -> !COUNTED.matcher(column.remark()).matches())
        .map(column -> quote(column.heading()) + " is taken for a count of wavelengths")
        .ifPresent(warnings::add);
    if (IntStream.range(1, requests.size())
        .anyMatch(i -> mayBeOneRequest(requests.get(i - 1), requests.get(i)))) {
      warnings.add(
          "each row is a request of its own, though some differ only in their destination. For one request, write a list such as a|b");
    }
    return warnings;
  }

  private static boolean mayBeOneRequest(TracedRequest one, TracedRequest next) {
    return one.arrival() == next.arrival()
        && one.holding() == next.holding()
        && one.session().source() == next.session().source()
        && one.session().destinationCount() + next.session().destinationCount() == 2
        && !one.session().equals(next.session());
  }

  private int width(TableRow row) {
    String text = width.map(column -> column.cell(row)).orElse("");
    if (text.isEmpty()) {
      return 1;
    }
    return NumberParser.plain(TraceTimes.number(text))
        .filter(count -> count >= 1 && count == count.intValue())
        .filter(count -> COUNTED.matcher(TraceTimes.word(text)).matches())
        .orElseThrow(() -> error(row, "the width " + quote(text) + " is not a count from 1"))
        .intValue();
  }

  private BadInputException error(TableRow row, String message) {
    return table.file().error(row.line(), message);
  }

  @Override
  public String toString() {
    return sessions.toString();
  }
}
