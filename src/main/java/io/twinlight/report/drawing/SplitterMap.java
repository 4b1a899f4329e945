package io.twinlight.report.drawing;

import io.twinlight.network.Network;
import io.twinlight.problem.Splitters;
import io.twinlight.report.chart.Sketch;
import io.twinlight.topology.model.Topology;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.function.Function;

/** A network with its splitters as filled squares. */
public final class SplitterMap implements Sketch {
  private final NetworkLayout layout;
  private final String heading;
  private final Splitters splitters;

  /** Lays out the network. */
  public SplitterMap(Topology topology, String heading, Splitters splitters) {
    layout = new NetworkLayout(topology, WIDTH);
    this.heading = heading;
    this.splitters = splitters;
  }

  @Override
  public int height() {
    return MapCanvas.height(layout);
  }

  @Override
  public void paint(Graphics2D canvas, Function<String, Font> fonts, String stamp) {
    MapCanvas map =
        new MapCanvas(canvas, fonts, layout, height(), MapCanvas.stamped(stamp, heading));
    for (int link = 0; link < layout.network().linkCount(); link++) {
      int arc = Network.forwardArc(link);
      map.line(
          Color.decode(NodeSymbols.LINK), 0.3 * layout.mark(), layout.tail(arc), layout.head(arc));
    }
    map.nodes(splitters::contains, Color.decode(NodeSymbols.RESERVED));
  }
}
