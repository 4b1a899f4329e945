package io.twinlight.kind.traffic.summary;

import io.twinlight.job.Combination;
import io.twinlight.job.Labels;
import io.twinlight.kind.traffic.work.TrafficAxes;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Interval;
import io.twinlight.statistics.SamplingError.Lack;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The load at which a method's blocking first reaches 1%.
 *
 * @param combination one of those that differ only in their load
 * @param below the last load that blocks less, if any does before the first that reaches 1%
 * @param above the first load that reaches 1%, if any does
 * @param offered in Erlang. Empty if a load is lacking on either side, or the lower blocked nothing
 */
public record LoadAtTarget(
    Combination combination,
    String method,
    OptionalDouble below,
    OptionalDouble above,
    Optional<Estimate> offered) {
  private static final double TARGET = 0.01;

  public Labels labels() {
    return combination.labels();
  }

  /** The part of the offered load that is not blocked. */
  public Optional<Double> carried() {
    return offered.map(load -> load.value() * (1 - TARGET));
  }

  /** From one method's tallies at several loads, each with a replication at least. */
  static LoadAtTarget of(List<BlockingTally> curve) {
    List<BlockingTally> sorted =
        curve.stream().sorted(Comparator.comparingDouble(LoadAtTarget::load)).toList();
    int under = (int) sorted.stream().takeWhile(tally -> blocking(tally) < TARGET).count();
    boolean reached = under < sorted.size();
    Optional<Estimate> offered = Optional.empty();
    if (reached && under > 0 && sorted.get(under - 1).blocked() > 0) {
      offered = Optional.of(between(sorted.get(under - 1), sorted.get(under)));
    } else if (reached && blocking(sorted.get(under)) == TARGET) {
      BlockingTally exact = sorted.get(under);
      offered = Optional.of(new Estimate(load(exact), Optional.empty(), exact.replications()));
    }
    return new LoadAtTarget(
        sorted.get(0).combination(),
        sorted.get(0).method(),
        under > 0 ? OptionalDouble.of(load(sorted.get(under - 1))) : OptionalDouble.empty(),
        reached ? OptionalDouble.of(load(sorted.get(under))) : OptionalDouble.empty(),
        offered);
  }

  /**
   * Takes the logarithm of the blocking to be linear in the load. The interval is the delta
   * method's. A replication draws the same requests at both loads, so its two effects on the result
   * are added before they are squared. Where some replication blocked nothing, the logarithm is too
   * far from linear for that, and there is no interval.
   */
  private static Estimate between(BlockingTally low, BlockingTally high) {
    double rise = Math.log(blocking(high) / blocking(low));
    double way = Math.log(TARGET / blocking(low)) / rise;
    double span = load(high) - load(low);
    double load = load(low) + way * span;

    Map<Long, Double> effects = new TreeMap<>();
    addEffects(low, (1 - way) * span / rise, effects);
    addEffects(high, way * span / rise, effects);
    long count = Math.min(low.replications(), high.replications());
    double squares = effects.values().stream().mapToDouble(effect -> effect * effect).sum();
    if (count < 2 || squares == 0) {
      return new Estimate(
          load,
          Optional.empty(),
          count,
          Optional.of(count < 2 ? Lack.ONE_OBSERVATION : Lack.NO_SPREAD));
    }
    if (low.blockedCounts().hasZero() || high.blockedCounts().hasZero()) {
      return new Estimate(load, Optional.empty(), count, Optional.of(Lack.FEW_DIFFER));
    }
    Interval bar = Interval.around(load, Math.sqrt(squares * count / (count - 1)), count - 1.0);
    return new Estimate(load, Optional.of(bar), count).map(erlang -> Math.max(0, erlang));
  }

  /** The slope is that of the result against the logarithm of this tally's blocking. */
  private static void addEffects(BlockingTally tally, double slope, Map<Long, Double> effects) {
    double total = (double) tally.blocked();
    double mean = total / tally.replications();
    tally
        .blockedByReplication()
        .forEach(
            (index, blocked) ->
                effects.merge(index, slope * (blocked - mean) / total, Double::sum));
  }

  private static double load(BlockingTally tally) {
    return tally.labels().get(TrafficAxes.LOAD);
  }

  private static double blocking(BlockingTally tally) {
    return tally.blocking().orElseThrow().value();
  }
}
