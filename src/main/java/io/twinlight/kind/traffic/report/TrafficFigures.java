package io.twinlight.kind.traffic.report;

import static io.twinlight.job.HardwareAxes.ATTENUATION;
import static io.twinlight.job.NetworkSetting.PROTECTION;
import static io.twinlight.job.NetworkSetting.PROTECTION_WITH_GROUPS;
import static io.twinlight.job.NetworkSetting.RISK_GROUPS;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;
import static io.twinlight.kind.traffic.work.TrafficAxes.LOAD;
import static io.twinlight.kind.traffic.work.TrafficAxes.WAVELENGTHS;

import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Labels;
import io.twinlight.kind.traffic.summary.BlockingTally;
import io.twinlight.kind.traffic.summary.TrafficSummary;
import io.twinlight.kind.traffic.work.TrafficAxes;
import io.twinlight.report.ChartPlan;
import io.twinlight.report.Figure;
import io.twinlight.report.Illustration;
import io.twinlight.report.Mark;
import io.twinlight.report.Quantity;
import io.twinlight.report.chart.Chart;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import io.twinlight.report.drawing.ArcShareMap;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.wavelength.BlockingCause;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The figures of a traffic job. Where it has one load or none, another axis takes that place. */
final class TrafficFigures {
  /** In the order in which they are preferred for the x axis. */
  private static final List<Axis<?>> PREFERRED = List.of(LOAD, WAVELENGTHS, SPLITTERS);

  private static final List<Axis<?>> PROTECTIONS = List.of(PROTECTION, RISK_GROUPS);

  private final TrafficSummary summary;
  private final TrafficQuantities quantities;
  private final List<Axis<?>> axes;
  private final List<Axis<?>> varying;
  private final List<Axis<?>> named;
  private final Axis<?> along;

  TrafficFigures(TrafficSummary summary) {
    this.summary = summary;
    quantities = new TrafficQuantities(summary);
    axes = axesOf(summary.grid());
    varying = summary.grid().varyingAxes();
    named = axes.stream().filter(axis -> axis.equals(TOPOLOGY) || varying.contains(axis)).toList();
    along = firstVarying(axes);
  }

  /** A job's only attenuation must not part its budgets from the lifted one, which has none. */
  private static List<Axis<?>> axesOf(Grid grid) {
    List<Labels> budgeted =
        grid.combinations().stream()
            .map(Combination::labels)
            .filter(ATTENUATION::appliesTo)
            .toList();
    return Axis.others(
        grid.axes(), ATTENUATION.variesIn(budgeted) ? List.of() : List.of(ATTENUATION));
  }

  private List<Axis<?>> allBut(Axis<?>... some) {
    return Axis.others(axes, List.of(some));
  }

  /** The x axis of its curves. */
  Axis<?> along() {
    return along;
  }

  /** All methods and protections of a setting in one plot. */
  List<Figure> blocking() {
    return blocking("blocking", quantities.blocking(), hasLinesForProtections());
  }

  /** Likewise. None unless the requests have bit rates. */
  List<Figure> bandwidthBlocking() {
    return blocking("bandwidth-blocking", quantities.bandwidthBlocking(), hasLinesForProtections());
  }

  /** A plot for each protection, if {@link #blocking()} shows several together. */
  List<Figure> blockingByProtection() {
    return hasLinesForProtections()
        ? Figure.onCommonScales(
            blocking("blocking", quantities.blocking(), false), List.of(TOPOLOGY))
        : List.of();
  }

  private boolean hasLinesForProtections() {
    return !Collections.disjoint(varying, PROTECTIONS) && !PROTECTIONS.contains(along);
  }

  private List<Figure> blocking(String kind, Quantity blocking, boolean withProtections) {
    return figures(
        kind,
        "",
        plan(
            along,
            withProtections ? List.of(PROTECTION_WITH_GROUPS) : List.of(),
            withProtections ? PROTECTIONS : List.of()),
        along.isNumeric() ? blocking : blocking.on(Scale.LINEAR),
        "none was blocked or no replication ended");
  }

  List<Figure> causes() {
    List<Figure> figures = new ArrayList<>();
    for (BlockingCause cause : BlockingCause.values()) {
      figures(
              "cause-" + cause.label(),
              TrafficTables.name(cause),
              plan(along, List.of(), List.of()),
              quantities.blocking(cause),
              "no replication ended")
          .stream()
          .filter(figure -> figure.chart().points().anyMatch(point -> point.y().value() > 0))
          .forEach(figures::add);
    }
    return figures;
  }

  List<Figure> loads() {
    Axis<?> x = firstVarying(allBut(LOAD));

    ChartAxis y =
        new ChartAxis("Offered load at 1% blocking (Erlang)", "offered_load", Scale.LINEAR);
    List<Mark> marks =
        summary.loads().stream()
            .map(each -> new Mark(each.combination().labels(), each.method(), each.offered()))
            .toList();
    Quantity load = new Quantity("load", "replication", "the two nearest loads.", some -> y, marks);
    return figures(
        "load-at-1-percent",
        "",
        plan(x, List.of(), List.of(LOAD)),
        load,
        "the table gives no load");
  }

  /**
   * A line for each method and each value of some axes. A policy has combinations of its own, so
   * what sets those apart makes lines too.
   *
   * @param free the axes besides these that need not agree within a figure
   */
  private ChartPlan plan(Axis<?> x, List<Axis<?>> lines, List<Axis<?>> free) {
    List<Axis<?>> ofMethods =
        summary.grid().policies().isEmpty()
            ? List.of()
            : TrafficAxes.OF_METHODS.stream()
                .filter(axis -> varying.contains(axis) && !axis.equals(x))
                .toList();
    return new ChartPlan(
        x,
        Stream.of(List.<Axis<?>>of(Grid.METHOD), ofMethods, lines).flatMap(List::stream).toList(),
        Axis.others(Axis.others(allBut(x), ofMethods), free));
  }

  /** A map for each method and setting, at the highest load that has results. */
  List<Illustration> utilisation() {
    List<BlockingTally> measured =
        summary.tallies().stream().filter(each -> !each.arcUtilisations().isEmpty()).toList();
    List<Illustration> maps = new ArrayList<>();
    for (List<BlockingTally> setting :
        Labels.group(measured, each -> each.labels().without(List.of(LOAD)))) {
      Labels highestLoad =
          Collections.max(
                  setting, Comparator.comparing(each -> each.labels().find(LOAD).orElse(0.0)))
              .labels();
      List<BlockingTally> shown =
          setting.stream().filter(each -> each.labels().equals(highestLoad)).toList();
      double highest =
          Collections.max(shown.stream().flatMap(each -> each.arcUtilisations().stream()).toList());
      shown.forEach(each -> maps.add(map(each, highest)));
    }
    return maps;
  }

  private Illustration map(BlockingTally tally, double highest) {
    Combination combination = tally.combination();
    List<Double> arcs = tally.arcUtilisations();
    double most = Collections.max(arcs);
    List<Axis<?>> titled =
        Stream.concat(named.stream(), Stream.of(LOAD, TrafficAxes.HOLDING).filter(axes::contains))
            .distinct()
            .toList();
    String title = tally.method() + " on " + tally.labels().words(titled);
    return new Illustration(
        Stream.concat(tally.labels().tags("utilisation", named).stream(), Stream.of(tally.method()))
            .toList(),
        title,
        "The busiest arc is %s, at %s%%. Means over %s."
            .formatted(
                combination.topology().network().arcName(arcs.indexOf(most)),
                NumberFormats.digits(100 * most, 3),
                NumberFormats.count(tally.replications(), "replication")),
        "The network, with each arc shaded by its use",
        TrafficCsv.arcs(tally, summary.grid().axes()),
        () ->
            new ArcShareMap(
                combination.topology().topology(), title, "Wavelengths in use", arcs, highest));
  }

  /** Networks come last, as each has figures of its own wherever anything else varies. */
  private Axis<?> firstVarying(List<Axis<?>> allowed) {

    return Stream.concat(PREFERRED.stream(), allBut(TOPOLOGY, ATTENUATION).stream())
        .filter(allowed::contains)
        .filter(axis -> summary.grid().hasCurvesAt(allBut(axis)))
        .findFirst()
        .orElse(TOPOLOGY);
  }

  /**
   * A figure for each setting of the fixed axes that has a point.
   *
   * @param subject starts the title, unless it is empty
   * @param whyAbsent what it means that a mark has no value
   */
  private List<Figure> figures(
      String kind, String subject, ChartPlan plan, Quantity quantity, String whyAbsent) {
    Axis<?> x = plan.x();
    List<Axis<?>> fixed = plan.fixed();
    List<Axis<?>> titled = named.stream().filter(fixed::contains).toList();
    List<Figure> figures = new ArrayList<>();
    for (List<Mark> group : Labels.group(quantity.marks(), mark -> mark.labels().only(fixed))) {
      // Replications are often few, and a chart by itself crops the bars of a few.
      Chart chart = plan.chart(group, quantity.unit(), quantity.rulerWithBars(group));
      long absent = group.size() - chart.points().count();
      if (absent < group.size()) {
        Labels any = group.get(0).labels();
        String setting =
            titled.isEmpty() && varying.contains(x)
                ? "Each network"
                : any.words(titled.isEmpty() ? List.of(x) : titled);
        String caption =
            (Figure.sampleSize(chart)
                    + " "
                    + Figure.barsLeftOut(chart, "too few replications blocked a request"))
                .strip();
        if (absent > 0) {
          caption +=
              " Left out, as %s: %s.".formatted(whyAbsent, NumberFormats.count(absent, "point"));
        }
        String title = subject.isEmpty() ? setting : subject + ": " + setting;
        figures.add(
            new Figure(
                any.tags(kind, titled),
                title,
                caption,
                group.stream().anyMatch(mark -> mark.labels().has(TrafficAxes.HOLDING))
                    ? StringUtils.capitalize(TrafficAxes.TRUE_ERLANG)
                    : "",
                chart));
      }
    }
    return figures;
  }
}
