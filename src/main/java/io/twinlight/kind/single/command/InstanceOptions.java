package io.twinlight.kind.single.command;

import io.twinlight.command.NetworkOptions;
import io.twinlight.command.SplitterOptions;
import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.job.Combination;
import io.twinlight.job.JobKind;
import io.twinlight.job.NetworkSetting;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.NodeNames;
import io.twinlight.kind.single.work.SessionDemand;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which instances {@code solve} and {@code verify} work on. */
final class InstanceOptions {
  @Option(names = "--source", paramLabel = "NODE", description = "The session's source.")
  private @Nullable String source;

  @Option(names = "--destinations", paramLabel = "NODE,NODE", description = "Its destinations.")
  private @Nullable String destinations;

  @Option(
      names = "--sessions",
      paramLabel = "FILE",
      description = "A table of sessions: source, destinations and optionally splitters and taken.")
  private @Nullable String sessions;

  @Option(
      names = "--taken",
      paramLabel = "'A>B|C>D'",
      description = "Arcs that no design may use, besides those of a sessions file.")
  private @Nullable String taken;

  @Mixin private NetworkOptions network;
  @Mixin private SplitterOptions splitters;

  long seed() {
    return network.seed();
  }

  /**
   * Loads the network and the sessions.
   *
   * @throws BadInputException naming the option at fault
   */
  Combination resolve(JobKind kind, PrintWriter err) {
    boolean single = source != null && destinations != null && sessions == null;
    boolean listed = source == null && destinations == null && sessions != null;
    if (!single && !listed) {
      throw new BadInputException("give either --source and --destinations, or --sessions");
    }
    Consumer<String> warnings = warning -> err.println("warning: " + warning);
    NetworkOptions.Loaded loaded = network.load(splitters, warnings);
    NodeNames names = new NodeNames(loaded.topology());
    ListedSessions given =
        sessions == null
            ? singleSession(names)
            : loaded
                .sessionsFile(sessions)
                .on(loaded.topology(), loaded.takesSplittersOfSessions(), warnings);
    NetworkSetting setting = loaded.setting(given);
    ListedSessions asked =
        Optional.ofNullable(taken)
            .map(
                arcs ->
                    given.alsoTaking(
                        InputErrorContext.on("--taken", () -> names.taken(List.of(arcs)))))
            .orElse(given);
    return new Combination(kind, setting, loaded.hardware(), new SessionDemand(asked))
        .measuringRoutes();
  }

  private ListedSessions singleSession(NodeNames names) {
    String from = Objects.requireNonNull(source);
    List<String> to = names.split(Objects.requireNonNull(destinations), ',');
    InputErrorContext.on("--source", () -> names.node(from));
    return new ListedSessions(
        List.of(InputErrorContext.on("--destinations", () -> names.session(from, to))), List.of());
  }
}
