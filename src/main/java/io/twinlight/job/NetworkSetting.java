package io.twinlight.job;

import io.twinlight.job.session.PlacementSample;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.util.List;
import java.util.Optional;

/**
 * What every kind of job varies: a network with its splitters, under a protection.
 *
 * @param placement the value of that column
 * @param splitters those of every session that does not bring its own. Until their search has run,
 *     only their number counts
 * @param search present for the placement {@code optimised}
 */
public record NetworkSetting(
    GridTopology topology,
    String placement,
    Splitters splitters,
    Protection protection,
    GridRiskGroups riskGroups,
    Optional<Search> search) {
  public static final Axis<String> TOPOLOGY =
      Axis.ofText("topology")
          .alias("topologies")
          .shapingDemand()
          .inEveryRow()
          .heading("Network")
          .words(name -> name)
          .build();
  public static final Axis<String> PLACEMENT =
      Axis.ofText("placement").alias("splitter_nodes").inEveryRow().build();
  public static final Axis<Protection> PROTECTION =
      Axis.ofChoices("protection", Protection.values(), Protection::label)
          .inEveryRow()
          .words(label -> (label.equals(Protection.NONE.label()) ? "no" : label) + " protection")
          .build();

  /** The SPEC as it was written. It does not apply to a topology's own groups. */
  public static final Axis<String> RISK_GROUPS = Axis.ofText("risk_groups").build();

  public static final Axis<Integer> SPLITTERS =
      Axis.ofCounts("splitters", Integer::valueOf)
          .inEveryRow()
          .counting("splitter")
          .tagPrefix("s")
          .build();

  /** The protection with the source of its groups, such as {@code srlg (ducts.csv)}. */
  public static final Axis<Protection> PROTECTION_WITH_GROUPS = PROTECTION.qualifiedBy(RISK_GROUPS);

  static final List<Axis<?>> AXES =
      List.of(TOPOLOGY, PLACEMENT, PROTECTION, RISK_GROUPS, SPLITTERS);

  /** The search that chooses a setting's splitters, under its protection and hardware. */
  public record Search(PlacementSample sample, boolean isDone) {}

  public NetworkSetting(
      GridTopology topology,
      String placement,
      Splitters splitters,
      Protection protection,
      GridRiskGroups riskGroups) {
    this(topology, placement, splitters, protection, riskGroups, Optional.empty());
  }

  public Instance instance(Session session, Hardware hardware) {
    return instance(session, splitters, TakenArcs.NONE, hardware);
  }

  Instance instance(Session session, Splitters own, TakenArcs taken, Hardware hardware) {
    return new Instance(
        topology.network(), own, session, protection, riskGroups.groups(), taken, hardware);
  }

  public boolean awaitsSearch() {
    return search.filter(each -> !each.isDone()).isPresent();
  }

  /** This setting with the answer of its search. */
  NetworkSetting placed(Splitters chosen) {
    return new NetworkSetting(
        topology,
        placement,
        chosen,
        protection,
        riskGroups,
        search.map(each -> new Search(each.sample(), true)));
  }

  /** The axes whose values follow from that on another, as a count does from a list of nodes. */
  public static List<Axis<?>> followers(Axis<?> axis, Labels labels) {
    if (axis.equals(PROTECTION)) {
      return List.of(RISK_GROUPS);
    }
    return axis.equals(PLACEMENT) && labels.get(PLACEMENT).startsWith(SplitterChoice.Named.PREFIX)
        ? List.of(SPLITTERS)
        : List.of();
  }

  Labels labels() {
    return Labels.NONE
        .with(TOPOLOGY, topology.name())
        .with(PLACEMENT, placement)
        .with(PROTECTION, protection)
        .with(RISK_GROUPS, riskGroups.spec())
        .with(SPLITTERS, splitters.count());
  }

  /** This setting on the same nodes and links, as under another name. */
  NetworkSetting on(GridTopology renamed) {
    return new NetworkSetting(renamed, placement, splitters, protection, riskGroups, search);
  }
}
