package io.twinlight.contrast;

import static java.util.stream.Collectors.groupingBy;

import io.twinlight.job.Axis;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Two points of a grid that differ on one axis, and so have the same units of work. */
public record Pairing(Axis<?> axis, GridPoint value, GridPoint base) {

  /** Each value of each axis against that axis's base, with the other axes equal. */
  public static List<Pairing> allAmong(List<GridPoint> points, Grid grid) {
    return grid.axesWithMethod().stream()
        .filter(axis -> !axis.shapesDemand())
        .flatMap(axis -> along(axis, points, isBase(axis, points, grid)).stream())
        .toList();
  }

  /** Each point that is no base against the bases that differ from it on this axis alone. */
  public static List<Pairing> along(
      Axis<?> axis, List<GridPoint> points, Predicate<GridPoint> isBase) {
    List<GridPoint> applying = points.stream().filter(each -> applies(axis, each)).toList();
    Map<Labels, List<GridPoint>> bases =
        applying.stream().filter(isBase).collect(groupingBy(each -> others(axis, each)));
    List<Pairing> pairings = new ArrayList<>();
    for (GridPoint value : applying.stream().filter(isBase.negate()).toList()) {
      for (GridPoint base : bases.getOrDefault(others(axis, value), List.of())) {
        if (!areOtherUnitsOfOneTask(value, base) && agreeOnDependants(axis, value, base)) {
          pairings.add(new Pairing(axis, value, base));
        }
      }
    }
    return pairings;
  }

  /**
   * The named one, or else a limit that is lifted, or else the first value. That is the first on
   * each network, where a percentage comes to a count of its own.
   */
  private static Predicate<GridPoint> isBase(Axis<?> axis, List<GridPoint> points, Grid grid) {
    if (grid.baseline().names(axis)) {
      return point -> grid.baseline().isAt(axis, point);
    }
    if (axis.isLimit() && points.stream().anyMatch(point -> !point.labels().has(axis))) {
      return point -> !point.labels().has(axis);
    }
    Map<String, String> firstValues = new HashMap<>();
    points.stream()
        .filter(each -> applies(axis, each))
        // The first method may be skipped on the first combination, and a policy has fixed values.
        .sorted(
            Comparator.comparingInt(
                each ->
                    axis.equals(Grid.METHOD)
                        ? grid.methods().indexOf(each.method())
                        : each.combination().isForPolicies() ? 1 : 0))
        .forEach(each -> firstValues.putIfAbsent(network(each), axis.text(each.labels())));
    return point -> axis.text(point.labels()).equals(firstValues.get(network(point)));
  }

  private static String network(GridPoint point) {
    return point.combination().topology().name();
  }

  private static boolean applies(Axis<?> axis, GridPoint point) {
    return !axis.text(point.labels()).isEmpty();
  }

  private static Labels others(Axis<?> axis, GridPoint point) {
    return point
        .labels()
        .without(List.of(axis))
        .without(NetworkSetting.followers(axis, point.labels()))
        .without(HardwareAxes.dependingOn(axis));
  }

  /** Two budgets pair at the same attenuation, and no budget pairs with each. */
  private static boolean agreeOnDependants(Axis<?> axis, GridPoint one, GridPoint other) {
    return HardwareAxes.dependingOn(axis).stream()
        .filter(each -> applies(each, one) && applies(each, other))
        .noneMatch(each -> each.variesIn(List.of(one.labels(), other.labels())));
  }

  /** As when the sessions of a file bring different numbers of splitters. */
  private static boolean areOtherUnitsOfOneTask(GridPoint one, GridPoint other) {
    return one.combination().id().equals(other.combination().id())
        && one.method().equals(other.method());
  }

  /** The other axes. One that follows from this one has the value's label, or else the base's. */
  public Labels setting() {
    return base.labels().with(value.labels()).without(List.of(axis));
  }
}
