package io.twinlight.kind.traffic.request;

import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;

/** How long drawn requests stay. */
public enum HoldingTime {
  /** With mean 1. */
  EXPONENTIAL(Double.POSITIVE_INFINITY),
  /** The same, but a time of 2 or more is drawn again, as in papers that follow DeepRMSA. */
  TRUNCATED(2);

  private final double limit;

  HoldingTime(double limit) {
    this.limit = limit;
  }

  /** The name in job files and rows. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What turns a job's load into true Erlang. */
  public double mean() {
    return Double.isFinite(limit) ? 1 - limit / StrictMath.expm1(limit) : 1;
  }

  /** The library's samplers use {@code Math}, whose last bit may differ between machines. */
  double draw(UniformRandomProvider random) {
    double time;
    do {
      time = -StrictMath.log(1 - random.nextDouble());
    } while (time >= limit);
    return time;
  }
}
