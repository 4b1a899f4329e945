package io.twinlight.kind.traffic.request;

import io.twinlight.input.MessageText;
import io.twinlight.input.Table;
import io.twinlight.input.TableRow;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The column of a trace that gives each request's bit rate. */
final class BitRates {
  /** A capital B would be bytes. */
  private static final Pattern UNIT =
      Pattern.compile("([kmgtKMGT]?)(?:bps|b/s|bits?/s|bit|b)|([MGT])");

  private static final Pattern UNIT_AT_END = Pattern.compile("(?i)[kmgt](bps|b/s|bit/s)$");

  private final Table table;
  private final TraceColumn column;
  private final String usualUnit;
  private final AmountCells cells;

  BitRates(Table table, TraceColumn column) {
    this.table = table;
    this.column = column;
    usualUnit = unitOf(column);
    cells = new AmountCells(table.rows().stream().map(column::cell).toList(), table.delimiter());
  }

  /** The unit that a heading names, in brackets or at its end, or nothing. */
  static String unitOf(TraceColumn column) {
    Matcher end = UNIT_AT_END.matcher(column.heading());
    return end.find() ? end.group() : column.remark();
  }

  /** The Gb/s of one such unit. */
  static Optional<Double> factor(String unit) {
    Matcher parts = UNIT.matcher(unit);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String prefix = Objects.requireNonNullElse(parts.group(1), parts.group(2));
    return Optional.of(
        Math.pow(
            1000, prefix.isEmpty() ? -3 : "kmgt".indexOf(prefix.toLowerCase(Locale.ROOT)) - 2));
  }

  /** In Gb/s, unless the cell or the heading names another unit. */
  double of(TableRow row) {
    String text = column.cell(row);
    String unit = StringUtils.defaultIfEmpty(AmountCells.unit(text), usualUnit);
    return cells
        .value(text)
        .flatMap(
            number ->
                (unit.isEmpty() ? Optional.of(1.0) : factor(unit)).map(factor -> number * factor))
        .filter(rate -> rate > 0 && Double.isFinite(rate))
        .orElseThrow(
            () ->
                table
                    .file()
                    .error(
                        row.line(),
                        "%s under %s is not a bit rate above zero, such as 100 or 100 Gb/s"
                            .formatted(
                                MessageText.quote(text), MessageText.quote(column.heading()))));
  }

  Optional<String> warning() {
    return cells.warning();
  }
}
