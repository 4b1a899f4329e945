package io.twinlight.command;

import io.twinlight.input.InputErrorContext;
import io.twinlight.input.TimeLimits;
import io.twinlight.input.UserFiles;
import io.twinlight.job.Combination;
import io.twinlight.job.GridResolver;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.external.MethodChoice;
import io.twinlight.method.external.MethodFiles;
import io.twinlight.trial.TrialRunner;
import io.twinlight.trial.WarmUp;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a command that runs methods in its own JVM, apart from their names. */
public final class MethodOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "60s",
      description = "For one method on one session. Default: ${DEFAULT-VALUE}.")
  private String timeLimit;

  @Mixin private JarsOption jars;
  @Mixin private PythonOption python;

  /**
   * Does some work with a runner of these methods, and their names as rows have them.
   *
   * @param written names, or Python files
   * @throws BadInputException if one is unknown, or cannot take the combination
   */
  public <T> T run(
      List<String> written,
      Combination combination,
      long seed,
      WarmUp warmUp,
      BiFunction<TrialRunner, List<String>, T> work) {
    Duration limit = InputErrorContext.on("--time-limit", () -> TimeLimits.parse(timeLimit));
    MethodCatalogue known = jars.catalogue();
    MethodFiles files =
        new MethodFiles(UserFiles.standard(), known, python.interpreter().orElse(null));
    try (MethodChoice chosen =
        files.choice(written.stream().map(String::strip).map(files::add).toList())) {
      MethodCatalogue catalogue =
          chosen.external().addTo(known, seed, limit, spec.commandLine().getErr()::println);
      catalogue.require(chosen.names(), GridResolver.requirementsOf(List.of(combination)));
      Warnings.print(catalogue.warnings(chosen.names()), spec);
      try (TrialRunner runner = new TrialRunner(catalogue, chosen.names(), limit, warmUp)) {
        return work.apply(runner, chosen.names());
      }
    }
  }
}
