package io.twinlight.topology.risk;

import static io.twinlight.input.MessageText.count;
import static io.twinlight.input.MessageText.quote;

import com.google.common.collect.Maps;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageText;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.topology.assembly.GroupAttribute;
import io.twinlight.topology.assembly.GroupCells;
import io.twinlight.topology.assembly.GroupDraft.Entry;
import io.twinlight.topology.assembly.LinkCosts;
import io.twinlight.topology.assembly.NetworkDraft;
import io.twinlight.topology.assembly.NetworkDraft.Direction;
import io.twinlight.topology.assembly.NetworkDraft.Link;
import io.twinlight.topology.assembly.NodeLabels;
import io.twinlight.topology.model.RiskFacts;
import io.twinlight.topology.model.RiskFacts.Remarks;
import io.twinlight.topology.model.SizeLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Carries a file's risk groups from its records over to the merged links.
 *
 * <p>A link is the cheapest fibre between its ends, so a group that holds only a dearer one does
 * not take it. Taking it anyway would not be the safe side: it could excuse a destination that the
 * group does not cut off. Of equally cheap fibres, a design may use any, so each counts.
 */
public final class StatedGroups {
  private static final int MOST_PLACES_NAMED = 8;

  private final NetworkDraft draft;
  private final Network network;
  private final List<Double> costs;
  private final Map<String, Integer> nodes = new HashMap<>();
  private final Map<String, RiskGroup> groups = new LinkedHashMap<>();

  /** For each thing that groups lose, those that lose it. */
  private final Map<String, Set<String>> losses = new LinkedHashMap<>();

  private final List<String> emptied = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  private StatedGroups(NetworkDraft draft, Network network, List<Double> costs) {
    this.draft = draft;
    this.network = network;
    this.costs = costs;
    draft.nodes().forEach(node -> nodes.put(node.id(), nodes.size()));
  }

  /** The groups of a draft whose records, at these costs, were merged into this network. */
  public static RiskFacts of(NetworkDraft draft, Network network, LinkCosts costs, Remarks map) {
    StatedGroups stated = new StatedGroups(draft, network, costs.values());
    RiskFacts.Availability availability = StatedAvailability.of(draft, stated::usedLink);
    try {
      stated.addByAttribute();
      draft.groups().entries().forEach(stated::addListed);
    } catch (BadInputException e) {
      return new RiskFacts(
          map, List.of(), Remarks.refusal(Objects.requireNonNull(e.getMessage())), availability);
    }
    return new RiskFacts(
        map,
        List.copyOf(stated.groups.values()),
        new Remarks(Optional.empty(), stated.warnings()),
        availability);
  }

  private void addByAttribute() {
    List<Integer> described = draft.nodeAttributes().keySet().stream().map(nodes::get).toList();
    List<Map<String, String>> owners =
        Stream.concat(
                draft.links().stream().map(Link::attributes),
                draft.nodeAttributes().values().stream())
            .toList();
    Set<String> keys = groupKeys(owners);
    if (keys.isEmpty()) {
      return;
    }
    List<List<String>> names =
        GroupCells.read(
            owners.stream().map(all -> Maps.filterKeys(all, keys::contains)).toList(),
            /* areLists= */ true,
            doubts::add);
    Map<String, IntStream.Builder> members = new LinkedHashMap<>();
    for (int owner = 0; owner < owners.size(); owner++) {
      for (String name : names.get(owner)) {
        IntStream links =
            owner < costs.size()
                ? link(name, owner).stream()
                : linksAt(described.get(owner - costs.size()));
        links.forEach(members.computeIfAbsent(name, unused -> IntStream.builder()));
      }
    }
    members.forEach((name, links) -> add(name, links.build(), draft.links().get(0).line()));
  }

  /** The attributes that name groups. Those that only may are noted as unread. */
  private Set<String> groupKeys(List<Map<String, String>> owners) {
    Set<String> keys = new HashSet<>();
    for (String key : owners.stream().flatMap(it -> it.keySet().stream()).distinct().toList()) {
      if (GroupAttribute.isName(key)) {
        keys.add(key);
      } else if (GroupAttribute.mayBeMeant(key)) {
        draft.groups().passOver(quote(key));
      }
    }
    return keys;
  }

  private void addListed(Entry entry) {
    if (!entry.fault().isEmpty()) {
      throw error(entry, entry.fault());
    }
    List<Integer> records =
        entry.links().stream().flatMap(id -> records(entry, id).stream()).toList();
    IntStream atNodes = entry.nodes().stream().flatMapToInt(id -> linksAt(entry, id));
    add(entry.name(), IntStream.concat(links(entry.name(), records), atNodes), entry.line());
  }

  private List<Integer> records(Entry entry, String id) {
    List<Integer> records = draft.groups().records(id);
    if (records.isEmpty()) {
      if (!draft.groups().isUnreadLink(id)) {
        throw error(entry, "names the unknown link " + quote(id) + ". Add it or correct the id");
      }
      lose(entry.name(), "links that are not in the layer read");
    }
    // One line may give a record for each direction.
    if (records.stream().map(at -> draft.links().get(at).line()).distinct().count() > 1) {
      throw error(entry, "names the link " + quote(id) + ", but several have that id");
    }
    return records;
  }

  private IntStream linksAt(Entry entry, String id) {
    Integer node = nodes.get(id);
    if (node != null) {
      return linksAt(node);
    }
    if (!draft.groups().isUnreadNode(id)) {
      throw error(entry, "names the unknown node " + quote(id) + ". Add it or correct the id");
    }
    lose(entry.name(), "virtual nodes");
    return IntStream.empty();
  }

  private IntStream linksAt(int node) {
    return IntStream.range(0, network.degree(node))
        .map(i -> Network.linkOf(network.outArc(node, i)));
  }

  private IntStream links(String group, List<Integer> records) {
    return records.stream().flatMapToInt(position -> link(group, position).stream());
  }

  private OptionalInt link(String group, int position) {
    OptionalInt used = usedLink(position);
    if (used.isEmpty()) {
      Link link = draft.links().get(position);
      lose(
          group,
          link.from().equals(link.to())
              ? "self-loops"
              : "dearer parallel links, which no design uses,");
    }
    return used;
  }

  /** The link that a record is a cheapest fibre of, if any. */
  private OptionalInt usedLink(int position) {
    Link link = draft.links().get(position);
    int from = draft.position(link.from(), link);
    int to = draft.position(link.to(), link);
    if (from == to) {
      return OptionalInt.empty();
    }
    int arc = network.arc(from, to).orElseThrow();
    double cost = costs.get(position);
    return cost <= network.cost(arc)
            || (link.direction() == Direction.BOTH_WAYS
                && cost <= network.cost(Network.opposite(arc)))
        ? OptionalInt.of(Network.linkOf(arc))
        : OptionalInt.empty();
  }

  private void add(String name, IntStream members, int line) {
    int[] links = members.toArray();
    if (links.length == 0) {
      emptied.add(name);
      return;
    }
    String distinct = NodeLabels.printable(name);
    while (groups.containsKey(distinct)) {
      distinct += "#" + (groups.size() + 1);
    }
    groups.put(distinct, new RiskGroup(distinct, network, links));
    SizeLimit.RISK_GROUPS.check(groups.size(), draft.file(), line);
  }

  private void lose(String group, String what) {
    losses.computeIfAbsent(what, unused -> new LinkedHashSet<>()).add(group);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(doubts);
    if (!draft.groups().unreadPlaces().isEmpty()) {
      warnings.add(
          "read no risk groups from %s. Name a link's groups in its attribute 'srlg', or give them with --risk-groups"
              .formatted(
                  draft.groups().unreadPlaces().stream()
                      .limit(MOST_PLACES_NAMED)
                      .collect(Collectors.joining(", "))));
    }
    losses.forEach(
        (what, names) ->
            warnings.add(
                "left %s out of %s: %s"
                    .formatted(what, count(names.size(), "risk group"), MessageText.list(names))));
    if (!emptied.isEmpty()) {
      warnings.add(
          "dropped %s without links: %s"
              .formatted(count(emptied.size(), "risk group"), MessageText.list(emptied)));
    }
    return warnings.stream().map(warning -> draft.file().location() + ": " + warning).toList();
  }

  private BadInputException error(Entry entry, String fault) {
    return draft.file().error(entry.line(), "the risk group " + quote(entry.name()) + " " + fault);
  }
}
