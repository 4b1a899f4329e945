package io.twinlight.topology;

import io.twinlight.topology.Draft.Direction;
import io.twinlight.topology.Draft.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads GraphML, with its keys' defaults and with the labels and places of yEd's shapes. */
final class GraphmlReader {
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, List<Element>> defaults = new HashMap<>();

  private GraphmlReader(Element root) {
    for (Element key : root.all("key")) {
      String name = key.firstText("attr.name", "id");
      keyNames.put(key.required("id"), name);
      for (String kind : List.of("node", "edge")) {
        if (List.of(kind, "all", "").contains(key.text("for")) && key.find("default").isPresent()) {
          List<Element> values = defaults.computeIfAbsent(kind, unused -> new ArrayList<>());
          values.add(key.get("default").renamed(name));
          Limits.DEFAULTS.check(values.size(), key.file(), key.line());
        }
      }
    }
  }

  static void read(Element root, Draft draft) {
    GraphmlReader reader = new GraphmlReader(root);
    Element graph = root.only("graph");
    refuse(graph, "hyperedge", "a hyperedge is not a fibre. Replace it with a node and edges");
    for (Element node : graph.all("node")) {
      refuse(node, "graph", "this node holds a graph of its own. Ungroup it");
      draft.addNode(node.required("id"), reader.attributes(node, "node"));
    }
    boolean directedByDefault = graph.text("edgedefault").equalsIgnoreCase("directed");
    for (Element edge : graph.all("edge")) {
      boolean directed =
          edge.find("directed").isPresent() ? edge.isTrue("directed") : directedByDefault;
      draft.add(
          new Link(
              edge.required("source"),
              edge.required("target"),
              directed ? Direction.ONE_WAY : Direction.BOTH_WAYS,
              reader.attributes(edge, "edge").values(),
              edge.line()));
    }
  }

  private static void refuse(Element parent, String child, String message) {
    Optional<Element> found = parent.find(child);
    if (found.isPresent()) {
      throw found.get().error(message);
    }
  }

  /** A node or edge with its data as children under their keys' names, defaults last. */
  private Element attributes(Element owner, String kind) {
    List<Element> values = new ArrayList<>();
    for (Element data : owner.all("data")) {
      String key = data.required("key");
      values.add(data.renamed(keyNames.getOrDefault(key, key)));
    }
    owner.all("data").stream()
        .flatMap(data -> data.children().stream())
        .flatMap(GraphmlReader::labelAndPlace)
        .forEach(values::add);
    values.addAll(defaults.getOrDefault(kind, List.of()));
    return new Element(owner.file(), owner.line(), owner.name(), "", values);
  }

  private static Stream<Element> labelAndPlace(Element shape) {
    return Stream.concat(
        shape.find("NodeLabel").map(label -> label.renamed("label")).stream(),
        shape.find("Geometry").map(box -> box.renamed("graphics")).stream());
  }
}
