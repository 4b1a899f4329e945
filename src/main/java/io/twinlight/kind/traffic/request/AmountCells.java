package io.twinlight.kind.traffic.request;

import io.twinlight.input.Delimiter;
import io.twinlight.input.MessageText;
import io.twinlight.input.NumberParser;
import io.twinlight.input.NumberParser.Notation;
import io.twinlight.problem.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads cells that hold a number and perhaps a unit, in the one notation that fits them all. */
final class AmountCells {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("(?s)(.*[\\p{N}.])\\h*+([\\p{L}%][\\p{L}/]*+)");

  private final Notation notation;
  private final Optional<String> warning;

  /** Where 1,500 may be either, semicolons between the cells speak for a decimal comma. */
  AmountCells(List<String> cells, Delimiter delimiter) {
    List<String> numbers =
        cells.stream().distinct().map(AmountCells::number).filter(NumberParser::isNumber).toList();
    List<Notation> fitting =
        Arrays.stream(Notation.values())
            .filter(each -> numbers.stream().allMatch(text -> each.parse(text).isPresent()))
            .toList();
    Optional<String> doubtful =
        numbers.stream()
            .filter(
                text ->
                    fitting.size() > 1
                        && !Notation.POINT.parse(text).equals(Notation.COMMA.parse(text)))
            .findFirst();
    boolean isContinental = delimiter == Delimiter.SEMICOLON;
    notation =
        fitting.equals(List.of(Notation.COMMA))
                || (isContinental && doubtful.filter(text -> text.contains(",")).isPresent())
            ? Notation.COMMA
            : Notation.POINT;
    warning =
        doubtful
            .filter(text -> isContinental || text.contains(","))
            .map(
                text ->
                    "%s is read as %s. If that is not meant, write numbers without grouping their digits"
                        .formatted(
                            MessageText.quote(text),
                            Costs.format(notation.parse(text).orElseThrow())));
  }

  /** Empty if the cell has no finite number in the notation. */
  Optional<Double> value(String cell) {
    return notation.parse(number(cell)).filter(Double::isFinite);
  }

  /** What had to be assumed. */
  Optional<String> warning() {
    return warning;
  }

  /** Empty for a bare number. */
  static String unit(String cell) {
    Matcher parts = NUMBER_AND_UNIT.matcher(cell);
    return parts.matches() ? parts.group(2) : "";
  }

  private static String number(String cell) {
    return cell.substring(0, cell.length() - unit(cell).length()).strip().replace('−', '-');
  }
}
