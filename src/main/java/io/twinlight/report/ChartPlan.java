package io.twinlight.report;

import static java.util.stream.Collectors.joining;

import io.twinlight.job.Axis;
import io.twinlight.job.Grid;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.problem.HardwareParser;
import io.twinlight.report.chart.Chart;
import io.twinlight.report.chart.Chart.Point;
import io.twinlight.report.chart.Chart.Series;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What each axis of a grid does in a chart of means.
 *
 * @param series the axes whose values tell its lines apart
 * @param fixed those on which all its marks agree
 * @param names what to write in place of some values, and for the columns of its two axes
 */
public record ChartPlan(
    Axis<?> x, List<Axis<?>> series, List<Axis<?>> fixed, Map<String, String> names) {

  public ChartPlan(Axis<?> x, List<Axis<?>> series, List<Axis<?>> fixed) {
    this(x, series, fixed, Map.of());
  }

  /** With a line for each method. */
  public ChartPlan(Axis<?> x, List<Axis<?>> fixed) {
    this(x, List.of(Grid.METHOD), fixed);
  }

  /** An axis as it is drawn, so that two sets of risk groups are two protections. */
  public static Axis<?> shown(Axis<?> axis) {
    return axis.equals(NetworkSetting.PROTECTION) ? NetworkSetting.PROTECTION_WITH_GROUPS : axis;
  }

  /** A chart with a point for each mark that has a value on the y axis. */
  public Chart chart(List<Mark> marks, String unit, ChartAxis y) {
    List<String> values = values(marks);
    boolean isScaled = x.isNumeric() && !values.contains(HardwareParser.UNLIMITED);
    ToDoubleFunction<String> place = isScaled ? Double::parseDouble : values::indexOf;
    List<Series> lines =
        Labels.group(marks, mark -> mark.labels().only(series)).stream()
            .map(own -> line(own, place, y))
            .toList();
    String title = names.getOrDefault(x.column(), x.title());
    ChartAxis along =
        isScaled
            ? new ChartAxis(
                    title, x.column(), x.cellType() == Integer.class ? Scale.COUNT : Scale.LINEAR)
                .including(values.stream().mapToDouble(place).toArray())
            : ChartAxis.ofCategories(
                title,
                x.column(),
                values.stream().map(each -> names.getOrDefault(each, each)).toList());
    return new Chart(marks.get(0).labels().texts(fixed), Chart.Form.MEANS, unit, along, y, lines);
  }

  /** Numbers ascend, and a lifted limit follows them. All else keeps the job's order. */
  private List<String> values(List<Mark> marks) {
    ToDoubleFunction<String> size =
        text ->
            text.equals(HardwareParser.UNLIMITED)
                ? Double.POSITIVE_INFINITY
                : Double.parseDouble(text);
    Stream<String> values = marks.stream().map(mark -> x.text(mark.labels())).distinct();
    return (x.isNumeric() ? values.sorted(Comparator.comparingDouble(size)) : values).toList();
  }

  private Series line(List<Mark> marks, ToDoubleFunction<String> place, ChartAxis ruler) {
    Labels labels = marks.get(0).labels();
    return new Series(
        series.stream()
            .map(axis -> names.getOrDefault(axis.text(labels), axis.words(labels)))
            .filter(words -> !words.isEmpty())
            .collect(joining(", ")),
        labels.texts(series),
        marks.stream()
            .flatMap(
                mark ->
                    mark.on(ruler).stream()
                        .map(y -> new Point(place.applyAsDouble(x.text(mark.labels())), y)))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList());
  }
}
