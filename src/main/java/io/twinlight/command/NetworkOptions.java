package io.twinlight.command;

import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.UserFiles;
import io.twinlight.job.GridRiskGroups;
import io.twinlight.job.GridTopology;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.job.SplitterChoice;
import io.twinlight.job.SplitterChoice.Chosen;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Splitters;
import io.twinlight.topology.TopologyLoader;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.model.Topology;
import io.twinlight.topology.risk.RiskGroupLoader;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a network with its protection and hardware. */
public final class NetworkOptions {
  @Option(
      names = "--topology",
      required = true,
      paramLabel = "TOPOLOGY",
      description =
          "usnet, nsfnet, cost239, a file, or a generator such as gabriel:nodes=200,seed=3.")
  private String topology;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description =
          "The seed of the random placement, of methods in Python, and of searches. Default: ${DEFAULT-VALUE}.")
  private long seed;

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
      names = "--cost",
      paramLabel = "km|hops|ATTRIBUTE",
      description = "What a link costs. Default: its length, where that is known.")
  private @Nullable String cost;

  @Mixin private HardwareOptions limits;

  public Optional<String> riskGroups() {
    return Optional.ofNullable(riskGroups);
  }

  public long seed() {
    return seed;
  }

  /**
   * Loads the network and places the splitters.
   *
   * @throws BadInputException naming the option at fault
   */
  public Loaded load(SplitterOptions splitters, Consumer<String> warnings) {
    return new Loaded(splitters, warnings);
  }

  /** The options with their network, which sessions can then be read on. */
  public final class Loaded {
    private final UserFiles files = UserFiles.standard();
    private final Consumer<String> warnings;
    private final Labels hardware = HardwareAxes.labels(limits.hardware());
    private final Topology network;
    private final GridTopology identified;
    private final Optional<Chosen> chosen;

    private Loaded(SplitterOptions splitters, Consumer<String> warnings) {
      this.warnings = warnings;
      network = new TopologyLoader(files).load(topology, CostChoice.parse(cost));
      network.warnings().forEach(warnings);
      identified = GridTopology.identify(List.of(topology), List.of(network)).get(0);
      chosen = splitters.on(identified, seed);
    }

    public Topology topology() {
      return network;
    }

    /** The values on the axes of the hardware. */
    public Labels hardware() {
      return hardware;
    }

    /** Whether the splitters of a sessions file count, as no option names any. */
    public boolean takesSplittersOfSessions() {
      return chosen.isEmpty();
    }

    /** Opens a file, and warns if its splitters are passed over or seem to be missing. */
    public SessionsFile sessionsFile(String location) {
      return checked(SessionsFile.read(files, location));
    }

    /** The same for a file that is open. */
    public SessionsFile checked(SessionsFile file) {
      (chosen.isPresent() ? file.overrideWarning() : file.noSplittersWarning(network))
          .ifPresent(warnings);
      return file;
    }

    /** One of these sessions with its splitters and the hardware, but without protection. */
    public Instance unprotected(ListedSessions sessions, int index) {
      return new Instance(
          network.network(),
          sessions
              .splitters(index)
              .orElseGet(() -> chosen.map(Chosen::splitters).orElse(Splitters.of())),
          sessions.get(index),
          Protection.NONE,
          List.of(),
          sessions.taken(index),
          HardwareAxes.hardware(hardware));
    }

    /** The setting under which these sessions are solved. */
    public NetworkSetting setting(ListedSessions sessions) {
      Chosen used =
          chosen.orElseGet(
              () ->
                  sessions.bringSplitters()
                      ? Chosen.BY_SESSION
                      : SplitterChoice.NONE.on(identified));
      Protection kind =
          InputErrorContext.on("--protection", () -> JobValueParser.protection(protection));
      return new NetworkSetting(identified, used.placement(), used.splitters(), kind, groups(kind));
    }

    private GridRiskGroups groups(Protection kind) {
      if (!kind.hasRiskGroups()) {
        if (riskGroups != null) {
          warnings.accept("--risk-groups has no effect without --protection srlg");
        }
        return GridRiskGroups.NONE;
      }
      return InputErrorContext.on(
          riskGroups == null ? "--protection" : "--risk-groups",
          () ->
              new GridRiskGroups(
                  riskGroups, new RiskGroupLoader(files).load(riskGroups, network, warnings)));
    }
  }
}
