package io.twinlight.kind.planning.bound;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The share of a wavelength that each session takes at least, under one set of weights on the arcs:
 * the weight of its lightest design over that of all arcs. The sessions of one wavelength share no
 * arc, so their shares add up to at most 1.
 */
final class SessionShares {
  /**
   * Far above the rounding in a share, and the tolerance within which a design is proved lightest.
   */
  private static final double SLACK = 1e-6;

  private static final int FINEST_ROUNDING = 8;

  private final double[] ascending;

  SessionShares(double[] shares) {
    ascending = Arrays.stream(shares).sorted().toArray();
  }

  double sum() {
    return Arrays.stream(ascending).sum();
  }

  static int roundUp(double wavelengths) {
    return (int) Math.ceil(wavelengths - SLACK);
  }

  /**
   * The sum, or more where the shares are large: a wavelength holds no two above a half, no three
   * above a third, and so on. Source: Fekete and Schepers, New classes of fast lower bounds for bin
   * packing problems, Mathematical Programming 91 (2001).
   */
  int fewestWavelengths() {
    int fewest = roundUp(sum());
    for (int parts = 1; parts <= FINEST_ROUNDING; parts++) {
      long filled = 0;
      for (double share : ascending) {
        filled += (long) (share * (parts + 1) * (1 - SLACK));
      }
      fewest = Math.max(fewest, (int) LongMath.divide(filled, parts, RoundingMode.CEILING));
    }
    return fewest;
  }

  /** No more sessions fit on so many wavelengths. */
  int mostSessionsOn(int wavelengths) {
    int count = 0;
    for (double sum = 0;
        count < ascending.length && roundUp(sum + ascending[count]) <= wavelengths;
        count++) {
      sum += ascending[count];
    }
    return count;
  }
}
