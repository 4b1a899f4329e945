package io.twinlight.command;

import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.job.GridTopology;
import io.twinlight.job.SplitterChoice;
import io.twinlight.job.SplitterChoice.Chosen;
import io.twinlight.job.session.NodeAmount;
import io.twinlight.job.session.NodeNames;
import io.twinlight.problem.Placement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which nodes split. */
public final class SplitterOptions {
  @Option(
      names = "--splitters",
      paramLabel = "AMOUNT",
      description = "A count, a percentage or all. Default: the sessions file's, or none.")
  private @Nullable String splitters;

  @Option(
      names = "--placement",
      paramLabel = "NAME",
      description = "Where they go: max-degree (default), betweenness or random.")
  private @Nullable String placement;

  @Option(
      names = "--splitter-nodes",
      paramLabel = "NODE,NODE",
      description = "The splitters by name, in place of --splitters.")
  private @Nullable String splitterNodes;

  /** Empty if no option names any. A {@link BadInputException} names the option at fault. */
  Optional<Chosen> on(GridTopology network, long seed) {
    if (splitterNodes != null && (splitters != null || placement != null)) {
      throw new BadInputException(
          "--splitter-nodes takes the place of --splitters and --placement");
    }
    if (placement != null && splitters == null) {
      throw new BadInputException("--placement needs --splitters, to say how many to place");
    }
    if (splitterNodes != null) {
      SplitterChoice named =
          new SplitterChoice.Named(new NodeNames(network.topology()).split(splitterNodes, ','));
      return Optional.of(InputErrorContext.on("--splitter-nodes", () -> named.on(network)));
    }
    Placement rule =
        Optional.ofNullable(placement)
            .map(name -> InputErrorContext.on("--placement", () -> Placement.parse(name)))
            .orElse(Placement.MAX_DEGREE);
    return Optional.ofNullable(splitters)
        .map(
            amount ->
                InputErrorContext.on(
                    "--splitters",
                    () ->
                        new SplitterChoice.Placed(NodeAmount.parse(amount), rule, seed)
                            .on(network)));
  }
}
