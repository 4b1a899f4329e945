package io.twinlight.report.contrast;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.MessageList;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.report.ChartPlan;
import io.twinlight.report.Mark;
import io.twinlight.report.text.ShellCommands;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The axes of a figure that a user asks for, and the marks that they select.
 *
 * @param where the values that some axes are held to, as they were written
 */
public record FigureRequest(
    Grid grid, Axis<?> x, List<Axis<?>> series, Map<Axis<?>, List<String>> where) {

  /**
   * Reads the options {@code --x}, {@code --series} and {@code --where}.
   *
   * @throws BadInputException that lists the grid's axes, for one that it lacks
   */
  public static FigureRequest of(Grid grid, String x, List<String> series, List<String> where) {
    Axis<?> along = drawable(grid, "--x", x);
    List<Axis<?>> lines =
        series.stream().<Axis<?>>map(name -> drawable(grid, "--series", name)).distinct().toList();
    if (lines.contains(along)) {
      throw new BadInputException("--series: '" + along + "' is the x axis already");
    }
    return new FigureRequest(
        grid, along, lines, InputErrorContext.on("--where", () -> conditions(where, grid)));
  }

  private static Axis<?> drawable(Grid grid, String option, String name) {
    return InputErrorContext.on(option, () -> grid.axisNamed(name));
  }

  /** A comma starts a condition if an axis's name follows, and is else left to {@link #meeting}. */
  private static Map<Axis<?>, List<String>> conditions(List<String> options, Grid grid) {
    Map<Axis<?>, List<String>> conditions = new LinkedHashMap<>();
    String names = grid.axesWithMethod().stream().map(Axis::column).collect(joining("|"));
    Splitter splitter = Splitter.onPattern(",\\s*(?=(" + names + ")\\s*=)");
    for (String condition : options.stream().flatMap(splitter::splitToStream).toList()) {
      String[] parts = condition.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "'" + condition + "' lacks a value. Write AXIS=VALUE, as in splitters=4");
      }
      conditions
          .computeIfAbsent(grid.axisNamed(parts[0]), axis -> new ArrayList<>())
          .add(parts[1].strip());
    }
    return conditions;
  }

  /**
   * Those of the marks that meet the conditions.
   *
   * @throws BadInputException if none does, or if they differ on an axis that is not drawn
   */
  public List<Mark> select(List<Mark> all) {
    List<Mark> marks = all;
    for (Map.Entry<Axis<?>, List<String>> condition : where.entrySet()) {
      marks = meeting(condition.getKey(), condition.getValue(), marks);
    }
    if (marks.stream().anyMatch(mark -> x.text(mark.labels()).isEmpty())) {
      throw new BadInputException(
          "--x: '%s' does not apply to all of these rows. Choose another axis, or narrow them with --where"
              .formatted(x));
    }
    for (Axis<?> axis : Axis.others(grid.axesWithMethod(), drawn())) {
      requireFixed(axis, marks);
    }
    return marks;
  }

  /** A mark passes where the axis does not apply, as risk groups do not under link. */
  private List<Mark> meeting(Axis<?> axis, List<String> written, List<Mark> marks) {
    // A value such as 12% needs only the network of a point, so any combination on it will do.
    Map<String, Combination> onNetwork = new HashMap<>();
    grid.combinations().forEach(each -> onNetwork.putIfAbsent(each.topology().name(), each));
    List<GridPoint> points =
        marks.stream()
            .map(Mark::labels)
            .map(
                labels ->
                    new GridPoint(
                        Objects.requireNonNull(onNetwork.get(labels.get(NetworkSetting.TOPOLOGY))),
                        labels))
            .toList();
    List<String> values =
        written.stream()
            .flatMap(text -> values(text, axis, points))
            .map(
                value ->
                    InputErrorContext.on(
                        "--where", () -> GridPoint.requireValue(points, axis, value)))
            .toList();
    return IntStream.range(0, marks.size())
        .filter(
            i ->
                axis.text(marks.get(i).labels()).isEmpty()
                    || values.stream().anyMatch(value -> points.get(i).hasValue(axis, value)))
        .mapToObj(marks::get)
        .toList();
  }

  /** Commas part values, unless they are within one, as in the name of a generated network. */
  private static Stream<String> values(String text, Axis<?> axis, List<GridPoint> points) {
    return points.stream().anyMatch(point -> point.hasValue(axis, text))
        ? Stream.of(text)
        : Splitter.on(',').trimResults().splitToStream(text);
  }

  private List<Axis<?>> drawn() {
    return Stream.concat(Stream.of(x), series.stream()).toList();
  }

  /**
   * An axis may follow a drawn one, as the count that a percentage comes to follows the network.
   */
  private void requireFixed(Axis<?> axis, List<Mark> marks) {
    Labels any = marks.get(0).labels();
    List<Axis<?>> leaders =
        drawn().stream()
            .filter(
                each ->
                    each.equals(NetworkSetting.TOPOLOGY)
                        || NetworkSetting.followers(each, any).contains(axis))
            .map(this::shown)
            .toList();
    for (List<Mark> group : Labels.group(marks, mark -> mark.labels().only(leaders))) {
      List<String> values =
          group.stream()
              .map(Mark::labels)
              .filter(axis::appliesTo)
              .map(axis::text)
              .distinct()
              .toList();
      if (values.size() > 1) {
        List<String> named = values.stream().filter(text -> !text.isEmpty()).toList();
        throw new BadInputException(
            "'%s' has several values (%s), and is neither drawn nor fixed. Add it to --series, or give --where %s"
                .formatted(
                    axis,
                    MessageList.inline(named),
                    ShellCommands.quote(axis + "=" + named.get(0))));
      }
    }
  }

  /** A protection is shown with its risk groups, unless those are drawn by themselves. */
  private Axis<?> shown(Axis<?> axis) {
    return drawn().contains(NetworkSetting.RISK_GROUPS) ? axis : ChartPlan.shown(axis);
  }

  /**
   * The plan for the selected marks.
   *
   * @param labels each {@code NAME=TEXT}, for a value that is shown, the x axis or the measure
   */
  public ChartPlan plan(List<Mark> marks, String measure, List<String> labels) {
    List<Labels> all = marks.stream().map(Mark::labels).toList();
    List<Axis<?>> lines = series.stream().<Axis<?>>map(this::shown).toList();
    List<String> known = new ArrayList<>(List.of(x.column(), measure));
    Stream.concat(
            x.isNumeric() && !x.isLimit() ? Stream.empty() : Stream.of(shown(x)), lines.stream())
        .flatMap(axis -> all.stream().map(axis::text))
        .filter(text -> !text.isEmpty())
        .distinct()
        .forEach(known::add);
    return new ChartPlan(
        shown(x),
        lines,
        Axis.others(grid.axesWithMethod(), drawn()).stream()
            .filter(axis -> !axis.variesIn(all) && !axis.text(all.get(0)).isEmpty())
            .toList(),
        names(labels, known));
  }

  /** A name may hold an equals sign itself, as that of a generated network does. */
  private static Map<String, String> names(List<String> labels, List<String> known) {
    Map<String, String> names = new HashMap<>();
    for (String label : labels) {
      String name =
          known.stream()
              .filter(each -> label.startsWith(each + "="))
              .max(Comparator.comparingInt(String::length))
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "--label: '%s' renames nothing in this figure. Write NAME=TEXT with one of: %s"
                              .formatted(label, MessageList.inline(known))));
      names.put(name, label.substring(name.length() + 1));
    }
    return names;
  }
}
