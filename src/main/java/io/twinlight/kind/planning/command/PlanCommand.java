package io.twinlight.kind.planning.command;

import com.google.common.collect.Lists;
import io.twinlight.command.ExitStatus;
import io.twinlight.command.JsonObject;
import io.twinlight.command.MethodOptions;
import io.twinlight.command.NetworkOptions;
import io.twinlight.command.SplitterOptions;
import io.twinlight.command.Warnings;
import io.twinlight.input.InputErrorContext;
import io.twinlight.job.Combination;
import io.twinlight.job.JobKind;
import io.twinlight.job.Labels;
import io.twinlight.kind.planning.report.PlanView;
import io.twinlight.kind.planning.work.PlanRow;
import io.twinlight.kind.planning.work.PlanTrial;
import io.twinlight.kind.planning.work.PlannedSession;
import io.twinlight.kind.planning.work.PlanningAxes;
import io.twinlight.kind.planning.work.PlanningDemand;
import io.twinlight.kind.planning.work.PlanningKeys;
import io.twinlight.problem.HardwareParser;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.WarmUp;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Plans the sessions of one file, in this JVM and without Spark. */
@Command(
    name = "plan",
    description = "Give all sessions of a file their designs and wavelengths, on as few as it can.",
    sortOptions = false,
    sortSynopsis = false,
    footer = {
      "%nExample:",
      "  twinlight plan --topology usnet --splitters 4 --sessions demands.csv --out out/plan"
    })
public final class PlanCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--sessions",
      required = true,
      paramLabel = "FILE",
      description =
          "A table of source and destinations, and optionally count, splitters and taken.")
  private String sessions;

  @Mixin private NetworkOptions network;
  @Mixin private SplitterOptions splitters;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      defaultValue = "dsh-plus",
      description =
          "What designs one session: a name, or a Python file. Default: ${DEFAULT-VALUE}.")
  private String method;

  @Option(
      names = "--planner",
      paramLabel = "search|first-fit",
      defaultValue = "search",
      description = "Default: ${DEFAULT-VALUE}.")
  private String planner;

  @Option(
      names = "--wavelengths",
      paramLabel = "W",
      defaultValue = HardwareParser.UNLIMITED,
      description = "Carry the most sessions on so many. Default: ${DEFAULT-VALUE}.")
  private String wavelengths;

  @Option(
      names = "--effort",
      paramLabel = "FACTOR",
      defaultValue = "1",
      description = "Scales the search's count of work. Default: ${DEFAULT-VALUE}.")
  private String effort;

  @Mixin private MethodOptions methodOptions;

  @Option(names = "--json", description = "Print the plan as one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write plan.csv, plan-links.csv and plan.html into this folder.")
  private @Nullable Path out;

  private final JobKind kind;

  public PlanCommand(JobKind kind) {
    this.kind = kind;
  }

  @Override
  public Integer call() {
    Optional<PlanFolder> folder = Optional.ofNullable(out).map(PlanFolder::new);
    Combination combination = combination();
    List<PlannedSession> planned = new ArrayList<>();
    PlanRow row =
        methodOptions.run(
            List.of(method),
            combination,
            network.seed(),
            WarmUp.NONE,
            (runner, names) ->
                runner.run(
                    new PlanTrial(new SolveTask(combination, 0, names.get(0)), planned::add)));
    PrintWriter results = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (json) {
      results.println(
          JsonObject.of(PlanRow.table(kind), row)
              .with(
                  "plan",
                  row.isResult()
                      ? Lists.transform(planned, each -> JsonObject.of(PlannedSession.TABLE, each))
                      : null));
    }
    if (!row.isResult()) {
      err.println("There is no plan. %s: %s".formatted(row.status().label(), row.message()));
      return ExitStatus.FAILED;
    }
    PlanView plan = new PlanView(combination, row, planned);
    if (!json) {
      results.print(plan.text());
      results.flush();
    }
    folder.ifPresent(target -> target.write(plan).forEach(file -> err.println("Wrote " + file)));
    return ExitStatus.DONE;
  }

  private Combination combination() {
    Labels own =
        Labels.NONE
            .with(
                PlanningAxes.PLANNER,
                InputErrorContext.on("--planner", () -> PlanningAxes.planner(planner)))
            .with(
                PlanningAxes.WAVELENGTHS,
                InputErrorContext.on("--wavelengths", () -> PlanningAxes.wavelengths(wavelengths)))
            .with(
                PlanningAxes.EFFORT,
                InputErrorContext.on("--effort", () -> PlanningAxes.effort(effort)));
    Consumer<String> warnings = Warnings.of(spec);
    NetworkOptions.Loaded loaded = network.load(splitters, warnings);
    PlanningDemand demand =
        PlanningKeys.ofFile(
            loaded.sessionsFile(sessions),
            loaded.topology(),
            loaded.takesSplittersOfSessions(),
            network.seed(),
            warnings);
    return new Combination(
            kind, loaded.setting(demand.sets().get(0)), own.with(loaded.hardware()), demand)
        .measuringRoutes();
  }
}
