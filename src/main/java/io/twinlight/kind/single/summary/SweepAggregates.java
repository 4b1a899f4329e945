package io.twinlight.kind.single.summary;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.ImmutableSortedMap;
import io.twinlight.contrast.Contrast;
import io.twinlight.contrast.Pairing;
import io.twinlight.contrast.PairingSums;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.kind.single.summary.LimitEffects.Fates;
import io.twinlight.kind.single.summary.Summary.Line;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.method.Status;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.ExactSum;
import io.twinlight.statistics.Histogram;
import io.twinlight.statistics.PairedSums;
import io.twinlight.statistics.RuntimeQuantiles;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that one pass over a sweep's rows yields: its summary, distributions and examples. Its size
 * depends on the grid and not on the number of sessions, and its figures do not depend on how the
 * rows are partitioned.
 *
 * <p>The class is a mutable accumulator within this package, and read-only outside it.
 */
public final class SweepAggregates implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Keeps a runtime of zero on a logarithmic axis. */
  private static final double SHORTEST_MS = 0.001;

  private static final Comparator<Labels> LINE_ORDER =
      Comparator.comparing((Labels labels) -> labels.get(NetworkSetting.SPLITTERS))
          .thenComparing(labels -> labels.get(SessionDemand.K));

  private final @Nullable GapReference reference;
  private final Map<LineKey, TallySums> lines = new HashMap<>();
  private final PairingSums pairs;
  private final ProtectionPrices protectionPrices;
  private final LimitEffects limitEffects;
  private final Map<OnNetwork, PairedSums> networkGaps = new HashMap<>();
  private final Map<GridCell, Histogram> gaps = new HashMap<>();
  private final Map<GridCell, Histogram> timesToSolve = new HashMap<>();
  private final Map<AtSize, RuntimeQuantiles> runtimes = new HashMap<>();
  private final NotableRows examples = new NotableRows();

  private record LineKey(String combinationId, GridCell cell) implements Serializable {}

  private record OnNetwork(GridCell overall, String topology) implements Serializable {}

  private record AtSize(GridCell overall, int nodes) implements Serializable {}

  /** The rows of a method that share one drawn session, and so are not independent. */
  private record Cluster(OnNetwork key, int k) {}

  private record ClusterSums(ExactSum excess, ExactSum optimum) {}

  SweepAggregates(
      @Nullable GapReference reference, ProtectionPrices.Plan prices, PairingSums pairs) {
    this.pairs = pairs;
    protectionPrices = new ProtectionPrices(prices, pairs);
    limitEffects = new LimitEffects(pairs);
    this.reference = reference;
  }

  /** Adds all rows of the sweep that have one session index. */
  void addSession(List<RowFigures> rows) {
    Map<Cluster, ClusterSums> clusters = new HashMap<>();
    Map<GridCell, Fates> limited = new HashMap<>();
    for (List<RowFigures> instance :
        rows.stream().collect(groupingBy(RowFigures::combinationId)).values()) {
      boolean hasLimits = instance.get(0).setting().hasLimits();
      boolean isRuledOut =
          hasLimits && instance.stream().anyMatch(row -> row.provesInfeasible(instance));
      addInstance(instance, isRuledOut, clusters);
      if (hasLimits) {
        instance.forEach(row -> limited.put(row.cell(), Fates.of(row, isRuledOut)));
      }
    }
    clusters.forEach(
        (cluster, sums) ->
            networkGaps
                .computeIfAbsent(cluster.key(), unused -> new PairedSums())
                .addExcess(sums.excess().value(), sums.optimum().value()));
    pairs.addUnit(rows, row -> row.setting().position(), RowFigures::cost);
    protectionPrices.addSession(rows);
    limitEffects.addSession(rows, limited);
  }

  /** Where the limits are proved to rule out every design, finding none is no failure. */
  private void addInstance(
      List<RowFigures> rows, boolean isRuledOut, Map<Cluster, ClusterSums> clusters) {
    long solvers = rows.stream().filter(RowFigures::solved).count();
    KnownOptimum optimum =
        reference != null && rows.get(0).setting().methods().contains(reference.method())
            ? KnownOptimum.of(rows, reference)
            : KnownOptimum.NOTHING;
    for (RowFigures row : rows) {
      Optional<RowFigures> refuter =
          rows.stream().filter(row::isRefutedBy).min(Comparator.comparingDouble(RowFigures::cost));
      TallySums line =
          lines.computeIfAbsent(
              new LineKey(row.combinationId(), row.cell()), unused -> new TallySums());
      line.add(row, optimum, solvers == row.setting().methods().size(), refuter.isPresent());
      refuter.ifPresent(cheaper -> examples.addRefuted(row, cheaper.cost()));
      if (reference != null && optimum.proved() && !row.method().equals(reference.method())) {
        addGap(row, optimum.cost(), clusters);
      }
      if (isRuledOut && row.status() == Status.NOT_FOUND) {
        line.countRightlyNotFound();
      } else {
        addTimeToSolve(row);
        examples.add(row, solvers);
      }
      addRuntime(row);
    }
  }

  private void addGap(RowFigures row, double optimum, Map<Cluster, ClusterSums> clusters) {
    GridCell overall = row.setting().overall();
    double excess = PairedSums.excess(row.cost(), optimum);
    double percent = excess == 0 ? 0 : 100 * excess / optimum;
    gaps.computeIfAbsent(overall, unused -> new Histogram()).add(percent);
    if (row.solved()) {
      examples.addGap(row, optimum, percent);
      ClusterSums sums =
          clusters.computeIfAbsent(
              new Cluster(new OnNetwork(overall, row.cell().topology()), row.setting().k()),
              unused -> new ClusterSums(new ExactSum(), new ExactSum()));
      sums.excess().add(excess);
      sums.optimum().add(optimum);
    }
  }

  private void addTimeToSolve(RowFigures row) {
    if (row.status() != Status.INFEASIBLE) {
      timesToSolve
          .computeIfAbsent(row.setting().overall(), unused -> new Histogram())
          .add(row.solved() && !row.cutShort() ? milliseconds(row) : Double.POSITIVE_INFINITY);
    }
  }

  private void addRuntime(RowFigures row) {
    if (row.timed()) {
      runtimes
          .computeIfAbsent(
              new AtSize(row.setting().overall(), row.nodes()), unused -> new RuntimeQuantiles())
          .add(milliseconds(row));
    }
  }

  private static double milliseconds(RowFigures row) {
    return Math.max(SHORTEST_MS, row.runtimeMs());
  }

  SweepAggregates merge(SweepAggregates other) {
    merge(lines, other.lines, TallySums::merge);
    pairs.merge(other.pairs);
    protectionPrices.merge(other.protectionPrices);
    limitEffects.merge(other.limitEffects);
    merge(networkGaps, other.networkGaps, PairedSums::merge);
    merge(gaps, other.gaps, Histogram::merge);
    merge(timesToSolve, other.timesToSolve, Histogram::merge);
    merge(runtimes, other.runtimes, RuntimeQuantiles::merge);
    examples.merge(other.examples);
    return this;
  }

  private static <K, V> void merge(Map<K, V> into, Map<K, V> from, BinaryOperator<V> merger) {
    from.forEach((key, value) -> into.merge(key, value, merger));
  }

  /** The summary of the grid whose rows were surveyed. */
  public Summary summary(Grid grid) {
    List<Line> all = new ArrayList<>();
    for (Combination combination : grid.combinations()) {
      sessionsByLine(combination)
          .forEach(
              (labels, sessions) ->
                  grid.methodsOf(combination)
                      .forEach(
                          method ->
                              all.add(line(combination, new GridCell(labels, method), sessions))));
    }
    return new Summary(grid, Optional.ofNullable(reference), all);
  }

  static Map<Labels, Long> sessionsByLine(Combination combination) {
    return ImmutableSortedMap.copyOf(GridSession.countByLabels(combination), LINE_ORDER);
  }

  /** Those among the lines of its summary. */
  public List<Contrast> contrasts(Summary summary) {
    List<GridPoint> points =
        summary.lines().stream()
            .map(line -> new GridPoint(line.combination(), line.cell().withMethod()))
            .toList();
    return Pairing.allAmong(points, summary.grid()).stream().map(pairs::contrast).toList();
  }

  private Line line(Combination combination, GridCell cell, long sessions) {
    TallySums sums = lines.getOrDefault(new LineKey(combination.id(), cell), new TallySums());
    return new Line(combination, cell, sums.tally(sessions), sums.runtimes());
  }

  public LimitEffects limitEffects() {
    return limitEffects;
  }

  public ProtectionPrices protectionPrices() {
    return protectionPrices;
  }

  /**
   * The mean over networks of the gap on each. The instances that share a drawn session count as
   * one observation, which keeps the interval honest across splitters and placements.
   */
  public Optional<Estimate> gap(GridCell overall, Collection<String> topologies) {
    return Estimate.meanGap(
        topologies.stream()
            .flatMap(
                name -> Optional.ofNullable(networkGaps.get(new OnNetwork(overall, name))).stream())
            .map(PairedSums::means)
            .toList());
  }

  /** The gaps in percent on the instances that the reference proved, failures included. */
  public Histogram gaps(GridCell overall) {
    return gaps.getOrDefault(overall, new Histogram());
  }

  /**
   * The milliseconds until a method ended with a design by itself, on all but infeasible instances.
   */
  public Histogram timesToSolve(GridCell overall) {
    return timesToSolve.getOrDefault(overall, new Histogram());
  }

  /** The milliseconds on the networks of one size, without infeasible and error rows. */
  public RuntimeQuantiles runtimes(GridCell overall, int nodes) {
    return runtimes.getOrDefault(new AtSize(overall, nodes), new RuntimeQuantiles());
  }

  public NotableRows examples() {
    return examples;
  }
}
