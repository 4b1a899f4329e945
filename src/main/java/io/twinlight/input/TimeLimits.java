package io.twinlight.input;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Time limits as users write them: {@code 500ms}, {@code 60s}, {@code 1.5m} or {@code 2h}. */
public final class TimeLimits {
  private static final Pattern LIMIT =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)\\h*(ms|(?:s|sec|second|m|min|minute|h|hour)s?)?");
  private static final Duration LONGEST = Duration.ofDays(365);

  private TimeLimits() {}

  /** Reads a limit. A number without a unit is in seconds. */
  public static Duration parse(String text) {
    Matcher limit = LIMIT.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!limit.matches()) {
      throw new BadInputException("'" + text + "' is not a time such as 500ms, 60s, 1.5m or 2h");
    }
    BigDecimal nanos =
        new BigDecimal(limit.group(1)).multiply(BigDecimal.valueOf(unit(limit.group(2)).toNanos()));
    if (nanos.longValue() == 0 || nanos.compareTo(BigDecimal.valueOf(LONGEST.toNanos())) > 0) {
      throw new BadInputException("'" + text + "' must be above zero and at most a year");
    }
    return Duration.ofNanos(nanos.longValue());
  }

  private static Duration unit(@Nullable String name) {
    if (name == null || name.startsWith("s")) {
      return Duration.ofSeconds(1);
    }
    if (name.startsWith("h")) {
      return Duration.ofHours(1);
    }
    return name.equals("ms") ? Duration.ofMillis(1) : Duration.ofMinutes(1);
  }

  /** The limit in seconds, in a form that {@link #parse} reads back. */
  public static String format(Duration limit) {
    return BigDecimal.valueOf(limit.toNanos(), 9).stripTrailingZeros().toPlainString() + "s";
  }
}
