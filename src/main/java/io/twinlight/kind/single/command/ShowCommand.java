package io.twinlight.kind.single.command;

import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import io.twinlight.command.ExitStatus;
import io.twinlight.command.JarsOption;
import io.twinlight.command.PythonOption;
import io.twinlight.command.Warnings;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageList;
import io.twinlight.input.MessageText;
import io.twinlight.input.Spelling;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.InstanceTrial;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.method.Capabilities.Requirements;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.external.MethodChoice;
import io.twinlight.method.external.RecordedMethods;
import io.twinlight.output.FolderKind;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.provenance.MethodCorrection;
import io.twinlight.output.provenance.Revisions;
import io.twinlight.problem.Instance;
import io.twinlight.query.RowEngine;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.TrialRunner;
import io.twinlight.trial.WarmUp;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows one instance of a sweep, and repeats it, from the output folder alone. */
@Command(
    name = "show",
    description = "Show one instance of a run with its designs, and solve it again on request.",
    sortOptions = false)
public final class ShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The run's output folder.")
  private String folderName;

  @Parameters(
      index = "1",
      paramLabel = "INSTANCE_ID|NAME",
      description = "A row's instance_id, or a session_name for that session in every combination.")
  private String idOrName;

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "METHOD",
      description = "Only these methods of the run. Default: all.")
  private List<String> methods = new ArrayList<>();

  @Option(names = "--rerun", description = "Solve it again here. Exits with 1 if a result differs.")
  private boolean rerun;

  @Mixin private JarsOption jars;
  @Mixin private PythonOption python;
  @Mixin private ViewOptions viewOptions;

  private final Supplier<RowEngine> engines;

  public ShowCommand(Supplier<RowEngine> engines) {
    this.engines = engines;
  }

  @Override
  public Integer call() {
    OutputFolder folder = OutputFolder.open(folderName);
    List<GridSession> sessions = sessions(folder);
    List<View> views =
        sessions.stream().map(each -> viewOptions.view(each.combination(), out())).toList();
    MethodCatalogue known = jars.catalogue();
    Grid grid = folder.grid();
    RecordedMethods recorded = new RecordedMethods(grid.external(), known, methods);
    methods = recorded.namesGiven();
    requireKnownMethods(folder);
    List<String> chosen = methods.isEmpty() ? grid.methods() : methods;
    try (MethodChoice again =
        recorded.readAgain(rerun ? chosen : List.of(), python.interpreter())) {
      Warnings.print(again.warnings(), spec);
      PrintWriter err = spec.commandLine().getErr();
      return showAll(
          folder,
          sessions,
          views,
          again.external().addTo(known, grid.seed(), grid.timeLimit(), err::println));
    }
  }

  private int showAll(
      OutputFolder folder,
      List<GridSession> sessions,
      List<View> views,
      MethodCatalogue catalogue) {
    if (rerun) {
      sessions.forEach(each -> requireRunnable(catalogue, folder.grid(), each));
      warnOfOtherRevisions(folder, sessions, catalogue);
    }
    Warnings.print(folder.warnings(), spec);
    Multimap<String, ResultRow> stored = storedRows(folder, sessions);
    boolean failed = false;
    for (int i = 0; i < sessions.size(); i++) {
      GridSession session = sessions.get(i);
      if (sessions.size() > 1 && !viewOptions.isJson()) {
        out().printf("%s== %s%n", i == 0 ? "" : System.lineSeparator(), describe(session));
      }
      failed |= !show(folder.grid(), session, stored.get(session.id()), views.get(i), catalogue);
    }
    return failed ? ExitStatus.FAILED : ExitStatus.DONE;
  }

  /** Returns whether all rows are sound. */
  private boolean show(
      Grid grid,
      GridSession session,
      Collection<ResultRow> rows,
      View view,
      MethodCatalogue catalogue) {
    Combination combination = session.combination();
    Instance instance = session.instance();
    Map<String, ResultRow> stored = Maps.uniqueIndex(rows, ResultRow::method);
    List<String> names = methodsOn(combination, grid);
    for (String method : methods) {
      grid.unsupported()
          .reason(method, combination.id())
          .ifPresent(reason -> warn("the job skips " + method + " here, as it " + reason));
    }
    boolean failed = false;
    view.instance(session);
    try (TrialRunner runner =
        new TrialRunner(catalogue, names, grid.timeLimit(), WarmUp.LIBRARIES)) {
      for (String method : names) {
        ResultRow row = stored.get(method);
        if (row == null) {
          warn(
              method
                  + (grid.shard().isWhole()
                      ? " has no row yet"
                      : " has no row in shard " + grid.shard()));
        } else {
          view.row(instance, row);
          failed |= row.isFault();
        }
        if (rerun) {
          ResultRow again =
              runner.run(new InstanceTrial(new SolveTask(combination, session.index(), method)));
          RerunAgreement agreement = RerunAgreement.of(row, again);
          view.rerun(instance, again, agreement);
          failed |= again.isFault() || agreement == RerunAgreement.DIFFERENT;
        }
      }
    }
    view.finish();
    return !failed;
  }

  private List<GridSession> sessions(OutputFolder folder) {
    Grid grid = folder.grid();
    if (!(grid.combinations().get(0).demand() instanceof SessionDemand)) {
      throw new BadInputException(
          "%s is a %s run, whose rows are %ss and not instances. See its report%s."
              .formatted(
                  folder,
                  grid.kind().name(),
                  grid.kind().unit(),
                  FolderKind.of(grid)
                      .detailLog()
                      .map(
                          log ->
                              ", or %seach design in %s/"
                                  .formatted(
                                      log.key()
                                          .map(key -> "run it with --set " + key + "=true for ")
                                          .orElse(""),
                                      log.folder()))
                      .orElse("")));
    }
    List<GridSession> found =
        GridSession.withId(idOrName, grid)
            .map(List::of)
            .orElseGet(() -> GridSession.named(idOrName, grid));
    if (found.isEmpty()) {
      throw notFound(folder);
    }
    if (found.size() > 1 && viewOptions.isDrawn()) {
      throw new BadInputException(
          "--svg draws one instance, and %s names %s. Give the id of one:%s"
              .formatted(
                  MessageText.quote(idOrName),
                  found.size(),
                  MessageList.of(found.stream().map(ShowCommand::describe).toList())));
    }
    return found;
  }

  private BadInputException notFound(OutputFolder folder) {
    Combination first = folder.grid().combinations().get(0);
    List<String> names =
        first.demand().unitNames().stream().filter(name -> !name.isEmpty()).toList();
    return new BadInputException(
        "%s has no instance '%s'.%s Take an id from the instance_id column, such as %s%s"
            .formatted(
                folder,
                idOrName,
                Spelling.hint(idOrName, names),
                first.unitId(0),
                names.isEmpty()
                    ? ""
                    : ", or a session's name, such as " + MessageText.quote(names.get(0))));
  }

  private static String describe(GridSession session) {
    return session.id() + ": " + session.combination();
  }

  private void requireKnownMethods(OutputFolder folder) {
    Grid grid = folder.grid();
    for (String method : methods) {
      if (!grid.methods().contains(method)) {
        throw new BadInputException(
            "--method: %s did not run '%s'. Its methods are %s"
                .formatted(folder, method, String.join(", ", grid.methods())));
      }
    }
  }

  private void requireRunnable(MethodCatalogue catalogue, Grid grid, GridSession session) {
    Instance instance = session.instance();
    List<String> names = methodsOn(session.combination(), grid);
    if (!names.isEmpty()) {
      catalogue.require(names, Requirements.of(instance));
    }
  }

  private void warnOfOtherRevisions(
      OutputFolder folder, List<GridSession> sessions, MethodCatalogue catalogue) {
    List<String> names =
        sessions.stream()
            .flatMap(each -> methodsOn(each.combination(), folder.grid()).stream())
            .toList();
    Map<String, Revisions> stored = folder.revisions();
    MethodCorrection.appliedTo(catalogue.revisions(names))
        .forEach(
            (method, now) -> {
              Revisions then = stored.get(method);
              if (names.contains(method) && then != null && !then.equals(Revisions.of(now))) {
                warn(
                    "the rows of %s are from %s, and --rerun solves with revision %s"
                        .formatted(method, then.words(), now));
              }
            });
  }

  private List<String> methodsOn(Combination combination, Grid grid) {
    return grid.methodsOf(combination).stream()
        .filter(each -> methods.isEmpty() || methods.contains(each))
        .toList();
  }

  /** By instance id. */
  private Multimap<String, ResultRow> storedRows(OutputFolder folder, List<GridSession> sessions) {
    Set<String> ids = sessions.stream().map(GridSession::id).collect(Collectors.toSet());
    try (RowEngine engine = engines.get()) {
      return Multimaps.index(
          engine.rowsWhere(folder, ResultRow.table(folder.grid().kind()), "instance_id", ids),
          ResultRow::instanceId);
    }
  }

  private void warn(String warning) {
    Warnings.print(List.of(warning), spec);
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
