package io.twinlight.report;

import io.twinlight.job.GridTopology;
import io.twinlight.method.Status;
import io.twinlight.problem.Protection;
import io.twinlight.report.survey.Cell;
import io.twinlight.report.survey.Estimate;
import io.twinlight.report.survey.Survey.Entrant;
import io.twinlight.results.Mean;
import io.twinlight.results.Summary.Total;
import io.twinlight.results.Tally;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The tables of how the methods did: over the whole sweep, and in each of its settings. */
final class Standings {
  private final Findings findings;
  private final Optional<String> reference;
  private final List<Standing<Entrant>> entrants;

  private record Standing<K>(K key, String method, Tally tally, Optional<Estimate> gap) {}

  Standings(Findings findings) {
    this.findings = findings;
    reference = findings.summary().reference();
    List<String> networks = findings.grid().topologies().stream().map(GridTopology::name).toList();
    entrants =
        findings.summary().pooledBy(line -> Entrant.of(Cell.of(line))).entrySet().stream()
            .map(
                each ->
                    new Standing<>(
                        each.getKey(),
                        each.getKey().method(),
                        each.getValue(),
                        findings.survey().gap(each.getKey(), networks)))
            .toList();
  }

  /** The answer: a row for each method and protection. */
  Table methods() {
    return new Table.Builder<>("methods", entrants)
        .text("Method", Standing::method)
        .text("Protection", row -> ifVaries(Dimension.PROTECTION, row.key().protection().label()))
        .number("Gap (%)", this::gap)
        .number("95% interval", Standings::interval)
        .number("Solved", Standings::solved)
        .number("Proved", row -> reference.isEmpty() ? "" : count(row, Status.OPTIMAL))
        .number("Failed", row -> Numerals.count(failed(row.tally())))
        .number(
            "Infeasible",
            row -> any(t -> t.count(Status.INFEASIBLE) > 0) ? count(row, Status.INFEASIBLE) : "")
        .number(
            "Unrestorable",
            row ->
                row.key().protection() == Protection.NONE
                    ? ""
                    : Numerals.count(row.tally().unrestorable()))
        .number("Mean time", Standings::time)
        .noteIf(
            reference.isPresent(),
            "Gap: how far a method's mean cost lies above the mean optimum, on the instances that it"
                + (" solved and " + reference.orElse("") + " proved.")
                + (findings.varies(Dimension.TOPOLOGY)
                    ? " It is the mean of the gaps on each network."
                    : "")
                + " Instances that share a drawn session count as one in the interval.")
        .noteIf(
            reference.isEmpty(),
            "No optimum was proved, so there are no gaps. The method ilp proves optima.")
        .noteIf(
            true,
            "Failed: the method gave up, ran out of time, crashed or made an invalid design."
                + " Unrestorable: valid designs in which some cut still leaves a destination dark.")
        .noteIf(
            unproved() > 0,
            "%s left %s unproved. The gaps omit them, and they may be the hardest."
                .formatted(reference.orElse(""), Numerals.count(unproved(), "instance")))
        .noteIf(
            entrants.stream().anyMatch(row -> row.gap().isPresent() && failed(row.tally()) > 0),
            "A failure is in no gap, so read a method's gap together with its failures.")
        .noteIf(
            any(tally -> tally.undercuts() > 0),
            "Some valid designs cost less than the optimum of %s, whose model has further constraints."
                .formatted(reference.orElse("")))
        .build();
  }

  /** The rows of {@code totals.csv}, or the first so many. */
  Table settings(int most) {
    Map<Total, Tally> totals = findings.summary().totals();
    List<Standing<Total>> rows =
        totals.entrySet().stream().limit(most).map(this::standing).toList();
    boolean unpaired =
        rows.stream().anyMatch(r -> !r.tally().isPaired() && r.tally().solved().count() > 0);
    return new Table.Builder<>("settings", rows)
        .text("Network", row -> row.key().topology())
        .text("Placement", row -> ifVaries(Dimension.PLACEMENT, row.key().placement()))
        .text("Protection", row -> ifVaries(Dimension.PROTECTION, row.key().protection()))
        .number("Splitters", row -> Integer.toString(row.key().splitters()))
        .text("Method", Standing::method)
        .number("Solved", Standings::solved)
        .number("n", row -> Numerals.count(row.tally().meanCost().count()))
        .number("Mean cost", row -> cost(row.tally().meanCost()))
        .number("Optimum", row -> cost(row.tally().paired().baselines()))
        .number("Gap (%)", this::gap)
        .number("95% interval", Standings::interval)
        .number("Mean time", Standings::time)
        .noteIf(
            reference.isPresent(),
            "Mean cost, optimum and gap are over the n sessions that the method solved and %s proved."
                .formatted(reference.orElse("")))
        .noteIf(
            unpaired,
            "A mean cost without an optimum beside it is over the n sessions that its method solved.")
        .noteIf(
            any(tally -> tally.solved().count() > tally.common().count()),
            "The methods solved different sessions, so their mean costs can be over different sets.")
        .noteIf(
            totals.size() > most,
            "These are the first %s rows of %s. All are in totals.csv and figures/summary.tex."
                .formatted(most, Numerals.count(totals.size())))
        .build();
  }

  private Standing<Total> standing(Map.Entry<Total, Tally> total) {
    String method = total.getKey().method();
    Optional<Estimate> gap =
        findings.isReference(method) ? Optional.empty() : Estimate.gap(total.getValue().paired());
    return new Standing<>(total.getKey(), method, total.getValue(), gap);
  }

  private long unproved() {
    return entrants.stream()
        .filter(row -> findings.isReference(row.method()))
        .map(Standing::tally)
        .mapToLong(t -> t.rows() - t.count(Status.OPTIMAL) - t.count(Status.INFEASIBLE))
        .sum();
  }

  private boolean any(Predicate<Tally> test) {
    return entrants.stream().map(Standing::tally).anyMatch(test);
  }

  private String ifVaries(Dimension dimension, String value) {
    return findings.varies(dimension) ? value : "";
  }

  private String gap(Standing<?> row) {
    return findings.isReference(row.method())
        ? "reference"
        : row.gap().map(gap -> Numerals.percent(gap.value())).orElse("");
  }

  private static String interval(Standing<?> row) {
    return row.gap().flatMap(Estimate::interval).map(Numerals::interval).orElse("");
  }

  private static String solved(Standing<?> row) {
    return Numerals.count(row.tally().solved().count())
        + " of "
        + Numerals.count(row.tally().rows());
  }

  private static String count(Standing<?> row, Status status) {
    return Numerals.count(row.tally().count(status));
  }

  private static long failed(Tally tally) {
    return Stream.of(Status.NOT_FOUND, Status.TIMEOUT, Status.INVALID, Status.ERROR)
        .mapToLong(tally::count)
        .sum();
  }

  private static String time(Standing<?> row) {
    return format(row.tally().runtimeMs(), Numerals::time);
  }

  private static String cost(Mean mean) {
    return format(mean, value -> Numerals.digits(value, 4));
  }

  private static String format(Mean mean, Function<Double, String> format) {
    return mean.value().stream().boxed().map(format).findAny().orElse("");
  }
}
