package io.twinlight.report.drawing;

import io.twinlight.problem.Costs;
import io.twinlight.report.chart.Sketch;
import io.twinlight.topology.model.Topology;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A network whose arcs are the darker and wider the higher a share, such as their use. Each keeps
 * to its right.
 */
public final class ArcShareMap implements Sketch {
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
  private final String meaning;
  private final List<Double> shares;
  private final double percentPerShade;

  /**
   * Lays out the network.
   *
   * @param meaning what the legend calls the share
   * @param shares for each arc, from 0 to 1
   * @param highest what the scale must reach, so that several maps can share it
   */
  public ArcShareMap(
      Topology topology, String heading, String meaning, List<Double> shares, double highest) {
    this.meaning = meaning;
    layout = new NetworkLayout(topology, WIDTH);
    this.heading = heading;
    this.shares = List.copyOf(shares);
    double least = 100 * highest / SHADES.size();
    percentPerShade =
        least > 0 && least < 1
            ? BigDecimal.valueOf(least).round(new MathContext(1, RoundingMode.UP)).doubleValue()
            : Math.max(1, Math.ceil(least));
  }

  @Override
  public int height() {
    return MapCanvas.height(layout) + LEGEND;
  }

  @Override
  public void paint(Graphics2D canvas, Function<String, Font> fonts, String stamp) {
    MapCanvas map =
        new MapCanvas(canvas, fonts, layout, height(), MapCanvas.stamped(stamp, heading));
    IntStream.range(0, shares.size())
        .boxed()
        .sorted(Comparator.comparing(shares::get))
        .forEach(arc -> paintArc(map, arc));
    map.nodes(node -> false, Color.WHITE);
    paintLegend(map);
  }

  private void paintArc(MapCanvas map, int arc) {
    int shade = Math.min(SHADES.size() - 1, (int) (100 * shares.get(arc) / percentPerShade));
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
          Costs.format(shade * percentPerShade), at.plus(new Vector2(0, 16)), MapCanvas.FONT_SIZE);
    }
    map.write(meaning + " (%)", new Vector2(WIDTH / 2.0, start.y() + 40), MapCanvas.FONT_SIZE);
  }
}
