package io.twinlight.method.relaxation;

import io.twinlight.method.Deadline;
import io.twinlight.problem.LinearConstraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lagrange multipliers for rows over columns between 0 and 1, improved by the proximal method of
 * multipliers with one step of coordinate ascent for each row.
 *
 * <p>Any multipliers of zero or more give a lower bound, so nothing depends on convergence. The
 * proximal term also gives a smooth estimate of the columns' values, in which broken rows show.
 * Each column has a <em>level</em>: its last estimate, less its reduced cost in units of the
 * stiffness. The next estimate is that level, clipped to the range from 0 to 1.
 *
 * <p>Rows have small whole coefficients. A pass is linear in their entries and the columns. Source:
 * Rockafellar, Augmented Lagrangians and applications of the proximal point algorithm in convex
 * programming, Mathematics of Operations Research 1 (1976).
 */
final class LagrangianRelaxation {
  /** Far enough below zero that no step brings a column back, near enough to keep precision. */
  private static final double LOWEST_LEVEL = -1e6;

  /** The step that is tried first, as a multiple of the row's shortfall. Far more would diverge. */
  private static final double FIRST_STEP = 1.5;

  private static final int STEPS_PER_CLOCK_READING = 4096;
  private static final double SETTLED = 1e-6;
  private static final int IDLE_ROUNDS = 3;

  private static final class Multiplier {
    final LinearConstraint row;
    int[] plus;
    int[] minus;
    double value;
    int idleRounds;

    Multiplier(LinearConstraint row) {
      this.row = row;
      plus = row.plus();
      minus = row.minus();
    }

    Multiplier(Multiplier other) {
      row = other.row;
      plus = other.plus;
      minus = other.minus;
      value = other.value;
      idleRounds = other.idleRounds;
    }
  }

  private final double[] costs;
  private final BitSet excluded;
  private final BitSet required;
  private final double stiffness;
  private final double[] levels;
  private final double[] estimates;
  private final double[] reducedCosts;
  private final List<Multiplier> multipliers = new ArrayList<>();
  private final Set<LinearConstraint> known = new HashSet<>();
  private int droppedColumns;

  /**
   * Starts without rows.
   *
   * @param excluded the columns fixed at 0, to which the caller may add
   * @param required the columns fixed at 1, likewise
   * @param stiffness the reduced cost that moves an estimate by 1 in one pass
   */
  LagrangianRelaxation(double[] costs, BitSet excluded, BitSet required, double stiffness) {
    this.required = required;
    this.costs = costs;
    this.excluded = excluded;
    this.stiffness = stiffness;
    levels = new double[costs.length];
    estimates = new double[costs.length];
    reducedCosts = new double[costs.length];
    for (int column = 0; column < costs.length; column++) {
      levels[column] = Math.max(LOWEST_LEVEL, -costs[column] / stiffness);
    }
  }

  /** Goes on from another's multipliers, with at least its columns fixed. */
  LagrangianRelaxation(LagrangianRelaxation other, BitSet excluded, BitSet required) {
    this.excluded = excluded;
    this.required = required;
    costs = other.costs;
    stiffness = other.stiffness;
    levels = other.levels.clone();
    estimates = other.estimates.clone();
    reducedCosts = other.reducedCosts.clone();
    droppedColumns = other.droppedColumns;
    other.multipliers.forEach(each -> multipliers.add(new Multiplier(each)));
    known.addAll(other.known);
  }

  /** Makes 1 the column's first estimate. */
  void startWith(int column) {
    estimates[column] = 1;
    levels[column] += 1;
  }

  /** Adds a row, unless it is there already, with a first value for its multiplier. */
  void add(LinearConstraint row, double value) {
    if (known.add(row)) {
      Multiplier multiplier = new Multiplier(row);
      if (droppedColumns > 0) {
        dropExcludedColumns(multiplier);
      }
      multipliers.add(multiplier);
      shift(multiplier, value / stiffness);
    }
  }

  /** Improves the multipliers in so many passes over the rows, and returns their bound. */
  double ascend(int passes, Deadline deadline) {
    dropExcludedColumns();
    required.stream().forEach(column -> levels[column] = -LOWEST_LEVEL);
    Multiplier[] rows = multipliers.toArray(Multiplier[]::new);
    int passesPerClockReading = 1 + STEPS_PER_CLOCK_READING / (1 + rows.length);
    for (int pass = 1;
        pass <= passes && (pass % passesPerClockReading != 0 || !deadline.hasPassed());
        pass++) {
      for (Multiplier row : rows) {
        step(row);
      }
      moveEstimates();
    }
    for (int column = 0; column < estimates.length; column++) {
      estimates[column] = estimates[column] < SETTLED ? 0 : estimates[column];
    }
    multipliers.removeIf(this::retire);
    return bound();
  }

  /** Not a copy. */
  double[] estimates() {
    return estimates;
  }

  /** Those of the last bound, which has paid for the required columns. Not a copy. */
  double[] reducedCosts() {
    return reducedCosts;
  }

  /** The rows that the bound rests on. */
  List<LinearConstraint> bindingRows() {
    return multipliers.stream().filter(each -> each.value > 0).map(each -> each.row).toList();
  }

  private void moveEstimates() {
    for (int column = 0; column < levels.length; column++) {
      double estimate = clip(levels[column]);
      levels[column] += estimate - estimates[column];
      estimates[column] = estimate;
    }
  }

  /** Tries a generous step, and scales it back by the secant rule if it overshoots the row. */
  private void step(Multiplier multiplier) {
    double activity = activity(multiplier, 0);
    double shortfall = multiplier.row.bound() - activity;
    if (shortfall > SETTLED || (shortfall < -SETTLED && multiplier.value > 0)) {
      double step = notBelow(-multiplier.value, FIRST_STEP * shortfall);
      double gain = activity(multiplier, step) - activity;
      shift(
          multiplier,
          Math.abs(gain) > Math.abs(shortfall)
              ? notBelow(-multiplier.value, step * shortfall / gain)
              : step);
    }
  }

  /** Quicker than {@link Math#max}, which cares for NaN and the sign of zero. */
  private static double notBelow(double least, double value) {
    return value > least ? value : least;
  }

  private double activity(Multiplier multiplier, double step) {
    double activity = 0;
    for (int column : multiplier.plus) {
      activity += clip(levels[column] + step);
    }
    for (int column : multiplier.minus) {
      activity -= clip(levels[column] - step);
    }
    return activity;
  }

  private void shift(Multiplier multiplier, double step) {
    multiplier.value += step;
    for (int column : multiplier.plus) {
      levels[column] += step;
    }
    for (int column : multiplier.minus) {
      levels[column] -= step;
    }
  }

  /** Without a branch, which the processor could not predict here. */
  private static double clip(double level) {
    return 0.5 * (Math.abs(level) - Math.abs(level - 1) + 1);
  }

  /** Balance rows stay, as nothing would find them again. */
  private boolean retire(Multiplier multiplier) {
    multiplier.idleRounds = multiplier.value > 0 ? 0 : multiplier.idleRounds + 1;
    return multiplier.idleRounds > IDLE_ROUNDS
        && multiplier.row.minus().length < Math.min(2, multiplier.row.plus().length)
        && known.remove(multiplier.row);
  }

  private void dropExcludedColumns() {
    if (excluded.cardinality() > droppedColumns) {
      droppedColumns = excluded.cardinality();
      for (int column = excluded.nextSetBit(0);
          column >= 0;
          column = excluded.nextSetBit(column + 1)) {
        levels[column] = LOWEST_LEVEL;
      }
      multipliers.removeIf(this::releaseIfAlwaysMet);
      multipliers.forEach(this::dropExcludedColumns);
    }
  }

  private boolean releaseIfAlwaysMet(Multiplier multiplier) {
    if (multiplier.row.canBeBroken(excluded)) {
      return false;
    }
    shift(multiplier, -multiplier.value);
    known.remove(multiplier.row);
    return true;
  }

  private void dropExcludedColumns(Multiplier multiplier) {
    multiplier.plus = withoutExcluded(multiplier.plus);
    multiplier.minus = withoutExcluded(multiplier.minus);
  }

  private int[] withoutExcluded(int[] columns) {
    int[] kept = new int[columns.length];
    int count = 0;
    for (int column : columns) {
      kept[count] = column;
      count += excluded.get(column) ? 0 : 1;
    }
    return count == columns.length ? columns : Arrays.copyOf(kept, count);
  }

  private double bound() {
    System.arraycopy(costs, 0, reducedCosts, 0, costs.length);
    double bound = 0;
    for (Multiplier multiplier : multipliers) {
      if (multiplier.value > 0) {
        bound += multiplier.row.charge(multiplier.value * stiffness, reducedCosts);
      }
    }
    for (int column = required.nextSetBit(0);
        column >= 0;
        column = required.nextSetBit(column + 1)) {
      bound += reducedCosts[column];
      reducedCosts[column] = 0;
    }
    for (int column = 0; column < costs.length; column++) {
      if (reducedCosts[column] < 0 && !excluded.get(column)) {
        bound += reducedCosts[column];
      }
    }
    return bound;
  }
}
