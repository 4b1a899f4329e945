package io.twinlight.statistics;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Counts values, each rounded up to two significant digits. So its size is bounded, and the share
 * of values up to any of its steps is exact.
 */
public final class Histogram implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Zero, and the numbers of two digits from 0.001 to 10<sup>12</sup> with either sign. */
  private static final double[] STEPS =
      IntStream.range(0, 15 * 90)
          .mapToDouble(i -> BigDecimal.valueOf(10 + i % 90, 4 - i / 90).doubleValue())
          .flatMap(step -> DoubleStream.of(step, -step, 0))
          .distinct()
          .sorted()
          .toArray();

  private final TreeMap<Double, Long> counts = new TreeMap<>();
  private long total;

  /** Counts a value. Infinity stands for a failure, which is in the total and under no step. */
  public void add(double value) {
    int found = Arrays.binarySearch(STEPS, value);
    int step = found >= 0 ? found : -found - 1;
    if (step < STEPS.length) {
      counts.merge(STEPS[step], 1L, Long::sum);
    }
    total++;
  }

  public Histogram merge(Histogram other) {
    other.counts.forEach((step, count) -> counts.merge(step, count, Long::sum));
    total += other.total;
    return this;
  }

  public long total() {
    return total;
  }

  /**
   * The least step that so many percent of all values do not exceed. Empty if failures prevent it.
   */
  public OptionalDouble percentile(int percent) {
    return cumulativePercent().entrySet().stream()
        .filter(step -> step.getValue() >= percent)
        .mapToDouble(Map.Entry::getKey)
        .findFirst();
  }

  /** For each step that has values, the percentage of all that are no greater. */
  public NavigableMap<Double, Double> cumulativePercent() {
    NavigableMap<Double, Double> shares = new TreeMap<>();
    long upToHere = 0;
    for (var step : counts.entrySet()) {
      upToHere += step.getValue();
      shares.put(step.getKey(), 100.0 * upToHere / total);
    }
    return shares;
  }
}
