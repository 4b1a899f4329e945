package io.twinlight.kind.single.report;

import static java.util.stream.Collectors.joining;

import io.twinlight.check.DarkDestination;
import io.twinlight.check.Lighting;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Limit;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** What light has been through, and why none arrives, in the same words for commands and pages. */
public final class LightWords {
  private LightWords() {}

  /** To a tenth, and never down, so that a reach of so many km is enough. */
  static BigDecimal km(double km) {
    return rounded(km, 1, RoundingMode.CEILING);
  }

  static BigDecimal db(double db) {
    return rounded(db, 2, RoundingMode.HALF_UP);
  }

  private static BigDecimal rounded(double value, int decimals, RoundingMode mode) {
    return new BigDecimal(Costs.format(value)).setScale(decimals, mode).stripTrailingZeros();
  }

  public static String length(double km) {
    return km(km).toPlainString() + " km";
  }

  public static String loss(double db) {
    return db(db).toPlainString() + " dB";
  }

  /** Such as {@code fan-out 2, reach 1250 km}. */
  public static String limits(Hardware hardware) {
    Labels labels = HardwareAxes.labels(hardware);
    return labels
        .words(HardwareAxes.ALL.stream().filter(labels::has).toList())
        .replace('\u00a0', ' ');
  }

  /** Such as {@code 1250 km, 3.01 dB}, or only the loss where no length is known. */
  public static String of(Lighting.Arrival arrival) {
    return (arrival.km().isPresent() ? length(arrival.km().getAsDouble()) + ", " : "")
        + loss(arrival.lossDb());
  }

  /** Why the destination is dark, as a clause about it. */
  public static String of(DarkDestination dark, Hardware hardware) {
    String alone = "it could be lit alone" + dark.alone().map(it -> " (" + of(it) + ")").orElse("");
    String limits = dark.limits().stream().map(hardware::describe).collect(joining(" and "));
    return switch (dark.cause()) {
      case NO_PATH -> "no path leads to it";
      case TOO_FAR -> "even its shortest path %s, which breaks %s".formatted(excess(dark), limits);
      case CONFLICT ->
          alone
              + ", but not together with the lit ones, "
              + (limits.isEmpty() ? "as too few nodes can split" : "given " + limits);
      case UNDECIDED -> alone + ", and it is undecided whether also together with the lit ones";
    };
  }

  private static String excess(DarkDestination dark) {
    Lighting.Arrival alone = dark.alone().orElseThrow();
    String length = length(alone.km().orElseThrow());
    // Rounded up, or a loss just over the budget would read as equal to it.
    return dark.limits().contains(Limit.REACH)
        ? "has " + length
        : "loses %s dB in %s"
            .formatted(rounded(alone.lossDb(), 2, RoundingMode.CEILING).toPlainString(), length);
  }
}
