package io.twinlight.query.settings;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import io.twinlight.input.NaturalOrder;
import io.twinlight.job.NetworkSetting;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.topology.model.Topology;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where two networks differ. Nodes go by their names, and links by those of their ends. */
final class NetworkChanges {
  private NetworkChanges() {}

  private record Ends(String first, String second) {
    static Ends of(Network network, int arc) {
      return new Ends(network.name(network.tail(arc)), network.name(network.head(arc)));
    }

    @Override
    public String toString() {
      return first + (first.contains("-") || second.contains("-") ? " - " : "-") + second;
    }
  }

  /** The orders count, as they decide which sessions are drawn and how ties fall. */
  static List<SettingChange> between(Topology base, Topology next) {
    Network before = base.network();
    Network now = next.network();
    return Stream.of(
            SettingChange.ofValue("cost_rule", base.costRule(), next.costRule()),
            SettingChange.ofNames("nodes", before.names(), now.names()),
            SettingChange.ofItems("links", costs(before), costs(now), Ends::toString),
            SettingChange.ofOrder("node_order", before.names(), now.names()),
            SettingChange.ofOrder("link_order", arcs(before), arcs(now)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Over the links that both have, as the others are a change in the links. */
  static Optional<SettingChange> inLengths(Network base, Network next) {
    Map<Ends, String> before = amounts(base, "km", base::km);
    Map<Ends, String> now = amounts(next, "km", next::km);
    return SettingChange.ofItems(
        "lengths",
        Maps.filterKeys(before, now::containsKey),
        Maps.filterKeys(now, before::containsKey),
        Ends::toString);
  }

  static Optional<SettingChange> inSplitters(NetworkSetting base, NetworkSetting next) {
    return SettingChange.ofNames("splitter_nodes", splitters(base), splitters(next));
  }

  static Stream<SettingChange> inRiskGroups(NetworkSetting base, NetworkSetting next) {
    List<RiskGroup> before = base.riskGroups().groups();
    List<RiskGroup> now = next.riskGroups().groups();
    return Stream.of(
            SettingChange.ofRepeatingItems("groups", withLinks(before), withLinks(now)),
            SettingChange.ofOrder("group_order", names(before), names(now)))
        .flatMap(Optional::stream);
  }

  private static List<Ends> arcs(Network network) {
    return IntStream.range(0, network.arcCount()).mapToObj(arc -> Ends.of(network, arc)).toList();
  }

  private static Map<Ends, String> costs(Network network) {
    return amounts(network, "cost", network::cost);
  }

  private static Map<Ends, String> amounts(
      Network network, String name, IntToDoubleFunction ofArc) {
    Map<Ends, String> amounts = new LinkedHashMap<>();
    for (int link = 0; link < network.linkCount(); link++) {
      int arc = arcFromFirstName(network, link);
      String there = exactly(ofArc.applyAsDouble(arc));
      String back = exactly(ofArc.applyAsDouble(Network.opposite(arc)));
      amounts.put(
          Ends.of(network, arc),
          name + " " + there + (back.equals(there) ? "" : " and " + back + " back"));
    }
    return amounts;
  }

  /** Any change in a cost gives a network other ids, so none is rounded away. */
  private static String exactly(double cost) {
    return BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString();
  }

  private static int arcFromFirstName(Network network, int link) {
    int arc = Network.forwardArc(link);
    Ends ends = Ends.of(network, arc);
    return NaturalOrder.NAMES.compare(ends.first, ends.second) < 0 ? arc : Network.opposite(arc);
  }

  private static List<String> splitters(NetworkSetting setting) {
    return Arrays.stream(setting.splitters().nodes())
        .mapToObj(setting.topology().network()::name)
        .toList();
  }

  private static List<String> names(List<RiskGroup> groups) {
    return groups.stream().map(RiskGroup::name).toList();
  }

  private static Stream<Map.Entry<String, String>> withLinks(List<RiskGroup> groups) {
    return groups.stream().map(group -> Map.entry(group.name(), links(group)));
  }

  private static String links(RiskGroup group) {
    Network network = group.network();
    return Arrays.stream(group.links())
        .mapToObj(link -> Ends.of(network, arcFromFirstName(network, link)).toString())
        .sorted(NaturalOrder.NAMES)
        .collect(joining("|"));
  }
}
