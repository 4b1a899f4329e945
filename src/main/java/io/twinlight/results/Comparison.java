package io.twinlight.results;

import io.twinlight.job.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Two runs, with their rows paired by instance and method.
 *
 * @param methods sorted by name
 * @param differences the first {@link #MOST_LISTED} of each kind of change for each method
 */
public record Comparison(Policy policy, List<MethodChanges> methods, List<Difference> differences) {
  static final int MOST_LISTED = 1000;

  /**
   * What fails a comparison, besides a regression in the results.
   *
   * @param maxSlowdown the ratio of runtimes that a method's whole interval must not lie above
   * @param failOnCutShort whether a row that is worse and was cut short counts
   */
  public record Policy(OptionalDouble maxSlowdown, boolean failOnCutShort) {
    boolean fails(Change change) {
      return change.isRegression() || (failOnCutShort && change == Change.CUT_SHORT_WORSE);
    }

    boolean isTooSlow(MethodChanges method) {
      double limit = maxSlowdown.orElse(Double.POSITIVE_INFINITY);
      return method.runtimeInterval().filter(interval -> interval.low() > limit).isPresent();
    }
  }

  /** How many of a method's rows changed in each way, and its new runtimes beside the old. */
  public record MethodChanges(String name, Map<Change, Long> counts, PairedMeans runtimes) {
    public long count(Change change) {
      return counts.getOrDefault(change, 0L);
    }

    /** The new total runtime over the old one. */
    public Optional<Double> runtimeRatio() {
      return runtimes.gapPercent().stream().mapToObj(MethodChanges::ratio).findFirst();
    }

    public Optional<Interval> runtimeInterval() {
      return runtimes.gapInterval().map(gap -> new Interval(ratio(gap.low()), ratio(gap.high())));
    }

    private static double ratio(double percent) {
      return Math.max(0, 1 + percent / 100);
    }
  }

  /** A row of the base run that is not the same in the new run, or not there. */
  public record Difference(
      Change change,
      String instanceId,
      String method,
      String topology,
      int splitters,
      int k,
      long session,
      Result base,
      @Nullable Result next) {

    @Override
    public String toString() {
      return "%s (%s, %s splitters, k = %s, session %s): %s -> %s"
          .formatted(
              instanceId, topology, splitters, k, session, base, next == null ? "no row" : next);
    }
  }

  /** The part of a row that is compared. */
  public record Result(
      String status, @Nullable Double cost, @Nullable Boolean restorable, boolean cutShort) {

    @Override
    public String toString() {
      return status
          + (cost == null ? "" : " " + Costs.format(cost))
          + (restorable == null || restorable ? "" : " unrestorable")
          + (cutShort ? " cut short" : "");
    }
  }

  public Comparison {
    methods = List.copyOf(methods);
    differences = List.copyOf(differences);
  }

  /** Compares the rows of a new run with those of a base run. */
  public static Comparison of(Dataset<Row> base, Dataset<Row> next, Policy policy) {
    ComparisonQuery query = new ComparisonQuery(base, next);
    List<MethodChanges> methods = query.methods();
    boolean anyListed =
        methods.stream()
            .flatMap(each -> each.counts().keySet().stream())
            .anyMatch(Change::isListed);
    return new Comparison(policy, methods, anyListed ? query.differences() : List.of());
  }

  public boolean passed() {
    return failingRows() == 0 && methods.stream().noneMatch(policy::isTooSlow);
  }

  /** The number of rows, of all methods, that changed in this way. */
  public long count(Change change) {
    return methods.stream().mapToLong(method -> method.count(change)).sum();
  }

  /** The number of rows that the base run has. */
  public long baseRows() {
    return sum(change -> change != Change.ADDED);
  }

  long failingRows() {
    return sum(policy::fails);
  }

  private long sum(Predicate<Change> counted) {
    return Arrays.stream(Change.values()).filter(counted).mapToLong(this::count).sum();
  }

  List<Difference> differences(String method, Change change) {
    return differences.stream()
        .filter(difference -> difference.change() == change && difference.method().equals(method))
        .toList();
  }

  public String text() {
    return ComparisonText.of(this);
  }

  public String json() {
    return ComparisonJson.of(this);
  }

  /** A JUnit XML report, with a test case for each method and check. */
  public String junit() {
    return ComparisonJunit.of(this);
  }
}
