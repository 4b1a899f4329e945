package io.twinlight.kind.planning.report;

import io.twinlight.job.Combination;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.kind.planning.work.PlanRow;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Mean;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/**
 * One method's plans for the sets of one combination. Its figures are over the sets that have a
 * plan.
 *
 * @param rows by set
 * @param plans the figures of those that have a plan
 */
record PlanTally(
    Combination combination, String method, List<PlanRow> rows, List<PlanRow.Figures> plans) {
  PlanTally(Combination combination, String method, List<PlanRow> rows) {
    this(combination, method, rows, rows.stream().flatMap(row -> row.figures().stream()).toList());
  }

  static boolean anyIsPartial(List<PlanTally> tallies) {
    return tallies.stream().anyMatch(each -> each.partial() > 0);
  }

  GridPoint point() {
    return new GridPoint(combination, combination.labels(), method);
  }

  Labels labels() {
    return combination.labels();
  }

  /** Without an interval if all plans agree, as one without width would claim certainty. */
  Optional<Estimate> mean(ToDoubleFunction<PlanRow.Figures> figure) {
    boolean varies = plans.stream().mapToDouble(figure).distinct().count() > 1;
    return Estimate.mean(
            plans.stream()
                .mapToDouble(figure)
                .mapToObj(value -> new Mean(1, value, value * value))
                .reduce(Mean.NONE, Mean::plus))
        .map(mean -> varies ? mean : mean.withoutInterval());
  }

  long count(Predicate<PlanRow.Figures> condition) {
    return plans.stream().filter(condition).count();
  }

  long sum(ToLongFunction<PlanRow.Figures> figure) {
    return plans.stream().mapToLong(figure).sum();
  }

  /** By how many percent the wavelengths of all plans pass their bounds. Empty if none is used. */
  Optional<Double> gapPercent() {
    long bounds = sum(PlanRow.Figures::bound);
    return bounds == 0
        ? Optional.empty()
        : Optional.of(100.0 * (sum(PlanRow.Figures::wavelengths) - bounds) / bounds);
  }

  /** The plans that leave a session out. */
  long partial() {
    return count(plan -> plan.carried() < plan.sessions());
  }

  long cutShort() {
    return rows.stream().filter(row -> row.isResult() && row.cutShort()).count();
  }

  long failed() {
    return rows.stream().filter(row -> !row.isResult()).count();
  }

  long missing() {
    return combination.size() - rows.size();
  }
}
