package io.twinlight.report.drawing;

import io.twinlight.report.chart.Sketch;
import io.twinlight.topology.model.Topology;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A network whose arcs are the darker and wider the more they are used. Each keeps to its right.
 */
public final class UtilisationMap implements Sketch {
  /** From light to dark, so that the order survives in greyscale. */
  private static final List<Color> SHADES =
      List.of(
          new Color(0xf0d878),
          new Color(0xf0a040),
          new Color(0xd55e00),
          new Color(0x982040),
          new Color(0x301848));

  private static final int LEGEND = 66;
  private static final double SWATCH = 72;

  private final NetworkLayout layout;
  private final String heading;
  private final List<Double> utilisations;
  private final int percentPerShade;

  /**
   * Lays out the network.
   *
   * @param utilisations for each arc, from 0 to 1
   * @param highest what the scale must reach, so that several maps can share it
   */
  public UtilisationMap(
      Topology topology, String heading, List<Double> utilisations, double highest) {
    layout = new NetworkLayout(topology, WIDTH);
    this.heading = heading;
    this.utilisations = List.copyOf(utilisations);
    percentPerShade = Math.max(1, (int) Math.ceil(100 * highest / SHADES.size()));
  }

  @Override
  public int height() {
    return MapCanvas.height(layout) + LEGEND;
  }

  @Override
  public void paint(Graphics2D canvas, Function<String, Font> fonts, String stamp) {
    MapCanvas map =
        new MapCanvas(canvas, fonts, layout, height(), MapCanvas.stamped(stamp, heading));
    IntStream.range(0, utilisations.size())
        .boxed()
        .sorted(Comparator.comparing(utilisations::get))
        .forEach(arc -> paintArc(map, arc));
    map.nodes(node -> false, Color.WHITE);
    paintLegend(map);
  }

  private void paintArc(MapCanvas map, int arc) {
    int shade = Math.min(SHADES.size() - 1, (int) (100 * utilisations.get(arc) / percentPerShade));
    Vector2 ahead = layout.head(arc).minus(layout.tail(arc)).unit();
    Vector2 lane = ahead.normal().times(weight(shade) / 2 + 0.1 * layout.mark());
    map.line(
        SHADES.get(shade), weight(shade), layout.tail(arc).plus(lane), layout.head(arc).plus(lane));
  }

  private double weight(int shade) {
    return layout.mark() * (0.4 + 0.15 * shade);
  }

  private void paintLegend(MapCanvas map) {
    Vector2 start = new Vector2((WIDTH - SWATCH * SHADES.size()) / 2, layout.height() + 8);
    for (int shade = 0; shade <= SHADES.size(); shade++) {
      Vector2 at = start.plus(new Vector2(shade * SWATCH, 0));
      if (shade < SHADES.size()) {
        map.line(SHADES.get(shade), weight(shade), at, at.plus(new Vector2(SWATCH, 0)));
      }
      map.write(
          Integer.toString(shade * percentPerShade),
          at.plus(new Vector2(0, 16)),
          MapCanvas.FONT_SIZE);
    }
    map.write(
        "Wavelengths in use (%)", new Vector2(WIDTH / 2.0, start.y() + 40), MapCanvas.FONT_SIZE);
  }
}
