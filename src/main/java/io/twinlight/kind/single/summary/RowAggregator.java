package io.twinlight.kind.single.summary;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import io.twinlight.contrast.Pairing;
import io.twinlight.contrast.PairingSums;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.kind.single.summary.GapReference.Evidence;
import io.twinlight.kind.single.summary.RowFigures.Setting;
import io.twinlight.kind.single.work.DesignCost;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.DesignClass;
import io.twinlight.output.OutputFolder;
import io.twinlight.query.RowEngine;
import io.twinlight.query.RowQuery;
import io.twinlight.trial.RowTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The pass that adds a grid's rows to {@link SweepAggregates}. Sorting them by session index brings
 * together all that is compared in pairs: methods, splitters, placements and protections.
 */
public final class RowAggregator implements RowQuery<RowMeasures, SweepAggregates> {
  private static final long serialVersionUID = 1L;

  private final Map<String, Stored> combinations = new HashMap<>();
  private final ImmutableMap<String, DesignClass> methods;
  private final ProtectionPrices.Plan prices;
  private final PairingSums noPairs;
  private final @Nullable GapReference reference;

  /** What a combination's id stands for, and so need not be read with each row. */
  private record Stored(Labels labels, int nodes, long sessions, List<String> methods)
      implements Serializable {}

  private record LineKey(String combinationId, int splitters, int k, String method) {}

  /** Takes the evidence of all rows by method, as the reference must be known before any pair. */
  private RowAggregator(Grid grid, Map<String, Evidence> evidence) {
    methods = grid.bounds();
    prices = ProtectionPrices.Plan.of(grid);
    List<GridPoint> points = points(grid);
    noPairs =
        PairingSums.of(
            new DesignCost(),
            Streams.concat(
                    Pairing.allAmong(points, grid).stream(),
                    prices.pairings(points).stream(),
                    LimitEffects.pairings(points))
                .toList());
    reference = GapReference.choose(methods, evidence).orElse(null);
    for (Combination each : grid.combinations()) {
      combinations.put(
          each.id(),
          new Stored(
              each.labels(),
              each.topology().network().nodeCount(),
              each.size(),
              grid.methodsOf(each)));
    }
  }

  private static List<GridPoint> points(Grid grid) {
    List<GridPoint> points = new ArrayList<>();
    for (Combination each : grid.combinations()) {
      for (Labels labels : SweepAggregates.sessionsByLine(each).keySet()) {
        grid.methodsOf(each).forEach(method -> points.add(new GridPoint(each, labels, method)));
      }
    }
    return points;
  }

  /** Counts the proofs in one pass, and sums up the rows in another. */
  public static SweepAggregates aggregate(OutputFolder folder, RowEngine engine) {
    List<OutputFolder> one = List.of(folder);
    Map<String, Evidence> evidence =
        engine.run("Count the proofs in " + folder, one, new EvidenceQuery());
    return engine.run("Summarize " + folder, one, new RowAggregator(folder.grid(), evidence));
  }

  @Override
  public RowTable<RowMeasures> table() {
    return RowTable.of(RowMeasures.class);
  }

  @Override
  public Order order() {
    return Order.BY_UNIT;
  }

  @Override
  public SweepAggregates reduce(Iterator<Found<RowMeasures>> share) {
    SweepAggregates aggregates = new SweepAggregates(reference, prices, noPairs.fresh());
    Map<LineKey, Setting> settings = new HashMap<>();
    Iterator<RowMeasures> rows =
        Iterators.filter(Iterators.transform(share, Found::row), this::isOfJob);
    for (List<RowMeasures> session : RowQuery.runs(rows, RowMeasures::session)) {
      aggregates.addSession(session.stream().map(row -> figures(row, settings)).toList());
    }
    return aggregates;
  }

  @Override
  public SweepAggregates merge(SweepAggregates one, SweepAggregates other) {
    return one.merge(other);
  }

  /** A run that grows the job may add rows after its folder was opened. */
  private boolean isOfJob(RowMeasures row) {
    Stored stored = combinations.get(row.combinationId());
    return stored != null
        && row.session() < stored.sessions()
        && stored.methods().contains(row.method());
  }

  private RowFigures figures(RowMeasures row, Map<LineKey, Setting> settings) {
    Setting setting =
        settings.computeIfAbsent(
            new LineKey(row.combinationId(), row.splitters(), row.k(), row.method()),
            this::setting);
    return new RowFigures(
        setting,
        row.session(),
        row.status(),
        Objects.requireNonNullElse(row.cost(), Double.POSITIVE_INFINITY),
        Objects.requireNonNullElse(row.lowerBound(), 0.0),
        Boolean.FALSE.equals(row.restorable()),
        ResultRow.isUndecided(setting.asksRestorability(), row.cost(), row.restorable()),
        row.cutShort(),
        row.runtimeMs(),
        Objects.requireNonNullElse(row.excused(), 0),
        row.excusedShare(),
        row.longestKm());
  }

  private Setting setting(LineKey line) {
    Stored stored = Objects.requireNonNull(combinations.get(line.combinationId()));
    GridCell cell =
        new GridCell(
            GridSession.labels(stored.labels(), line.splitters(), line.k()), line.method());
    return new Setting(
        line.combinationId(),
        cell,
        cell.overall(),
        stored.labels().get(NetworkSetting.PROTECTION),
        HardwareAxes.setAnyLimit(stored.labels()),
        ResultRow.asksRestorability(stored.labels()),
        line.k(),
        stored.nodes(),
        stored.methods(),
        noPairs.positionOf(cell.withMethod()),
        Objects.requireNonNull(methods.get(line.method())));
  }
}
