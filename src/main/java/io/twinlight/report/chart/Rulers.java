package io.twinlight.report.chart;

import io.twinlight.report.Numerals;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Makes JFreeChart's axes, with few ticks at round values that read the same in every locale. */
final class Rulers {
  private static final int MOST_INTERVALS = 6;
  private static final int LONGEST_CATEGORY = 22;
  private static final double MARGIN = 0.04;

  private Rulers() {}

  /** An axis that holds all the values. */
  static ValueAxis of(Axis axis, double[] values) {
    DoubleSummaryStatistics span = Arrays.stream(values).summaryStatistics();
    return switch (axis.scale()) {
      case COUNT -> counts(values, span.getMin(), span.getMax());
      case LINEAR -> linear(Math.min(0, span.getMin()), Math.max(0, span.getMax()));
      case PERCENT -> linear(0, 100);
      case LOGARITHMIC -> logarithmic(span.getMin(), span.getMax());
      case CATEGORIES -> categories(axis.categories());
    };
  }

  private static ValueAxis counts(double[] values, double min, double max) {
    double[] used = Arrays.stream(values).distinct().sorted().toArray();
    boolean roomy =
        IntStream.range(1, used.length).allMatch(i -> used[i] - used[i - 1] >= (max - min) / 13);
    double margin = max > min ? 1.5 * MARGIN * (max - min) : 1;
    double[] ticks =
        roomy ? used : multiples(Math.max(1, step(max - min)), min - margin, max + margin);
    return fixed(min - margin, max + margin, ticks, Rulers::number);
  }

  private static ValueAxis linear(double min, double max) {
    double top = max > min ? max : 1;
    double margin = MARGIN * (top - min);
    double[] ticks = multiples(step(top - min), min - margin, top + margin);
    return fixed(min - margin, top + margin, ticks, Rulers::number);
  }

  private static ValueAxis categories(List<String> names) {
    ValueAxis ruler =
        fixed(
            -0.5,
            names.size() - 0.5,
            multiples(1, 0, names.size() - 1),
            i -> StringUtils.abbreviateMiddle(names.get((int) i), "…", LONGEST_CATEGORY));
    ruler.setInverted(true);
    return ruler;
  }

  /** Runs from tick to tick: 1, 2 and 5 over a short span, and else powers of ten. */
  private static ValueAxis logarithmic(double min, double max) {
    double decades = Math.log10(max / min);
    double[] digits = decades <= 2 ? new double[] {1, 2, 5} : new double[] {1};
    double[] round =
        IntStream.rangeClosed(-4, 13)
            .filter(power -> decades <= MOST_INTERVALS || power % 2 == 0)
            .mapToDouble(power -> Math.pow(10, power))
            .flatMap(power -> Arrays.stream(digits).map(digit -> digit * power))
            .toArray();
    double low = Arrays.stream(round).filter(tick -> tick <= min).max().orElse(min);
    double high = Arrays.stream(round).filter(tick -> tick >= max && tick > low).min().orElse(max);
    double[] ticks = Arrays.stream(round).filter(tick -> tick >= low && tick <= high).toArray();
    LogAxis ruler =
        new LogAxis() {
          @Override
          public List<NumberTick> refreshTicks(
              Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(ticks, Rulers::number, edge);
          }
        };
    double margin = Math.pow(high / low, MARGIN);
    ruler.setRange(low / margin, high * margin);
    return ruler;
  }

  private static ValueAxis fixed(
      double low, double high, double[] ticks, DoubleFunction<String> label) {
    NumberAxis ruler =
        new NumberAxis() {
          @Override
          public List<NumberTick> refreshTicks(
              Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(ticks, label, edge);
          }
        };
    ruler.setRange(low, high);
    return ruler;
  }

  private static List<NumberTick> ticks(
      double[] values, DoubleFunction<String> label, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (double value : values) {
      ticks.add(new NumberTick(value, label.apply(value), anchor, anchor, 0));
    }
    return ticks;
  }

  /** The smallest of 1, 2 and 5 times a power of ten that cuts the span into few intervals. */
  private static double step(double span) {
    double power = Math.pow(10, Math.floor(Math.log10(span / MOST_INTERVALS)));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(step -> span / step <= MOST_INTERVALS)
        .findFirst()
        .orElse(10 * power);
  }

  private static double[] multiples(double step, double low, double high) {
    return IntStream.rangeClosed((int) Math.ceil(low / step), (int) Math.floor(high / step))
        .mapToDouble(multiple -> multiple * step)
        .toArray();
  }

  private static String number(double value) {
    return Numerals.cost(value).replace('-', '−');
  }
}
