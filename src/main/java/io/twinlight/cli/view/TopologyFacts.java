package io.twinlight.cli.view;

import io.twinlight.command.JsonObject;
import io.twinlight.network.Connectivity;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.topology.model.FileReading;
import io.twinlight.topology.model.Topology;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code topology} says about a network, for people and as JSON. */
public final class TopologyFacts {
  private static final int EXAMPLES = 5;
  private static final int LABEL_WIDTH = 13;
  private static final MathContext DIGITS = new MathContext(6);

  private final Topology topology;
  private final List<RiskGroup> groups;
  private final FileReading reading;
  private final Network network;
  private final Connectivity connectivity;
  private final IntSummaryStatistics degrees;
  private final DoubleSummaryStatistics costs;

  public TopologyFacts(Topology topology, List<RiskGroup> groups) {
    this.groups = groups;
    this.topology = topology;
    reading = topology.reading();
    network = topology.network();
    connectivity = network.connectivity();
    degrees = IntStream.range(0, network.nodeCount()).map(network::degree).summaryStatistics();
    costs = IntStream.range(0, network.arcCount()).mapToDouble(network::cost).summaryStatistics();
  }

  public JsonObject json() {
    return new JsonObject()
        .with("name", topology.name())
        .with("nodes", network.nodeCount())
        .with("links", network.linkCount())
        .with("bridges", connectivity.bridgeCount())
        .with("components", connectivity.componentCount())
        .with("protectable_nodes", protectableNodes())
        .with("min_degree", degrees.getMin())
        .with("mean_degree", degrees.getAverage())
        .with("max_degree", degrees.getMax())
        .with("cost", topology.costRule())
        .with("format", reading.format())
        .with("sheet", reading.sheet())
        .with("columns", reading.columns())
        .with("layout", reading.layout())
        .with("unit", reading.unit())
        .with("min_cost", costs.getMin())
        .with("mean_cost", costs.getAverage())
        .with("max_cost", costs.getMax())
        .with("coordinates", coordinates())
        .with("checksum", topology.checksum())
        .with("node_names", network.names())
        .with("bridge_links", bridges())
        .with("risk_groups", groups.stream().map(this::describe).toList())
        .with("warnings", topology.warnings());
  }

  public String text() {
    List<String> bridges = bridges().stream().map(ends -> String.join(" - ", ends)).toList();
    return Stream.of(
            line("Topology", topology.name()),
            line("Format", reading.format()),
            line("Sheet", reading.sheet()),
            line("Columns", String.join(", ", reading.columns())),
            line(
                "Layout",
                String.join(System.lineSeparator() + " ".repeat(LABEL_WIDTH), reading.layout())),
            line("Nodes", countWithExamples(network.names())),
            line("Links", network.linkCount()),
            line("Degree", range(degrees.getMin(), degrees.getMax(), degrees.getAverage())),
            line("Cost", topology.costRule()),
            line("Unit", reading.unit()),
            line("Arc costs", range(costs.getMin(), costs.getMax(), costs.getAverage())),
            line("Components", connectivity.componentCount()),
            line("Bridges", countWithExamples(bridges)),
            line("Protectable", protectableNodes() + " of " + network.nodeCount() + " nodes"),
            line("Coordinates", coordinates()),
            line("Risk groups", groupSummary()),
            line("Checksum", topology.checksum()))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining(System.lineSeparator()));
  }

  /** The size of the largest 2-edge-connected component. One node alone holds no session. */
  private int protectableNodes() {
    int size = connectivity.largestBlock().length;
    return size > 1 ? size : 0;
  }

  private JsonObject describe(RiskGroup group) {
    return new JsonObject()
        .with("name", group.name())
        .with("links", IntStream.of(group.links()).mapToObj(network::endNames).toList());
  }

  private String groupSummary() {
    IntSummaryStatistics sizes =
        groups.stream().mapToInt(group -> group.links().length).summaryStatistics();
    return groups.isEmpty()
        ? ""
        : countWithExamples(groups.stream().map(RiskGroup::name).toList())
            + "; links in each: "
            + range(sizes.getMin(), sizes.getMax(), sizes.getAverage());
  }

  private String coordinates() {
    return topology
        .coordinates()
        .map(it -> it.geographic() ? "geographic" : "plane")
        .orElse("none");
  }

  private List<List<String>> bridges() {
    return IntStream.range(0, network.linkCount())
        .filter(connectivity::isBridge)
        .mapToObj(network::endNames)
        .toList();
  }

  private static String countWithExamples(List<String> items) {
    String end = items.size() > EXAMPLES ? ", ...)" : ")";
    return items.isEmpty()
        ? "0"
        : items.size()
            + items.stream().limit(EXAMPLES).collect(Collectors.joining(", ", " (", end));
  }

  /** Empty where there is no value. */
  private static String line(String label, Object value) {
    return value.toString().isEmpty()
        ? ""
        : label + " ".repeat(LABEL_WIDTH - label.length()) + value;
  }

  private static String range(double min, double max, double mean) {
    return rounded(min) + " to " + rounded(max) + ", mean " + rounded(mean);
  }

  private static String rounded(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }
}
