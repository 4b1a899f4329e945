package io.twinlight.contrast.runs;

import io.twinlight.contrast.Measure;
import io.twinlight.contrast.PairedDifference;
import io.twinlight.job.Combination;
import io.twinlight.statistics.PairedMeans;
import io.twinlight.statistics.PairedSums;
import io.twinlight.trial.SweepRow;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;

/** Gathers one measure for each pair of points, with the units that changed most. */
final class MeasureSums<R extends SweepRow> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Measure<R> measure;
  private final Map<Integer, PairedSums> sums = new HashMap<>();
  private final long[] baseFigures;
  private final long[] nextFigures;
  private final NavigableSet<MatchedRows<R>> changedMost = new TreeSet<>();
  private final NavigableSet<MatchedRows<R>> oneSided = new TreeSet<>();

  private long keptApart;

  MeasureSums(Measure<R> measure, int pairs) {
    this.measure = measure;
    baseFigures = new long[pairs];
    nextFigures = new long[pairs];
  }

  /** Takes every row, whether or not the other run has its unit. */
  void count(int pair, boolean isBase, R row) {
    if (measure.of(row).isPresent()) {
      (isBase ? baseFigures : nextFigures)[pair]++;
    }
  }

  void add(int pair, R base, R next) {
    OptionalDouble before = measure.of(base);
    OptionalDouble now = measure.of(next);
    if (before.isPresent() && now.isPresent() && measure.basis(base) != measure.basis(next)) {
      keptApart++;
    } else if (before.isPresent() && now.isPresent()) {
      sumsOf(pair).add(now.getAsDouble(), before.getAsDouble());
      double change = Math.abs(PairedSums.excess(now.getAsDouble(), before.getAsDouble()));
      if (change > 0) {
        keep(new MatchedRows<>(pair, base, next, change), changedMost);
      }
    } else if (before.isPresent() || now.isPresent()) {
      keep(new MatchedRows<>(pair, base, next, 0), oneSided);
    }
  }

  private PairedSums sumsOf(int pair) {
    return sums.computeIfAbsent(pair, unused -> new PairedSums());
  }

  private void keep(MatchedRows<R> rows, NavigableSet<MatchedRows<R>> kept) {
    kept.add(rows);
    if (kept.size() > RunContrast.MOST_LISTED) {
      kept.pollLast();
    }
  }

  void merge(MeasureSums<R> other) {
    keptApart += other.keptApart;
    other.sums.forEach((pair, more) -> sumsOf(pair).merge(more));
    for (int pair = 0; pair < baseFigures.length; pair++) {
      baseFigures[pair] += other.baseFigures[pair];
      nextFigures[pair] += other.nextFigures[pair];
    }
    other.changedMost.forEach(rows -> keep(rows, changedMost));
    other.oneSided.forEach(rows -> keep(rows, oneSided));
  }

  /** Present if two rows of a unit had figures that are over different things. */
  Optional<String> whyApart() {
    return keptApart == 0 ? Optional.empty() : Optional.of(measure.whyApart());
  }

  Measure<R> measure() {
    return measure;
  }

  PairedDifference figures(int pair, Combination where) {
    PairedSums own = sums.get(pair);
    PairedMeans pairs = own == null ? PairedMeans.NONE : own.means();
    return PairedDifference.of(
        measure,
        where,
        pairs,
        nextFigures[pair] - pairs.count(),
        baseFigures[pair] - pairs.count());
  }

  List<MatchedRows<R>> changedMost() {
    return List.copyOf(changedMost);
  }

  /** The first units that both runs have, of which one alone has a figure. */
  List<MatchedRows<R>> oneSided() {
    return List.copyOf(oneSided);
  }
}
