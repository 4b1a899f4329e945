package io.twinlight.report.drawing;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.report.text.ShortLabels;
import io.twinlight.topology.model.Topology;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws a network, and designs on it. Each method returns a whole SVG document. */
public final class Drawing {
  /** Beyond this a drawing in a page is a blur, and would make up most of its bytes. */
  public static final int MOST_NODES_IN_A_PAGE = 1000;

  private static final double WIDTH_IN_A_PAGE = 520;
  private static final double HEADING = 46;
  private static final double INDENT = 14;

  private final Topology topology;
  private final NetworkLayout layout;
  private final LayerPainter painter;

  private record Panel(String title, String subtitle, Svg picture) {}

  private Drawing(Topology topology, double width) {
    this.topology = topology;
    layout = new NetworkLayout(topology, width);
    painter = new LayerPainter(layout);
  }

  /** For a file of its own, whose size grows with the network. */
  public static Drawing standalone(Topology topology) {
    return new Drawing(topology, NetworkLayout.comfortableWidth(topology.network()));
  }

  /** For half the width of a web page. */
  public static Drawing inPage(Topology topology) {
    return new Drawing(topology, WIDTH_IN_A_PAGE);
  }

  /** The network alone. */
  public String network() {
    Network network = topology.network();
    String facts =
        String.format(Locale.ROOT, "%,d nodes, %,d links", network.nodeCount(), network.linkCount())
            + (topology.coordinates().isEmpty() ? ", laid out automatically" : "");
    return sheet(
        List.of(new Panel(topology.name(), facts, painter.network())),
        Legend.ofNetwork(network.connectivity().bridgeCount() > 0, layout.width()));
  }

  /** One or more scenes, two abreast, above one legend. */
  public String scenes(List<DrawnDesign> scenes) {
    return sheet(
        scenes.stream().map(s -> new Panel(s.title(), s.subtitle(), painter.scene(s))).toList(),
        Legend.ofScenes(scenes, columns(scenes.size()) * layout.width()));
  }

  /**
   * A design without heading or legend, for a script to work on. Elements carry their ids in {@code
   * data-node}, {@code data-link}, {@code data-group} and {@code data-arc}.
   */
  public String clickable(Instance instance, Design design, ShownGroups groups) {
    return document(layout.width(), layout.height())
        .add(painter.clickable(instance, design, groups))
        .toString();
  }

  /**
   * The network for a script that shows any session's design. Arcs and nodes carry their ids as in
   * {@link #clickable}, and the symbols in its {@code defs} are to be copied into {@code .roles}.
   */
  public String blank() {
    return document(layout.width(), layout.height()).add(painter.blank()).toString();
  }

  /** The legend of {@link #clickable}: an SVG for each symbol, so that a page can wrap them. */
  public static String legend(Instance instance) {
    return legend(List.of(instance));
  }

  /** Likewise for {@link #blank}. */
  public static String legendOfBlank() {
    return legend(List.of());
  }

  private static String legend(List<Instance> instances) {
    return Legend.entriesOfDesigns(instances).stream()
        .map(entry -> document(entry.width(), Legend.ROW).add(entry.svg()).toString())
        .collect(Collectors.joining());
  }

  private static Svg panel(Panel panel, ShortLabels titles, ShortLabels subtitles) {
    return new Svg("g")
        .add(
            Svg.text(new Vector2(INDENT, 24), titles.label(panel.title()))
                .set("font-size", 15)
                .set("font-weight", "bold")
                .set("fill", NodeSymbols.INK))
        .add(
            Svg.text(new Vector2(INDENT, 42), subtitles.label(panel.subtitle()))
                .set("font-size", 13)
                .set("fill", NodeSymbols.MUTED))
        .add(Svg.groupAt(new Vector2(0, HEADING)).add(panel.picture()));
  }

  private String sheet(List<Panel> panels, Legend legend) {
    double room = layout.width() - 2 * INDENT;
    ShortLabels titles = TextWidth.fit(panels.stream().map(Panel::title).toList(), 16, room);
    ShortLabels subtitles = TextWidth.fit(panels.stream().map(Panel::subtitle).toList(), 13, room);
    int columns = columns(panels.size());
    int rows = (panels.size() + columns - 1) / columns;
    double rowHeight = HEADING + layout.height();
    double width = columns * layout.width();
    double height = rows * rowHeight + legend.height();
    Svg sheet =
        document(width, height)
            .add(
                new Svg("rect")
                    .set("width", width)
                    .set("height", height)
                    .set("fill", NodeSymbols.PAPER));
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      sheet.add(
          Svg.groupAt(new Vector2(i % columns * layout.width(), row * rowHeight))
              .add(panel(panels.get(i), titles, subtitles)));
    }
    return sheet.add(Svg.groupAt(new Vector2(0, rows * rowHeight)).add(legend.svg())).toString();
  }

  private static int columns(int panels) {
    return Math.min(2, panels);
  }

  static Svg document(double width, double height) {
    return new Svg("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("width", width)
        .set("height", height)
        .set("viewBox", "0 0 " + Svg.number(width) + " " + Svg.number(height))
        .set("font-family", TextWidth.FONTS);
  }
}
