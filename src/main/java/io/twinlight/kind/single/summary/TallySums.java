package io.twinlight.kind.single.summary;

import io.twinlight.kind.single.summary.Summary.Runtimes;
import io.twinlight.method.Status;
import io.twinlight.problem.Costs;
import io.twinlight.statistics.MeanSums;
import io.twinlight.statistics.PairedSums;
import io.twinlight.statistics.RuntimeQuantiles;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Gathers the rows of one line of the summary into its {@link MethodTally} and its runtimes. */
final class TallySums implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
  private final MeanSums solved = new MeanSums();
  private final MeanSums excusedShare = new MeanSums();
  private final MeanSums common = new MeanSums();
  private final PairedSums paired = new PairedSums();
  private final PairedSums overCeilings = new PairedSums();
  private final PairedSums overFloors = new PairedSums();
  private final MeanSums runtimeMs = new MeanSums();
  private final RuntimeQuantiles quantiles = new RuntimeQuantiles();
  private long unrestorable;
  private long undecided;
  private long undercuts;
  private long dearerProofs;
  private long refuted;
  private long rightlyNotFound;
  private long cutShort;
  private long excused;

  void add(RowFigures row, KnownOptimum optimum, boolean solvedByAll, boolean isRefuted) {
    refuted += isRefuted ? 1 : 0;
    statuses.merge(row.status(), 1L, Long::sum);
    unrestorable += row.unrestorable() ? 1 : 0;
    undecided += row.undecided() ? 1 : 0;
    cutShort += row.cutShort() ? 1 : 0;
    excused += row.excused();
    if (row.excusedShare() != null) {
      excusedShare.add(row.excusedShare());
    }
    if (row.timed()) {
      runtimeMs.add(row.runtimeMs());
      quantiles.add(row.runtimeMs());
    }
    if (row.status() == Status.OPTIMAL && optimum.proved()) {
      dearerProofs += Costs.exceeds(row.cost(), optimum.cost()) ? 1 : 0;
    }
    if (row.solved()) {
      addDesign(row.cost(), optimum, solvedByAll);
    }
  }

  void countRightlyNotFound() {
    rightlyNotFound++;
  }

  private void addDesign(double cost, KnownOptimum optimum, boolean solvedByAll) {
    solved.add(cost);
    if (solvedByAll) {
      common.add(cost);
    }
    if (optimum.proved()) {
      paired.add(cost, optimum.cost());
      undercuts += Costs.exceeds(optimum.cost(), cost) ? 1 : 0;
    }
    if (Double.isFinite(optimum.ceiling())) {
      overCeilings.add(cost, optimum.ceiling());
    }
    overFloors.add(cost, optimum.floor());
  }

  TallySums merge(TallySums other) {
    other.statuses.forEach((status, count) -> statuses.merge(status, count, Long::sum));
    excusedShare.merge(other.excusedShare);
    solved.merge(other.solved);
    common.merge(other.common);
    paired.merge(other.paired);
    overCeilings.merge(other.overCeilings);
    overFloors.merge(other.overFloors);
    runtimeMs.merge(other.runtimeMs);
    quantiles.merge(other.quantiles);
    unrestorable += other.unrestorable;
    undecided += other.undecided;
    undercuts += other.undercuts;
    dearerProofs += other.dearerProofs;
    refuted += other.refuted;
    rightlyNotFound += other.rightlyNotFound;
    cutShort += other.cutShort;
    excused += other.excused;
    return this;
  }

  /** The tally of a line for which the job asks so many rows. */
  MethodTally tally(long sessions) {
    return new MethodTally(
        sessions,
        statuses,
        unrestorable,
        undecided,
        undercuts,
        dearerProofs,
        refuted,
        rightlyNotFound,
        cutShort,
        excused,
        excusedShare.mean(),
        solved.mean(),
        common.mean(),
        paired.means(),
        overCeilings.means(),
        overFloors.means(),
        runtimeMs.mean());
  }

  Optional<Runtimes> runtimes() {
    return quantiles.count() == 0
        ? Optional.empty()
        : Optional.of(
            new Runtimes(
                quantiles.quantile(0.5),
                quantiles.quantile(0.9),
                quantiles.quantile(0.99),
                quantiles.max()));
  }
}
