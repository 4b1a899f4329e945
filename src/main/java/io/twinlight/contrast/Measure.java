package io.twinlight.contrast;

import io.twinlight.job.Combination;
import io.twinlight.statistics.SamplingError.Observations;
import java.io.Serializable;
import java.util.OptionalDouble;

/** A figure that each row of a kind of job may have, and by which settings are contrasted. */
public interface Measure<R> extends Serializable {
  /** What it is called in the column {@code measure}, and on the command line. */
  String name();

  Observations observations();

  /** Empty if the row has no such figure, as when its method found no design. */
  OptionalDouble of(R row);

  /** Tells what a row's figure is over, where that can differ within one unit. Only equals pair. */
  default long basis(R row) {
    return 0;
  }

  /** What a reader must know if the {@link #basis} has kept figures apart. */
  default String whyApart() {
    return "";
  }

  /**
   * Present if a row gives a count, and the measure is its share of this many. Files hold shares as
   * fractions. People read them in percent, and their differences in points.
   */
  default OptionalDouble whole(Combination combination) {
    return OptionalDouble.empty();
  }
}
