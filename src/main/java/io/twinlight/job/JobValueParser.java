package io.twinlight.job;

import io.twinlight.input.BadInputException;
import io.twinlight.input.Spelling;
import io.twinlight.job.session.Endpoints;
import io.twinlight.problem.Protection;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Reads the single words and numbers of job files and options. */
public final class JobValueParser {
  private JobValueParser() {}

  public static Protection protection(String text) {
    return oneOf(text, Protection.values(), Protection::label);
  }

  public static Endpoints endpoints(String text) {
    return oneOf(text, Endpoints.values(), Endpoints::label);
  }

  public static boolean flag(String text) {
    return oneOf(text, new Boolean[] {true, false}, String::valueOf);
  }

  /** A whole number, also as {@code 1_000_000} or {@code 1e6}. */
  public static long integer(String text, long least, long most) {
    // A point before three digits may group thousands, so 1.000 is not taken for 1.
    if (text.matches("[+-]?\\d[\\d_]{0,30}((\\.\\d{1,9})?[eE]\\+?\\d{1,2}|\\.0)?")) {
      BigDecimal value = new BigDecimal(text.replace("_", ""));
      if (value.stripTrailingZeros().scale() <= 0
          && value.compareTo(BigDecimal.valueOf(least)) >= 0
          && value.compareTo(BigDecimal.valueOf(most)) <= 0) {
        return value.longValueExact();
      }
    }
    throw new BadInputException(
        "'%s' is not a whole number%s. Write digits alone, as in 1000"
            .formatted(text, least == Long.MIN_VALUE ? "" : " from " + least + " to " + most));
  }

  public static <T> T oneOf(String text, T[] values, Function<T, String> label) {
    List<String> labels = Arrays.stream(values).map(label).toList();
    return Arrays.stream(values)
        .filter(value -> label.apply(value).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "'%s' is not one of %s.%s"
                        .formatted(text, String.join(", ", labels), Spelling.hint(text, labels))));
  }
}
