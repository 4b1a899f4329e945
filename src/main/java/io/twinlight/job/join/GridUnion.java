package io.twinlight.job.join;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.job.shard.Shard;
import io.twinlight.method.DesignClass;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the grids of parts of one experiment into the smallest grid that has the rows of all. */
public final class GridUnion {
  private GridUnion() {}

  /** Each difference that keeps two grids from being parts of one experiment. */
  public static List<String> conflicts(Grid first, Grid second) {
    List<String> conflicts = new ArrayList<>(GridConflicts.inInstances(first, second));
    if (conflicts.isEmpty()) {
      Set<String> names = new LinkedHashSet<>();
      for (GridTopology topology : topologies(first, second).values()) {
        if (!names.add(topology.name())) {
          conflicts.add("two networks have the name " + topology.name());
        }
      }
      GridConflicts.unlessAllAgree("the demand", first, second, each -> each.demand().origin())
          .ifPresentOrElse(
              conflicts::add, () -> conflicts.addAll(first.kind().mergeConflicts(first, second)));
    }
    return conflicts;
  }

  /**
   * The union of two grids without conflicts. It takes the lower time limit, which every row that
   * was cut short has had at least.
   */
  public static Grid of(Grid first, Grid second) {
    Map<String, GridTopology> topologies = topologies(first, second);
    Map<String, Combination> combinations = new LinkedHashMap<>();
    for (Combination each : joined(first, second, Grid::combinations)) {
      GridTopology topology = topologies.getOrDefault(each.topology().identity(), each.topology());
      combinations.merge(
          each.id(), topology.equals(each.topology()) ? each : each.on(topology), GridUnion::both);
    }
    return new Grid(
            first.kind(),
            first.name(),
            first.seed(),
            first.cost(),
            first.endpoints(),
            Comparators.min(first.timeLimit(), second.timeLimit()),
            ImmutableMap.<String, DesignClass>builder()
                .putAll(first.bounds())
                .putAll(second.bounds())
                .buildKeepingLast(),
            Sets.union(first.policies(), second.policies()).immutableCopy(),
            second.external().plus(first.external()),
            List.copyOf(topologies.values()),
            byNetwork(combinations.values()).stream().flatMap(GridUnion::inAxisOrder).toList(),
            first.unsupported().plus(second.unsupported(), runsIn(first).or(runsIn(second))),
            Shard.WHOLE,
            second.baseline().with(first.baseline()),
            joined(first, second, Grid::skipped),
            joined(first, second, Grid::warnings))
        .placed(first.searchResults())
        .placed(second.searchResults());
  }

  private static Combination both(Combination first, Combination second) {
    Combination larger =
        Comparators.max(
            first,
            second,
            Comparator.comparingLong(Combination::size)
                .thenComparing(one -> !one.demand().unitNames().isEmpty()));
    return first.measuresRoutes() || second.measuresRoutes() ? larger.measuringRoutes() : larger;
  }

  /** One part may run what another skips, as with a later version of a method's jar. */
  private static BiPredicate<String, String> runsIn(Grid grid) {
    Map<String, Combination> byId = Maps.uniqueIndex(grid.combinations(), Combination::id);
    return (method, id) -> byId.containsKey(id) && grid.runs(method, byId.get(id));
  }

  /**
   * By identity. A network's name grows beside a namesake, so the whole job has the longer. Its km
   * are those of a part whose rows depend on them.
   */
  private static Map<String, GridTopology> topologies(Grid first, Grid second) {
    Map<String, GridTopology> topologies = new LinkedHashMap<>();
    BinaryOperator<GridTopology> longerName =
        BinaryOperator.maxBy(Comparator.comparingInt(each -> each.name().length()));
    Stream.concat(first.topologies().stream(), second.topologies().stream())
        .forEach(each -> topologies.merge(each.identity(), each, longerName));
    for (Grid part : List.of(first, second)) {
      GridConflicts.measuredNetworks(part)
          .forEach(
              (identity, measured) ->
                  topologies.computeIfPresent(
                      identity, (unused, named) -> named.withLengthsOf(measured)));
    }
    return topologies;
  }

  private static <T> List<T> joined(Grid first, Grid second, Function<Grid, List<T>> list) {
    return Stream.of(first, second).map(list).flatMap(List::stream).distinct().toList();
  }

  private static Collection<List<Combination>> byNetwork(Collection<Combination> combinations) {
    return combinations.stream()
        .collect(groupingBy(each -> each.topology().name(), LinkedHashMap::new, toList()))
        .values();
  }

  /** The order in which a job multiplies out its axes, with values as they first appear. */
  private static Stream<Combination> inAxisOrder(List<Combination> ofOneNetwork) {
    // A limit that is lifted has no words, and comes last.
    Map<String, Integer> positions = new HashMap<>(Map.of("", Integer.MAX_VALUE));
    Map<Combination, List<Integer>> keys = new HashMap<>();
    for (Combination each : ofOneNetwork) {
      each.factors().forEach(value -> positions.putIfAbsent(value, positions.size()));
      keys.put(each, each.factors().stream().map(positions::get).toList());
    }
    Comparator<Iterable<Integer>> order =
        Comparators.lexicographical(Comparator.<Integer>naturalOrder());
    return ofOneNetwork.stream().sorted(Comparator.comparing(keys::get, order));
  }

  /**
   * What a job with all the grid's axis values would have, and the grid lacks. Networks are taken
   * one by one, as a value may be skipped on one of them or come to another count there.
   */
  public static List<String> gaps(Grid grid) {
    List<String> gaps = new ArrayList<>();
    for (List<Combination> present : byNetworkAndMethods(grid)) {
      Set<List<String>> points =
          present.stream().map(Combination::factors).collect(toCollection(LinkedHashSet::new));
      List<Set<String>> axes =
          IntStream.range(0, present.get(0).factors().size())
              .mapToObj(axis -> valuesOf(axis, points))
              .toList();
      String network = present.get(0).topology().name();
      Sets.cartesianProduct(axes).stream()
          .filter(point -> !points.contains(point))
          .forEach(
              point ->
                  gaps.add(
                      network
                          + ", "
                          + point.stream().filter(words -> !words.isEmpty()).collect(joining(", "))
                          + ": in no part"));
    }
    long most = grid.combinations().stream().mapToLong(Combination::size).max().orElse(0);
    grid.combinations().stream()
        .filter(each -> each.size() < most)
        // A precision gives each combination its own number.
        .filter(each -> each.demand().growth().isEmpty())
        .forEach(
            each ->
                gaps.add(
                    "%s: %s of %s %ss".formatted(each, each.size(), most, grid.kind().unit())));
    return gaps;
  }

  /** Policies have other axes than the other methods. */
  private static Collection<List<Combination>> byNetworkAndMethods(Grid grid) {
    return grid.combinations().stream()
        .collect(
            groupingBy(
                each -> List.of(each.topology().name(), each.isForPolicies()),
                LinkedHashMap::new,
                toList()))
        .values();
  }

  private static Set<String> valuesOf(int axis, Set<List<String>> points) {
    return points.stream().map(point -> point.get(axis)).collect(toCollection(LinkedHashSet::new));
  }
}
