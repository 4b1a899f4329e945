package io.twinlight.job;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageList;
import io.twinlight.job.SplitterChoice.Chosen;
import io.twinlight.job.shard.Shard;
import io.twinlight.method.Capabilities.Requirements;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.UnsupportedPairs;
import io.twinlight.method.external.MethodChoice;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Multiplies out a job's axes on its networks. */
public final class GridResolver {
  /**
   * Each takes about a kilobyte of run.json, and the driver keeps a summary line for each method.
   */
  static final int MOST_COMBINATIONS = 50_000;

  private final Job job;
  private final List<String> methods;
  private final Set<String> policies;
  private final List<GridTopology> topologies;
  private final List<Grid.Skip> skipped = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The values of one key that each network can take. */
  private final class ByNetwork<T> {
    private final Map<String, List<T>> values = new HashMap<>();

    List<T> on(GridTopology topology) {
      return values.computeIfAbsent(topology.name(), unused -> new ArrayList<>());
    }

    /** A value that some networks cannot take is skipped there. One that none can is a mistake. */
    void add(String key, Object value, Function<GridTopology, T> fit) {
      List<Grid.Skip> misfits = new ArrayList<>();
      for (GridTopology topology : topologies) {
        try {
          on(topology).add(fit.apply(topology));
        } catch (BadInputException e) {
          misfits.add(
              new Grid.Skip(
                  topology.name(), key, value.toString(), String.valueOf(e.getMessage())));
        }
      }
      if (misfits.size() == topologies.size()) {
        throw job.settings().error(key, misfits.get(0).reason());
      }
      skipped.addAll(misfits);
    }
  }

  private GridResolver(Job job, List<String> methods, Set<String> policies) {
    this.job = job;
    this.methods = methods;
    this.policies = policies;
    topologies = job.topologies();
    warnings.addAll(job.warnings());
    topologies.forEach(topology -> warnings.addAll(topology.topology().warnings()));
  }

  /**
   * Reads the job's networks and sessions, and multiplies out its axes.
   *
   * @throws BadInputException for every fault that can be known before the run
   */
  public static Grid resolve(Job job, MethodCatalogue known) {
    try (MethodChoice chosen = job.methods(known)) {
      return resolve(job, chosen, chosen.external().addTo(known, job.seed(), job.timeLimit()));
    }
  }

  private static Grid resolve(Job job, MethodChoice chosen, MethodCatalogue catalogue) {
    String name = job.name();
    Duration timeLimit = job.timeLimit();
    // A slip in a method's name need not wait for the networks to be read.
    require(
        job, chosen.names(), catalogue, new Requirements(job.protections(), false, Set.of(), true));
    Set<String> policies =
        Sets.filter(
            Set.copyOf(chosen.names()),
            method -> catalogue.provider(method).capabilities().isPolicy());
    GridResolver resolver = new GridResolver(job, chosen.names(), policies);
    List<Combination> all = resolver.combinations();
    require(job, chosen.names(), catalogue, requirementsOf(all));
    UnsupportedPairs unsupported =
        UnsupportedPairs.among(
            chosen.names(), method -> resolver.idsByRequirements(method, all), catalogue);
    List<String> methods = resolver.methodsLeft(all, unsupported);
    List<Combination> combinations = resolver.combinationsLeft(all, unsupported);
    resolver.warnings.addAll(catalogue.warnings(methods));
    resolver.warnings.addAll(chosen.warnings());
    Grid grid =
        new Grid(
            job.kind(),
            name,
            job.seed(),
            job.cost(),
            job.endpoints(),
            timeLimit,
            Maps.toMap(methods, method -> catalogue.provider(method).capabilities().bounds()),
            methods.stream().filter(policies::contains).collect(ImmutableSet.toImmutableSet()),
            chosen.external().only(methods),
            resolver.topologies,
            combinations,
            unsupported,
            Shard.WHOLE,
            Baseline.FIRST_VALUES,
            resolver.skipped,
            List.copyOf(resolver.warnings));
    return grid.with(job.baseline(grid));
  }

  /** What a method must honour to be given these combinations. */
  public static Requirements requirementsOf(List<Combination> combinations) {
    return new Requirements(
        combinations.stream().map(Combination::protection).distinct().toList(),
        combinations.stream().anyMatch(each -> each.demand().takesArcs()),
        combinations.stream()
            .flatMap(each -> each.hardware().limits().stream())
            .collect(Sets.toImmutableEnumSet()),
        combinations.stream().allMatch(each -> each.demand().isUnicastTraffic()));
  }

  private Multimap<Requirements, String> idsByRequirements(
      String method, List<Combination> combinations) {
    Multimap<Requirements, String> ids = LinkedHashMultimap.create();
    combinations.stream()
        .filter(each -> each.isFor(method, policies))
        .forEach(each -> ids.put(requirementsOf(List.of(each)), each.id()));
    return ids;
  }

  private boolean runs(String method, Combination combination, UnsupportedPairs unsupported) {
    return combination.isFor(method, policies) && !unsupported.includes(method, combination.id());
  }

  private static void require(
      Job job, List<String> methods, MethodCatalogue catalogue, Requirements requirements) {
    try {
      catalogue.requireKnown(methods);
    } catch (BadInputException e) {
      throw job.settings().error("methods", String.valueOf(e.getMessage()));
    }
    Optional<String> refusal = catalogue.refusal(methods, requirements);
    if (!job.skipsUnsupported() && refusal.isPresent()) {
      throw job.settings()
          .error(
              "methods", refusal.get() + ". To leave out what cannot run, add 'unsupported: skip'");
    }
  }

  private List<String> methodsLeft(List<Combination> all, UnsupportedPairs unsupported) {
    unsupported.omissions().forEach(each -> warnings.add("skipping " + each.describe()));
    List<String> left = new ArrayList<>();
    for (String method : methods) {
      if (all.stream().noneMatch(each -> runs(method, each, unsupported))) {
        warnings.add(method + " can run on no combination, so it has no rows");
      } else {
        left.add(method);
      }
    }
    if (left.isEmpty()) {
      throw job.settings()
          .error(
              "methods",
              "no method can run on any combination. The job skips:"
                  + MessageList.of(
                      unsupported.omissions().stream()
                          .map(UnsupportedPairs.Omission::describe)
                          .toList()));
    }
    return left;
  }

  private List<Combination> combinationsLeft(List<Combination> all, UnsupportedPairs unsupported) {
    Predicate<Combination> hasNoMethod =
        each -> methods.stream().noneMatch(method -> runs(method, each, unsupported));
    List<String> lost = all.stream().filter(hasNoMethod).map(Combination::toString).toList();
    if (!lost.isEmpty()) {
      warnings.add(
          "no method can run on these combinations, so they have no rows:" + MessageList.of(lost));
    }
    return all.stream().filter(hasNoMethod.negate()).toList();
  }

  private List<Combination> combinations() {
    SessionDraws draws = new SessionDraws(job.endpoints(), job.seed());
    List<SplitterChoice> choices = job.splitters(draws);
    if (choices.stream().noneMatch(SplitterChoice.Searched.class::isInstance)) {
      warnings.addAll(SampleKeys.unusedWarnings(job));
    }
    List<List<Labels>> axes =
        JobKinds.inProductOrder(job.kind()).stream().map(job::labels).toList();
    double ofHardware =
        HardwareAxes.ALL.stream()
            .mapToDouble(axis -> job.labels(axis).size())
            .reduce(1, (a, b) -> a * b);
    Demands asked = job.kind().demands(job, draws, warnings::add);
    requireModestSize(Math.max(1.0, choices.size()) * asked.choices().size() * ofHardware, axes);
    ByNetwork<Chosen> splitters = splitters(choices, asked.bringSplitters());
    ByNetwork<Demands.OnNetwork> demands = new ByNetwork<>();
    asked.choices().forEach(each -> demands.add(each.key(), each.value(), each.on()));
    ByNetwork<GridRiskGroups> riskGroups = riskGroups();
    List<Labels> points =
        Labels.product(
            List.of(pointsOfMethods(Labels.product(axes)), HardwareAxes.pointsOf(job, topologies)));
    List<Combination> combinations = new ArrayList<>();
    for (GridTopology each : topologies) {
      List<Combination> product =
          product(
              settings(each, splitters.on(each), riskGroups.on(each)), demands.on(each), points);
      warnings.addAll(job.kind().forecast(product));
      combinations.addAll(product);
    }
    if (combinations.isEmpty()) {
      throw job.settings()
          .error("every combination is skipped. For one, " + skipped.get(0).reason());
    }
    for (Grid.Skip skip : skipped) {
      warnings.add("skipping %s %s: %s".formatted(skip.key(), skip.value(), skip.reason()));
    }
    return combinations;
  }

  private List<Labels> pointsOfMethods(List<Labels> points) {
    List<Boolean> roles = methods.stream().map(policies::contains).distinct().toList();
    return points.stream()
        .flatMap(point -> roles.stream().map(role -> job.kind().pointFor(role, point)))
        .distinct()
        .toList();
  }

  private void requireModestSize(double choices, List<List<Labels>> axes) {
    int specs = Math.max(1, job.riskGroupSpecs().size());
    int protections =
        job.protections().stream().mapToInt(each -> each.hasRiskGroups() ? specs : 1).sum();
    double size =
        axes.stream()
            .mapToDouble(List::size)
            .reduce(choices * topologies.size() * protections, (a, b) -> a * b);
    if (size > MOST_COMBINATIONS) {
      throw job.settings()
          .error(
              String.format(
                  Locale.ROOT,
                  "its axes make %,.0f combinations, and the limit is %,d. Shorten an axis, or run it in parts with --set. The number of sessions does not count",
                  size,
                  MOST_COMBINATIONS));
    }
  }

  private List<NetworkSetting> settings(
      GridTopology topology, List<Chosen> splitters, List<GridRiskGroups> riskGroups) {
    List<NetworkSetting> settings = new ArrayList<>();
    for (Chosen chosen : splitters) {
      for (Protection protection : job.protections()) {
        for (GridRiskGroups groups :
            protection.hasRiskGroups() ? riskGroups : List.of(GridRiskGroups.NONE)) {
          settings.add(
              new NetworkSetting(
                  topology,
                  chosen.placement(),
                  chosen.splitters(),
                  protection,
                  groups,
                  chosen.search()));
        }
      }
    }
    return settings;
  }

  private List<Combination> product(
      List<NetworkSetting> settings, List<Demands.OnNetwork> demands, List<Labels> points) {
    Map<String, Combination> byId = new LinkedHashMap<>();
    for (NetworkSetting setting : settings) {
      for (Demands.OnNetwork demand : demands) {
        for (Labels point : points) {
          Combination combination = new Combination(job.kind(), setting, point, demand.at(point));
          if (byId.putIfAbsent(combination.id(), combination) != null) {
            warnings.add(
                setting.topology().name() + ": axis values that come to the same are run once");
          }
        }
      }
    }
    return byId.values().stream()
        .map(each -> job.settings().has(Limit.REACH.key()) ? each.measuringRoutes() : each)
        .toList();
  }

  private ByNetwork<Chosen> splitters(List<SplitterChoice> choices, boolean comeWithSessions) {
    ByNetwork<Chosen> chosen = new ByNetwork<>();
    if (!choices.isEmpty()) {
      choices.forEach(choice -> chosen.add(choice.key(), choice, choice::on));
    } else if (comeWithSessions) {
      topologies.forEach(each -> chosen.on(each).add(Chosen.BY_SESSION));
    } else {
      warnings.add("the job has neither 'splitters' nor 'splitter_nodes': only sources can split");
      topologies.forEach(each -> chosen.on(each).add(SplitterChoice.NONE.on(each)));
    }
    return chosen;
  }

  private ByNetwork<GridRiskGroups> riskGroups() {
    ByNetwork<GridRiskGroups> groups = new ByNetwork<>();
    List<String> specs = job.riskGroupSpecs();
    if (job.protections().stream().noneMatch(Protection::hasRiskGroups)) {
      if (!specs.isEmpty()) {
        warnings.add("'risk_groups' has no effect, as 'protection' does not include srlg");
      }
    } else if (specs.isEmpty()) {
      groups.add(
          "protection", Protection.SRLG.label(), each -> job.riskGroups(null, each, warnings::add));
    } else {
      specs.forEach(
          spec ->
              groups.add("risk_groups", spec, each -> job.riskGroups(spec, each, warnings::add)));
    }
    return groups;
  }
}
