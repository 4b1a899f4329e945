package io.twinlight.audit.folder;

import io.twinlight.audit.AuditTally;
import io.twinlight.audit.AuditTerms;
import io.twinlight.audit.Auditor;
import io.twinlight.audit.Downtime;
import io.twinlight.audit.FailureClass;
import io.twinlight.input.NaturalOrder;
import io.twinlight.job.Axis;
import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.problem.Costs;
import io.twinlight.report.text.CsvTable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** The sums of a folder's audit, in the order of its job. */
final class AuditSummary {
  private final Grid grid;
  private final Map<String, AuditTerms> terms;
  private final Map<String, Auditor> auditors = new HashMap<>();
  private final List<Cell> cells;

  /**
   * The designs that agree on some axes.
   *
   * @param labels with the network and the method
   */
  record Cell(Labels labels, AuditTally tally) {}

  /** One cause of darkness among the designs of a cell. */
  record Ranked(Cell cell, AuditTally.Rank rank, String name) {
    double share() {
      return (double) rank.designs() / cell.tally.designs();
    }
  }

  AuditSummary(Grid grid, Map<String, AuditTerms> terms, Map<AuditQuery.Line, AuditTally> tallies) {
    this.grid = grid;
    this.terms = terms;
    Map<String, Integer> positions = new HashMap<>();
    grid.combinations().forEach(each -> positions.put(each.id(), positions.size()));
    Comparator<AuditQuery.Line> order =
        Comparator.comparingInt(
                (AuditQuery.Line line) -> positions.getOrDefault(line.combinationId(), -1))
            .thenComparing(line -> line.labels().toString(), NaturalOrder.NAMES)
            .thenComparingInt(line -> grid.methods().indexOf(line.method()));
    cells =
        tallies.entrySet().stream()
            .sorted(Map.Entry.comparingByKey(order))
            .map(
                each ->
                    new Cell(
                        each.getKey().labels().with(Grid.METHOD, each.getKey().method()),
                        each.getValue()))
            .toList();
  }

  Grid grid() {
    return grid;
  }

  /** One for each setting and method. */
  List<Cell> cells() {
    return cells;
  }

  long total(ToLongFunction<AuditTally> count) {
    return cells.stream().map(Cell::tally).mapToLong(count).sum();
  }

  /** The cells pooled over all axes but these, which must include the network. */
  List<Cell> by(List<Axis<?>> axes) {
    return Labels.group(cells, cell -> cell.labels.only(axes)).stream()
        .map(
            group ->
                new Cell(
                    group.get(0).labels.only(axes),
                    group.stream().map(Cell::tally).reduce(new AuditTally(), AuditTally::merge)))
        .toList();
  }

  /** Those on which the cells differ. */
  List<Axis<?>> varyingAmong(List<Axis<?>> axes) {
    List<Labels> all = cells.stream().map(Cell::labels).toList();
    return axes.stream().filter(axis -> axis.variesIn(all)).toList();
  }

  Set<FailureClass> classes(Cell cell) {
    return terms(cell).classes();
  }

  private AuditTerms terms(Cell cell) {
    return Objects.requireNonNull(terms.get(topology(cell).name()));
  }

  GridTopology topology(Cell cell) {
    String name = cell.labels.get(NetworkSetting.TOPOLOGY);
    return grid.topologies().stream()
        .filter(each -> each.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  /** The causes of one class that darken most of a cell's designs. */
  List<Ranked> ranking(Cell cell, FailureClass kind, int most) {
    Auditor auditor =
        auditors.computeIfAbsent(
            topology(cell).name(), unused -> new Auditor(topology(cell).network(), terms(cell)));
    return cell.tally.ranking(kind).stream()
        .limit(most)
        .map(rank -> new Ranked(cell, rank, auditor.name(kind, rank.cause().id())))
        .toList();
  }

  String csv() {
    CsvTable<Cell> csv =
        new CsvTable<Cell>(grid.axesWithMethod(), Cell::labels)
            .place(grid.axesWithMethod())
            .put("designs", cell -> cell.tally.designs())
            .put("dark_when_whole", cell -> cell.tally.darkWhenWhole());
    for (FailureClass kind : FailureClass.values()) {
      Function<Cell, Optional<AuditTally>> tried =
          cell -> Optional.of(cell.tally).filter(unused -> classes(cell).contains(kind));
      csv.optional(
              kind.label() + "_survival",
              cell -> tried.apply(cell).map(tally -> tally.survival(kind)))
          .put(
              kind.label() + "_survivors",
              cell -> tried.apply(cell).map(tally -> "" + tally.survivors(kind)).orElse(""))
          .put(
              kind.label() + "_undecided",
              cell -> tried.apply(cell).map(tally -> "" + tally.undecided(kind)).orElse(""));
    }
    return csv.put("mean_cost", cell -> Costs.format(cell.tally.meanCost()))
        .optional(
            "availability_min", cell -> cell.tally.downtime().map(Downtime::leastAvailability))
        .optional("availability_max", cell -> cell.tally.downtime().map(Downtime::mostAvailability))
        .optional("outage_minutes_min", cell -> cell.tally.downtime().map(Downtime::leastMinutes))
        .optional("outage_minutes_max", cell -> cell.tally.downtime().map(Downtime::mostMinutes))
        .put("imprecise", cell -> cell.tally.downtime().isPresent() ? cell.tally.imprecise() : "")
        .print(cells);
  }

  static String csv(List<Ranked> ranks, List<Axis<?>> axes) {
    return new CsvTable<Ranked>(axes, each -> each.cell.labels)
        .place(axes)
        .put("class", each -> each.rank.cause().kind().label())
        .text("name", Ranked::name)
        .put("darkened", each -> each.rank.designs())
        .put("designs", each -> each.cell.tally.designs())
        .put("share", each -> Costs.format(each.share()))
        .print(ranks);
  }
}
