package io.twinlight.contrast;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.primitives.Ints;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.statistics.PairedMeans;
import io.twinlight.statistics.PairedSums;
import io.twinlight.trial.SweepRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one measure for some pairings, a unit of work at a time. Its size depends on the pairings
 * alone, and its figures do not depend on the order of the units.
 */
public final class PairingSums implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The position of a point that is in no pairing. */
  private static final int UNPAIRED = -1;

  private static final double NO_FIGURE = Double.POSITIVE_INFINITY;

  private final Measure<?> measure;
  private final Map<Labels, Integer> positions;
  private final int[][] basesOf;
  private final @Nullable PairedSums[][] sums;
  private final long[] unitsWithFigure;

  /** The figures of the unit that is being added, by position, and none between units. */
  private final double[] figures;

  private PairingSums(Measure<?> measure, Map<Labels, Integer> positions, int[][] basesOf) {
    this.measure = measure;
    this.positions = positions;
    this.basesOf = basesOf;
    sums = new PairedSums[basesOf.length][];
    Arrays.setAll(sums, value -> new PairedSums[basesOf[value].length]);
    unitsWithFigure = new long[basesOf.length];
    figures = new double[basesOf.length];
    Arrays.fill(figures, NO_FIGURE);
  }

  /** Empty sums. A pairing that is asked for twice is gathered once. */
  public static PairingSums of(Measure<?> measure, Collection<Pairing> pairings) {
    Map<Labels, Integer> positions = new HashMap<>();
    List<List<Integer>> bases = new ArrayList<>();
    for (Pairing pairing : pairings) {
      for (GridPoint point : List.of(pairing.value(), pairing.base())) {
        if (positions.putIfAbsent(point.labels(), bases.size()) == null) {
          bases.add(new ArrayList<>());
        }
      }
      bases
          .get(Objects.requireNonNull(positions.get(pairing.value().labels())))
          .add(positions.get(pairing.base().labels()));
    }
    return new PairingSums(
        measure,
        positions,
        bases.stream()
            .map(each -> each.stream().mapToInt(Integer::intValue).distinct().toArray())
            .toArray(int[][]::new));
  }

  /** Empty sums for the same pairings. */
  public PairingSums fresh() {
    return new PairingSums(measure, positions, basesOf);
  }

  /** The sums of rows that are few enough to be held. */
  public static <R extends SweepRow> PairingSums of(
      Measure<R> measure, Collection<Pairing> pairings, Collection<R> rows) {
    PairingSums sums = of(measure, pairings);
    for (List<R> alike :
        rows.stream()
            .collect(groupingBy(row -> List.of(row.unit(), measure.basis(row))))
            .values()) {
      sums.addUnit(
          alike,
          row -> sums.positionOf(row.labels().with(Grid.METHOD, row.method())),
          row -> measure.of(row).orElse(NO_FIGURE));
    }
    return sums;
  }

  /** Where a point's rows are added, which is worth looking up once for all of them. */
  public int positionOf(Labels withMethod) {
    return positions.getOrDefault(withMethod, UNPAIRED);
  }

  /**
   * Adds all rows of a grid that have one index of a unit.
   *
   * @param figure as {@link Measure#of} gives it, and not finite where a row has none
   */
  public <T> void addUnit(List<T> rows, ToIntFunction<T> position, ToDoubleFunction<T> figure) {
    int[] filled = new int[rows.size()];
    int count = 0;
    for (T row : rows) {
      int at = position.applyAsInt(row);
      double own = figure.applyAsDouble(row);
      if (at != UNPAIRED && Double.isFinite(own)) {
        figures[at] = own;
        unitsWithFigure[at]++;
        filled[count++] = at;
      }
    }
    for (int i = 0; i < count; i++) {
      addPairsOf(filled[i]);
    }
    for (int i = 0; i < count; i++) {
      figures[filled[i]] = NO_FIGURE;
    }
  }

  private void addPairsOf(int value) {
    for (int slot = 0; slot < basesOf[value].length; slot++) {
      double base = figures[basesOf[value][slot]];
      if (base != NO_FIGURE) {
        sumsAt(value, slot).add(figures[value], base);
      }
    }
  }

  private PairedSums sumsAt(int value, int slot) {
    PairedSums own = sums[value][slot];
    if (own == null) {
      own = new PairedSums();
      sums[value][slot] = own;
    }
    return own;
  }

  /** Adds the sums of other units, for the same pairings. */
  public void merge(PairingSums other) {
    for (int value = 0; value < sums.length; value++) {
      unitsWithFigure[value] += other.unitsWithFigure[value];
      for (int slot = 0; slot < sums[value].length; slot++) {
        PairedSums more = other.sums[value][slot];
        if (more != null) {
          sumsAt(value, slot).merge(more);
        }
      }
    }
  }

  /** The figures of one of the pairings that these sums were made for. */
  public Contrast contrast(Pairing pairing) {
    Labels value = pairing.value().labels();
    Labels base = pairing.base().labels();
    PairedMeans pairs = pairs(value, base);
    return new Contrast(
        pairing,
        PairedDifference.of(
            measure,
            pairing.value().combination(),
            pairs,
            unitsWithFigure[positionOf(value)] - pairs.count(),
            unitsWithFigure[positionOf(base)] - pairs.count()));
  }

  /** None unless these two points, each with its method, are a pairing. */
  public PairedMeans pairs(Labels value, Labels base) {
    int at = positionOf(value);
    int slot = at == UNPAIRED ? -1 : Ints.indexOf(basesOf[at], positionOf(base));
    PairedSums own = slot < 0 ? null : sums[at][slot];
    return own == null ? PairedMeans.NONE : own.means();
  }
}
