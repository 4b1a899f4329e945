package io.twinlight.kind.single.work;

import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.UserFiles;
import io.twinlight.job.Combination;
import io.twinlight.job.GridRiskGroups;
import io.twinlight.job.GridTopology;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.JobKind;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.NetworkSetting;
import io.twinlight.job.SplitterChoice;
import io.twinlight.job.SplitterChoice.Chosen;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.NodeAmount;
import io.twinlight.job.session.NodeNames;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Protection;
import io.twinlight.topology.TopologyLoader;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.model.Topology;
import io.twinlight.topology.risk.RiskGroupLoader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Instances as the options of a command give them. A null stands for an option left out. */
public record InstanceSpec(
    String topology,
    @Nullable String cost,
    @Nullable String source,
    @Nullable String destinations,
    @Nullable String sessionsFile,
    @Nullable String splitters,
    @Nullable String placement,
    @Nullable String splitterNodes,
    String protection,
    @Nullable String riskGroups,
    @Nullable String taken,
    Hardware hardware,
    long seed) {

  /**
   * Loads the network and the sessions.
   *
   * @throws BadInputException naming the option at fault
   */
  public Combination resolve(JobKind jobKind, Consumer<String> warnings) {
    requireOneOfEach();
    UserFiles files = UserFiles.standard();
    Topology loaded = new TopologyLoader(files).load(topology, CostChoice.parse(cost));
    loaded.warnings().forEach(warnings);
    NodeNames names = new NodeNames(loaded);
    Optional<Chosen> chosen = chosenSplitters(loaded, names);
    ListedSessions sessions;
    if (sessionsFile == null) {
      sessions = singleSession(names);
    } else {
      SessionsFile file = SessionsFile.read(files, sessionsFile);
      (chosen.isPresent() ? file.overrideWarning() : file.noSplittersWarning(loaded))
          .ifPresent(warnings);
      sessions = file.on(loaded, chosen.isEmpty(), warnings);
    }
    Chosen used =
        chosen.orElseGet(
            () -> sessions.bringSplitters() ? Chosen.BY_SESSION : SplitterChoice.NONE.on(loaded));
    Protection kind =
        InputErrorContext.on("--protection", () -> JobValueParser.protection(protection));
    NetworkSetting setting =
        new NetworkSetting(
            GridTopology.identify(List.of(topology), List.of(loaded)).get(0),
            used.placement(),
            used.splitters(),
            kind,
            groups(kind, loaded, files, warnings));
    ListedSessions asked =
        taken == null
            ? sessions
            : sessions.alsoTaking(
                InputErrorContext.on("--taken", () -> names.taken(List.of(taken))));
    return new Combination(
            jobKind, setting, HardwareAxes.labels(hardware), new SessionDemand(asked))
        .measuringRoutes();
  }

  private GridRiskGroups groups(
      Protection kind, Topology loaded, UserFiles files, Consumer<String> warnings) {
    if (!kind.hasRiskGroups()) {
      if (riskGroups != null) {
        warnings.accept("--risk-groups has no effect without --protection srlg");
      }
      return GridRiskGroups.NONE;
    }
    return InputErrorContext.on(
        riskGroups == null ? "--protection" : "--risk-groups",
        () ->
            new GridRiskGroups(
                riskGroups, new RiskGroupLoader(files).load(riskGroups, loaded, warnings)));
  }

  private void requireOneOfEach() {
    boolean single = source != null && destinations != null && sessionsFile == null;
    boolean listed = source == null && destinations == null && sessionsFile != null;
    if (!single && !listed) {
      throw new BadInputException("give either --source and --destinations, or --sessions");
    }
    if (splitterNodes != null && (splitters != null || placement != null)) {
      throw new BadInputException(
          "--splitter-nodes takes the place of --splitters and --placement");
    }
    if (placement != null && splitters == null) {
      throw new BadInputException("--placement needs --splitters, to say how many to place");
    }
  }

  private Optional<Chosen> chosenSplitters(Topology loaded, NodeNames names) {
    if (splitterNodes != null) {
      SplitterChoice named = new SplitterChoice.Named(names.split(splitterNodes, ','));
      return Optional.of(InputErrorContext.on("--splitter-nodes", () -> named.on(loaded)));
    }
    Placement rule =
        placement == null
            ? Placement.MAX_DEGREE
            : InputErrorContext.on("--placement", () -> Placement.parse(placement));
    return Optional.ofNullable(splitters)
        .map(
            amount ->
                InputErrorContext.on(
                    "--splitters",
                    () ->
                        new SplitterChoice.Placed(NodeAmount.parse(amount), rule, seed)
                            .on(loaded)));
  }

  private ListedSessions singleSession(NodeNames names) {
    String from = Objects.requireNonNull(source);
    List<String> to = names.split(Objects.requireNonNull(destinations), ',');
    InputErrorContext.on("--source", () -> names.node(from));
    return new ListedSessions(
        List.of(InputErrorContext.on("--destinations", () -> names.session(from, to))), List.of());
  }
}
