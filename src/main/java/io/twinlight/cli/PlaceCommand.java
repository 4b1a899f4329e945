package io.twinlight.cli;

import io.twinlight.cli.view.PlacementView;
import io.twinlight.command.ExitStatus;
import io.twinlight.command.NetworkOptions;
import io.twinlight.command.SplitterOptions;
import io.twinlight.command.Warnings;
import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.TimeLimits;
import io.twinlight.input.UserFiles;
import io.twinlight.job.GridTopology;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Job;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.NetworkSetting;
import io.twinlight.job.SampleKeys;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.SplitterChoice;
import io.twinlight.job.session.AmountRange;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.PlacementSample;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.placement.PlacementSearch;
import io.twinlight.placement.ScoredPlacement;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Searches for the best places of splitters, and scores them, in this JVM and without Spark. */
@Command(
    name = "place",
    description =
        "Choose the nodes whose splitters make sessions cheapest, and say what they save.",
    sortOptions = false,
    sortSynopsis = false,
    footer = {"%nExample:", "  twinlight place --topology usnet --splitters 1..6 --destinations 6"})
final class PlaceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private NetworkOptions network;

  @Option(
      names = "--splitters",
      required = true,
      split = ",",
      paramLabel = "AMOUNT",
      description = "How many to place: counts, ranges such as 1..6, or percentages.")
  private List<String> amounts;

  @Option(
      names = "--destinations",
      paramLabel = "K",
      description = "The size of the sessions that are drawn: a count, a range or a percentage.")
  private @Nullable String destinations;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description =
          "How many sessions choose the nodes, and how many others score them. Default: "
              + PlacementSample.USUAL_SIZE
              + ".")
  private @Nullable String sampleSize;

  @Option(
      names = "--endpoints",
      paramLabel = "all|protectable",
      description = "The nodes that they are drawn from. Default: all.")
  private @Nullable String endpoints;

  @Option(
      names = "--sessions",
      paramLabel = "FILE",
      description =
          "Your own sessions, which both choose and score the nodes, in place of drawn ones.")
  private @Nullable String sessions;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "60s",
      description = "For the exact cost of one session. Default: ${DEFAULT-VALUE}.")
  private String timeLimit;

  @Option(names = "--json", description = "Print a JSON object for each count.")
  private boolean json;

  /** The sessions that choose the nodes, and those that score them. */
  private record Samples(List<Instance> choosing, List<Instance> scoring) {}

  @Override
  public Integer call() {
    if (sessions == null && destinations == null) {
      throw new BadInputException("give --destinations, as in --destinations 6, or --sessions");
    }
    Duration limit = InputErrorContext.on("--time-limit", () -> TimeLimits.parse(timeLimit));
    NetworkOptions.Loaded loaded = network.load(new SplitterOptions(), Warnings.of(spec));
    NetworkSetting setting = loaded.setting(new ListedSessions(List.of(), List.of()));
    List<Integer> counts = InputErrorContext.on("--splitters", () -> counts(setting.topology()));
    Function<Session, Instance> instance =
        session -> setting.instance(session, HardwareAxes.hardware(loaded.hardware()));
    Samples samples =
        sessions == null ? drawn(setting.topology(), instance) : listed(loaded, sessions, instance);
    PlacementSearch.requireAnyDesign(samples.choosing);
    List<ScoredPlacement> placements;
    try (ProgressDisplay progress = new ProgressDisplay(spec.commandLine().getErr())) {
      IntConsumer rounds = progress.startSearches(counts.size() * PlacementSearch.MOST_ROUNDS);
      List<Splitters> chosen =
          counts.stream()
              .map(
                  count ->
                      PlacementSearch.run(
                          samples.choosing,
                          count,
                          PlacementSearch.Workers.local(samples.choosing),
                          rounds))
              .toList();
      placements =
          ScoredPlacement.allOf(
              chosen, samples.scoring, limit, solves -> progress.start("Scoring", solves));
    }
    PlacementView view =
        new PlacementView(
            loaded.topology(), placements, samples.scoring.size(), Optional.ofNullable(sessions));
    spec.commandLine().getOut().print(json ? view.json() : view.text());
    return ExitStatus.DONE;
  }

  private List<Integer> counts(GridTopology topology) {
    return amounts.stream()
        .flatMap(text -> AmountRange.parse(text.strip()).amounts())
        .map(amount -> SplitterChoice.count(amount, topology))
        .distinct()
        .toList();
  }

  private Samples drawn(GridTopology topology, Function<Session, Instance> instance) {
    SessionDraws draws =
        new SessionDraws(
            endpoints == null
                ? Endpoints.ALL
                : InputErrorContext.parse("--endpoints", endpoints, JobValueParser::endpoints),
            network.seed());
    PlacementSample sample =
        new PlacementSample(
            draws.pool(topology),
            InputErrorContext.parse(
                "--destinations",
                Objects.requireNonNull(destinations),
                text -> draws.destinationCounts(Job.destinationRange(text), topology)),
            sampleSize == null
                ? PlacementSample.USUAL_SIZE
                : InputErrorContext.parse("--sample", sampleSize, SampleKeys::size));
    return new Samples(
        sample.sessions().stream().map(instance).toList(),
        sample.freshSessions().stream().map(instance).toList());
  }

  private Samples listed(
      NetworkOptions.Loaded loaded, String location, Function<Session, Instance> instance) {
    if (destinations != null || sampleSize != null || endpoints != null) {
      Warnings.of(spec)
          .accept("--destinations, --sample and --endpoints have no effect with --sessions");
    }
    SessionsFile file = SessionsFile.read(UserFiles.standard(), location);
    file.overrideWarning().ifPresent(Warnings.of(spec));
    ListedSessions listed =
        file.repeatedOn(
            loaded.topology(),
            /* withSplitters= */ false,
            PlacementSample.LARGEST_SIZE,
            Warnings.of(spec));
    List<Instance> all =
        LongStream.range(0, listed.size())
            .mapToObj(i -> instance.apply(listed.get(i)).withTaken(listed.taken(i)))
            .toList();
    return new Samples(all, all);
  }
}
