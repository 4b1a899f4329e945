package io.twinlight.kind.single.report;

import io.twinlight.report.ReportPage;
import io.twinlight.report.ReportTable;
import io.twinlight.report.Section;

/** The sections of the page of single sessions, in their order. */
final class SessionPage {
  /** With more, the reader is better served by the pooled figures first. */
  private static final int MOST_LEADING_GAPS = 24;

  private SessionPage() {}

  /**
   * Adds them all.
   *
   * @param folder as the page's commands name it
   */
  static void fill(
      ReportPage page,
      SweepFindings findings,
      ExampleRows specimens,
      String folder,
      Section contrasts) {
    ExampleDesignsSection showcase = new ExampleDesignsSection(findings);
    MethodTables standings = new MethodTables(findings);
    CostSections costs = new CostSections(findings);
    PriceSections prices = new PriceSections(findings);
    MethodSections methods = new MethodSections(findings);
    WorstInstancesSections outliers = new WorstInstancesSections(findings, folder);

    LimitSection.allOf(findings).forEach(limit -> page.add(limit.section()));
    page.add(new RouteLengthSection(findings).section());
    page.add(result(standings));
    page.add(contrasts);
    page.add(costs.byDestinations());
    page.add(methods.gaps());
    page.add(methods.gapsByDestinations(standings.gapsByDestinations()));
    page.add(costs.bySplitters());
    page.add(costs.byPlacement());
    page.add(prices.sideBySide());
    page.add(prices.byDestinations());
    page.add(methods.times());
    page.addExhibits(
        "designs",
        "Designs",
        "Click a destination to see its paths, or a link to cut it and see how the light is rerouted.",
        showcase.exhibits(specimens, folder));
    page.add(outliers.largestGaps());
    page.add(outliers.failures(specimens));
    page.add(
        Section.ofTables(
            "summary",
            "Each setting",
            "Each row pools all numbers of destinations; summary.csv has a row for each.",
            standings.settings()));
  }

  private static Section result(MethodTables standings) {
    ReportTable gaps = standings.gapsBySetting();
    return gaps.rows().isEmpty() || gaps.rows().size() > MOST_LEADING_GAPS
        ? Section.ofTables("result", "Result", "", standings.methods())
        : Section.ofTables(
            "result",
            "Result",
            "First the gaps in each setting, over all numbers of destinations. Then each method over the whole job.",
            gaps,
            standings.methods());
  }
}
