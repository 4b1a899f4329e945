package io.twinlight.statistics;

import io.twinlight.statistics.SamplingError.Lack;
import io.twinlight.statistics.SamplingError.Observations;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A figure with its uncertainty.
 *
 * @param count how many observations it rests on
 * @param lack why those give no interval, where that is known
 */
public record Estimate(double value, Optional<Interval> interval, long count, Optional<Lack> lack) {
  private static final double NORMAL_QUANTILE =
      new NormalDistribution(null, 0, 1).inverseCumulativeProbability(0.975);

  public Estimate(double value, Optional<Interval> interval, long count) {
    this(value, interval, count, Optional.empty());
  }

  public static Estimate of(double value, SamplingError error) {
    return new Estimate(value, error.around(value), error.count(), error.lack());
  }

  /** The mean, if there is one. */
  public static Optional<Estimate> mean(Mean mean) {
    return mean.value().stream()
        .mapToObj(value -> new Estimate(value, mean.interval(), mean.count()))
        .findFirst();
  }

  /** A share of independent trials with Wilson's interval, if there are any. */
  public static Optional<Estimate> share(long hits, long trials) {
    if (trials == 0) {
      return Optional.empty();
    }
    double share = (double) hits / trials;
    double weight = Math.pow(NORMAL_QUANTILE, 2) / trials;
    double centre = (share + weight / 2) / (1 + weight);
    double margin = Math.sqrt(weight * (share * (1 - share) + weight / 4)) / (1 + weight);
    Interval bar =
        new Interval(hits == 0 ? 0 : centre - margin, hits == trials ? 1 : centre + margin);
    return Optional.of(new Estimate(share, Optional.of(bar), trials));
  }

  /** The gap of costs in percent, if there is one. */
  public static Optional<Estimate> gap(PairedMeans pairs) {
    return gap(pairs, Observations.AMOUNTS);
  }

  public static Optional<Estimate> gap(PairedMeans pairs, Observations observations) {
    return ofPairs(
        pairs, pairs.gapPercent(), pairs.gapError(observations), SamplingError::aroundPercent);
  }

  /** The mean of the values less that of their baselines, if there are any. */
  public static Optional<Estimate> difference(PairedMeans pairs, Observations observations) {
    return ofPairs(
        pairs, pairs.difference(), pairs.differenceError(observations), SamplingError::around);
  }

  private static Optional<Estimate> ofPairs(
      PairedMeans pairs,
      OptionalDouble figure,
      Optional<SamplingError> error,
      BiFunction<SamplingError, Double, Optional<Interval>> interval) {
    return figure.stream()
        .mapToObj(
            value ->
                new Estimate(
                    value,
                    error.flatMap(known -> interval.apply(known, value)),
                    pairs.count(),
                    error.flatMap(SamplingError::lack)))
        .findFirst();
  }

  /**
   * The mean of the gaps of several networks. Each weighs the same, as their costs may differ in
   * scale and unit. The pairs must be independent, and the interval needs two on every network.
   */
  public static Optional<Estimate> meanGap(List<PairedMeans> networks) {
    List<PairedMeans> known = networks.stream().filter(n -> n.gapPercent().isPresent()).toList();
    if (known.size() <= 1) {
      return known.stream().findFirst().flatMap(Estimate::gap);
    }
    return Optional.of(
        of(
            known.stream().mapToDouble(n -> n.gapPercent().orElseThrow()).sum() / known.size(),
            SamplingError.ofMean(known.stream().map(n -> n.gapError().orElseThrow()).toList())));
  }

  /** The figure and the ends of its interval after a change that keeps their order. */
  public Estimate map(DoubleUnaryOperator change) {
    return new Estimate(
        change.applyAsDouble(value),
        interval.map(
            bar -> new Interval(change.applyAsDouble(bar.low()), change.applyAsDouble(bar.high()))),
        count,
        lack);
  }

  /** False also where there is no interval. */
  public boolean differsFromZero() {
    return interval.filter(bar -> bar.low() > 0 || bar.high() < 0).isPresent();
  }

  public Estimate withoutInterval() {
    return new Estimate(value, Optional.empty(), count);
  }

  /** Whether there is no interval because few observations, or none, are other than zero. */
  public boolean hasTooFewDiffering() {
    return lack.filter(why -> why == Lack.NONE_DIFFERS || why == Lack.FEW_DIFFER).isPresent();
  }
}
