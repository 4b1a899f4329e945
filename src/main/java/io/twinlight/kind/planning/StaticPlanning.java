package io.twinlight.kind.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.twinlight.contrast.Measure;
import io.twinlight.input.MessageText;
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
import io.twinlight.job.join.GridConflicts;
import io.twinlight.kind.Conclusions;
import io.twinlight.kind.Kind;
import io.twinlight.kind.StoredDesign;
import io.twinlight.kind.planning.command.PlanCommand;
import io.twinlight.kind.planning.report.PlanningReport;
import io.twinlight.kind.planning.work.PlanMeasure;
import io.twinlight.kind.planning.work.PlanRow;
import io.twinlight.kind.planning.work.PlanRules;
import io.twinlight.kind.planning.work.PlanTrial;
import io.twinlight.kind.planning.work.PlannedSession;
import io.twinlight.kind.planning.work.PlanningAxes;
import io.twinlight.kind.planning.work.PlanningDemand;
import io.twinlight.kind.planning.work.PlanningKeys;
import io.twinlight.kind.planning.work.SessionSets;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Instance;
import io.twinlight.query.RowEngine;
import io.twinlight.query.RowRules;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.Trial;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The kind of job whose unit of work is a set of sessions, all of which are carried at once. */
public final class StaticPlanning implements Kind<PlanRow> {
  private static final long serialVersionUID = 1L;

  private static final DetailLog PLANS =
      new DetailLog("plans", Optional.empty(), PlannedSession.TABLE, grid -> true);

  @Override
  public String name() {
    return PlanningKeys.SECTION;
  }

  @Override
  public Optional<String> section() {
    return Optional.of(PlanningKeys.SECTION);
  }

  @Override
  public String unit() {
    return "set";
  }

  @Override
  public List<Axis<?>> ownAxes() {
    return PlanningAxes.ALL;
  }

  @Override
  public List<String> otherKeys() {
    return PlanningKeys.ALL;
  }

  @Override
  public List<List<String>> rivalKeys() {
    return PlanningKeys.RIVALS;
  }

  @Override
  public Demands demands(Job job, SessionDraws draws, Consumer<String> warnings) {
    return PlanningKeys.demands(job, draws, warnings);
  }

  @Override
  public void store(Combination combination, ObjectNode entry, StoredLists lists) {
    PlanningKeys.store(combination, entry, lists);
  }

  @Override
  public Demand restore(
      JsonNode entry, GridTopology topology, Labels labels, SessionDraws draws, StoredLists lists) {
    return PlanningKeys.restore(entry, topology, labels, draws, lists);
  }

  @Override
  public List<String> mergeConflicts(Grid first, Grid second) {
    return GridConflicts.networksThatDiffer(
            first, second, each -> PlanningDemand.of(each).listed().map(SessionSets::identity))
        .stream()
        .map(network -> "the demands on " + network + " have changed")
        .toList();
  }

  @Override
  public RowTable<PlanRow> table() {
    return PlanRow.table(this);
  }

  @Override
  public String unitIdColumn() {
    return "combination_id";
  }

  @Override
  public List<String> summaryFiles() {
    return PlanningReport.FILES;
  }

  @Override
  public Optional<DetailLog> detailLog() {
    return Optional.of(PLANS);
  }

  @Override
  public int formatVersion() {
    return 5;
  }

  @Override
  public List<String> warnings(OutputFolder folder) {
    long lacking = folder.countResultsWithoutLog(table());
    return lacking == 0
        ? List.of()
        : List.of(
            "%s/%s lacks the plans of %s. --overwrite would make them again."
                .formatted(folder, PLANS.folder(), MessageText.count(lacking, "row")));
  }

  @Override
  public Trial<PlanRow> trial(SolveTask task, Consumer<DetailRow> log) {
    return new PlanTrial(task, log);
  }

  @Override
  public RowRules<PlanRow> rules() {
    return new PlanRules();
  }

  @Override
  public List<Measure<PlanRow>> measures() {
    return PlanMeasure.ALL;
  }

  @Override
  public Conclusions conclude(OutputFolder folder, RowEngine engine) {
    return new PlanningReport(folder);
  }

  @Override
  public Optional<StoredDesign.Source<PlanRow>> designs() {
    return Optional.of(StaticPlanning::designs);
  }

  private static List<StoredDesign> designs(
      PlanRow row, Combination combination, OutputFolder folder) {
    List<Instance> sessions = PlanningDemand.request(combination, row.unit()).sessions();
    return folder.logOf(row, PlannedSession.TABLE).stream()
        .filter(each -> each.arcs() != null)
        .map(
            each ->
                new StoredDesign(
                    combination.unitId(row.unit()) + "-" + each.session(),
                    OptionalLong.of(row.unit()),
                    each.session(),
                    Optional.ofNullable(each.sessionName()),
                    sessions.get(each.session()),
                    each.design(combination.topology().network())))
        .toList();
  }

  @Override
  public List<Object> commands(Supplier<RowEngine> engines) {
    return List.of(new PlanCommand(this));
  }
}
