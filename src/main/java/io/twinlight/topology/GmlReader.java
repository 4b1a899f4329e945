package io.twinlight.topology;

import io.twinlight.topology.Draft.Direction;
import io.twinlight.topology.Draft.Link;

/** Reads GML, as the Topology Zoo, TopoHub, NetworkX, igraph and yEd write it. */
final class GmlReader {
  private GmlReader() {}

  static void read(Element document, Draft draft) {
    Element graph = document.only("graph");
    Direction direction = graph.isTrue("directed") ? Direction.ONE_WAY : Direction.BOTH_WAYS;
    for (Element node : graph.all("node")) {
      draft.addNode(node.required("id"), node);
    }
    for (Element edge : graph.all("edge")) {
      draft.add(
          new Link(
              edge.required("source"),
              edge.required("target"),
              direction,
              edge.values(),
              edge.line()));
    }
  }
}
