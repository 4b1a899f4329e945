package io.twinlight.report.survey;

import static java.util.stream.Collectors.groupingBy;

import io.twinlight.method.Status;
import io.twinlight.problem.Protection;
import io.twinlight.results.ExactSum;
import io.twinlight.results.Summary;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The spreads, distributions and examples of a sweep. Its size depends on the grid and not on the
 * number of sessions, and its figures do not depend on how the rows are partitioned.
 *
 * <p>The class is a mutable accumulator within this package, and read-only outside it.
 */
public final class Survey implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Keeps a runtime of zero on a logarithmic axis. */
  private static final double SHORTEST_MS = 0.001;

  private final int methodCount;
  private final String reference;
  private final Map<Cell, Moments> costs = new HashMap<>();
  private final Map<Cell, Moments> commonCosts = new HashMap<>();
  private final Map<Cell, Pairs> protectionPrices = new HashMap<>();
  private final Map<OnNetwork, Pairs> networkGaps = new HashMap<>();
  private final Map<Entrant, Histogram> gaps = new HashMap<>();
  private final Map<Entrant, Histogram> timesToSolve = new HashMap<>();
  private final Map<AtSize, Histogram> runtimes = new HashMap<>();
  private final Examples examples = new Examples();

  /** A method under one protection. Figures of different protections are never pooled. */
  public record Entrant(Protection protection, String method) implements Serializable {
    public static Entrant of(Cell cell) {
      return new Entrant(cell.protection(), cell.method());
    }
  }

  private record OnNetwork(Entrant entrant, String topology) implements Serializable {}

  private record AtSize(Entrant entrant, int nodes) implements Serializable {}

  /** The rows of a method that share one drawn session, and so are not independent. */
  private record Cluster(OnNetwork key, int k) {}

  private record ClusterSums(ExactSum excess, ExactSum optimum) {}

  /** An empty survey. The reference is the name of no method if the sweep has none. */
  Survey(int methodCount, String reference) {
    this.methodCount = methodCount;
    this.reference = reference;
  }

  /** Surveys the rows that the summary was made from. */
  public static Survey of(Dataset<Row> rows, Summary summary) {
    return new SurveyQuery(summary).run(rows);
  }

  /** Adds all rows of the sweep that have one session index. */
  void addSession(List<Observation> rows) {
    Map<Cluster, ClusterSums> clusters = new HashMap<>();
    for (List<Observation> instance :
        rows.stream().collect(groupingBy(Observation::combinationId)).values()) {
      addInstance(instance, clusters);
    }
    clusters.forEach(
        (cluster, sums) ->
            networkGaps
                .computeIfAbsent(cluster.key(), unused -> new Pairs())
                .add(sums.excess().value(), sums.optimum().value()));
    addProtectionPrices(rows);
  }

  private void addInstance(List<Observation> rows, Map<Cluster, ClusterSums> clusters) {
    long solvers = rows.stream().filter(Observation::solved).count();
    Optional<Observation> proof =
        rows.stream()
            .filter(row -> row.status() == Status.OPTIMAL && row.method().equals(reference))
            .findAny();
    for (Observation row : rows) {
      if (row.solved()) {
        costs.computeIfAbsent(row.cell(), unused -> new Moments()).add(row.cost());
      }
      if (solvers == methodCount) {
        commonCosts.computeIfAbsent(row.cell(), unused -> new Moments()).add(row.cost());
      }
      if (proof.isPresent() && !row.method().equals(reference)) {
        addGap(row, proof.get().cost(), clusters);
      }
      addRuntime(row);
      examples.add(row, solvers);
    }
  }

  private void addGap(Observation row, double optimum, Map<Cluster, ClusterSums> clusters) {
    Entrant entrant = Entrant.of(row.cell());
    double excess = Pairs.excess(row.cost(), optimum);
    double percent = excess == 0 ? 0 : 100 * excess / optimum;
    gaps.computeIfAbsent(entrant, unused -> new Histogram()).add(percent);
    if (row.solved()) {
      examples.addGap(row, optimum, percent);
      ClusterSums sums =
          clusters.computeIfAbsent(
              new Cluster(new OnNetwork(entrant, row.cell().topology()), row.cell().k()),
              unused -> new ClusterSums(new ExactSum(), new ExactSum()));
      sums.excess().add(excess);
      sums.optimum().add(optimum);
    }
  }

  private void addRuntime(Observation row) {
    if (row.status() == Status.INFEASIBLE) {
      return;
    }
    Entrant entrant = Entrant.of(row.cell());
    double ms = Math.max(SHORTEST_MS, row.runtimeMs());
    timesToSolve
        .computeIfAbsent(entrant, unused -> new Histogram())
        .add(row.solved() && !row.cutShort() ? ms : Double.POSITIVE_INFINITY);
    if (row.status() != Status.ERROR) {
      runtimes.computeIfAbsent(new AtSize(entrant, row.nodes()), unused -> new Histogram()).add(ms);
    }
  }

  private void addProtectionPrices(List<Observation> rows) {
    Map<Cell, Double> unprotected = new HashMap<>();
    for (Observation row : rows) {
      if (row.solved() && row.cell().protection() == Protection.NONE) {
        unprotected.put(row.cell().with(Protection.LINK), row.cost());
      }
    }
    for (Observation row : rows) {
      Double baseline = unprotected.get(row.cell());
      if (baseline != null && row.solved()) {
        protectionPrices
            .computeIfAbsent(row.cell(), unused -> new Pairs())
            .add(Pairs.excess(row.cost(), baseline), baseline);
      }
    }
  }

  Survey merge(Survey other) {
    merge(costs, other.costs, Moments::merge);
    merge(commonCosts, other.commonCosts, Moments::merge);
    merge(protectionPrices, other.protectionPrices, Pairs::merge);
    merge(networkGaps, other.networkGaps, Pairs::merge);
    merge(gaps, other.gaps, Histogram::merge);
    merge(timesToSolve, other.timesToSolve, Histogram::merge);
    merge(runtimes, other.runtimes, Histogram::merge);
    examples.merge(other.examples);
    return this;
  }

  private static <K, V> void merge(Map<K, V> into, Map<K, V> from, BinaryOperator<V> merger) {
    from.forEach((key, value) -> into.merge(key, value, merger));
  }

  /** The mean cost of all the method's designs. */
  public Optional<Estimate> cost(Cell cell) {
    return Optional.ofNullable(costs.get(cell)).flatMap(Moments::mean);
  }

  /** The mean cost on the sessions that every method of the job solved. */
  public Optional<Estimate> commonCost(Cell cell) {
    return Optional.ofNullable(commonCosts.get(cell)).flatMap(Moments::mean);
  }

  /** By how many percent a protected cell costs more than the same sessions without protection. */
  public Optional<Estimate> protectionPrice(Cell cell) {
    return Optional.ofNullable(protectionPrices.get(cell)).map(Pairs::means).flatMap(Estimate::gap);
  }

  /**
   * The mean over networks of the gap on each. The instances that share a drawn session count as
   * one observation, which keeps the interval honest across splitters and placements.
   */
  public Optional<Estimate> gap(Entrant entrant, Collection<String> topologies) {
    return Estimate.meanGap(
        topologies.stream()
            .flatMap(
                name -> Optional.ofNullable(networkGaps.get(new OnNetwork(entrant, name))).stream())
            .map(Pairs::means)
            .toList());
  }

  /** The gaps in percent on the instances that the reference proved, failures included. */
  public Histogram gaps(Entrant entrant) {
    return gaps.getOrDefault(entrant, new Histogram());
  }

  /** The milliseconds until a method ended with a design by itself, on all but infeasible rows. */
  public Histogram timesToSolve(Entrant entrant) {
    return timesToSolve.getOrDefault(entrant, new Histogram());
  }

  /** The milliseconds on the networks of one size, without infeasible and error rows. */
  public Histogram runtimes(Entrant entrant, int nodes) {
    return runtimes.getOrDefault(new AtSize(entrant, nodes), new Histogram());
  }

  public Examples examples() {
    return examples;
  }
}
