package io.twinlight.audit.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.twinlight.audit.AuditRequest;
import io.twinlight.audit.AuditTally;
import io.twinlight.audit.AuditTerms;
import io.twinlight.audit.FailureClass;
import io.twinlight.input.BadInputException;
import io.twinlight.input.UserFiles;
import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.kind.Kind;
import io.twinlight.network.RiskGroup;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.provenance.BuildVersion;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.output.storage.HadoopSettings;
import io.twinlight.query.RowEngine;
import io.twinlight.report.ReportPage;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.TextTable;
import io.twinlight.topology.model.Topology;
import io.twinlight.trial.SweepRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The audit of a run's designs. The run's folder is only read. */
public final class FolderAudit {
  private final OutputFolder run;
  private final AuditRequest request;
  private final Map<String, AuditTerms> terms = new LinkedHashMap<>();
  private final Consumer<String> warnings;

  /**
   * Checks all that can be known before the rows are read.
   *
   * @param source one of the run's networks from its file, which may say more than the folder does
   */
  public FolderAudit(
      OutputFolder run,
      AuditRequest request,
      Optional<Topology> source,
      UserFiles files,
      Consumer<String> warnings) {
    this.run = run;
    this.request = request;
    this.warnings = warnings;
    Grid grid = run.grid();
    if (Kind.of(grid).designs().isEmpty()) {
      throw new BadInputException(
          "%s is a run of %s, whose rows hold no designs. Audit single sessions or plans"
              .formatted(run, grid.kind().name()));
    }
    source
        .filter(given -> grid.topologies().stream().noneMatch(each -> isSame(given, each)))
        .ifPresent(
            given -> {
              throw new BadInputException(
                  "--topology: no network of %s has the nodes, links and costs of %s"
                      .formatted(run, given.name()));
            });
    for (GridTopology each : grid.topologies()) {
      Topology topology = source.filter(given -> isSame(given, each)).orElse(each.topology());
      terms.put(
          each.name(), request.on(topology.withName(each.name()), groupsOn(each), files, warnings));
    }
  }

  private static boolean isSame(Topology given, GridTopology stored) {
    return given.checksum().equals(stored.topology().checksum());
  }

  private List<List<RiskGroup>> groupsOn(GridTopology topology) {
    return run.grid().combinations().stream()
        .filter(
            each ->
                each.topology().name().equals(topology.name()) && each.protection().hasRiskGroups())
        .map(each -> each.setting().riskGroups().groups())
        .distinct()
        .toList();
  }

  /** Audits every design into a folder, and returns the summary for a terminal. */
  public String writeTo(AuditFolder folder, RowEngine engine) {
    AuditQuery.Result result = query(Kind.of(run.grid()), folder, engine);
    if (result.tallies().isEmpty()) {
      throw new BadInputException(run + " has no design to audit");
    }
    AuditSummary summary = new AuditSummary(run.grid(), terms, result.tallies());
    AuditReport report = new AuditReport(summary);
    String scope = scope(summary, result.rowsWithoutDesign());
    Map<String, byte[]> files = new TreeMap<>();
    report.csvFiles().forEach((name, csv) -> files.put(name, csv.getBytes(UTF_8)));
    ReportPage page =
        new ReportPage(run, files::put, scope, run.finished(), Integer.MAX_VALUE, alerts(summary));
    report.fill(page);
    page.write().forEach(warnings);
    folder.publish(run.toString(), settings(), result.files(), files);
    return TextTable.wrapped(scope) + report.text();
  }

  private <R extends SweepRow> AuditQuery.Result query(
      Kind<R> kind, AuditFolder folder, RowEngine engine) {
    FolderStorage storage = run.storage();
    return engine.run(
        "Audit " + run,
        List.of(run),
        new AuditQuery<>(
            kind,
            storage.root().toString(),
            folder.url(),
            folder.staging(),
            terms,
            HadoopSettings.entries(storage.settings())));
  }

  private String scope(AuditSummary summary, long rowsWithoutDesign) {
    return "An audit of %s.%s%s%s"
        .formatted(
            NumberFormats.count(summary.total(AuditTally::designs), "design"),
            rowsWithoutDesign == 0
                ? ""
                : " Left out, as they have none: "
                    + NumberFormats.count(rowsWithoutDesign, "row")
                    + ".",
            request.riskGroups().map(spec -> " The risk groups are " + spec + ".").orElse(""),
            request
                .cutRate()
                .map(rate -> " Links that state no availability have " + rate + ".")
                .orElse(""));
  }

  private List<String> alerts(AuditSummary summary) {
    List<String> alerts = new ArrayList<>();
    if (!run.finished() && !run.isCompleteShard()) {
      alerts.add("The run is unfinished. Quick solves end first, so the figures may be biased.");
    }
    long dark = summary.total(AuditTally::darkWhenWhole);
    if (dark > 0) {
      alerts.add("Dark with nothing failed: " + NumberFormats.count(dark, "design") + ".");
    }
    long imprecise = summary.total(AuditTally::imprecise);
    if (imprecise > 0) {
      alerts.add(
          "The work ran out before the bounds on the outage were within 1%: "
              + NumberFormats.count(imprecise, "design")
              + ".");
    }
    return alerts;
  }

  private Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("twinlight", BuildVersion.current().toString());
    settings.put(
        "against",
        Maps.transformValues(
            terms, each -> each.classes().stream().map(FailureClass::label).toList()));
    request.riskGroups().ifPresent(spec -> settings.put("risk_groups", spec));
    request
        .cutRate()
        .ifPresent(
            rate ->
                settings.putAll(
                    ImmutableMap.of("cuts", rate.cuts(), "repair_hours", rate.repairHours())));
    return settings;
  }
}
