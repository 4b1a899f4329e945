package io.twinlight.audit;

import io.twinlight.input.BadInputException;
import io.twinlight.input.NumberParser;
import io.twinlight.input.TimeLimits;
import io.twinlight.problem.Costs;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How often fibres are cut, and for how long.
 *
 * @param cuts in a year, for each 1,000 km
 * @param repairHours the mean time to mend one
 */
public record CutRate(double cuts, double repairHours) {
  private static final Pattern DAYS = Pattern.compile("(?i)([\\d.]+)\\h*(?:d|days?)");

  public static double parseCuts(String text) {
    return NumberParser.plain(text)
        .filter(cuts -> cuts >= 0 && Double.isFinite(cuts))
        .orElseThrow(
            () ->
                new BadInputException(
                    "'"
                        + text
                        + "' is not a number of cuts in a year for each 1,000 km, such as 2.5"));
  }

  /** A time limit without a unit is in seconds, which nobody means here. */
  public static double parseHours(String text) {
    if (NumberParser.isNumber(text)) {
      throw new BadInputException("'" + text + "' lacks a unit. Write 12h, 90m or 2d");
    }
    Matcher days = DAYS.matcher(text);
    Duration time =
        days.matches()
            ? TimeLimits.parse(days.group(1) + "h").multipliedBy(24)
            : TimeLimits.parse(text);
    return time.toMillis() / (double) Duration.ofHours(1).toMillis();
  }

  /** The probability that a link of this length is down. */
  double down(double km) {
    double ratio = cuts * km / 1_000 * repairHours / Downtime.HOURS_OF_A_YEAR;
    return 1 / (1 + 1 / ratio);
  }

  @Override
  public String toString() {
    return "%s cuts a year for each 1,000 km, each mended in %s h"
        .formatted(Costs.format(cuts), Costs.format(repairHours));
  }
}
