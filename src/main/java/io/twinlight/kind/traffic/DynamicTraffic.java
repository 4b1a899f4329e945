package io.twinlight.kind.traffic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.twinlight.contrast.Measure;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Demand;
import io.twinlight.job.Demands;
import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Job;
import io.twinlight.job.Labels;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.StoredLists;
import io.twinlight.kind.Conclusions;
import io.twinlight.kind.Kind;
import io.twinlight.kind.traffic.report.TrafficReport;
import io.twinlight.kind.traffic.request.RequestSource;
import io.twinlight.kind.traffic.summary.PrecisionRule;
import io.twinlight.kind.traffic.work.BlockedShare;
import io.twinlight.kind.traffic.work.ReplicationRow;
import io.twinlight.kind.traffic.work.ReplicationRules;
import io.twinlight.kind.traffic.work.ReplicationTrial;
import io.twinlight.kind.traffic.work.RequestRow;
import io.twinlight.kind.traffic.work.TrafficAxes;
import io.twinlight.kind.traffic.work.TrafficDemand;
import io.twinlight.kind.traffic.work.TrafficForecast;
import io.twinlight.kind.traffic.work.TrafficJson;
import io.twinlight.kind.traffic.work.TrafficKeys;
import io.twinlight.output.OutputFolder;
import io.twinlight.query.RowEngine;
import io.twinlight.query.RowRules;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.Trial;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The kind of job whose unit of work is a replication of arrivals and departures. */
public final class DynamicTraffic implements Kind<ReplicationRow> {
  private static final long serialVersionUID = 1L;

  /** From this revision on, the times of a trace add as decimals. */
  private static final int DECIMAL_TIMES = 2;

  private static final DetailLog LOG =
      new DetailLog(
          "requests",
          Optional.of(TrafficKeys.LOG),
          RowTable.of(RequestRow.class),
          grid -> demands(grid).anyMatch(demand -> demand.plan().log()));

  private static Stream<TrafficDemand> demands(Grid grid) {
    return grid.combinations().stream().map(TrafficDemand::of);
  }

  @Override
  public String name() {
    return "traffic";
  }

  @Override
  public Optional<String> section() {
    return Optional.of(TrafficJson.SECTION);
  }

  @Override
  public String unit() {
    return "replication";
  }

  @Override
  public List<Axis<?>> ownAxes() {
    return TrafficAxes.ALL;
  }

  @Override
  public List<String> otherKeys() {
    return TrafficKeys.ALL;
  }

  @Override
  public List<List<String>> rivalKeys() {
    return TrafficKeys.RIVALS;
  }

  @Override
  public Demands demands(Job job, SessionDraws draws, Consumer<String> warnings) {
    return new TrafficKeys(job, draws, warnings).demands();
  }

  @Override
  public Labels pointFor(boolean policies, Labels point) {
    return TrafficAxes.pointFor(policies, point);
  }

  @Override
  public boolean isForPolicies(Labels point) {
    return point.has(TrafficAxes.PATHS);
  }

  @Override
  public List<String> forecast(List<Combination> combinations) {
    return TrafficForecast.warnings(combinations);
  }

  @Override
  public void store(Combination combination, ObjectNode entry, StoredLists lists) {
    TrafficJson.store(combination, entry, lists);
  }

  @Override
  public Demand restore(
      JsonNode entry, GridTopology topology, Labels labels, SessionDraws draws, StoredLists lists) {
    return TrafficJson.restore(entry, topology, labels, draws, lists);
  }

  @Override
  public List<String> mergeConflicts(Grid first, Grid second) {
    return TrafficDemand.mergeConflicts(first, second);
  }

  @Override
  public RowTable<ReplicationRow> table() {
    return ReplicationRow.table(this);
  }

  @Override
  public String unitIdColumn() {
    return "combination_id";
  }

  @Override
  public List<String> summaryFiles() {
    return TrafficReport.FILES;
  }

  @Override
  public Optional<DetailLog> detailLog() {
    return Optional.of(LOG);
  }

  @Override
  public int formatVersion() {
    return 2;
  }

  @Override
  public boolean extendsFormat(Grid grid) {
    return !Collections.disjoint(grid.axes(), TrafficAxes.ELASTIC)
        || demands(grid)
            .anyMatch(demand -> !demand.modulations().isEmpty() || demand.matrix().isPresent())
        || grid.combinations().stream()
            .anyMatch(
                each ->
                    each.labels().get(TrafficAxes.ASSIGNMENT)
                        == WavelengthAssignment.LEAST_SPECTRUM);
  }

  @Override
  public int revision() {
    return DECIMAL_TIMES;
  }

  @Override
  public List<String> warnings(OutputFolder folder) {
    List<String> warnings = new ArrayList<>();
    if (folder.hasRowsFromBefore(DECIMAL_TIMES) && hasTraceWithDecimalTies(folder.grid())) {
      warnings.add(
          folder
              + " has rows from an earlier release, in which some requests of the trace left just after an arrival at the same time, so too many may be blocked. To redo them, run the job with --overwrite.");
    }
    long lacking = LOG.isKeptBy().test(folder.grid()) ? folder.countResultsWithoutLog(table()) : 0;
    if (lacking > 0) {
      warnings.add(
          "%s/%s has no log for %s of its rows, as when they were made without 'log: true'. --overwrite would run them again."
              .formatted(folder, LOG.folder(), lacking));
    }
    return warnings;
  }

  private static boolean hasTraceWithDecimalTies(Grid grid) {
    return demands(grid)
        .map(TrafficDemand::source)
        .distinct()
        .anyMatch(
            source ->
                source instanceof RequestSource.Trace trace
                    && trace.requests().hasTieThatBinarySumsMiss());
  }

  @Override
  public Trial<ReplicationRow> trial(SolveTask task, Consumer<DetailRow> log) {
    return new ReplicationTrial(task, log);
  }

  @Override
  public Grid grown(OutputFolder complete) {
    return PrecisionRule.grown(complete);
  }

  @Override
  public RowRules<ReplicationRow> rules() {
    return new ReplicationRules();
  }

  @Override
  public List<Measure<ReplicationRow>> measures() {
    return List.of(new BlockedShare());
  }

  @Override
  public Conclusions conclude(OutputFolder folder, RowEngine engine) {
    return new TrafficReport(folder);
  }
}
