package io.twinlight.job.session;

import io.twinlight.input.BadInputException;
import org.apache.commons.rng.UniformRandomProvider;

/** The whole numbers from one to another, both included, of which each session draws one. */
public record CountRange(int low, int high) {

  public CountRange {
    if (low < 1 || high < low) {
      throw new IllegalArgumentException(low + ".." + high + " is no range of counts");
    }
  }

  public static CountRange of(int count) {
    return new CountRange(count, count);
  }

  /** Reads a count or a range, as a job file has it. */
  public static CountRange parse(String text) {
    AmountRange range = AmountRange.parse(text);
    if (range.low().isPercentage() || range.low().isZero()) {
      throw new BadInputException("'" + text + "' is not a count from 1, or a range such as 1..4");
    }
    return new CountRange(range.low().of(0), range.high().of(0));
  }

  public int draw(UniformRandomProvider random) {
    return low + random.nextInt(high - low + 1);
  }

  @Override
  public String toString() {
    return low == high ? Integer.toString(low) : low + ".." + high;
  }
}
