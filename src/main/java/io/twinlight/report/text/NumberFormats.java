package io.twinlight.report.text;

import io.twinlight.problem.Costs;
import io.twinlight.statistics.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class NumberFormats {
  private NumberFormats() {}

  /** Six digits, or all before the point. */
  public static String cost(double cost) {
    return digits(cost, 6);
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** For a column that is left out if all is well. */
  public static String unlessZero(long count) {
    return count == 0 ? "" : count(count);
  }

  /** A count with its noun, such as {@code 1,200 sessions}. */
  public static String count(long count, String singular) {
    return count(count) + " " + singular + (count == 1 ? "" : "s");
  }

  /** Two decimals, as in the summary that a run prints. */
  public static String percent(double percent) {
    return fixed(percent, 2);
  }

  /** So many decimals. What rounds to zero has no sign. */
  public static String fixed(double value, int decimals) {
    return unsignedIfZero(String.format(Locale.ROOT, "%." + decimals + "f", value));
  }

  private static String unsignedIfZero(String text) {
    return text.matches("-[0.]+") ? text.substring(1) : text;
  }

  /** The interval of a gap in percent, or why it has none. */
  public static String interval(Estimate gap) {
    return gap.interval()
        .map(bar -> percent(bar.low()) + " to " + percent(bar.high()))
        .orElseGet(() -> whyNoInterval(gap));
  }

  /** As in {@code 0.86 (-0.04 to 1.76)}, with {@link #beside its decimals}. */
  public static String withInterval(Estimate estimate) {
    return beside(estimate, estimate.value())
        + estimate
            .interval()
            .map(
                bar ->
                    " (%s to %s)"
                        .formatted(beside(estimate, bar.low()), beside(estimate, bar.high())))
            .orElse("");
  }

  /** With the decimals that give half an interval's width two digits, or else with four digits. */
  public static String beside(Estimate estimate, double value) {
    double margin = estimate.interval().map(bar -> (bar.high() - bar.low()) / 2).orElse(0.0);
    if (margin <= Math.abs(value) * Costs.TOLERANCE) {
      return digits(value, 4);
    }
    int decimals = Math.max(0, 1 - (int) Math.floor(Math.log10(margin)));
    return unsignedIfZero(String.format(Locale.ROOT, "%,." + decimals + "f", value));
  }

  public static String time(double milliseconds) {
    return milliseconds < 1000
        ? digits(milliseconds, 3) + " ms"
        : digits(milliseconds / 1000, 3) + " s";
  }

  /** So many significant digits, though never fewer than the whole part has. */
  public static String digits(double value, int digits) {
    if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
      return String.format(Locale.ROOT, "%.3e", value);
    }
    DecimalFormat format =
        new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
    if (Math.abs(value) >= Math.pow(10, digits - 1)) {
      return format.format(value);
    }
    format.setMaximumFractionDigits(Integer.MAX_VALUE);
    return format.format(new BigDecimal(value, new MathContext(digits)));
  }

  /** In a few words, for a cell. Empty if the gap has an interval. */
  public static String whyNoInterval(Estimate gap) {
    return whyNoInterval(gap, "session");
  }

  /** The same for any paired figure, whose observations are such units. */
  public static String whyNoInterval(Estimate gap, String unit) {
    return gap.lack()
        .map(
            lack ->
                switch (lack) {
                  case ONE_OBSERVATION -> "too few " + unit + "s";
                  case NONE_DIFFERS -> "none differs";
                  case FEW_DIFFER -> "too few differ";
                  case NO_SPREAD -> "all differ alike";
                })
        .orElse("");
  }
}
