package io.twinlight.topology;

import static io.twinlight.topology.Wording.quote;

import io.twinlight.topology.Draft.Link;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads numbers with a decimal point or comma and with grouped digits. One attribute's values are
 * read as a whole, since {@code 1,200} takes its meaning from a {@code 1,5} or {@code 1.5} nearby.
 */
final class Numbers {
  /** The kind of file, which says how far a point can be trusted to be a decimal point. */
  enum Origin {
    /** A format whose rules prescribe the decimal point. */
    DOCUMENT,
    TABLE,
    /** A table as spreadsheets save it in the countries that write 1.200,5. */
    SEMICOLON_TABLE
  }

  /** A way to write numbers. */
  enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final Pattern grouped;
    private final Pattern separators;

    Notation(char decimal, char group) {
      this.decimal = decimal;
      separators = Pattern.compile("[ '’" + group + "]");
      grouped =
          Pattern.compile(
              "[+-]?[1-9]\\d{0,2}(?:" + separators + "\\d{3}){1,6}(?:[" + decimal + "]\\d*+)?");
    }

    /** The value of a number, which may be followed by {@code km}. */
    Optional<Double> parse(String text) {
      String number = withoutUnit(narrow(text));
      if (grouped.matcher(number).matches()) {
        number = separators.matcher(number).replaceAll("");
      } else if (this == COMMA && number.indexOf('.') >= 0) {
        return Optional.empty();
      }
      return plain(number.replace(decimal, '.'));
    }
  }

  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern COUNT = Pattern.compile("\\d{1,18}");

  private Numbers() {}

  /** The value of a number as programs write it. */
  static Optional<Double> plain(String text) {
    return PLAIN.matcher(text).matches() ? Optional.of(Double.valueOf(text)) : Optional.empty();
  }

  /** The value of a number in whichever notation fits, for telling what a cell is. */
  static Optional<Double> any(String text) {
    return Notation.POINT.parse(text).or(() -> Notation.COMMA.parse(text));
  }

  static boolean isNumber(String text) {
    return any(text).isPresent();
  }

  /** Whether the text is digits alone, and few enough for a {@code long}. */
  static boolean isCount(String text) {
    return COUNT.matcher(text).matches();
  }

  /** The notation of an attribute's values, or an error where they leave it open. */
  static Notation notation(Draft draft, String attribute) {
    Optional<String> stated = draft.spec().choice("decimal", List.of("point", "comma"));
    if (stated.isPresent()) {
      return stated.get().equals("point") ? Notation.POINT : Notation.COMMA;
    }
    Link open = null;
    for (Link link : draft.links()) {
      Optional<Double> point = Notation.POINT.parse(link.value(attribute));
      Optional<Double> comma = Notation.COMMA.parse(link.value(attribute));
      if (point.isPresent() != comma.isPresent()) {
        return point.isPresent() ? Notation.POINT : Notation.COMMA;
      }
      boolean hasComma = link.value(attribute).indexOf(',') >= 0;
      if (!point.equals(comma) && (open == null || (hasComma && !hasComma(open, attribute)))) {
        open = link;
      }
    }
    if (open == null || (!hasComma(open, attribute) && !pointsMayGroup(draft, attribute))) {
      return Notation.POINT;
    }
    throw draft
        .file()
        .error(
            open.line(),
            ("%s is ambiguous: its %s may mark decimals or thousands, and no other value shows"
                    + " which. Name the decimal mark: %s or %s")
                .formatted(
                    quote(open.value(attribute)),
                    hasComma(open, attribute) ? "comma" : "point",
                    draft.spec().with("decimal=point"),
                    draft.spec().with("decimal=comma")));
  }

  private static boolean hasComma(Link link, String attribute) {
    return link.value(attribute).indexOf(',') >= 0;
  }

  /** Programs write 800 and 1.2, or 800.000 and 1.200. People write 800 and 1.200 for 1200. */
  private static boolean pointsMayGroup(Draft draft, String attribute) {
    List<String> values =
        draft.links().stream().map(link -> withoutUnit(link.value(attribute))).toList();
    return switch (draft.origin()) {
      case DOCUMENT -> false;
      case SEMICOLON_TABLE -> true;
      case TABLE ->
          values.stream().anyMatch(Numbers::isCount)
              && values.stream().anyMatch(value -> value.contains(".") && value.endsWith("0"));
    };
  }

  /** East Asian keyboards type full-width digits. */
  private static String narrow(String text) {
    boolean wide = text.chars().anyMatch(c -> c >= '０' && c <= '９');
    return wide ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
  }

  private static String withoutUnit(String text) {
    boolean hasUnit = text.regionMatches(true, text.length() - 2, "km", 0, 2);
    return (hasUnit ? text.substring(0, text.length() - 2) : text).strip();
  }
}
