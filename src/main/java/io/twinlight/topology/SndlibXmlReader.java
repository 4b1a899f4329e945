package io.twinlight.topology;

import io.twinlight.topology.Draft.Direction;
import io.twinlight.topology.Draft.Link;
import io.twinlight.topology.Draft.Node;
import java.util.Map;
import java.util.Optional;

/** Reads SNDlib's XML, and gives links the same attributes as {@link SndlibReader} does. */
final class SndlibXmlReader {
  private SndlibXmlReader() {}

  static void read(Element structure, Draft draft) {
    Element nodes = structure.get("nodes");
    Place.Kind kind =
        nodes.text("coordinatesType").equals("pixel") ? Place.Kind.PLANE : Place.Kind.GEOGRAPHIC;
    for (Element node : nodes.all("node")) {
      Optional<Place> place = node.find("coordinates").flatMap(at -> Place.of(at, "x", "y", kind));
      draft.add(new Node(node.required("id"), "", place.orElse(null), node.line()));
    }
    for (Element link : structure.get("links").all("link")) {
      Map<String, String> attributes = link.values();
      link.find("additionalModules")
          .flatMap(modules -> modules.find("addModule"))
          .ifPresent(module -> attributes.put("moduleCost", module.text("cost")));
      // The XML leaves out the costs that are zero.
      attributes.putIfAbsent("routingCost", "0");
      attributes.putIfAbsent("setupCost", "0");
      draft.add(
          new Link(
              link.required("source"),
              link.required("target"),
              Direction.UNSTATED,
              attributes,
              link.line()));
    }
  }
}
