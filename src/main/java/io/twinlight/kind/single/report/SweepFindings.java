package io.twinlight.kind.single.report;

import static io.twinlight.job.NetworkSetting.PLACEMENT;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;
import static io.twinlight.kind.single.work.SessionDemand.K;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Lists;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Labels;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.MethodTally;
import io.twinlight.kind.single.summary.RowFigures;
import io.twinlight.kind.single.summary.Summary;
import io.twinlight.kind.single.summary.SweepAggregates;
import io.twinlight.report.text.NumberFormats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** All that is known of a sweep once its rows are summed up. */
final class SweepFindings {
  private final Summary summary;
  private final SweepAggregates survey;
  private final SummaryNotes notes;
  private final Map<GridCell, MethodTally> tallies;
  private final List<Axis<?>> axes;
  private final List<Axis<?>> varying;

  SweepFindings(Summary summary, SweepAggregates survey) {
    this.summary = summary;
    this.survey = survey;
    notes = new SummaryNotes(summary);
    tallies = summary.pooledBy(Summary.Line::cell);
    axes = summary.shownAxes();
    varying = summary.varyingAxes();
  }

  Summary summary() {
    return summary;
  }

  SweepAggregates survey() {
    return survey;
  }

  Grid grid() {
    return summary.grid();
  }

  MethodTally tally(GridCell cell) {
    return Objects.requireNonNull(tallies.get(cell));
  }

  /** In the job's order. */
  Set<GridCell> cells() {
    return tallies.keySet();
  }

  long rows() {
    return tallies.values().stream().mapToLong(MethodTally::rows).sum();
  }

  boolean finished() {
    return rows() >= grid().rowCount();
  }

  boolean isReference(String method) {
    return summary.reference().filter(method::equals).isPresent();
  }

  /** The labels that overall figures keep apart, such as the protections, in the job's order. */
  List<Labels> conditions() {
    return tallies.keySet().stream().map(cell -> cell.overall().labels()).distinct().toList();
  }

  /** The axes of those. */
  List<Axis<?>> conditionAxes() {
    return Axis.others(axes, GridCell.POOLED);
  }

  List<GridCell> cells(Labels condition) {
    return tallies.keySet().stream()
        .filter(cell -> cell.overall().labels().equals(condition))
        .toList();
  }

  /** A sentence on the rows of these cells that the time limit ended, or empty if it ended none. */
  String cutShortRemark(List<GridCell> cells) {
    Map<String, List<GridCell>> methods =
        cells.stream().collect(groupingBy(GridCell::method, LinkedHashMap::new, toList()));
    List<String> counts = new ArrayList<>();
    methods.forEach(
        (method, own) -> {
          long cutShort = sum(own, MethodTally::cutShort);
          if (cutShort > 0) {
            counts.add(
                "%s of %s of %s"
                    .formatted(
                        NumberFormats.count(cutShort),
                        NumberFormats.count(sum(own, MethodTally::rows), "row"),
                        method));
          }
        });
    return counts.isEmpty() ? "" : "The time limit cut short " + String.join(", ", counts) + ".";
  }

  /** A sentence on the instances of these cells that are in no gap, or empty if all are proved. */
  String unprovedRemark(List<GridCell> cells) {
    List<GridCell> own = cells.stream().filter(cell -> isReference(cell.method())).toList();
    long unproved = sum(own, notes::unprovedIn);
    return unproved == 0
        ? ""
        : "Left out, as %s has no proof: %s of %s."
            .formatted(
                own.get(0).method(),
                NumberFormats.count(unproved),
                NumberFormats.count(sum(own, notes::instancesIn), "instance"));
  }

  private long sum(List<GridCell> cells, ToLongFunction<MethodTally> count) {
    return cells.stream().map(this::tally).mapToLong(count).sum();
  }

  List<Axis<?>> axes() {
    return axes;
  }

  boolean varies(Axis<?> axis) {
    return varying.contains(axis);
  }

  List<Axis<?>> varyingAmong(List<Axis<?>> some) {
    return some.stream().filter(varying::contains).toList();
  }

  /** The axes that come before the splitters in a table of totals: the network, and what varies. */
  List<Axis<?>> settingColumns(List<Axis<?>> leftOut) {
    return Axis.others(Axis.others(axes, leftOut), List.of(SPLITTERS, K)).stream()
        .filter(axis -> axis.equals(TOPOLOGY) || varies(axis))
        .toList();
  }

  /** The names of the networks, by their number of nodes in ascending order. */
  Map<Integer, List<String>> networksBySize() {
    Map<Integer, List<String>> sizes = new TreeMap<>();
    grid().combinations().stream()
        .map(Combination::topology)
        .map(GridTopology::name)
        .distinct()
        .forEach(
            name ->
                sizes
                    .computeIfAbsent(topology(name).network().nodeCount(), n -> new ArrayList<>())
                    .add(name));
    return sizes;
  }

  GridTopology topology(String name) {
    return grid().topologies().stream().filter(t -> t.name().equals(name)).findAny().orElseThrow();
  }

  Combination combination(RowFigures row) {
    return grid().combination(row.combinationId()).orElseThrow();
  }

  String instanceId(RowFigures row) {
    return combination(row).unitId(row.session());
  }

  Optional<String> sessionName(RowFigures row) {
    return combination(row).unitName(row.session());
  }

  /** The grid cut into slices, within each of which only these axes and the method vary. */
  List<FigureCells> slices(Axis<?> along, Axis<?>... alsoFree) {
    List<Axis<?>> fixed = Axis.others(axes, Lists.<Axis<?>>asList(along, alsoFree));
    return Labels.group(tallies.keySet(), cell -> cell.labels().only(fixed)).stream()
        .map(cells -> new FigureCells(along, fixed, cells, describe(cells.get(0), fixed)))
        .toList();
  }

  String describe(GridCell cell) {
    return describe(cell, axes);
  }

  /** Of what the whole job shares, it names only the network and the numbers. */
  String describe(GridCell cell, List<Axis<?>> named) {
    return cell.labels()
        .words(
            Stream.concat(Stream.of(TOPOLOGY, SPLITTERS, PLACEMENT, K), conditionAxes().stream())
                .filter(named::contains)
                .filter(axis -> varies(axis) || List.of(TOPOLOGY, SPLITTERS, K).contains(axis))
                .toList());
  }
}
