package io.twinlight.kind.single.command;

import io.twinlight.command.ExitStatus;
import io.twinlight.command.JarsOption;
import io.twinlight.command.PythonOption;
import io.twinlight.command.Warnings;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.TimeLimits;
import io.twinlight.input.UserFiles;
import io.twinlight.job.Combination;
import io.twinlight.job.GridResolver;
import io.twinlight.job.JobKind;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.InstanceTrial;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.external.MethodChoice;
import io.twinlight.method.external.MethodFiles;
import io.twinlight.problem.Instance;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.TrialRunner;
import io.twinlight.trial.WarmUp;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Solves one session, or a file of them, in this JVM and without Spark. */
@Command(
    name = "solve",
    description = "Find designs for one session, or for each session of a file.",
    sortOptions = false,
    sortSynopsis = false,
    footer = {
      "%nExample:",
      "  twinlight solve --topology usnet --splitters 4 --source 0 --destinations 7,12,22"
    })
public final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InstanceOptions instances;

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "METHOD",
      defaultValue = "ilp",
      description = "The methods to run: names, or Python files. Default: ${DEFAULT-VALUE}.")
  private List<String> methods;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "60s",
      description = "For one method on one session. Default: ${DEFAULT-VALUE}.")
  private String timeLimit;

  @Mixin private JarsOption jars;
  @Mixin private PythonOption python;
  @Mixin private ViewOptions viewOptions;

  private final JobKind kind;

  public SolveCommand(JobKind kind) {
    this.kind = kind;
  }

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Duration limit = InputErrorContext.on("--time-limit", () -> TimeLimits.parse(timeLimit));
    Combination combination = instances.resolve(kind, spec.commandLine().getErr());
    View view = viewOptions.view(combination, out);
    MethodCatalogue known = jars.catalogue();
    MethodFiles files =
        new MethodFiles(UserFiles.standard(), known, python.interpreter().orElse(null));
    try (MethodChoice chosen =
        files.choice(methods.stream().map(String::strip).map(files::add).toList())) {
      PrintWriter err = spec.commandLine().getErr();
      MethodCatalogue catalogue =
          chosen.external().addTo(known, instances.seed(), limit, err::println);
      return solve(combination, chosen.names(), catalogue, limit, view);
    }
  }

  private int solve(
      Combination combination,
      List<String> names,
      MethodCatalogue catalogue,
      Duration limit,
      View view) {
    PrintWriter out = spec.commandLine().getOut();
    catalogue.require(names, GridResolver.requirementsOf(List.of(combination)));
    Warnings.print(catalogue.warnings(names), spec);

    boolean faulty = false;
    // People add up the times of a file's sessions, but want a single one answered at once.
    WarmUp warmUp = combination.size() > 1 ? WarmUp.FULL : WarmUp.LIBRARIES;
    try (TrialRunner runner = new TrialRunner(catalogue, names, limit, warmUp)) {
      // A reader that has closed the pipe, as head does, wants no more.
      for (long session = 0; session < combination.size() && !out.checkError(); session++) {
        GridSession place = new GridSession(combination, session);
        Instance instance = place.instance();
        view.instance(place);
        for (String method : names) {
          ResultRow row =
              runner.run(new InstanceTrial(new SolveTask(combination, session, method)));
          view.row(instance, row);
          faulty |= row.isFault();
        }
      }
    }
    view.finish();
    return faulty ? ExitStatus.FAILED : ExitStatus.DONE;
  }
}
