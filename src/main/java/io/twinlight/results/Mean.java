package io.twinlight.results;

import java.util.OptionalDouble;

/** A mean, kept as count and sum so that means of disjoint groups can be pooled. */
public record Mean(long count, double sum) {
  static final Mean NONE = new Mean(0, 0);

  /** Empty if there is nothing to average. */
  public OptionalDouble value() {
    return Double.isFinite(sum / count) ? OptionalDouble.of(sum / count) : OptionalDouble.empty();
  }

  Mean plus(Mean other) {
    return new Mean(count + other.count, sum + other.sum);
  }
}
