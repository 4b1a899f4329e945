package io.twinlight.kind.planning.report;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.twinlight.contrast.Contrast;
import io.twinlight.contrast.Pairing;
import io.twinlight.contrast.PairingSums;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.kind.Conclusions;
import io.twinlight.kind.planning.work.PlanMeasure;
import io.twinlight.kind.planning.work.PlanRow;
import io.twinlight.kind.planning.work.PlanRow.Figures;
import io.twinlight.kind.planning.work.PlannedSession;
import io.twinlight.kind.planning.work.PlanningAxes;
import io.twinlight.kind.planning.work.PlanningDemand;
import io.twinlight.output.OutputFolder;
import io.twinlight.report.Quantity;
import io.twinlight.report.ReportPage;
import io.twinlight.report.ReportTable;
import io.twinlight.report.Section;
import io.twinlight.report.UnitAlerts;
import io.twinlight.report.contrast.ContrastSection;
import io.twinlight.report.text.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a planning job's rows are turned into: a CSV file, text for the terminal, and the page. */
public final class PlanningReport implements Conclusions {
  public static final List<String> FILES = List.of(PlanningTables.SUMMARY);

  private static final String TITLE = "Wavelengths";

  private static final int MOST_PLANS_SHOWN = 4;

  private final OutputFolder folder;
  private final Grid grid;
  private final List<PlanTally> tallies;
  private final List<PlanRow> rows;
  private final PlanningTables tables;
  private final PlanningFigures figures;
  private final UnitAlerts alerts;
  private final List<Contrast> contrasts;
  private final boolean hasPartialPlans;

  /** Reads the folder's rows, which are few enough to be held. */
  public PlanningReport(OutputFolder folder) {
    this.folder = folder;
    grid = folder.grid();
    ListMultimap<List<String>, PlanRow> found = ArrayListMultimap.create();
    folder.forEachRow(
        PlanRow.table(grid.kind()),
        row -> found.put(List.of(row.combinationId(), row.method()), row));
    tallies =
        GridPoint.allOf(grid).stream()
            .map(
                point ->
                    new PlanTally(
                        point.combination(),
                        point.method(),
                        found.get(List.of(point.combination().id(), point.method())).stream()
                            .sorted(Comparator.comparingLong(PlanRow::set))
                            .toList()))
            .toList();
    rows = tallies.stream().flatMap(each -> each.rows().stream()).toList();
    tables = new PlanningTables(grid, tallies);
    figures = new PlanningFigures(grid, tallies);
    alerts = new UnitAlerts(grid, rows);
    List<Pairing> pairings =
        Pairing.allAmong(tallies.stream().map(PlanTally::point).toList(), grid);
    contrasts =
        PlanMeasure.ALL.stream()
            .map(measure -> PairingSums.of(measure, pairings, rows))
            .flatMap(sums -> pairings.stream().map(sums::contrast))
            .toList();
    hasPartialPlans = PlanTally.anyIsPartial(tallies);
  }

  @Override
  public Map<String, String> summaries() {
    return Map.of(PlanningTables.SUMMARY, tables.csv());
  }

  @Override
  public List<Contrast> contrasts() {
    return contrasts;
  }

  @Override
  public List<Quantity> quantities() {
    return figures.quantities();
  }

  @Override
  public String text() {
    return TextTable.wrapped(ReportPage.subject(grid, scope(), isFinished()))
        + tables.wavelengths(ReportTable.MOST_ROWS_IN_A_TERMINAL).textUnder(TITLE);
  }

  @Override
  public List<String> faults() {
    return alerts.faults();
  }

  @Override
  public String scope() {
    return ReportPage.extent(grid)
        + (PlanningDemand.of(grid.combinations().get(0)).listed().isPresent()
            ? " Each plans the one set of a demands file."
            : " All planners and methods meet the same drawn sets.");
  }

  @Override
  public boolean isFinished() {
    return rows.size() >= grid.rowCount();
  }

  @Override
  public List<String> alerts() {
    List<String> all = new ArrayList<>();
    if (!isFinished() && !folder.isCompleteShard()) {
      all.add(alerts.unfinished());
    }
    all.addAll(alerts.ofRows());
    if (hasPartialPlans) {
      all.add(PlanningTables.PARTIAL + " plans/ gives each session's cause.");
    }
    return all;
  }

  @Override
  public void fill(ReportPage page) {
    page.add(
        Section.ofFigures(
            "wavelengths",
            TITLE,
            "The wavelengths that a set needs, and the lower bound that no plan can pass. Bars are 95% confidence intervals over the sets. All lines are of the same sets, so bars can overlap where a difference is certain.",
            figures.ofWavelengths()));
    page.add(Section.ofFigures("carried", "Sessions carried", "", figures.ofCarried()));
    page.add(
        Section.ofTables("summary", "Each setting", "", tables.wavelengths(Integer.MAX_VALUE)));
    String remark = hasPartialPlans ? PlanMeasure.APART : "";
    page.add(
        new ContrastSection(grid, figures.along(), List.of(), points -> remark)
            .of(
                contrasts.stream()
                    .filter(
                        each ->
                            hasPartialPlans
                                || !each.figures().measure().equals(PlanMeasure.CARRIED.name()))
                    .toList()));
    List<PlanView> views =
        Section.spread(examples(), MOST_PLANS_SHOWN).stream().flatMap(this::view).toList();
    if (!views.isEmpty()) {
      page.add(
          "plans",
          "Plans",
          PlanPage.HINT
              + " These are the best plans of the first set in some settings; plans/ has all.",
          PlanPage.widget(views));
    }
  }

  /**
   * For each setting, the plans of the planner and method that do best on its largest first set.
   */
  private List<PlanTally> examples() {
    Comparator<Figures> better =
        Comparator.comparingInt(Figures::sessions)
            .thenComparingInt(Figures::carried)
            .thenComparingInt(plan -> -plan.wavelengths())
            .thenComparingDouble(plan -> -plan.cost());
    return Labels.group(
            tallies.stream().filter(each -> !each.plans().isEmpty()).toList(),
            each -> each.labels().without(List.of(PlanningAxes.SESSIONS, PlanningAxes.PLANNER)))
        .stream()
        .map(
            rivals ->
                Collections.max(rivals, Comparator.comparing(each -> each.plans().get(0), better)))
        .toList();
  }

  private Stream<PlanView> view(PlanTally tally) {
    PlanRow row = tally.rows().stream().filter(PlanRow::isResult).findFirst().orElseThrow();
    List<PlannedSession> sessions = folder.logOf(row, PlannedSession.TABLE);
    return sessions.isEmpty()
        ? Stream.of()
        : Stream.of(new PlanView(tally.combination(), row, sessions));
  }
}
