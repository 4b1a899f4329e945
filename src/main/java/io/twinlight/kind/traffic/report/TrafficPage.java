package io.twinlight.kind.traffic.report;

import io.twinlight.kind.traffic.summary.TrafficSummary;
import io.twinlight.report.ReportPage;
import io.twinlight.report.Section;
import java.util.List;

/** The sections of a traffic job's page, in their order. */
final class TrafficPage {
  static final String LOADS_TITLE = "Load at 1% blocking";
  static final String MODULATIONS_TITLE = "Modulations";
  static final String DIFFERENCES_TITLE = "Differences between methods";

  private TrafficPage() {}

  static void fill(ReportPage page, TrafficSummary summary, Section contrasts) {
    TrafficTables tables = new TrafficTables(summary, Integer.MAX_VALUE);
    TrafficFigures figures = new TrafficFigures(summary);
    page.add(
        Section.ofFigures(
            "blocking",
            "Blocking",
            "The share of requests that were refused. Bars are 95% confidence intervals over replications. The methods met the same requests, so bars can overlap where a difference is certain.",
            figures.blocking()));
    page.add(
        Section.ofFigures(
            "bandwidth",
            "Bandwidth blocking",
            "The share of the offered Gb/s that was refused.",
            figures.bandwidthBlocking()));
    page.add(Section.ofTables("modulations", MODULATIONS_TITLE, "", tables.modulations()));
    page.add(new Section("load", LOADS_TITLE, "", List.of(tables.loads()), figures.loads()));
    page.add(contrasts);
    page.add(
        Section.ofFigures(
            "blocking-by-protection",
            "Blocking under each protection",
            "The curves above, apart and on one scale.",
            figures.blockingByProtection()));
    page.add(Section.ofTables("summary", "Each setting", "", tables.blocking()));
    page.add(Section.ofTables("differences", DIFFERENCES_TITLE, "", tables.differences()));
    page.add(new Section("causes", "Causes", "", List.of(tables.causes()), figures.causes()));
    page.addIllustrations(
        "use",
        "Use of the network",
        "Each direction of a link is drawn on its right-hand side, as traffic drives. Of several loads, the highest is shown. The methods of one setting share a scale.",
        figures.utilisation());
    page.add(Section.ofTables("designs", "Accepted requests", "", tables.designs()));
  }
}
