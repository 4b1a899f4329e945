package io.twinlight.job;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import io.twinlight.input.BadInputException;
import io.twinlight.input.Spelling;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.shard.Shard;
import io.twinlight.method.DesignClass;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.UnsupportedPairs;
import io.twinlight.method.external.ExternalMethods;
import io.twinlight.problem.Splitters;
import io.twinlight.topology.model.CostChoice;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A job resolved into its combinations. It holds its networks and sessions, so it can rebuild every
 * unit of work without any file. Immutable.
 *
 * @param timeLimit for one method on one instance
 * @param bounds the methods in the job's order, each with what its proofs and bounds hold for
 * @param policies those of them that choose the wavelengths too, and have combinations of their own
 * @param external those of the methods that are Python files or programs
 * @param unsupported what {@link #methodsOf} leaves out
 * @param shard the share that its folder solves. All else here describes the whole job
 * @param baseline the bases of its contrasts
 * @param warnings what to tell the user before the run, the skips included
 */
public record Grid(
    JobKind kind,
    String name,
    long seed,
    CostChoice cost,
    Endpoints endpoints,
    Duration timeLimit,
    ImmutableMap<String, DesignClass> bounds,
    ImmutableSet<String> policies,
    ExternalMethods external,
    List<GridTopology> topologies,
    List<Combination> combinations,
    UnsupportedPairs unsupported,
    Shard shard,
    Baseline baseline,
    List<Skip> skipped,
    List<String> warnings) {
  /** The method, for all that treats it as one more axis. No combination has it. */
  public static final Axis<String> METHOD =
      Axis.ofText("method").key("methods").inEveryRow().words(name -> name).build();

  /** The combinations of a network with a value of a job key that it cannot take. */
  public record Skip(String topology, String key, String value, String reason) {}

  public Grid {
    topologies = List.copyOf(topologies);
    combinations = List.copyOf(combinations);
    skipped = List.copyOf(skipped);
    warnings = List.copyOf(warnings);
  }

  /** Those that run on some combination. */
  public List<String> methods() {
    return bounds.keySet().asList();
  }

  /** The catalogue with its external methods, which only a grid that has their files can start. */
  public MethodCatalogue catalogue(MethodCatalogue javaMethods) {
    return external.addTo(javaMethods, seed, timeLimit);
  }

  /** Those that run on this one, in the job's order. There is at least one. */
  public List<String> methodsOf(Combination combination) {
    return methods().stream().filter(method -> runs(method, combination)).toList();
  }

  /** Whether a method is among the {@link #methodsOf} a combination. */
  public boolean runs(String method, Combination combination) {
    return bounds.containsKey(method)
        && combination.isFor(method, policies)
        && !unsupported.includes(method, combination.id());
  }

  /** Whether one of its methods is left out of one of its combinations. */
  public boolean leavesPairsOut() {
    return combinations.stream().anyMatch(each -> methodsOf(each).size() < bounds.size());
  }

  /** Of the whole job, also in a shard. */
  public long unitCount() {
    return combinations.stream().mapToLong(Combination::size).sum();
  }

  /** Of the whole job, also in a shard. */
  public long rowCount() {
    return combinations.stream().mapToLong(each -> each.size() * methodsOf(each).size()).sum();
  }

  /** Those of its kind, but none that the job leaves at a default which rows do not show. */
  public List<Axis<?>> axes() {
    return kind.axes().stream()
        .filter(axis -> (axis.implied().isEmpty() && !axis.isShownOnlyWhereSet()) || sets(axis))
        .toList();
  }

  private boolean sets(Axis<?> axis) {
    return combinations.stream()
        .anyMatch(
            each ->
                each.labels().has(axis)
                    || (axis.equals(HardwareAxes.REACH) && each.measuresRoutes()));
  }

  public boolean hasLimits() {
    return combinations.stream().anyMatch(each -> !each.hardware().isUnlimited());
  }

  /** Those on which its combinations have more than one value. */
  public List<Axis<?>> varyingAxes() {
    List<Labels> all = combinations.stream().map(Combination::labels).toList();
    return kind.axes().stream().filter(axis -> axis.variesIn(all)).toList();
  }

  /** Whether some combinations agree on all these axes, and so make a curve along the rest. */
  public boolean hasCurvesAt(List<Axis<?>> fixed) {
    return Labels.group(combinations, each -> each.labels().only(fixed)).size()
        < combinations.size();
  }

  /** Its {@link #axes}, and then the method. */
  public List<Axis<?>> axesWithMethod() {
    return Stream.concat(axes().stream(), Stream.of(METHOD)).toList();
  }

  /** Those that this grid or another of its kind has, and then the method. */
  public List<Axis<?>> axesTogetherWith(Grid other) {
    List<Axis<?>> inEither = Stream.concat(axes().stream(), other.axes().stream()).toList();
    return Stream.concat(kind.axes().stream().filter(inEither::contains), Stream.of(METHOD))
        .toList();
  }

  /**
   * The axis that a user names by its column or its key.
   *
   * @throws BadInputException that lists them, if there is none
   */
  public Axis<?> axisNamed(String written) {
    List<String> columns = axesWithMethod().stream().map(Axis::column).toList();
    return Stream.concat(kind.axes().stream(), Stream.of(METHOD))
        .filter(axis -> axis.answersTo(written))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown axis '%s'.%s The axes are %s"
                        .formatted(
                            written, Spelling.hint(written, columns), String.join(", ", columns))));
  }

  /** The combination with this id, by linear search. */
  public Optional<Combination> combination(String id) {
    return combinations.stream().filter(combination -> combination.id().equals(id)).findFirst();
  }

  /** By id, its combinations that measure routes and did not in an earlier job that had them. */
  public Map<String, Combination> newlyMeasuredSince(Grid earlier) {
    Set<String> unmeasured =
        earlier.combinations.stream()
            .filter(each -> !each.measuresRoutes())
            .map(Combination::id)
            .collect(Collectors.toSet());
    return combinations.stream()
        .filter(each -> each.measuresRoutes() && unmeasured.contains(each.id()))
        .collect(Collectors.toMap(Combination::id, each -> each));
  }

  public boolean allowsMoreTimeThan(Grid other) {
    return timeLimit.compareTo(other.timeLimit) > 0;
  }

  /** Whether finished rows may call for more. */
  public boolean mayGrow() {
    return combinations.stream().anyMatch(each -> each.demand().growth().isPresent());
  }

  /** This grid with each combination that may grow as near to a size as its limit allows. */
  public Grid grownTo(ToLongFunction<Combination> size) {
    List<Combination> grown = new ArrayList<>();
    for (Combination each : combinations) {
      long allowed =
          each.demand()
              .growth()
              .map(growth -> Math.min(growth.mostUnits(), size.applyAsLong(each)))
              .orElse(0L);
      grown.add(allowed > each.size() ? each.grownTo(allowed) : each);
    }
    return with(grown, shard, baseline);
  }

  /** One combination for each search for splitters. */
  public List<Combination> searches() {
    Map<String, Combination> first = new LinkedHashMap<>();
    combinations.forEach(each -> each.searchId().ifPresent(id -> first.putIfAbsent(id, each)));
    return List.copyOf(first.values());
  }

  /** The answers of the searches that have run, by {@link Combination#searchId}. */
  public Map<String, Splitters> searchResults() {
    Map<String, Splitters> results = new HashMap<>();
    for (Combination each : combinations) {
      if (!each.setting().awaitsSearch()) {
        each.searchId().ifPresent(id -> results.put(id, each.setting().splitters()));
      }
    }
    return results;
  }

  /** This grid with these answers to its searches. */
  public Grid placed(Map<String, Splitters> results) {
    return with(
        combinations.stream()
            .map(each -> each.searchId().map(results::get).map(each::placed).orElse(each))
            .toList(),
        shard,
        baseline);
  }

  /** This grid with these bases before its own. */
  public Grid with(Baseline bases) {
    return with(combinations, shard, baseline.with(bases));
  }

  /** This grid for a folder that solves only a share of it. */
  public Grid with(Shard share) {
    return with(combinations, share, baseline);
  }

  private Grid with(List<Combination> points, Shard share, Baseline bases) {
    return new Grid(
        kind,
        name,
        seed,
        cost,
        endpoints,
        timeLimit,
        bounds,
        policies,
        external,
        topologies,
        points,
        unsupported,
        share,
        bases,
        skipped,
        warnings);
  }

  /** What {@code --dry-run} prints: each combination, and the number of rows. */
  public String describe() {
    return combinations.stream().map(this::describe).collect(joining())
        + "%s %s, each solved by %s%s: %s rows%n"
            .formatted(
                combinations.size(),
                combinations.size() == 1 ? "combination" : "combinations",
                String.join(", ", methods()),
                !leavesPairsOut() ? "" : policies.isEmpty() ? " unless skipped" : " as listed",
                rowCount());
  }

  private String describe(Combination combination) {
    List<String> running = methodsOf(combination);
    String skips =
        methods().stream().filter(method -> !running.contains(method)).collect(joining(", "));
    return "%s  %s: %s %ss%s%n"
        .formatted(
            combination.id(),
            combination,
            combination.size(),
            kind.unit(),
            skips.isEmpty()
                ? ""
                : policies.isEmpty()
                    ? ", skipping " + skips
                    : ", by " + String.join(", ", running));
  }
}
