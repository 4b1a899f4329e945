package io.twinlight.audit;

import static java.util.stream.Collectors.joining;

import io.twinlight.problem.Costs;
import io.twinlight.report.ReportTable;
import io.twinlight.report.text.NumberFormats;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures of audits as people read them, the same for a folder and for a file. */
public final class AuditColumns {
  private AuditColumns() {}

  /**
   * Adds the columns of some tallies, and notes on them.
   *
   * @param classes those that were tried on an item's designs
   */
  public static <T> ReportTable.Builder<T> add(
      ReportTable.Builder<T> table,
      List<T> items,
      Function<T, AuditTally> tally,
      Function<T, Set<FailureClass>> classes) {
    List<AuditTally> all = items.stream().map(tally).toList();
    table
        .number("Designs", tally.andThen(each -> NumberFormats.count(each.designs())))
        .number(
            "Dark when whole",
            tally.andThen(each -> NumberFormats.unlessZero(each.darkWhenWhole())));
    for (FailureClass kind : FailureClass.values()) {
      table.number(
          kind.label() + " (%)",
          item -> classes.apply(item).contains(kind) ? survival(tally.apply(item), kind) : "");
    }
    return table
        .number("Mean cost", tally.andThen(each -> NumberFormats.cost(each.meanCost())))
        .number(
            "Outage (min/year)",
            tally.andThen(each -> each.downtime().map(AuditColumns::minutes).orElse("")))
        .noteIf(
            true,
            "Each percentage is the share of the designs that survive every failure of that class. Each row is over its own designs.")
        .noteIf(
            all.stream()
                .anyMatch(
                    each ->
                        Arrays.stream(FailureClass.values())
                            .anyMatch(kind -> each.undecided(kind) > 0)),
            "A range of shares leaves open the designs on which the verifier reached its limit on work.")
        .noteIf(
            all.stream().anyMatch(each -> each.downtime().isPresent()),
            "The mean outage lies between the two bounds.")
        .noteIf(
            all.stream().anyMatch(each -> each.darkWhenWhole() > 0),
            "A design that is dark with nothing failed survives no class, and is in no mean outage.");
  }

  private static String survival(AuditTally tally, FailureClass kind) {
    double open = (double) tally.undecided(kind) / tally.designs();
    return percent(tally.survival(kind))
        + (open > 0 ? " to " + percent(tally.survival(kind) + open) : "");
  }

  /** Rounding never turns nearly all into all, or a few into none. */
  private static String percent(double share) {
    String rounded = NumberFormats.fixed(100 * share, 2);
    if (rounded.equals("100.00") && share < 1 - Costs.TOLERANCE) {
      return ">99.99";
    }
    return rounded.equals("0.00") && share > 0 ? "<0.01" : rounded;
  }

  /** The minutes of a year, as one figure or as a range. */
  public static String minutes(Downtime down) {
    return Stream.of(down.leastMinutes(), down.mostMinutes())
        .map(each -> NumberFormats.digits(each, 4))
        .distinct()
        .collect(joining(" to "));
  }
}
