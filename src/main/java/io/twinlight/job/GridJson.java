package io.twinlight.job;

import static io.twinlight.job.StoredLists.MAPPER;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import io.twinlight.input.BadInputException;
import io.twinlight.input.TextFile;
import io.twinlight.input.TimeLimits;
import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.NodeNames;
import io.twinlight.job.session.PlacementSample;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.job.session.StoredList;
import io.twinlight.job.shard.Shard;
import io.twinlight.method.DesignClass;
import io.twinlight.method.UnsupportedPairs;
import io.twinlight.method.external.ExternalMethod;
import io.twinlight.method.external.ExternalMethods;
import io.twinlight.network.Network;
import io.twinlight.problem.HardwareParser;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Splitters;
import io.twinlight.topology.export.RisksJson;
import io.twinlight.topology.export.TopologyJson;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.model.RiskFacts;
import io.twinlight.topology.model.Topology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A grid as JSON, for {@code run.json} and for executors. Output folders hold this form, so its
 * fields may be added to but not changed.
 */
public final class GridJson {
  private static final String RISK_GROUP_LISTS = "risk_group_lists";
  private static final String REACH_KEY = Limit.REACH.key();

  /** For folders from before a job recorded its methods' bounds, when these names were taken. */
  private static final Map<String, DesignClass> UNRECORDED_BOUNDS =
      Map.of(
          "ilp", DesignClass.PAPER,
          "ilp-literal", DesignClass.PAPER,
          "ilp-restorable", DesignClass.RESTORABLE);

  private static final RiskFacts UNRECORDED_RISKS =
      RiskFacts.withoutGroups(
          RiskFacts.Remarks.refusal(
              "this folder does not record whether its coordinates are real. Give its file with --topology"));

  private record StoredGrid(
      String name,
      long seed,
      String cost,
      String endpoints,
      String timeLimit,
      List<String> methods,
      @Nullable Map<String, DesignClass> bounds,
      @Nullable List<String> policies,
      @Nullable Map<String, ExternalMethod> externalMethods,
      @Nullable Map<String, String> baseline,
      List<Grid.Skip> skipped,
      @Nullable List<UnsupportedPairs.Omission> unsupported,
      @Nullable String shard,
      List<String> warnings,
      List<StoredTopology> topologies) {}

  /** The kind adds its demand, and each axis with a key its value under that key. */
  private record StoredCombination(
      String id,
      String topology,
      String placement,
      List<String> splitterNodes,
      @Nullable StoredSearch placementSearch,
      String protection,
      @Nullable Integer riskGroupList,
      long sessions) {}

  /** Until it is done, its combination lists no splitters. */
  private record StoredSearch(int splitters, String destinations, int sessions, boolean done) {}

  private record StoredTopology(
      String name,
      String spec,
      String checksum,
      String costRule,
      String identity,
      JsonNode network,
      RisksJson.@Nullable Facts risks) {}

  private record StoredRiskGroups(@Nullable String spec, List<RisksJson.Group> groups) {}

  private GridJson() {}

  public static JsonNode write(Grid grid) {
    ObjectNode json =
        MAPPER.valueToTree(
            new StoredGrid(
                grid.name(),
                grid.seed(),
                grid.cost().name(),
                grid.endpoints().label(),
                TimeLimits.format(grid.timeLimit()),
                grid.methods(),
                grid.bounds(),
                grid.policies().isEmpty() ? null : grid.policies().asList(),
                grid.external().isEmpty() ? null : grid.external().byName(),
                grid.baseline().bases(),
                grid.skipped(),
                grid.unsupported().omissions(),
                grid.shard().isWhole() ? null : grid.shard().toString(),
                grid.warnings(),
                grid.topologies().stream().map(GridJson::store).toList()));
    ArrayNode combinations = json.putArray("combinations");
    json.putArray("session_lists");
    StoredLists lists = new StoredLists(json);
    grid.combinations().forEach(each -> combinations.add(store(each, grid.kind(), lists)));
    return json;
  }

  private static ObjectNode store(Combination combination, JobKind kind, StoredLists lists) {
    NetworkSetting setting = combination.setting();
    Network network = setting.topology().network();
    ObjectNode entry =
        MAPPER.valueToTree(
            new StoredCombination(
                combination.id(),
                setting.topology().name(),
                setting.placement(),
                setting.awaitsSearch()
                    ? List.of()
                    : NodeNames.of(setting.splitters().nodes(), network),
                setting
                    .search()
                    .map(search -> store(search, setting.splitters().count()))
                    .orElse(null),
                setting.protection().label(),
                setting.protection().hasRiskGroups()
                    ? lists.add(
                        RISK_GROUP_LISTS,
                        combination
                            .labels()
                            .only(List.of(NetworkSetting.TOPOLOGY, NetworkSetting.RISK_GROUPS)),
                        () -> MAPPER.valueToTree(store(setting.riskGroups())))
                    : null,
                combination.size()));
    kind.section().ifPresent(entry::putObject);
    for (Axis<?> axis : kind.axes()) {
      Object cell = combination.labels().cells().get(axis.column());
      if (cell != null && axis.key().isPresent()) {
        JsonPointer place = placeOf(axis.key().get());
        entry
            .withObject(place.head())
            .set(place.last().getMatchingProperty(), MAPPER.valueToTree(cell));
      }
    }
    if (combination.measuresRoutes()) {
      entry.putIfAbsent(REACH_KEY, TextNode.valueOf(HardwareParser.UNLIMITED));
    }
    kind.store(combination, entry, lists);
    return entry;
  }

  private static StoredSearch store(NetworkSetting.Search search, int splitters) {
    PlacementSample sample = search.sample();
    return new StoredSearch(
        splitters, sample.destinations().toString(), sample.size(), search.isDone());
  }

  private static JsonPointer placeOf(String key) {
    return JsonPointer.compile("/" + key.replace('.', '/'));
  }

  /** Whether a stored grid has a list so long that it is packed. */
  public static boolean hasPackedList(JsonNode json) {
    return Streams.stream(json).flatMap(Streams::stream).anyMatch(StoredList::isPacked);
  }

  /**
   * Reads what this release or an earlier one wrote.
   *
   * @throws BadInputException if it is damaged
   */
  public static Grid read(JsonNode json) {
    return read(json, Map.of());
  }

  /** The same, with the contents of its {@link ExternalMethods}, which the JSON lacks. */
  public static Grid read(JsonNode json, Map<String, byte[]> methodFiles) {
    try {
      return restore(MAPPER.treeToValue(json, StoredGrid.class), json, methodFiles);
    } catch (JsonProcessingException | RuntimeException e) {
      throw new BadInputException("the stored job is damaged: " + e.getMessage(), e);
    }
  }

  private static Grid restore(StoredGrid stored, JsonNode json, Map<String, byte[]> methodFiles)
      throws JsonProcessingException {
    JsonNode entries = json.required("combinations");
    JobKind kind = JobKinds.chosenBy(entries.required(0)::has);
    Endpoints endpoints = JobValueParser.endpoints(stored.endpoints());
    Map<String, GridTopology> topologies = new LinkedHashMap<>();
    stored.topologies().forEach(each -> topologies.put(each.name(), restore(each)));
    SessionDraws draws = new SessionDraws(endpoints, stored.seed());
    StoredLists lists = new StoredLists(json);
    List<Combination> combinations = new ArrayList<>();
    for (JsonNode entry : entries) {
      StoredCombination each = MAPPER.treeToValue(entry, StoredCombination.class);
      GridTopology topology = Objects.requireNonNull(topologies.get(each.topology()), "topology");
      Labels values = Labels.NONE;
      for (Axis<?> axis : kind.axes()) {
        values = values.with(restore(axis, entry));
      }
      Demand demand = kind.restore(entry, topology, values, draws, lists);
      Combination combination =
          new Combination(kind, restore(each, topology, draws, lists), values, demand);
      if (!combination.id().equals(each.id())) {
        throw new IllegalArgumentException("combination " + each.id() + " does not fit its id");
      }
      combinations.add(entry.has(REACH_KEY) ? combination.measuringRoutes() : combination);
    }
    Map<String, DesignClass> bounds =
        Objects.requireNonNullElse(stored.bounds(), UNRECORDED_BOUNDS);
    return new Grid(
        kind,
        stored.name(),
        stored.seed(),
        new CostChoice(stored.cost()),
        endpoints,
        TimeLimits.parse(stored.timeLimit()),
        Maps.toMap(stored.methods(), name -> bounds.getOrDefault(name, DesignClass.OWN)),
        ImmutableSet.copyOf(Objects.requireNonNullElse(stored.policies(), List.of())),
        new ExternalMethods(
            Objects.requireNonNullElse(stored.externalMethods(), Map.of()), methodFiles),
        List.copyOf(topologies.values()),
        combinations,
        new UnsupportedPairs(Objects.requireNonNullElse(stored.unsupported(), List.of())),
        stored.shard() == null ? Shard.WHOLE : Shard.parse(stored.shard()),
        new Baseline(Objects.requireNonNullElse(stored.baseline(), Map.of())),
        stored.skipped(),
        stored.warnings());
  }

  private static <V> Labels restore(Axis<V> axis, JsonNode entry) {
    Optional<V> value =
        axis.key()
            .map(key -> entry.at(placeOf(key)))
            .filter(JsonNode::isValueNode)
            .map(cell -> axis.valueOf(cell.asText()));
    return Labels.NONE.with(axis, value.orElse(null));
  }

  private static NetworkSetting restore(
      StoredCombination stored, GridTopology topology, SessionDraws draws, StoredLists lists) {
    Network network = topology.network();
    StoredSearch search = stored.placementSearch();
    return new NetworkSetting(
        topology,
        stored.placement(),
        search == null || search.done()
            ? Splitters.of(NodeNames.ids(stored.splitterNodes(), network))
            : Placement.MAX_DEGREE.place(network, search.splitters(), 0),
        JobValueParser.protection(stored.protection()),
        stored.riskGroupList() == null
            ? GridRiskGroups.NONE
            : lists.get(
                RISK_GROUP_LISTS,
                stored.riskGroupList(),
                GridRiskGroups.class,
                list -> restore(MAPPER.convertValue(list, StoredRiskGroups.class), network)),
        Optional.ofNullable(search).map(each -> restore(each, draws.pool(topology))));
  }

  private static NetworkSetting.Search restore(StoredSearch stored, RandomSessions.Pool pool) {
    return new NetworkSetting.Search(
        new PlacementSample(pool, CountRange.parse(stored.destinations()), stored.sessions()),
        stored.done());
  }

  private static StoredTopology store(GridTopology each) {
    Topology topology = each.topology();
    try {
      return new StoredTopology(
          each.name(),
          each.spec(),
          topology.checksum(),
          topology.costRule(),
          each.identity(),
          MAPPER.readTree(TopologyJson.write(topology)),
          topology.risks().equals(UNRECORDED_RISKS) ? null : RisksJson.store(topology.risks()));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("a topology wrote malformed JSON", e);
    }
  }

  private static StoredRiskGroups store(GridRiskGroups riskGroups) {
    return new StoredRiskGroups(riskGroups.spec(), RisksJson.store(riskGroups.groups()));
  }

  private static GridTopology restore(StoredTopology stored) {
    Topology topology = TopologyJson.read(new TextFile(stored.name(), stored.network().toString()));
    if (!topology.checksum().equals(stored.checksum())) {
      throw new IllegalArgumentException(stored.name() + " does not fit its checksum");
    }
    RiskFacts risks =
        stored.risks() == null
            ? UNRECORDED_RISKS
            : RisksJson.restore(stored.risks(), topology.network());
    return new GridTopology(
        stored.spec(), stored.identity(), topology.withName(stored.name()).withRisks(risks));
  }

  private static GridRiskGroups restore(StoredRiskGroups stored, Network network) {
    return new GridRiskGroups(stored.spec(), RisksJson.restore(stored.groups(), network));
  }
}
