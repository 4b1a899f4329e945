package io.twinlight.report.survey;

import io.twinlight.results.ExactSum;
import io.twinlight.results.Interval;
import java.io.Serializable;
import java.util.Optional;

/** The sums behind a mean and its confidence interval. */
final class Moments implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ExactSum values = new ExactSum();
  private final ExactSum squares = new ExactSum();
  private long count;

  void add(double value) {
    values.add(value);
    squares.add(value * value);
    count++;
  }

  Moments merge(Moments other) {
    values.add(other.values);
    squares.add(other.squares);
    count += other.count;
    return this;
  }

  Optional<Estimate> mean() {
    double mean = values.value() / count;
    if (!Double.isFinite(mean)) {
      return Optional.empty();
    }
    double variance = Math.max(0, squares.value() - count * mean * mean) / (count - 1);
    Optional<Interval> interval =
        Double.isFinite(variance)
            ? Optional.of(Interval.around(mean, Math.sqrt(variance / count), count - 1.0))
            : Optional.empty();
    return Optional.of(new Estimate(mean, interval, count));
  }
}
