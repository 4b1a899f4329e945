package io.twinlight.kind.single.summary;

import static io.twinlight.job.NetworkSetting.PROTECTION;
import static io.twinlight.job.NetworkSetting.PROTECTION_WITH_GROUPS;
import static io.twinlight.job.NetworkSetting.RISK_GROUPS;

import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Labels;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.statistics.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A sweep's statistics. They do not depend on how its rows are split into files or partitions.
 *
 * @param gapBasis the method that gaps and brackets are taken against, if any has a lower bound
 * @param lines in the grid's order, also for rows that an unfinished run lacks
 */
public record Summary(Grid grid, Optional<GapReference> gapBasis, List<Line> lines) {
  /**
   * One method on one combination. The sessions of a sessions file get a line for each number of
   * splitters and destinations among them.
   */
  public record Line(
      Combination combination, GridCell cell, MethodTally tally, Optional<Runtimes> runtimes) {

    public String method() {
      return cell.method();
    }

    public int k() {
      return cell.labels().get(SessionDemand.K);
    }
  }

  /** Quantiles of {@code runtime_ms}, of values rounded to three digits. The maximum is exact. */
  public record Runtimes(double median, double p90, double p99, double max) {}

  public Summary {
    lines = List.copyOf(lines);
  }

  /**
   * The axes as titles and figures show them: the risk groups as a part of the protection, and none
   * that the job leaves at its default, so that a new axis renames no figure.
   */
  public List<Axis<?>> shownAxes() {
    return Axis.others(grid.axes(), List.of(RISK_GROUPS)).stream()
        .<Axis<?>>map(axis -> axis.equals(PROTECTION) ? PROTECTION_WITH_GROUPS : axis)
        .toList();
  }

  /** Those of them on which the lines have more than one value. */
  public List<Axis<?>> varyingAxes() {
    List<Labels> all = lines.stream().map(line -> line.cell().labels()).toList();
    return shownAxes().stream().filter(axis -> axis.variesIn(all)).toList();
  }

  /** The method whose proved optima the gaps are taken against, if any optimum was proved. */
  public Optional<String> reference() {
    return gapBasis.filter(GapReference::hasProofs).map(GapReference::method);
  }

  /** A method's gap to the reference, which has none to itself. */
  public Optional<Estimate> gap(String method, MethodTally tally) {
    return reference().equals(Optional.of(method))
        ? Optional.empty()
        : Estimate.gap(tally.paired());
  }

  /**
   * Pools the lines by any key, without a further Spark job. Keys keep the lines' order.
   *
   * <p>All methods, splitters and protections get the same sessions for a network and k. A group
   * that holds a session twice is no independent sample, so its gap has no interval.
   */
  public <K> Map<K, MethodTally> pooledBy(Function<Line, K> key) {
    Map<K, List<Line>> groups = new LinkedHashMap<>();
    lines.forEach(
        line -> groups.computeIfAbsent(key.apply(line), k -> new ArrayList<>()).add(line));
    Map<K, MethodTally> pooled = new LinkedHashMap<>();
    groups.forEach((each, group) -> pooled.put(each, pool(group)));
    return pooled;
  }

  private static MethodTally pool(List<Line> group) {
    Map<List<Object>, List<Object>> firstUsers = new HashMap<>();
    MethodTally sum = MethodTally.empty();
    for (Line line : group) {
      List<Object> sessions = List.of(line.combination().topology().name(), line.k());
      List<Object> user = List.of(line.combination().id(), line.method());
      sum =
          sum.plus(line.tally(), firstUsers.computeIfAbsent(sessions, unused -> user).equals(user));
    }
    return sum;
  }

  /** Each method over all k, at each point of the other axes. */
  public Map<GridCell, MethodTally> totals() {
    return pooledBy(line -> line.cell().total());
  }
}
