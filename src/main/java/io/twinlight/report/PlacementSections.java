package io.twinlight.report;

import static io.twinlight.job.NetworkSetting.PLACEMENT;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;

import io.twinlight.contrast.Contrast;
import io.twinlight.contrast.Pairing;
import io.twinlight.input.MessageList;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Labels;
import io.twinlight.job.session.NodeLists;
import io.twinlight.job.session.NodeNames;
import io.twinlight.job.session.PlacementSample;
import io.twinlight.report.chart.Chart;
import io.twinlight.report.drawing.SplitterMap;
import io.twinlight.report.text.CsvTable;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the page of any kind of job shows of splitters that a search has placed. */
public final class PlacementSections {
  private final Grid grid;
  private final List<Combination> searches;

  public PlacementSections(Grid grid) {
    this.grid = grid;
    searches = grid.searches().stream().filter(each -> !each.setting().awaitsSearch()).toList();
  }

  /**
   * Adds them, unless the job has no such splitters.
   *
   * @param quantity what the placements are compared by
   */
  public void addTo(ReportPage page, Supplier<Quantity> quantity, List<Contrast> contrasts) {
    if (searches.isEmpty()) {
      return;
    }
    page.add(
        new Section(
            "placements",
            "Placements by splitters",
            "The search chose on sessions of its own, and no point is over those. Bars are 95% confidence intervals. The placements share their sessions, so bars can overlap where a difference is certain: the contrasts say whether one is.",
            List.of(table(contrasts)),
            figures(quantity.get())));
    page.addIllustrations(
        "chosen-splitters",
        "The chosen splitters",
        "Squares are the nodes that the search chose. A larger set need not hold a smaller one.",
        searches.stream()
            .filter(each -> each.setting().splitters().count() > 0)
            .map(this::map)
            .toList());
  }

  private ReportTable table(List<Contrast> contrasts) {
    List<String> uncertain = uncertainGains(contrasts);
    return new ReportTable.Builder<>("optimised-splitters", searches)
        .axes(searchAxes(), Combination::labels)
        .number("Sessions in the sample", each -> NumberFormats.count(sample(each).size()))
        .number("Their destinations", each -> sample(each).destinations().toString())
        .prose(
            "Nodes",
            each ->
                new NodeLists(each.topology().network())
                    .writeNodes(each.setting().splitters().nodes()))
        .noteIf(
            !uncertain.isEmpty(),
            "The interval does not tell the search's gain from zero for "
                + MessageList.inline(uncertain)
                + ".")
        .build();
  }

  private List<String> uncertainGains(List<Contrast> contrasts) {
    List<Axis<?>> named =
        Stream.concat(
                Axis.others(grid.varyingAxes(), List.of(PLACEMENT)).stream(),
                Stream.of(Grid.METHOD))
            .toList();
    List<String> uncertain = new ArrayList<>();
    for (Contrast each : contrasts) {
      Pairing pairing = each.pairing();
      if (pairing.axis().equals(PLACEMENT)
          && Stream.of(pairing.value(), pairing.base())
              .anyMatch(point -> point.combination().searchId().isPresent())
          && each.figures().difference().filter(Estimate::differsFromZero).isEmpty()) {
        uncertain.add(
            "%s against %s in %s (%s)"
                .formatted(
                    PLACEMENT.text(pairing.value().labels()),
                    PLACEMENT.text(pairing.base().labels()),
                    each.figures().measure(),
                    pairing.setting().words(named)));
      }
    }
    return uncertain;
  }

  private List<Axis<?>> searchAxes() {
    List<Axis<?>> varying = grid.varyingAxes();
    return Axis.others(Combination.SEARCH_AXES, List.of(PLACEMENT)).stream()
        .filter(axis -> axis.equals(TOPOLOGY) || axis.equals(SPLITTERS) || varying.contains(axis))
        .toList();
  }

  private List<Figure> figures(Quantity quantity) {
    List<Axis<?>> fixed = Axis.others(grid.axesWithMethod(), List.of(SPLITTERS, PLACEMENT));
    ChartPlan plan = new ChartPlan(SPLITTERS, List.of(PLACEMENT), fixed);
    List<Axis<?>> varying = grid.varyingAxes();
    List<Axis<?>> named =
        fixed.stream()
            .filter(
                axis -> axis.equals(TOPOLOGY) || axis.equals(Grid.METHOD) || varying.contains(axis))
            .toList();
    List<Figure> figures = new ArrayList<>();
    for (List<Mark> marks : Labels.group(quantity.marks(), mark -> mark.labels().only(fixed))) {
      Chart chart = plan.chart(marks, quantity.unit(), quantity.ruler().apply(marks));
      Labels setting = marks.get(0).labels();
      if (chart.points().count() > 1) {
        figures.add(
            new Figure(
                setting.tags("placements", named),
                setting.words(named),
                "Each point is over %s %s".formatted(quantity.scope(), Figure.sampleSize(chart)),
                "",
                chart));
      }
    }
    return figures;
  }

  private Illustration map(Combination search) {
    String title = search.labels().words(searchAxes());
    List<String> nodes = nodes(search);
    return new Illustration(
        search.labels().tags("splitters", searchAxes()),
        title,
        "Chosen on %s.".formatted(NumberFormats.count(sample(search).size(), "session")),
        "The network, with splitters at " + MessageList.inline(nodes),
        new CsvTable<String>(List.of(), node -> Labels.NONE)
            .text("node", node -> node)
            .print(nodes),
        () -> new SplitterMap(search.topology().topology(), title, search.setting().splitters()));
  }

  private static PlacementSample sample(Combination search) {
    return search.setting().search().orElseThrow().sample();
  }

  private static List<String> nodes(Combination search) {
    return NodeNames.of(search.setting().splitters().nodes(), search.topology().network());
  }
}
