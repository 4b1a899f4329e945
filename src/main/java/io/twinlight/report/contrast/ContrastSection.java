package io.twinlight.report.contrast;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.base.Joiner;
import io.twinlight.contrast.Contrast;
import io.twinlight.contrast.Pairing;
import io.twinlight.job.Axis;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.report.ChartPlan;
import io.twinlight.report.DifferenceColumns;
import io.twinlight.report.Figure;
import io.twinlight.report.Quantity;
import io.twinlight.report.ReportTable;
import io.twinlight.report.Section;
import io.twinlight.report.chart.Chart;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The contrasts on the page: for each axis and measure a table, and figures.
 *
 * @param along the x axis of the figures
 * @param pooled the axes that the tables add up, as their values draw independent units
 * @param remark what a reader must know of the rows at some points, or nothing
 */
public record ContrastSection(
    Grid grid, Axis<?> along, List<Axis<?>> pooled, Function<List<GridPoint>, String> remark) {

  /** An axis without any pair is left out. */
  public Section of(List<Contrast> contrasts) {
    List<List<Contrast>> subjects =
        contrasts.stream()
            .collect(
                groupingBy(
                    each -> List.of(each.pairing().axis(), each.figures().measure()),
                    LinkedHashMap::new,
                    toList()))
            .values()
            .stream()
            .filter(subject -> subject.stream().anyMatch(each -> each.figures().pairs() > 0))
            .toList();
    String text =
        "Each value of an axis against its base, on the same %ss and with the other axes equal. Where nothing differs, one interval in twenty still leaves out zero. contrasts.csv has every row."
            .formatted(grid.kind().unit());
    return new Section(
        "contrasts",
        "Contrasts",
        text,
        subjects.stream().map(this::table).toList(),
        subjects.stream().flatMap(each -> figures(each).stream()).toList());
  }

  private ReportTable table(List<Contrast> subject) {
    Axis<?> axis = ChartPlan.shown(subject.get(0).pairing().axis());
    List<Contrast> rows = Contrast.pooledOver(pooled, subject);
    List<Labels> settings = rows.stream().map(each -> each.pairing().setting()).toList();
    List<Axis<?>> others =
        Axis.others(grid.axesWithMethod(), List.of(axis, NetworkSetting.RISK_GROUPS)).stream()
            .<Axis<?>>map(ChartPlan::shown)
            .toList();
    List<Axis<?>> varying = others.stream().filter(each -> each.variesIn(settings)).toList();
    ReportTable.Builder<Contrast> table =
        new ReportTable.Builder<>(nameOf(subject), rows)
            .text(axis.heading(), each -> axis.text(each.pairing().value().labels()))
            .text("Base", each -> axis.text(each.pairing().base().labels()))
            .axes(varying, each -> each.pairing().setting());
    String constant = settings.get(0).words(Axis.others(others, varying));
    return DifferenceColumns.add(table, rows, Contrast::figures, grid.kind().unit())
        .noteIf(!constant.isEmpty(), "In all rows: " + constant + ".")
        .noteIf(
            rows.size() < subject.size(),
            "Each row pools all values of " + Joiner.on(" and ").join(pooled) + ".")
        .note(Optional.of(remarkOn(subject)).filter(sentence -> !sentence.isEmpty()))
        .build();
  }

  /** None where there is but one place on the x axis, as the table then says it all. */
  private List<Figure> figures(List<Contrast> subject) {
    Axis<?> axis = subject.get(0).pairing().axis();
    List<Axis<?>> drawn =
        Stream.of(Grid.METHOD, axis, along).distinct().<Axis<?>>map(ChartPlan::shown).toList();
    List<Labels> all = subject.stream().map(each -> each.pairing().setting()).toList();
    List<Axis<?>> fixed =
        Axis.others(
            Axis.others(grid.axes(), drawn),
            NetworkSetting.followers(axis, subject.get(0).pairing().value().labels()));
    List<Axis<?>> named =
        fixed.stream()
            .filter(each -> each.equals(NetworkSetting.TOPOLOGY) || each.variesIn(all))
            .toList();
    ChartPlan plan = new ChartPlan(along, Axis.others(drawn, List.of(along)), fixed);
    return Labels.group(subject, each -> each.pairing().setting().only(fixed)).stream()
        .filter(own -> along.variesIn(own.stream().map(each -> each.pairing().setting()).toList()))
        .map(own -> figure(own, plan, named))
        .toList();
  }

  private Figure figure(List<Contrast> points, ChartPlan plan, List<Axis<?>> named) {
    Pairing any = points.get(0).pairing();
    Quantity change = ContrastQuantity.of(points, grid.kind().unit());
    Chart chart = plan.chart(change.marks(), change.unit(), change.ruler().apply(change.marks()));
    return new Figure(
            any.setting().tags(nameOf(points), named),
            any.axis().heading() + ": " + any.setting().words(named),
            Figure.sampleSize(chart),
            "",
            chart)
        .remarking(remarkOn(points))
        .remarking(Figure.barsLeftOut(chart, "too few " + change.unit() + "s differ"));
  }

  private String remarkOn(List<Contrast> contrasts) {
    return remark.apply(
        contrasts.stream()
            .flatMap(each -> Stream.of(each.pairing().value(), each.pairing().base()))
            .distinct()
            .toList());
  }

  private static String nameOf(List<Contrast> subject) {
    Contrast any = subject.get(0);
    return "contrast-%s-by-%s"
        .formatted(any.figures().measure(), any.pairing().axis())
        .replace('_', '-');
  }
}
