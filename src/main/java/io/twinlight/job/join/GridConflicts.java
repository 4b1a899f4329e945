package io.twinlight.job.join;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.twinlight.input.TimeLimits;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.job.session.NodeNames;
import io.twinlight.network.Network;
import io.twinlight.problem.Splitters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The differences between two jobs that keep their rows from being set side by side. */
public final class GridConflicts {
  private static final String TIME_LIMIT = "time_limit";

  private GridConflicts() {}

  /** The value of each key that holds for a whole job, as a job file would have it. */
  public static Map<String, String> jobWideSettings(Grid grid) {
    return ImmutableMap.of(
        "seed",
        Long.toString(grid.seed()),
        "cost",
        grid.cost().name(),
        "endpoints",
        grid.endpoints().label(),
        TIME_LIMIT,
        TimeLimits.format(grid.timeLimit()));
  }

  public static List<String> between(Grid earlier, Grid now) {
    List<String> conflicts = new ArrayList<>(inInstances(earlier, now));
    conflicts.addAll(inJobWideSettings(earlier, now, TIME_LIMIT::equals));
    return conflicts;
  }

  /** Those that change the instances or the methods themselves: all but the time limit. */
  public static List<String> inInstances(Grid earlier, Grid now) {
    List<String> conflicts = new ArrayList<>();
    if (!earlier.kind().name().equals(now.kind().name())) {
      conflicts.add(change("the kind of job", earlier.kind().name(), now.kind().name()));
    }
    conflicts.addAll(inJobWideSettings(earlier, now, key -> !key.equals(TIME_LIMIT)));
    if (now.cost().equals(earlier.cost())) {
      earlier.topologies().stream()
          .filter(old -> hasChanged(old, now))
          .forEach(old -> conflicts.add("the network " + old.name() + " has changed"));
    }
    conflicts.addAll(inLengths(earlier, now));
    conflicts.addAll(inSearchedSplitters(earlier, now));
    List<String> shared = now.methods().stream().filter(earlier.methods()::contains).toList();
    shared.stream()
        .filter(method -> earlier.policies().contains(method) != now.policies().contains(method))
        .forEach(
            method -> conflicts.add("'" + method + "' is your own method in only one of the two"));
    conflicts.addAll(now.external().changesSince(earlier.external(), shared));
    Map<String, String> groups = riskGroupChecksums(now);
    riskGroupChecksums(earlier).entrySet().stream()
        .filter(old -> !groups.getOrDefault(old.getKey(), old.getValue()).equals(old.getValue()))
        .forEach(old -> conflicts.add(old.getKey() + " have changed"));
    Map<String, Combination> before = Maps.uniqueIndex(earlier.combinations(), Combination::id);
    now.combinations().stream()
        .flatMap(
            each ->
                Stream.ofNullable(before.get(each.id()))
                    .flatMap(old -> each.demand().conflictWith(old.demand()).stream()))
        .distinct()
        .forEach(conflicts::add);
    return conflicts;
  }

  /** Two builds may answer one search differently, which its id does not show. */
  private static List<String> inSearchedSplitters(Grid earlier, Grid now) {
    Map<String, Splitters> before = earlier.searchResults();
    List<String> conflicts = new ArrayList<>();
    for (Combination each : now.searches()) {
      Splitters old = before.get(each.searchId().orElseThrow());
      Splitters chosen = each.setting().splitters();
      if (old != null && !each.setting().awaitsSearch() && !old.equals(chosen)) {
        Network network = each.topology().network();
        conflicts.add(
            change(
                "the optimised placement on " + each.describeSearch(),
                NodeNames.of(old.nodes(), network),
                NodeNames.of(chosen.nodes(), network)));
      }
    }
    return conflicts;
  }

  /** A network's checksum leaves out its km, as most rows do not depend on them. */
  private static List<String> inLengths(Grid earlier, Grid now) {
    Map<String, GridTopology> before = measuredNetworks(earlier);
    return measuredNetworks(now).values().stream()
        .filter(
            each ->
                !before
                    .getOrDefault(each.identity(), each)
                    .lengthsChecksum()
                    .equals(each.lengthsChecksum()))
        .map(each -> "the lengths of the network " + each.name() + " have changed")
        .toList();
  }

  /** By identity, those whose km bear on some of a grid's rows. */
  static Map<String, GridTopology> measuredNetworks(Grid grid) {
    Map<String, GridTopology> networks = new LinkedHashMap<>();
    grid.combinations().stream()
        .filter(Combination::dependsOnLengths)
        .forEach(each -> networks.putIfAbsent(each.topology().identity(), each.topology()));
    return networks;
  }

  /** The conflict unless all combinations of both jobs have one value. */
  public static Optional<String> unlessAllAgree(
      String key, Grid first, Grid second, Function<Combination, String> value) {
    Set<String> before = valuesIn(first, value);
    Set<String> now = valuesIn(second, value);
    return Sets.union(before, now).size() > 1
        ? Optional.of(change(key, String.join(" or ", before), String.join(" or ", now)))
        : Optional.empty();
  }

  /** The networks on which two jobs have a value each, and not the same. */
  public static List<String> networksThatDiffer(
      Grid first, Grid second, Function<Combination, Optional<String>> value) {
    return List.copyOf(
        Maps.difference(byNetwork(first, value), byNetwork(second, value))
            .entriesDiffering()
            .keySet());
  }

  private static SortedMap<String, String> byNetwork(
      Grid grid, Function<Combination, Optional<String>> value) {
    SortedMap<String, String> values = new TreeMap<>();
    for (Combination each : grid.combinations()) {
      value.apply(each).ifPresent(own -> values.putIfAbsent(each.topology().name(), own));
    }
    return values;
  }

  private static Set<String> valuesIn(Grid grid, Function<Combination, String> value) {
    return grid.combinations().stream().map(value).collect(toCollection(LinkedHashSet::new));
  }

  private static List<String> inJobWideSettings(Grid earlier, Grid now, Predicate<String> keys) {
    return Maps.difference(jobWideSettings(earlier), jobWideSettings(now))
        .entriesDiffering()
        .entrySet()
        .stream()
        .filter(each -> keys.test(each.getKey()))
        .map(
            each ->
                change(each.getKey(), each.getValue().leftValue(), each.getValue().rightValue()))
        .toList();
  }

  private static String change(String key, Object before, Object now) {
    return key + " was " + before + " and is now " + now;
  }

  private static boolean hasChanged(GridTopology old, Grid grid) {
    return grid.topologies().stream()
        .filter(now -> now.name().equals(old.name()) || now.spec().equals(old.spec()))
        .anyMatch(now -> !now.topology().checksum().equals(old.topology().checksum()));
  }

  /** By the words for a SPEC on a network. */
  private static Map<String, String> riskGroupChecksums(Grid grid) {
    Map<String, String> checksums = new LinkedHashMap<>();
    for (Combination each : grid.combinations()) {
      if (each.protection().hasRiskGroups()) {
        String spec = each.setting().riskGroups().spec();
        checksums.put(
            "the risk groups of " + (spec == null ? "" : spec + " on ") + each.topology().name(),
            each.setting().riskGroups().checksum());
      }
    }
    return checksums;
  }
}
