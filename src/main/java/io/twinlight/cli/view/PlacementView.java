package io.twinlight.cli.view;

import static java.util.stream.Collectors.joining;

import io.twinlight.command.JsonObject;
import io.twinlight.job.session.NodeLists;
import io.twinlight.job.session.NodeNames;
import io.twinlight.placement.ExactCosts;
import io.twinlight.placement.ScoredPlacement;
import io.twinlight.report.text.CostUnit;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.TextTable;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Interval;
import io.twinlight.topology.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * What {@code place} prints.
 *
 * @param sessions how many were scored
 * @param file present if its sessions also chose the nodes, so that no interval would hold
 */
public record PlacementView(
    Topology topology, List<ScoredPlacement> placements, int sessions, Optional<String> file) {
  public String text() {
    String table =
        new TextTable<>(placements)
            .number("Splitters", each -> "" + each.splitters().count())
            .number("Mean cost", each -> cost(each.costs()))
            .number("max-degree", each -> cost(each.byDegree()))
            .text("Saved against max-degree", each -> savingText(each, each.byDegree()))
            .text("Against no splitter", each -> savingText(each, each.without()))
            .number("No design", each -> counts(each, ExactCosts::noDesign))
            .number("Unproved", each -> counts(each, ExactCosts::unproved))
            .text(
                "Nodes",
                each -> new NodeLists(topology.network()).writeNodes(each.splitters().nodes()))
            .toString();
    return table + TextTable.wrapped(String.join(" ", notes()));
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    String count = NumberFormats.count(sessions, "session");
    notes.add(
        "Costs are exact, in %s, over %s"
            .formatted(
                CostUnit.of(topology),
                file.map(
                        name ->
                            "the %s of %s. These also chose the nodes, so others may save less."
                                .formatted(count, name))
                    .orElse(count + " that did not choose the nodes. Intervals are 95%.")));
    if (placements.stream()
        .flatMap(each -> Stream.of(saving(each, each.byDegree()), saving(each, each.without())))
        .flatMap(Optional::stream)
        .anyMatch(this::isUncertain)) {
      notes.add("* The sessions do not tell this saving from zero.");
    }
    if (placements.stream()
        .anyMatch(each -> !counts(each, costs -> costs.noDesign() + costs.unproved()).isEmpty())) {
      notes.add(
          "Counts are for these nodes / max-degree / no splitter. A mean is over the sessions with a proved optimum, and a saving over those that have one on both sides.");
    }
    return notes;
  }

  /** A line for each count. */
  public String json() {
    return placements.stream().map(each -> json(each) + "\n").collect(joining());
  }

  private JsonObject json(ScoredPlacement placement) {
    JsonObject json =
        new JsonObject()
            .with("splitters", placement.splitters().count())
            .with("nodes", nodes(placement))
            .with("sessions", sessions)
            .with("fresh_sessions", file.isEmpty())
            .with("mean_cost", placement.costs().mean())
            .with("no_design", placement.costs().noDesign())
            .with("unproved", placement.costs().unproved());
    addRival(json, "max_degree", placement, placement.byDegree());
    addRival(json, "no_splitter", placement, placement.without());
    return json;
  }

  private void addRival(JsonObject json, String name, ScoredPlacement placement, ExactCosts rival) {
    Optional<Estimate> saving = saving(placement, rival);
    Optional<Interval> interval = saving.flatMap(Estimate::interval);
    json.with(name + "_cost", rival.mean())
        .with(name + "_no_design", rival.noDesign())
        .with(name + "_unproved", rival.unproved())
        .with(name + "_saving_percent", saving.map(Estimate::value).orElse(null))
        .with(name + "_saving_ci_low", interval.map(Interval::low).orElse(null))
        .with(name + "_saving_ci_high", interval.map(Interval::high).orElse(null));
  }

  private Optional<Estimate> saving(ScoredPlacement placement, ExactCosts rival) {
    return placement
        .costs()
        .savingOver(rival)
        .map(saving -> file.isEmpty() ? saving : saving.withoutInterval());
  }

  private String savingText(ScoredPlacement placement, ExactCosts rival) {
    return saving(placement, rival)
        .map(
            saving -> {
              String interval = NumberFormats.interval(saving);
              return NumberFormats.percent(saving.value())
                  + "%"
                  + (interval.isEmpty() ? "" : " (" + interval + ")")
                  + (isUncertain(saving) ? " *" : "");
            })
        .orElse("");
  }

  private boolean isUncertain(Estimate saving) {
    return file.isEmpty() && !saving.differsFromZero();
  }

  private List<String> nodes(ScoredPlacement placement) {
    return NodeNames.of(placement.splitters().nodes(), topology.network());
  }

  private static String counts(ScoredPlacement placement, ToLongFunction<ExactCosts> count) {
    List<Long> counts =
        Stream.of(placement.costs(), placement.byDegree(), placement.without())
            .map(count::applyAsLong)
            .toList();
    return counts.stream().allMatch(each -> each == 0)
        ? ""
        : counts.stream().map(NumberFormats::count).collect(joining(" / "));
  }

  private static String cost(ExactCosts costs) {
    return costs.mean().stream().mapToObj(NumberFormats::cost).findAny().orElse("");
  }
}
