package io.twinlight.report.drawing;

import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Paints the layers of one picture: links, reserved arcs, nodes and names. */
final class LayerPainter {
  /** Beyond this, a design's picture names only the session's nodes. */
  private static final int MOST_NODES_NAMED_IN_A_SCENE = 100;

  private static final int MOST_NODES_NAMED = 1000;

  private final NetworkLayout layout;
  private final Network network;
  private final NodeSymbols marks;

  LayerPainter(NetworkLayout layout) {
    this.layout = layout;
    network = layout.network();
    marks = new NodeSymbols(layout.mark());
  }

  /** The bare network, with its bridges. */
  Svg network() {
    Svg picture = new Svg("g");
    for (int link = 0; link < network.linkCount(); link++) {
      int arc = Network.forwardArc(link);
      Svg line =
          network.connectivity().isBridge(link)
              ? marks.bridge(layout.tail(arc), layout.head(arc))
              : marks.link(layout.tail(arc), layout.head(arc));
      picture.add(line.tooltip(describe(link)));
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      picture.add(marks.node(layout.at(node)).tooltip(network.name(node)));
    }
    return picture.add(NodeLabelPlacer.ofAllNodes(layout, marks.size(), MOST_NODES_NAMED).svg());
  }

  /** A design, with a mark on each link, node and group whose failure it does not survive. */
  Svg scene(DrawnDesign scene) {
    Instance instance = scene.instance();
    Svg picture =
        new Svg("g")
            .add(links(scene.design()))
            .add(arcs(instance, scene.design()))
            .add(groups(instance, scene.groups(), scene.dark()));
    scene.darkIds(Failure.Kind.LINK).forEach(link -> picture.add(marks.cross(besideArrow(link))));
    scene.darkIds(Failure.Kind.NODE).forEach(node -> picture.add(marks.darkNode(layout.at(node))));
    return picture.add(nodes(instance));
  }

  /**
   * A design whose links are wide enough to click, and a cross for a script to put on a failure.
   */
  Svg clickable(Instance instance, Design design, ShownGroups groups) {
    Svg targets = new Svg("g").set("class", "targets").stroke("transparent", 4 * marks.size());
    for (int link = 0; link < network.linkCount(); link++) {
      int arc = Network.forwardArc(link);
      Svg line = Svg.line(layout.tail(arc), layout.head(arc));
      targets.add(line.set("data-link", link).tooltip(describe(link)));
    }
    return new Svg("g")
        .add(links(design))
        .add(arcs(instance, design))
        .add(targets)
        .add(groups(instance, groups, List.of()))
        .add(nodes(instance))
        .add(marks.cross(Vector2.ZERO).set("visibility", "hidden"));
  }

  /** Every arc as an arrow, and one of each symbol of a session, for a script to show some of. */
  Svg blank() {
    Svg arrows = new Svg("g").set("class", "arrows");
    for (int arc = 0; arc < network.arcCount(); arc++) {
      arrows.add(
          marks.arc(layout.tail(arc), layout.head(arc), /* twoWay= */ true).set("data-arc", arc));
    }
    Svg nodes = new Svg("g");
    for (int node = 0; node < network.nodeCount(); node++) {
      nodes.add(marks.node(layout.at(node)).set("data-node", node).tooltip(network.name(node)));
    }
    Svg symbols =
        new Svg("defs")
            .add(marks.splitter(Vector2.ZERO, /* aroundTerminal= */ true))
            .add(marks.source(Vector2.ZERO))
            .add(marks.destination(Vector2.ZERO));
    return new Svg("g")
        .add(symbols)
        .add(links(Design.of()))
        .add(arrows)
        .add(nodes)
        .add(new Svg("g").set("class", "roles"))
        .add(
            NodeLabelPlacer.ofAllNodes(
                    layout,
                    marks.frameRadius(/* aroundTerminal= */ true),
                    MOST_NODES_NAMED_IN_A_SCENE)
                .svg());
  }

  private Svg links(Design design) {
    Svg links = new Svg("g").set("class", "unused");
    IntStream.range(0, network.linkCount())
        .map(Network::forwardArc)
        .filter(arc -> !design.contains(arc) && !design.contains(Network.opposite(arc)))
        .forEach(arc -> links.add(marks.link(layout.tail(arc), layout.head(arc))));
    return links;
  }

  private Svg groups(Instance instance, ShownGroups shown, List<Failure> dark) {
    return new GroupPainter(layout, instance.failures()).paint(shown, dark);
  }

  private Svg arcs(Instance instance, Design design) {
    Svg arcs = new Svg("g");
    for (int arc : instance.taken().arcs()) {
      arcs.add(
          marks
              .takenArc(layout.tail(arc), layout.head(arc))
              .tooltip(network.arcName(arc) + ", taken"));
    }
    for (int arc : design.arcs()) {
      int back = Network.opposite(arc);
      boolean twoWay = design.contains(back) || instance.taken().contains(back);
      Svg arrow = marks.arc(layout.tail(arc), layout.head(arc), twoWay);
      arcs.add(arrow.set("data-arc", arc).tooltip(network.arcName(arc)));
    }
    return arcs;
  }

  private Svg nodes(Instance instance) {
    Session session = instance.session();
    BitSet terminals = new BitSet();
    terminals.set(session.source());
    Arrays.stream(session.destinations()).forEach(terminals::set);
    List<Integer> others =
        IntStream.range(0, network.nodeCount()).filter(n -> !terminals.get(n)).boxed().toList();
    Svg nodes = new Svg("g");
    others.forEach(node -> nodes.add(node(instance, node, false)));
    terminals.stream().forEach(node -> nodes.add(node(instance, node, true)));

    NodeLabelPlacer tags =
        new NodeLabelPlacer(
            layout,
            node -> radius(instance, node, terminals.get(node)),
            terminals.stream().boxed().toList(),
            network.nodeCount() <= MOST_NODES_NAMED_IN_A_SCENE ? others : List.of());
    return nodes.add(tags.svg());
  }

  private Svg node(Instance instance, int node, boolean terminal) {
    Vector2 at = layout.at(node);
    Svg symbol = new Svg("g").set("data-node", node).tooltip(network.name(node));
    boolean splits = instance.splitters().contains(node);
    if (splits) {
      symbol.add(marks.splitter(at, terminal));
    }
    if (terminal) {
      symbol.add(node == instance.session().source() ? marks.source(at) : marks.destination(at));
    } else if (!splits) {
      symbol.add(marks.node(at));
    }
    return symbol;
  }

  private double radius(Instance instance, int node, boolean terminal) {
    if (instance.splitters().contains(node)) {
      return marks.frameRadius(terminal);
    }
    return terminal ? marks.terminalRadius() : marks.size();
  }

  private Vector2 besideArrow(int link) {
    int arc = Network.forwardArc(link);
    return layout.tail(arc).times(0.72).plus(layout.head(arc).times(0.28));
  }

  private String describe(int link) {
    int arc = Network.forwardArc(link);
    double there = network.cost(arc);
    double back = network.cost(Network.opposite(arc));
    return "%s – %s, cost %s%s"
        .formatted(
            network.name(network.tail(arc)),
            network.name(network.head(arc)),
            Costs.format(there),
            there == back ? "" : ", back " + Costs.format(back));
  }
}
