package io.twinlight.topology;

import io.twinlight.input.TextFile;
import io.twinlight.input.UserFiles;
import io.twinlight.network.Network;
import java.util.List;
import java.util.Optional;

/** The steps from a file in any format to a topology. */
final class FileTopology {
  private static final List<String> OPTIONS =
      List.of(
          "cost",
          "format",
          "delimiter",
          "header",
          "columns",
          "decimal",
          "nolink",
          "coordinates",
          "names",
          "layer");

  private FileTopology() {}

  static Topology read(TextFile file, Spec spec, CostChoice cost) {
    spec.allowOnly(OPTIONS);
    Draft draft = new Draft(file, spec);
    Formats.read(draft);
    if (draft.links().isEmpty()) {
      throw file.error(
          "the file has no links"
              + (draft.nodes().isEmpty()
                  ? ""
                  : ", only " + Wording.count(draft.nodes().size(), "node")));
    }
    List<String> names = NodeLabels.of(draft);
    Optional<NodeMap> map = NodeMap.of(draft);
    LinkCosts costs = LinkCosts.of(draft, map, cost);
    Network network = LinkMerger.merge(draft, names, costs.values());
    return new Topology(
        UserFiles.stem(file.location()),
        network,
        map.map(NodeMap::coordinates),
        costs.rule(),
        draft.warnings());
  }
}
