package io.twinlight.kind.single.report;

import io.twinlight.job.Axis;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.LimitEffects;
import io.twinlight.kind.single.summary.LimitEffects.Fates;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.problem.NonSplitters;
import io.twinlight.report.Figure;
import io.twinlight.report.ReportTable;
import io.twinlight.report.Section;
import io.twinlight.report.chart.ChartAxis;
import io.twinlight.report.chart.ChartAxis.Scale;
import io.twinlight.report.text.CostUnit;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.PairedMeans;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What one limit of the hardware costs, and how many sessions it leaves without a design. */
final class LimitSection {
  private static final int MOST_ROWS_IN_A_TERMINAL = 40;
  private static final ChartAxis EXTRA_COST =
      new ChartAxis("Extra cost (%)", "extra_cost_percent", Scale.LINEAR).including(0);
  private static final ChartAxis INFEASIBLE =
      new ChartAxis("Proved infeasible (%)", "infeasible_percent", Scale.LINEAR).including(0);

  private final SweepFindings findings;
  private final Axis<?> limit;
  private final String name;

  /** Whether the job also lifts the limit. Without that there is no price. */
  private final boolean hasBase;

  private final Map<GridCell, Effect> effects = new LinkedHashMap<>();

  /** One method under one value of the limit, over all k. */
  private record Effect(GridCell total, List<GridCell> cells, Fates fates, PairedMeans costs) {
    Optional<Estimate> price() {
      return Estimate.gap(costs);
    }

    Optional<Estimate> infeasible() {
      return SessionQuantities.percent(fates.infeasible(), fates.sessions());
    }
  }

  private LimitSection(SweepFindings findings, Axis<?> limit) {
    this.findings = findings;
    this.limit = limit;
    name = limit.column().replace('_', '-');
    List<GridCell> limited =
        findings.cells().stream().filter(cell -> cell.labels().has(limit)).toList();
    hasBase = limited.stream().anyMatch(cell -> findings.cells().contains(cell.lifting(limit)));
    LimitEffects sums = findings.survey().limitEffects();
    for (List<GridCell> cells : Labels.group(limited, cell -> cell.total().withMethod())) {
      GridCell total = cells.get(0).total();
      Fates fates = hasBase ? sums.fates(cells, limit) : sums.fates(cells);
      effects.put(total, new Effect(total, cells, fates, sums.costs(cells, limit)));
    }
  }

  /** One for each limit that the job varies. If it varies none, one says all there is to say. */
  static List<LimitSection> allOf(SweepFindings findings) {
    List<Axis<?>> varying = findings.varyingAmong(HardwareAxes.LIMITS);
    return (varying.isEmpty() ? HardwareAxes.LIMITS : varying)
        .stream()
            .map(limit -> new LimitSection(findings, limit))
            .filter(section -> !section.effects.isEmpty())
            .limit(Math.max(1, varying.size()))
            .toList();
  }

  Section section() {
    List<Axis<?>> fixed = Axis.others(findings.axes(), List.of(limit, SessionDemand.K));
    List<Figure> figures = new ArrayList<>();
    for (List<GridCell> totals :
        Labels.group(effects.keySet(), total -> total.labels().only(fixed))) {
      FigureCells slice =
          new FigureCells(limit, fixed, totals, findings.describe(totals.get(0), fixed));
      if (slice.isWide()) {
        figures.add(
            figure(
                "price-by-" + name,
                slice,
                EXTRA_COST,
                Effect::price,
                "Only those with a design both ways."));
        figures.add(figure("infeasible-by-" + name, slice, INFEASIBLE, Effect::infeasible, ""));
      }
    }
    return new Section(
        name + "-limit",
        title(),
        "A limit has two prices: some sessions lose every design, and the others may cost more. Read both, as the extra cost leaves out the sessions that are lost. Bars are 95% confidence intervals.",
        List.of(table()),
        figures);
  }

  private Figure figure(
      String kind,
      FigureCells slice,
      ChartAxis y,
      Function<Effect, Optional<Estimate>> measure,
      String remark) {
    return slice
        .figure(kind, y, total -> measure.apply(effect(total)), remark)
        .remarking(cutShortRemark(slice.cells()));
  }

  private Effect effect(GridCell total) {
    return Objects.requireNonNull(effects.get(total));
  }

  private String cutShortRemark(Collection<GridCell> totals) {
    return findings.cutShortRemark(
        totals.stream()
            .flatMap(total -> effect(total).cells().stream())
            .flatMap(cell -> Stream.of(cell, cell.lifting(limit)))
            .filter(findings.cells()::contains)
            .distinct()
            .toList());
  }

  /** For a terminal, unless that would push the summary off the screen. */
  String text() {
    ReportTable table = table();
    return table.rows().size() > MOST_ROWS_IN_A_TERMINAL
        ? ""
        : "\n" + title() + "\n" + table.plainText() + String.join("\n", table.notes()) + "\n";
  }

  private String title() {
    String subject =
        limit.equals(HardwareAxes.NON_SPLITTERS)
            ? NonSplitters.DROP_OR_CONTINUE.label()
            : "a limited " + name.replace("power-", "power ");
    return hasBase ? "What " + subject + " costs" : "Sessions under " + subject;
  }

  private ReportTable table() {
    List<Effect> rows =
        Labels.group(effects.values(), row -> row.total().withMethod().without(List.of(limit)))
            .stream()
            .flatMap(List::stream)
            .toList();
    boolean anyOpen = rows.stream().anyMatch(row -> row.fates().open() > 0);
    boolean anyDark = rows.stream().anyMatch(row -> row.fates().unrestorable() > 0);
    String cutShort = cutShortRemark(effects.keySet());
    return new ReportTable.Builder<>("price-of-" + name, rows)
        .axes(
            findings.varyingAmong(Axis.others(findings.axes(), List.of(limit, SessionDemand.K))),
            row -> row.total().labels())
        .text("Method", row -> row.total().method())
        .axes(List.of(limit), row -> row.total().labels())
        .number("Sessions", row -> NumberFormats.count(row.fates().sessions()))
        .number("Infeasible (%)", row -> share(row.fates().infeasible(), row))
        .number("Open (%)", row -> anyOpen ? share(row.fates().open(), row) : "")
        .number("Designs", row -> NumberFormats.count(row.fates().designs()))
        .number(
            "Unrestorable", row -> anyDark ? NumberFormats.count(row.fates().unrestorable()) : "")
        .number("Mean cost", row -> MethodTables.cost(row.costs().values()))
        .number("Without the limit", row -> MethodTables.cost(row.costs().baselines()))
        .number(
            EXTRA_COST.label(),
            row -> row.price().map(price -> NumberFormats.percent(price.value())).orElse(""))
        .number(ReportTable.INTERVAL, row -> row.price().map(NumberFormats::interval).orElse(""))
        .noteIf(
            hasBase,
            "Sessions: those of all k that the method solved without this limit. Both means are over those that keep a design.")
        .noteIf(
            !hasBase,
            "Sessions: those of all k, also if they are infeasible for another cause. For the price, add the value unlimited to %s."
                .formatted(limit.column()))
        .noteIf(true, "Infeasible: proved by this method or another.")
        .noteIf(anyOpen, "Open: neither a design nor a proof, as after not_found or timeout.")
        .noteIf(
            anyDark,
            "Unrestorable: designs that the verifier could not light, whole or after a failure. They count in the means.")
        .noteIf(hasBase, CostUnit.note(findings.grid()))
        .noteIf(!cutShort.isEmpty(), cutShort)
        .build();
  }

  private static String share(long some, Effect row) {
    return SessionQuantities.percent(some, row.fates().sessions())
        .map(share -> NumberFormats.percent(share.value()))
        .orElse("");
  }
}
