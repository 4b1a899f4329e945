package io.twinlight.kind.single.summary;

import io.twinlight.method.Status;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The few rows that the report names: each method's largest gaps, and its first failures. */
public final class NotableRows implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How many rows are kept of each method and kind. */
  public static final int KEPT = 3;

  private static final Comparator<Ranked> HIGHEST_FIRST =
      Comparator.comparingDouble(Ranked::rank)
          .reversed()
          .thenComparing(Ranked::row, RowFigures.ORDER);

  private final Map<Shelf, List<Ranked>> shelves = new HashMap<>();

  /** A row with its gap in percent to the optimum. */
  public record Gap(RowFigures row, double optimum, double percent) {}

  /** A row whose proof or lower bound is wrong, with the cost of a design that shows it. */
  public record Refutation(RowFigures row, double cheaperCost) {}

  private enum Kind {
    GAP,
    FAILURE,
    UNRESTORABLE,
    UNDECIDED,
    REFUTED,
    SOLVED
  }

  /** The subject is a method, or for {@code SOLVED} a protection. */
  private record Shelf(Kind kind, String subject, Status status) implements Serializable {}

  private record Ranked(RowFigures row, double rank, double optimum) implements Serializable {}

  void addGap(RowFigures row, double optimum, double percent) {
    if (percent > 0 && Double.isFinite(percent)) {
      keep(new Shelf(Kind.GAP, row.method(), Status.FEASIBLE), new Ranked(row, percent, optimum));
    }
  }

  void addRefuted(RowFigures row, double cheaperCost) {
    keep(new Shelf(Kind.REFUTED, row.method(), Status.OPTIMAL), new Ranked(row, 0, cheaperCost));
  }

  /** Offers a row of an instance that so many methods solved. */
  void add(RowFigures row, long solvers) {
    if (row.unrestorable()) {
      keep(new Shelf(Kind.UNRESTORABLE, row.method(), Status.FEASIBLE), new Ranked(row, 0, 0));
    } else if (row.undecided()) {
      keep(new Shelf(Kind.UNDECIDED, row.method(), Status.FEASIBLE), new Ranked(row, 0, 0));
    } else if (!row.solved() && row.status() != Status.INFEASIBLE) {
      keep(new Shelf(Kind.FAILURE, row.method(), row.status()), new Ranked(row, 0, 0));
    }
    if (row.solved()) {
      String protection = row.setting().protection().label();
      keep(
          new Shelf(Kind.SOLVED, protection, Status.FEASIBLE),
          new Ranked(row, appeal(row, solvers), 0));
    }
  }

  /**
   * Sound designs come first, then the most methods, then protection, then limits, and then the
   * smallest network.
   */
  private static double appeal(RowFigures row, long solvers) {
    if (row.unrestorable() || row.undecided()) {
      return 0;
    }
    return 4 * solvers
        + (row.setting().protection().hasFailures() ? 2 : 0)
        + (row.setting().hasLimits() ? 1 : 0)
        + 1.0 / row.nodes();
  }

  void merge(NotableRows other) {
    other.shelves.forEach((shelf, rows) -> rows.forEach(row -> keep(shelf, row)));
  }

  private void keep(Shelf shelf, Ranked row) {
    List<Ranked> kept = shelves.computeIfAbsent(shelf, unused -> new ArrayList<>());
    if (kept.size() < KEPT || HIGHEST_FIRST.compare(row, kept.get(KEPT - 1)) < 0) {
      kept.add(row);
      kept.sort(HIGHEST_FIRST);
      kept.subList(Math.min(KEPT, kept.size()), kept.size()).clear();
    }
  }

  /** The largest first. */
  public List<Gap> largestGaps() {
    return ranked(Kind.GAP).map(gap -> new Gap(gap.row(), gap.optimum(), gap.rank())).toList();
  }

  /** Rows without a valid design, though their method did not prove that there is none. */
  public List<RowFigures> failures() {
    return ranked(Kind.FAILURE).map(Ranked::row).toList();
  }

  public List<RowFigures> unrestorable() {
    return ranked(Kind.UNRESTORABLE).map(Ranked::row).toList();
  }

  public List<RowFigures> undecided() {
    return ranked(Kind.UNDECIDED).map(Ranked::row).toList();
  }

  public List<Refutation> refutations() {
    return ranked(Kind.REFUTED).map(each -> new Refutation(each.row(), each.optimum())).toList();
  }

  /** A few designs under each protection, on instances chosen without regard to their costs. */
  public List<RowFigures> ordinary() {
    return ranked(Kind.SOLVED).map(Ranked::row).toList();
  }

  private Stream<Ranked> ranked(Kind kind) {
    return shelves.entrySet().stream()
        .filter(shelf -> shelf.getKey().kind() == kind)
        .flatMap(shelf -> shelf.getValue().stream())
        .sorted(HIGHEST_FIRST);
  }
}
