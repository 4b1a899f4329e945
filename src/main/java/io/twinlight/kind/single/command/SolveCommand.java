package io.twinlight.kind.single.command;

import io.twinlight.command.ExitStatus;
import io.twinlight.command.MethodOptions;
import io.twinlight.job.Combination;
import io.twinlight.job.JobKind;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.InstanceTrial;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.problem.Instance;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.TrialRunner;
import io.twinlight.trial.WarmUp;
import java.io.PrintWriter;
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

  @Mixin private MethodOptions methodOptions;
  @Mixin private ViewOptions viewOptions;

  private final JobKind kind;

  public SolveCommand(JobKind kind) {
    this.kind = kind;
  }

  @Override
  public Integer call() {
    Combination combination = instances.resolve(kind, spec.commandLine().getErr());
    View view = viewOptions.view(combination, spec.commandLine().getOut());
    // People add up the times of a file's sessions, but want a single one answered at once.
    WarmUp warmUp = combination.size() > 1 ? WarmUp.FULL : WarmUp.LIBRARIES;
    boolean faulty =
        methodOptions.run(
            methods,
            combination,
            instances.seed(),
            warmUp,
            (runner, names) -> solve(combination, names, runner, view));
    view.finish();
    return faulty ? ExitStatus.FAILED : ExitStatus.DONE;
  }

  /** Tells whether a row shows a fault. */
  private boolean solve(
      Combination combination, List<String> names, TrialRunner runner, View view) {
    PrintWriter out = spec.commandLine().getOut();
    boolean faulty = false;
    // A reader that has closed the pipe, as head does, wants no more.
    for (long session = 0; session < combination.size() && !out.checkError(); session++) {
      GridSession place = new GridSession(combination, session);
      Instance instance = place.instance();
      view.instance(place);
      for (String method : names) {
        ResultRow row = runner.run(new InstanceTrial(new SolveTask(combination, session, method)));
        view.row(instance, row);
        faulty |= row.isFault();
      }
    }
    return faulty;
  }
}
