package io.twinlight.cli;

import io.twinlight.command.ExitStatus;
import io.twinlight.command.PythonOption;
import io.twinlight.command.Warnings;
import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.UserFiles;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridResolver;
import io.twinlight.job.JobFile;
import io.twinlight.job.shard.Shard;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.output.ClaimedFolder;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.RemainingWork;
import io.twinlight.output.provenance.Provenance;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.placement.PlacementSearch;
import io.twinlight.report.ReportPage;
import io.twinlight.spark.CompressionCheck;
import io.twinlight.spark.SparkConnect;
import io.twinlight.spark.SparkRuntime;
import io.twinlight.spark.Submission;
import io.twinlight.spark.query.QuickestRowEngine;
import io.twinlight.spark.sweep.Sweep;
import io.twinlight.trial.AssignedWork;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a job file as a sweep on Spark, or resumes it. */
@Command(
    name = "run",
    sortOptions = false,
    description =
        "Run the sweep of a job file. On a folder that has rows, do only what is missing.")
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JOB.yaml", description = "The job file: a path or a URL.")
  private String jobFile;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The output folder: a path or a URL. Default: out/NAME, or for a shard out/NAME-shards/I-of-N.")
  private @Nullable String out;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key of the job to a YAML value. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only the I-th of N equal shares of the job, from 1/N. merge joins them.")
  private @Nullable String shardText;

  @Option(
      names = "--dry-run",
      description = "Check the job and show its size, and with --out what is left to do there.")
  private boolean dryRun;

  @Option(names = "--overwrite", description = "Delete the folder's results and start again.")
  private boolean overwrite;

  @Option(
      names = "--retry-failed",
      description =
          "Solve error and timeout rows again, and with a higher time_limit all that were cut short.")
  private boolean retryFailed;

  @Mixin private PythonOption python;

  @Mixin private ClusterOptions cluster;
  @Spec private CommandSpec spec;

  private final Set<String> warned = new HashSet<>();

  @Override
  public Integer call() {
    Map<String, String> settings = cluster.settings();
    ClaimedFolder.Mode mode = mode();
    Optional<Shard> shard =
        Optional.ofNullable(shardText)
            .map(text -> InputErrorContext.on("--shard", () -> Shard.parse(text)));
    UserFiles files =
        UserFiles.using(() -> SparkRuntime.hadoopSettings(settings))
            .including(Submission.current().files());
    MethodCatalogue catalogue = MethodCatalogue.withJars(cluster.jars());
    Grid grid =
        GridResolver.resolve(
                JobFile.read(files, files.origin(jobFile), python.after(overrides)), catalogue)
            .with(shard.orElse(Shard.WHOLE));
    AssignedWork work = new AssignedWork(grid);
    warnOnce(grid.warnings());
    grid.searches().forEach(RunCommand::requireUsableSample);
    if (work.rowCount() == 0) {
      warnOnce(
          List.of(
              "shard %s is empty, as the job has too little work for so many shards"
                  .formatted(grid.shard())));
    }
    if (dryRun) {
      out().println(work.describe().stripTrailing());
      if (out != null) {
        out()
            .println(
                RemainingWork.describe(out, SparkRuntime.hadoopSettings(settings), grid, mode));
      }
      return ExitStatus.DONE;
    }
    CompressionCheck.run();
    MethodCatalogue methods = grid.catalogue(catalogue);
    methods.loadNativeCode(grid.methods());
    Map<String, Integer> revisions = methods.revisions(grid.methods());
    String location =
        out == null ? "out/" + grid.name() + shard.map(RunCommand::subfolder).orElse("") : out;
    SparkConnect.refuse(settings);
    Configuration hadoop = SparkRuntime.hadoopSettings(settings);
    Optional<ClusterDriver> driver = ClusterDriver.current(err());
    if (driver.isPresent()) {
      mode = driver.get().modeFor(FolderStorage.at(location, hadoop), mode);
    }
    try (ClaimedFolder folder = ClaimedFolder.claim(location, hadoop, grid, mode);
        Interruption interruption = new Interruption(() -> sayGoodbye(folder))) {
      return interruption.statusOf(() -> sweep(grid, revisions, folder, interruption, driver));
    }
  }

  /** Before the folder is touched, as a job that it has recorded can only grow. */
  private static void requireUsableSample(Combination search) {
    InputErrorContext.on(
        "placement optimised on " + search.describeSearch(),
        () -> PlacementSearch.requireAnyDesign(search.placementSample()));
  }

  /** Beside the job's own folder, which is thus free for their merge. */
  private static String subfolder(Shard shard) {
    return "-shards/%s-of-%s".formatted(shard.number(), shard.count());
  }

  private ClaimedFolder.Mode mode() {
    if (overwrite && retryFailed) {
      throw new BadInputException(
          "--overwrite deletes all rows, so --retry-failed has none to redo. Give one of the two.");
    }
    if (overwrite) {
      return ClaimedFolder.Mode.OVERWRITE;
    }
    return retryFailed ? ClaimedFolder.Mode.RETRY_FAILED : ClaimedFolder.Mode.RESUME;
  }

  private int sweep(
      Grid grid,
      Map<String, Integer> revisions,
      ClaimedFolder folder,
      Interruption interruption,
      Optional<ClusterDriver> driver) {
    try (SparkRuntime spark = cluster.startSpark(grid.name())) {
      Provenance.Request request =
          new Provenance.Request(jobFile, overrides, cluster.jarChecksums());
      Provenance provenance =
          spark.provenance(request, cluster.settings()).withRevisions(revisions);
      boolean finished =
          interruption.delayExitFor(() -> solve(spark, folder, provenance, interruption));
      if (!finished) {
        return ExitStatus.FAILED;
      }
      OutputFolder contents = folder.contents();
      warnOnce(contents.warnings());

      int status =
          SummaryAndReportWriter.write(
              contents, new QuickestRowEngine(spark), ReportPage.USUAL_FIGURES, spec.commandLine());
      return driver.map(onCluster -> onCluster.statusWhenFinished(status)).orElse(status);
    }
  }

  private boolean solve(
      SparkRuntime spark, ClaimedFolder folder, Provenance provenance, Interruption interruption) {
    folder.begin(provenance, err()::println);
    warnOnce(folder.atStart().warnings());
    try (ProgressDisplay progress = new ProgressDisplay(err())) {
      return Sweep.run(spark, folder, progress, interruption::requested);
    } catch (UncheckedIOException e) {
      throw new UncheckedIOException(e.getMessage() + "\n" + howToGoOn(folder), e.getCause());
    }
  }

  private void warnOnce(List<String> warnings) {
    Warnings.print(warnings.stream().filter(warned::add).toList(), spec);
  }

  private void sayGoodbye(ClaimedFolder folder) {
    folder.close();
    err().println("Interrupted. " + howToGoOn(folder));
  }

  private String howToGoOn(ClaimedFolder folder) {
    return "The rows in %s are kept. To go on, run the same command again%s."
        .formatted(folder, overwrite && folder.hasBegun() ? " without --overwrite" : "");
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
