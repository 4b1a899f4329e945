package io.twinlight.kind.single;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.twinlight.contrast.Measure;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Demand;
import io.twinlight.job.Demands;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Job;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.Labels;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.StoredLists;
import io.twinlight.job.session.AmountRange;
import io.twinlight.job.session.NodeAmount;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.job.session.SessionSeries;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.kind.Conclusions;
import io.twinlight.kind.Kind;
import io.twinlight.kind.StoredDesign;
import io.twinlight.kind.single.command.ShowCommand;
import io.twinlight.kind.single.command.SolveCommand;
import io.twinlight.kind.single.command.VerifyCommand;
import io.twinlight.kind.single.report.SessionReport;
import io.twinlight.kind.single.work.DesignCost;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.InfeasibilityForecast;
import io.twinlight.kind.single.work.InstanceRules;
import io.twinlight.kind.single.work.InstanceTrial;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.kind.single.work.SessionListJson;
import io.twinlight.output.OutputFolder;
import io.twinlight.query.RowEngine;
import io.twinlight.query.RowRules;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.Trial;
import io.twinlight.trial.UnitNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The kind of job whose unit of work is one session on an empty network. */
public class SingleSessions implements Kind<ResultRow> {
  private static final long serialVersionUID = 1L;

  private static final String SESSIONS = "sessions";
  private static final String FILE = "sessions_file";
  private static final long USUAL_SESSIONS = 100;
  private static final long MOST_SESSIONS = 1_000_000_000_000L;

  @Override
  public String name() {
    return "static";
  }

  @Override
  public Optional<String> section() {
    return Optional.empty();
  }

  @Override
  public String unit() {
    return "session";
  }

  @Override
  public String problem() {
    return "instance";
  }

  @Override
  public List<Axis<?>> ownAxes() {
    return List.of(SessionDemand.K);
  }

  @Override
  public List<String> otherKeys() {
    return List.of(SESSIONS, FILE);
  }

  @Override
  public List<List<String>> rivalKeys() {
    return Stream.of(SESSIONS, "destinations", "endpoints").map(key -> List.of(FILE, key)).toList();
  }

  @Override
  public Demands demands(Job job, SessionDraws draws, Consumer<String> warnings) {
    return job.settings()
        .file(FILE, SessionsFile::read)
        .map(file -> listed(file, !job.speaksOfSplitters(), warnings))
        .orElseGet(() -> drawn(job, draws));
  }

  private static Demands listed(
      SessionsFile file, boolean withSplitters, Consumer<String> warnings) {
    if (!withSplitters) {
      file.overrideWarning().ifPresent(warnings);
    }
    return new Demands(
        List.of(
            choice(FILE, file, network -> file.on(network.topology(), withSplitters, warnings))),
        file.hasSplitters());
  }

  private static Demands drawn(Job job, SessionDraws draws) {
    long count =
        job.settings()
            .single(SESSIONS, text -> JobValueParser.integer(text, 1, MOST_SESSIONS))
            .orElse(USUAL_SESSIONS);
    List<Demands.Choice> choices = new ArrayList<>();
    for (NodeAmount k : job.destinations()) {
      choices.add(
          choice(
              "destinations",
              k,
              network ->
                  new RandomSessions(
                      draws.pool(network), draws.destinationCount(k, network), count)));
    }
    return new Demands(choices, /* bringSplitters= */ false);
  }

  private static Demands.Choice choice(
      String key, Object value, Function<GridTopology, SessionSeries> sessions) {
    return new Demands.Choice(
        key, value, sessions.andThen(SessionDemand::new).andThen(demand -> labels -> demand));
  }

  @Override
  public List<AmountRange> sessionSizes(Job job) {
    return job.destinations().stream().map(k -> new AmountRange(k, k)).toList();
  }

  @Override
  public List<String> forecast(List<Combination> combinations) {
    return InfeasibilityForecast.warnings(combinations);
  }

  @Override
  public void store(Combination combination, ObjectNode entry, StoredLists lists) {
    SessionListJson.store(combination, entry, lists);
  }

  @Override
  public Demand restore(
      JsonNode entry, GridTopology topology, Labels labels, SessionDraws draws, StoredLists lists) {
    return SessionListJson.restore(entry, topology, draws, lists);
  }

  @Override
  public RowTable<ResultRow> table() {
    return ResultRow.table(this);
  }

  @Override
  public String unitIdColumn() {
    return "instance_id";
  }

  @Override
  public ResultRow renamed(ResultRow row, UnitNames names) {
    return names.covers(row.combinationId())
        ? row.withSessionName(names.of(row.combinationId(), row.session()).orElse(null))
        : row;
  }

  @Override
  public ResultRow measured(ResultRow row, Combination combination) {
    return row.measuredOn(new GridSession(combination, row.session()).instance());
  }

  @Override
  public List<String> summaryFiles() {
    return SessionReport.FILES;
  }

  @Override
  public int formatVersion() {
    return 1;
  }

  @Override
  public Trial<ResultRow> trial(SolveTask task, Consumer<DetailRow> log) {
    return new InstanceTrial(task);
  }

  @Override
  public RowRules<ResultRow> rules() {
    return new InstanceRules();
  }

  @Override
  public List<Measure<ResultRow>> measures() {
    return List.of(new DesignCost());
  }

  @Override
  public Conclusions conclude(OutputFolder folder, RowEngine engine) {
    return new SessionReport(folder, engine);
  }

  @Override
  public Optional<StoredDesign.Source<ResultRow>> designs() {
    return Optional.of((row, combination, folder) -> designs(row, combination));
  }

  private static List<StoredDesign> designs(ResultRow row, Combination combination) {
    GridSession place = new GridSession(combination, row.session());
    return row
        .design(combination.topology().network())
        .filter(design -> row.cost() != null)
        .map(
            design ->
                new StoredDesign(
                    row.instanceId(),
                    OptionalLong.empty(),
                    row.session(),
                    place.name(),
                    place.instance(),
                    design))
        .stream()
        .toList();
  }

  @Override
  public List<Object> commands(Supplier<RowEngine> engines) {
    return List.of(new SolveCommand(this), new VerifyCommand(this), new ShowCommand(engines));
  }
}
