package io.twinlight.report.text;

import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.network.Network;
import io.twinlight.topology.assembly.LinkCosts;
import io.twinlight.topology.model.Topology;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** The unit of a network's costs, for an axis or a note. */
public final class CostUnit {
  private static final String KM = "km";
  private static final String ATTRIBUTE = "attribute ";
  private static final int LONGEST = 24;

  private CostUnit() {}

  /** Such as {@code km} or {@code hops}, or else the name of the attribute that gives the costs. */
  public static String of(Topology topology) {
    // An output folder keeps only the rule's words.
    String rule = topology.costRule();
    if (rule.startsWith("length in the file")
        || rule.matches("(?s)(.*\\b(great-circle|to|in)) km")) {
      return KM;
    }
    if (rule.equals(LinkCosts.HOPS)) {
      return rule;
    }
    if (rule.equals("plane distance")) {
      return costsAreKm(topology.network()) ? KM : "map units";
    }
    if (rule.startsWith(ATTRIBUTE)) {
      String name = rule.substring(ATTRIBUTE.length());
      return costsAreKm(topology.network())
          ? KM
          : ShortLabels.of(List.of(name), LONGEST).label(name);
    }
    return "file's units";
  }

  public static boolean isKm(Topology topology) {
    return of(topology).equals(KM);
  }

  /** What follows a cost in a sentence: km or hops after a space, or else nothing. */
  public static String suffix(Topology topology) {
    String unit = of(topology);
    return unit.equals(KM) || unit.equals(LinkCosts.HOPS) ? " " + unit : "";
  }

  /** The unit that all these share, or words that say that they have several. */
  public static String of(Collection<Topology> topologies) {
    List<String> units = topologies.stream().map(CostUnit::of).distinct().toList();
    return units.size() == 1 ? units.get(0) : "each network's unit";
  }

  /** A note for a table with costs. */
  public static String note(Grid grid) {
    return "Unit of the costs: "
        + of(grid.topologies().stream().map(GridTopology::topology).toList())
        + ".";
  }

  private static boolean costsAreKm(Network network) {
    return network.hasKm()
        && IntStream.range(0, network.arcCount())
            .allMatch(arc -> network.km(arc) == network.cost(arc));
  }
}
