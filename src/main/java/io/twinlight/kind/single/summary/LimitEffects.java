package io.twinlight.kind.single.summary;

import io.twinlight.contrast.Pairing;
import io.twinlight.contrast.PairingSums;
import io.twinlight.job.Axis;
import io.twinlight.job.GridPoint;
import io.twinlight.job.HardwareAxes;
import io.twinlight.statistics.Histogram;
import io.twinlight.statistics.PairedMeans;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each limit of the hardware does to a method's sessions, beside that limit lifted. */
public final class LimitEffects implements Serializable {
  private static final long serialVersionUID = 1L;

  private final PairingSums pairs;
  private final Map<GridCell, Fates> ofAll = new HashMap<>();
  private final Map<UnderLimit, Fates> ofSolvedWithout = new HashMap<>();
  private final Map<GridCell, Histogram> longestRoutes = new HashMap<>();

  private record UnderLimit(String column, GridCell cell) implements Serializable {}

  /**
   * What became of some sessions.
   *
   * @param unrestorable those of the designs that the verifier did not pass as restorable
   * @param infeasible those without a design, of which this method or another proved that
   * @param open those with neither a design nor such a proof
   */
  public record Fates(long designs, long unrestorable, long infeasible, long open)
      implements Serializable {
    static final Fates NONE = new Fates(0, 0, 0, 0);

    static Fates of(RowFigures row, boolean isProvedInfeasible) {
      if (row.solved()) {
        return new Fates(1, row.unrestorable() || row.undecided() ? 1 : 0, 0, 0);
      }
      return isProvedInfeasible ? new Fates(0, 0, 1, 0) : new Fates(0, 0, 0, 1);
    }

    public long sessions() {
      return designs + infeasible + open;
    }

    Fates plus(Fates other) {
      return new Fates(
          designs + other.designs,
          unrestorable + other.unrestorable,
          infeasible + other.infeasible,
          open + other.open);
    }
  }

  /** Reads the prices from sums that have its {@link #pairings}. */
  LimitEffects(PairingSums pairs) {
    this.pairs = pairs;
  }

  /** Each limit against the same lifted, whatever bases the job names. */
  static Stream<Pairing> pairings(List<GridPoint> points) {
    return HardwareAxes.LIMITS.stream()
        .filter(limit -> points.stream().anyMatch(point -> point.labels().has(limit)))
        .flatMap(
            limit -> Pairing.along(limit, points, point -> !point.labels().has(limit)).stream());
  }

  /**
   * Adds all rows of the sweep that have one session index.
   *
   * @param limited what became of those of them that have a limit
   */
  void addSession(List<RowFigures> rows, Map<GridCell, Fates> limited) {
    for (RowFigures row : rows) {
      if (row.longestKm() != null && !row.cell().labels().has(HardwareAxes.REACH)) {
        longestRoutes
            .computeIfAbsent(row.cell().total(), unused -> new Histogram())
            .add(row.longestKm());
      }
    }
    if (!limited.isEmpty()) {
      Set<GridCell> solved =
          rows.stream()
              .filter(RowFigures::solved)
              .map(RowFigures::cell)
              .collect(Collectors.toSet());
      limited.forEach((cell, fate) -> add(cell, fate, solved));
    }
  }

  private void add(GridCell cell, Fates fate, Set<GridCell> solved) {
    ofAll.merge(cell, fate, Fates::plus);
    for (Axis<?> limit : HardwareAxes.LIMITS) {
      if (cell.labels().has(limit) && solved.contains(cell.lifting(limit))) {
        ofSolvedWithout.merge(new UnderLimit(limit.column(), cell), fate, Fates::plus);
      }
    }
  }

  void merge(LimitEffects other) {
    other.ofAll.forEach((cell, fates) -> ofAll.merge(cell, fates, Fates::plus));
    other.ofSolvedWithout.forEach((key, fates) -> ofSolvedWithout.merge(key, fates, Fates::plus));
    other.longestRoutes.forEach((total, km) -> longestRoutes.merge(total, km, Histogram::merge));
  }

  /** Of all the sessions that have a row in these cells. */
  public Fates fates(List<GridCell> cells) {
    return sum(cells.stream().map(cell -> ofAll.getOrDefault(cell, Fates.NONE)));
  }

  /** Of those of them that their method solves with this limit lifted. */
  public Fates fates(List<GridCell> cells, Axis<?> limit) {
    return sum(
        cells.stream()
            .map(
                cell ->
                    ofSolvedWithout.getOrDefault(
                        new UnderLimit(limit.column(), cell), Fates.NONE)));
  }

  private static Fates sum(Stream<Fates> parts) {
    return parts.reduce(Fates.NONE, Fates::plus);
  }

  /** The costs in cells that differ in k, beside those with the limit lifted, where both exist. */
  public PairedMeans costs(List<GridCell> cells, Axis<?> limit) {
    return cells.stream()
        .map(cell -> pairs.pairs(cell.withMethod(), cell.lifting(limit).withMethod()))
        .reduce(PairedMeans.NONE, (one, other) -> one.plus(other, true));
  }

  /** The {@code longest_km} over all k, of designs that had no reach to keep within. */
  public Histogram longestRoutes(GridCell total) {
    return longestRoutes.getOrDefault(total, new Histogram());
  }
}
