package io.twinlight.topology;

import static io.twinlight.topology.Wording.quote;

import io.twinlight.topology.Draft.Direction;
import io.twinlight.topology.Draft.Link;
import io.twinlight.topology.Draft.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads Net2Plan's {@code .n2p}. Old files hold a {@code physicalTopology} whose nodes are numbered
 * by position. Newer ones give nodes ids and keep the links in layers.
 */
final class Net2PlanReader {
  private Net2PlanReader() {}

  static void read(Element root, Draft draft) {
    Element topology = root.find("physicalTopology").orElse(root);
    for (Element node : topology.all("node")) {
      String id = node.find("id").map(Element::text).orElse(String.valueOf(draft.nodes().size()));
      Place place = Place.of(node, "xCoord", "yCoord", Place.Kind.UNSTATED).orElse(null);
      draft.add(new Node(id, node.text("name"), place, node.line()));
    }
    for (Element link : layer(topology, draft).all("link")) {
      Map<String, String> attributes = link.values();
      for (Element attribute : link.all("attribute")) {
        attributes.putIfAbsent(attribute.text("key"), attribute.text("value"));
      }
      draft.add(
          new Link(
              link.required("originNodeId"),
              link.required("destinationNodeId"),
              Direction.ONE_WAY,
              attributes,
              link.line()));
    }
  }

  private static Element layer(Element topology, Draft draft) {
    List<Element> layers = topology.all("layer");
    if (layers.isEmpty()) {
      return topology;
    }
    List<String> names = layers.stream().map(layer -> layer.firstText("name", "id")).toList();
    Optional<String> wanted = draft.spec().option("layer");
    int chosen = wanted.map(names::indexOf).orElse(0);
    if (chosen < 0) {
      throw draft.spec().error("no such layer. The layers are " + Wording.list(names));
    }
    if (wanted.isEmpty() && layers.size() > 1) {
      draft.warn(
          "read the first of %s layers, %s; for another, use %s"
              .formatted(
                  layers.size(), quote(names.get(0)), draft.spec().with("layer=" + names.get(1))));
    }
    return layers.get(chosen);
  }
}
