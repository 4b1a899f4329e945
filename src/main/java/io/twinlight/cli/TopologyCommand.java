package io.twinlight.cli;

import io.twinlight.cli.view.TopologyFacts;
import io.twinlight.command.ExitStatus;
import io.twinlight.command.LocalOutput;
import io.twinlight.command.SvgOption;
import io.twinlight.input.BadInputException;
import io.twinlight.input.UserFiles;
import io.twinlight.network.RiskGroup;
import io.twinlight.report.drawing.Drawing;
import io.twinlight.topology.TopologyLoader;
import io.twinlight.topology.export.ExportFormat;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.model.RiskFacts.Remarks;
import io.twinlight.topology.model.Topology;
import io.twinlight.topology.risk.RiskGroupLoader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how a network was read, and converts it. */
@Command(
    name = "topology",
    description = "Describe a network: size, degrees, bridges, components and the cost used.",
    sortOptions = false,
    footer = {
      "%nA file's options follow a colon, as in links.csv:decimal=comma. They are cost, format,"
          + " delimiter, header, columns, decimal, nolink, coordinates, names, ends and layer.",
      "The generators are gabriel, waxman, geometric, grid, torus and ring.",
      "%nExamples:",
      "  twinlight topology Cogentco.gml",
      "  twinlight topology gabriel:nodes=200,seed=3 --export gabriel.graphml"
    })
final class TopologyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "TOPOLOGY",
      description = "usnet, nsfnet, cost239, a file, or a generator.")
  private String source;

  @Option(
      names = "--cost",
      paramLabel = "km|hops|ATTRIBUTE",
      description = "What a link costs. Default: its length, where that is known.")
  private @Nullable String cost;

  @Option(
      names = "--risk-groups",
      paramLabel = "SPEC",
      description =
          "A table of group,source,target, or disc:radius=KM. Default: those in the file.")
  private @Nullable String riskGroups;

  @Option(names = "--json", description = "Print one JSON object, with the nodes' names.")
  private boolean json;

  @Option(
      names = "--export",
      paramLabel = "FILE",
      description = "Write the network as .csv, .graphml or node-link .json.")
  private @Nullable Path export;

  @Mixin private SvgOption svg;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Topology topology =
        new TopologyLoader(UserFiles.standard()).load(source, CostChoice.parse(cost));
    topology.warnings().forEach(warning -> err.println("warning: " + warning));
    List<RiskGroup> groups = groups(topology, warning -> err.println("warning: " + warning));
    if (export != null) {
      export(topology, export);
      err.println("Wrote " + export);
    }
    svg.target().ifPresent(file -> file.accept(Drawing.standalone(topology).network()));
    TopologyFacts facts = new TopologyFacts(topology, groups);
    spec.commandLine().getOut().println(json ? facts.json() : facts.text());
    return ExitStatus.DONE;
  }

  /** Nobody asked for a file's own groups here, so a fault in them is only a warning. */
  private List<RiskGroup> groups(Topology topology, Consumer<String> warnings) {
    if (riskGroups != null) {
      return new RiskGroupLoader(UserFiles.standard()).load(riskGroups, topology, warnings);
    }
    Remarks remarks = topology.risks().groupRemarks();
    remarks.fault().ifPresent(fault -> warnings.accept("read no risk groups: " + fault));
    remarks.warnings().forEach(warnings);
    RiskGroupLoader.warningIfIdle(topology.risks().groups(), topology).ifPresent(warnings);
    return topology.risks().groups();
  }

  private void export(Topology topology, Path file) {
    ExportFormat format = ExportFormat.of(file.toString());
    if (TopologyLoader.localFile(source).filter(input -> isSameFile(input, file)).isPresent()) {
      throw new BadInputException(file + ": the export would replace its own source. Rename it");
    }
    if (riskGroups != null
        && RiskGroupLoader.isFile(riskGroups)
        && TopologyLoader.localFile(riskGroups)
            .filter(input -> isSameFile(input, file))
            .isPresent()) {
      throw new BadInputException(file + ": the export would replace the risk groups. Rename it");
    }
    LocalOutput.write(file, format.write(topology));
  }

  private static boolean isSameFile(Path input, Path output) {
    try {
      return Files.exists(output) && Files.isSameFile(input, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
