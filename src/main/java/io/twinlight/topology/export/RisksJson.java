package io.twinlight.topology.export;

import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.topology.model.RiskFacts;
import io.twinlight.topology.model.RiskFacts.Remarks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Risk groups and {@link RiskFacts} as output folders store them. */
public final class RisksJson {
  private RisksJson() {}

  /** Each link is the names of its two ends. */
  public record Group(String name, List<List<String>> links) implements Serializable {}

  /** Why something cannot be used, or else what its user should know. */
  public record Notes(@Nullable String fault, List<String> warnings) {
    static Notes of(Remarks remarks) {
      return new Notes(remarks.fault().orElse(null), remarks.warnings());
    }

    Remarks restore() {
      return new Remarks(Optional.ofNullable(fault), warnings);
    }
  }

  /** The unavailabilities go by the positions of the links. */
  public record Facts(
      Notes map,
      List<Group> groups,
      Notes groupNotes,
      Map<Integer, Double> unavailabilities,
      Notes availabilityNotes) {}

  public static Facts store(RiskFacts facts) {
    return new Facts(
        Notes.of(facts.map()),
        store(facts.groups()),
        Notes.of(facts.groupRemarks()),
        facts.availability().down(),
        Notes.of(facts.availability().remarks()));
  }

  public static List<Group> store(List<RiskGroup> groups) {
    return groups.stream()
        .map(
            group ->
                new Group(
                    group.name(),
                    Arrays.stream(group.links()).mapToObj(group.network()::endNames).toList()))
        .toList();
  }

  public static RiskFacts restore(Facts stored, Network network) {
    return new RiskFacts(
        stored.map.restore(),
        restore(stored.groups, network),
        stored.groupNotes.restore(),
        new RiskFacts.Availability(stored.unavailabilities, stored.availabilityNotes.restore()));
  }

  public static List<RiskGroup> restore(List<Group> stored, Network network) {
    return stored.stream()
        .map(
            group ->
                new RiskGroup(
                    group.name,
                    network,
                    group.links.stream().mapToInt(ends -> link(network, ends)).toArray()))
        .toList();
  }

  private static int link(Network network, List<String> ends) {
    return Network.linkOf(
        network
            .arc(network.node(ends.get(0)).orElseThrow(), network.node(ends.get(1)).orElseThrow())
            .orElseThrow());
  }
}
