package io.twinlight.kind.planning.report;

import static java.util.stream.Collectors.toSet;

import io.twinlight.job.Axis;
import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.kind.planning.work.PlanRow.Figures;
import io.twinlight.kind.planning.work.PlanningAxes;
import io.twinlight.report.ChartPlan;
import io.twinlight.report.Figure;
import io.twinlight.report.Mark;
import io.twinlight.report.Quantity;
import io.twinlight.report.chart.Chart;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.text.CostUnit;
import io.twinlight.statistics.Estimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What can be plotted of a planning job, and the figures of its page. */
final class PlanningFigures {
  private static final String BOUND = "lower bound";

  private final Grid grid;
  private final List<PlanTally> tallies;
  private final Axis<?> along;
  private final List<Axis<?>> fixed;

  PlanningFigures(Grid grid, List<PlanTally> tallies) {
    this.grid = grid;
    this.tallies = tallies;
    along =
        Stream.<Axis<?>>of(
                PlanningAxes.SESSIONS, PlanningAxes.WAVELENGTHS, NetworkSetting.SPLITTERS)
            .filter(axis -> grid.hasCurvesAt(Axis.others(grid.axes(), List.of(axis))))
            .findFirst()
            .orElse(PlanningAxes.SESSIONS);
    fixed = Axis.others(grid.axes(), List.of(along, PlanningAxes.PLANNER));
  }

  /** The x axis of its curves. */
  Axis<?> along() {
    return along;
  }

  List<Quantity> quantities() {
    return List.of(
        wavelengths(),
        quantity("bound", "Lower bound on the wavelengths", "wavelengths_bound", Figures::bound),
        carried(),
        cost());
  }

  private Quantity wavelengths() {
    return quantity("wavelengths", "Wavelengths used", "wavelengths_used", Figures::wavelengths);
  }

  private Quantity carried() {
    return quantity("carried", "Sessions carried", "carried", Figures::carried);
  }

  private Quantity cost() {
    String unit = CostUnit.of(grid.topologies().stream().map(GridTopology::topology).toList());
    return quantity("cost", "Total cost (" + unit + ")", "total_cost", Figures::cost);
  }

  private Quantity quantity(
      String name, String label, String column, ToDoubleFunction<Figures> figure) {
    ChartAxis ruler = new ChartAxis(label, column, ChartAxis.Scale.LINEAR).including(0);
    return new Quantity(
        name,
        grid.kind().unit(),
        "the sets that have a plan, and the sessions that it carries.",
        marks -> ruler,
        tallies.stream().map(each -> new Mark(each.point().labels(), each.mean(figure))).toList());
  }

  /** With the bound as a further line. It is that of the plans which carry the most. */
  List<Figure> ofWavelengths() {
    Stream<Mark> bounds =
        Labels.group(tallies, each -> each.labels().without(List.of(PlanningAxes.PLANNER))).stream()
            .map(
                rivals ->
                    Collections.max(
                        rivals, Comparator.comparingLong(each -> each.sum(Figures::carried))))
            .map(
                most ->
                    new Mark(
                        most.labels().without(List.of(PlanningAxes.PLANNER)),
                        BOUND,
                        most.mean(Figures::bound).map(Estimate::withoutInterval)));
    Quantity used = wavelengths();
    return figures(used, Stream.concat(used.marks().stream(), bounds).toList());
  }

  /** None if every plan carries all its sessions. */
  List<Figure> ofCarried() {
    Quantity carried = carried();
    return PlanTally.anyIsPartial(tallies) ? figures(carried, carried.marks()) : List.of();
  }

  private List<Figure> figures(Quantity quantity, List<Mark> marks) {
    ChartPlan plan = new ChartPlan(along, List.of(Grid.METHOD, PlanningAxes.PLANNER), fixed);
    List<Axis<?>> varying = grid.varyingAxes();
    List<Axis<?>> named =
        fixed.stream()
            .filter(axis -> axis.equals(NetworkSetting.TOPOLOGY) || varying.contains(axis))
            .toList();
    Set<Labels> partial =
        tallies.stream()
            .filter(each -> each.partial() > 0)
            .map(each -> each.labels().only(fixed))
            .collect(toSet());
    List<Figure> figures = new ArrayList<>();
    for (List<Mark> group : Labels.group(marks, mark -> mark.labels().only(fixed))) {
      Labels setting = group.get(0).labels().only(fixed);
      Chart chart = plan.chart(group, quantity.unit(), quantity.rulerWithBars(group));
      if (!chart.series().isEmpty()) {
        figures.add(
            new Figure(
                setting.tags(quantity.name(), named),
                setting.words(named),
                Figure.sampleSize(chart),
                partial.contains(setting) ? "Some plans leave sessions out" : "",
                chart));
      }
    }
    return Figure.onCommonScales(figures, List.of(NetworkSetting.TOPOLOGY));
  }
}
