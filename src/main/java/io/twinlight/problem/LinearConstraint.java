package io.twinlight.problem;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A constraint: the sum of some columns, less the sum of others, is at least a bound. */
public final class LinearConstraint {
  private static final int[] NO_COLUMNS = {};

  private final int[] plus;
  private final int[] minus;
  private final int bound;
  private final int hash;

  /** Takes over the arrays, which must have no column in common. A repeated one counts as often. */
  public LinearConstraint(int[] plus, int[] minus, int bound) {
    Arrays.sort(plus);
    Arrays.sort(minus);
    this.plus = plus;
    this.minus = minus;
    this.bound = bound;
    hash = 31 * (31 * Arrays.hashCode(plus) + Arrays.hashCode(minus)) + bound;
  }

  public static LinearConstraint atLeast(int[] columns, int bound) {
    return new LinearConstraint(columns, NO_COLUMNS, bound);
  }

  /** The columns add up to at least the covered one. */
  public static LinearConstraint covering(int[] columns, int covered) {
    return new LinearConstraint(columns, new int[] {covered}, 0);
  }

  /** Not a copy. */
  public int[] plus() {
    return plus;
  }

  /** Not a copy. */
  public int[] minus() {
    return minus;
  }

  public int bound() {
    return bound;
  }

  /** Whether values of zero or more can break the row while these columns stay at zero. */
  public boolean canBeBroken(BitSet zeros) {
    for (int column : minus) {
      if (!zeros.get(column)) {
        return true;
      }
    }
    return bound > 0;
  }

  /** By how much the values meet the row; negative if they break it. */
  public double slack(double[] values) {
    double slack = -bound;
    for (int column : plus) {
      slack += values[column];
    }
    for (int column : minus) {
      slack -= values[column];
    }
    return slack;
  }

  /** Takes the row's dual value off the reduced costs, and returns what it adds to the bound. */
  public double charge(double dual, double[] reducedCosts) {
    for (int column : plus) {
      reducedCosts[column] -= dual;
    }
    for (int column : minus) {
      reducedCosts[column] += dual;
    }
    return dual * bound;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearConstraint that
        && bound == that.bound
        && Arrays.equals(plus, that.plus)
        && Arrays.equals(minus, that.minus);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
