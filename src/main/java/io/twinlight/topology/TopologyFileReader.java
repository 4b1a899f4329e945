package io.twinlight.topology;

import io.twinlight.input.MessageText;
import io.twinlight.input.TextFile;
import io.twinlight.input.UserFiles;
import io.twinlight.input.workbook.Workbook;
import io.twinlight.network.Network;
import io.twinlight.topology.assembly.LinkCosts;
import io.twinlight.topology.assembly.LinkLengths;
import io.twinlight.topology.assembly.LinkMerger;
import io.twinlight.topology.assembly.MapFitness;
import io.twinlight.topology.assembly.NetworkDraft;
import io.twinlight.topology.assembly.NodeLabels;
import io.twinlight.topology.assembly.NodeMap;
import io.twinlight.topology.assembly.UnheededAttributes;
import io.twinlight.topology.format.FormatDetector;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.model.RiskFacts.Remarks;
import io.twinlight.topology.model.Topology;
import io.twinlight.topology.model.TopologySpec;
import io.twinlight.topology.risk.StatedGroups;
import io.twinlight.topology.workbook.WorkbookReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The steps from a file in any format to a topology. */
final class TopologyFileReader {
  private static final List<String> OPTIONS =
      List.of(
          "cost",
          "unit",
          "format",
          "delimiter",
          "header",
          "columns",
          "decimal",
          "encoding",
          "nolink",
          "coordinates",
          "names",
          "ends",
          "layer");

  private TopologyFileReader() {}

  static Topology read(TextFile file, TopologySpec spec, CostChoice cost) {
    spec.allowOnly(OPTIONS);
    NetworkDraft draft = new NetworkDraft(file, spec);
    FormatDetector.read(draft);
    return assemble(draft, file.location(), cost);
  }

  static Topology read(Workbook workbook, TopologySpec spec, CostChoice cost) {
    spec.allowOnly(Stream.concat(OPTIONS.stream(), Stream.of("sheet")).toList());
    return assemble(WorkbookReader.read(workbook, spec), workbook.location(), cost);
  }

  private static Topology assemble(NetworkDraft draft, String location, CostChoice cost) {
    if (draft.links().isEmpty()) {
      throw draft
          .file()
          .error(
              "the file has no links"
                  + (draft.nodes().isEmpty()
                      ? ""
                      : ", only " + MessageText.count(draft.nodes().size(), "node")));
    }
    List<String> names = NodeLabels.of(draft);
    UnheededAttributes.warn(draft);
    Optional<NodeMap> map = NodeMap.of(draft);
    LinkCosts costs = LinkCosts.of(draft, map, cost);
    Network network =
        LinkMerger.merge(draft, names, costs.values(), LinkLengths.of(draft, map, cost, costs));
    Remarks fitness = map.map(it -> MapFitness.of(draft, it)).orElse(Remarks.NONE);
    return new Topology(
        UserFiles.stem(location),
        network,
        map.map(NodeMap::coordinates),
        costs.rule(),
        draft.warnings(),
        draft.reading(costs),
        StatedGroups.of(draft, network, costs, fitness));
  }
}
