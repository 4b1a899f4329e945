package io.twinlight.cli;

import static java.util.stream.Collectors.toSet;

import io.twinlight.audit.AuditRequest;
import io.twinlight.audit.AuditTerms;
import io.twinlight.audit.CutRate;
import io.twinlight.audit.DesignsFile;
import io.twinlight.audit.FailureClass;
import io.twinlight.audit.FileAudit;
import io.twinlight.audit.folder.AuditFolder;
import io.twinlight.audit.folder.FolderAudit;
import io.twinlight.command.ExitStatus;
import io.twinlight.command.NetworkOptions;
import io.twinlight.command.SplitterOptions;
import io.twinlight.command.Warnings;
import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.UserFiles;
import io.twinlight.job.JobValueParser;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.report.ReportPage;
import io.twinlight.spark.SparkRuntime;
import io.twinlight.spark.query.SparkRowEngine;
import io.twinlight.topology.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Holds finished designs to further failures, and gives their availability. */
@Command(
    name = "audit",
    description =
        "Hold the designs of a run or a file to other failures and double cuts, and give their availability.",
    sortOptions = false,
    sortSynopsis = false,
    defaultValueProvider = AuditCommand.OptionalTopology.class,
    footer = {
      "%nExamples:",
      "  twinlight audit out/paper --cuts 2.5 --repair 12h",
      "  twinlight audit --topology usnet --splitters 4 --designs designs.csv --against node"
    })
final class AuditCommand implements Callable<Integer> {
  private static final String TOPOLOGY = "--topology";

  /** A run has its own splitters and limits, and a file needs neither Spark nor a folder. */
  private static final List<String> ONLY_FOR_FILES =
      List.of(
          "--json",
          "--splitters",
          "--placement",
          "--splitter-nodes",
          "--seed",
          "--non-splitters",
          "--fan-out",
          "--reach",
          "--power-budget",
          "--attenuation");

  private static final List<String> ONLY_FOR_RUNS =
      List.of("--out", "--master", "--conf", "--properties-file");

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "A run of single sessions or plans.")
  private @Nullable String run;

  @Option(
      names = "--designs",
      paramLabel = "FILE",
      description = "In place of a run: a sessions file with a column of arcs, on --topology.")
  private @Nullable String designs;

  @Option(
      names = "--against",
      split = ",",
      paramLabel = "CLASS",
      description = "link, node, srlg or pairs. Default: all that apply.")
  private List<String> against = new ArrayList<>();

  @Option(names = "--cuts", paramLabel = "N", description = "The cuts in a year for each 1,000 km.")
  private @Nullable String cuts;

  @Option(
      names = "--repair",
      paramLabel = "TIME",
      description = "The mean time to mend one, such as 12h.")
  private @Nullable String repair;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "For a run: where its audit goes. Default: DIR-audit.")
  private @Nullable String out;

  @Option(names = "--json", description = "For a file: print an object for each design.")
  private boolean json;

  @Mixin private NetworkOptions network;
  @Mixin private SplitterOptions splitters;
  @Mixin private ClusterOptions cluster;

  /** A run brings its networks, and an option with a default is not required. */
  static final class OptionalTopology implements IDefaultValueProvider {
    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
      return argument instanceof OptionSpec option && option.longestName().equals(TOPOLOGY)
          ? ""
          : null;
    }
  }

  @Override
  public Integer call() {
    if ((run == null) == (designs == null) || (designs != null && !isGiven(TOPOLOGY))) {
      throw new BadInputException("give either a run's folder, or --topology and --designs");
    }
    for (String option : run == null ? ONLY_FOR_RUNS : ONLY_FOR_FILES) {
      if (isGiven(option)) {
        throw new BadInputException(
            option + " is only for " + (run == null ? "a run's folder" : "--designs"));
      }
    }
    if (isGiven("--protection")) {
      Warnings.of(spec).accept("--protection has no effect. --against names the failures");
    }
    AuditRequest request = new AuditRequest(classes(), network.riskGroups(), cutRate());
    return run == null
        ? auditFile(Objects.requireNonNull(designs), request)
        : auditRun(run, request);
  }

  private boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private Set<FailureClass> classes() {
    return InputErrorContext.on(
        "--against",
        () ->
            against.stream()
                .map(
                    name ->
                        JobValueParser.oneOf(
                            name.strip(), FailureClass.values(), FailureClass::label))
                .collect(toSet()));
  }

  private Optional<CutRate> cutRate() {
    Optional<Double> perYear =
        Optional.ofNullable(cuts)
            .map(text -> InputErrorContext.on("--cuts", () -> CutRate.parseCuts(text)));
    Optional<Double> hours =
        Optional.ofNullable(repair)
            .map(text -> InputErrorContext.on("--repair", () -> CutRate.parseHours(text)));
    if (perYear.isPresent() != hours.isPresent()) {
      throw new BadInputException(
          perYear.isPresent()
              ? "--cuts " + cuts + " needs --repair, the mean time to mend a cut, such as 12h"
              : "--repair "
                  + repair
                  + " needs --cuts, those in a year for each 1,000 km, such as 2.5");
    }
    return perYear.map(rate -> new CutRate(rate, hours.orElseThrow()));
  }

  private int auditFile(String file, AuditRequest request) {
    NetworkOptions.Loaded loaded = network.load(splitters, Warnings.of(spec));
    AuditTerms terms =
        request.on(loaded.topology(), List.of(), UserFiles.standard(), Warnings.of(spec));
    FileAudit audit =
        new FileAudit(
            DesignsFile.read(file, loaded, Warnings.of(spec)), loaded.topology().network(), terms);
    spec.commandLine().getOut().print(json ? audit.json() : audit.text());
    audit.faults().forEach(spec.commandLine().getErr()::println);
    return audit.faults().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private int auditRun(String location, AuditRequest request) {
    Configuration hadoop = SparkRuntime.hadoopSettings(cluster.settings());
    OutputFolder folder = OutputFolder.open(location, hadoop);
    folder.warnings().forEach(Warnings.of(spec));
    Optional<Topology> source =
        isGiven(TOPOLOGY)
            ? Optional.of(network.load(splitters, Warnings.of(spec)).topology())
            : Optional.empty();
    FolderAudit audit =
        new FolderAudit(folder, request, source, UserFiles.using(() -> hadoop), Warnings.of(spec));
    FolderStorage target = FolderStorage.at(out == null ? besideItself(folder) : out, hadoop);
    try (AuditFolder place = new AuditFolder(target);
        SparkRuntime spark = cluster.startSpark("audit " + folder.grid().name())) {
      spec.commandLine().getOut().print(audit.writeTo(place, new SparkRowEngine(spark.session())));
    }
    spec.commandLine()
        .getErr()
        .println("The audit is in " + target + ", with its page " + ReportPage.FILE + ".");
    return ExitStatus.DONE;
  }

  /** A folder that was named as "." has a name of its own. */
  private static String besideItself(OutputFolder folder) {
    return (folder.toString().matches("(.*/)?\\.\\.?") ? folder.storage().root() : folder)
        + "-audit";
  }
}
