package io.twinlight.kind.single.command;

import io.twinlight.job.Combination;
import io.twinlight.job.JobKind;
import io.twinlight.kind.single.work.InstanceSpec;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which instances {@code solve} and {@code verify} work on. */
final class InstanceOptions {
  @Option(
      names = "--topology",
      required = true,
      paramLabel = "TOPOLOGY",
      description = "usnet, a file, or a generator such as gabriel:nodes=200,seed=3.")
  private String topology;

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
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description =
          "The seed of the random placement, and of methods in Python. Default: ${DEFAULT-VALUE}.")
  private long seed;

  @Option(
      names = "--splitter-nodes",
      paramLabel = "NODE,NODE",
      description = "The splitters by name, in place of --splitters.")
  private @Nullable String splitterNodes;

  @Option(
      names = "--protection",
      paramLabel = "link|none|node|srlg",
      defaultValue = "link",
      description =
          "What designs must survive: a cut, nothing, also a node's failure, or also a risk group's. Default: ${DEFAULT-VALUE}.")
  private String protection;

  @Option(
      names = "--risk-groups",
      paramLabel = "SPEC",
      description =
          "For srlg: a table of group, source and target, or disc:radius=KM. Default: the topology's own.")
  private @Nullable String riskGroups;

  @Option(
      names = "--taken",
      paramLabel = "'A>B|C>D'",
      description = "Arcs that no design may use, besides those of a sessions file.")
  private @Nullable String taken;

  @Option(
      names = "--cost",
      paramLabel = "km|hops|ATTRIBUTE",
      description = "What a link costs. Default: its length, where that is known.")
  private @Nullable String cost;

  @Mixin private HardwareOptions limits;

  long seed() {
    return seed;
  }

  Combination resolve(JobKind kind, PrintWriter err) {
    return new InstanceSpec(
            topology,
            cost,
            source,
            destinations,
            sessions,
            splitters,
            placement,
            splitterNodes,
            protection,
            riskGroups,
            taken,
            limits.hardware(),
            seed)
        .resolve(kind, warning -> err.println("warning: " + warning));
  }
}
