package io.twinlight.report.drawing;

import io.twinlight.report.chart.Sketch;
import io.twinlight.report.drawing.NodeLabelPlacer.Label;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A canvas with what all maps of a network have: a heading, nodes and their names. */
final class MapCanvas {
  static final double FONT_SIZE = 15;

  private static final int HEADING = 24;
  private static final int MOST_NODES_NAMED = 100;

  private final Graphics2D canvas;
  private final Function<String, Font> fonts;
  private final NetworkLayout layout;

  /** Paints the background and the heading. All else is in the layout's coordinates. */
  MapCanvas(
      Graphics2D canvas,
      Function<String, Font> fonts,
      NetworkLayout layout,
      int height,
      String heading) {
    this.canvas = canvas;
    this.fonts = fonts;
    this.layout = layout;
    canvas.setColor(Color.WHITE);
    canvas.fill(new Rectangle2D.Double(0, 0, Sketch.WIDTH, height));
    write(
        TextWidth.fit(heading, FONT_SIZE, Sketch.WIDTH),
        new Vector2(Sketch.WIDTH / 2.0, 14),
        FONT_SIZE);
    canvas.translate(0, HEADING);
  }

  /** Of the heading and the network. */
  static int height(NetworkLayout layout) {
    return HEADING + (int) Math.ceil(layout.height());
  }

  static String stamped(String stamp, String heading) {
    return stamp.isEmpty() ? heading : stamp + ": " + heading;
  }

  void line(Color colour, double weight, Vector2 from, Vector2 to) {
    canvas.setColor(colour);
    canvas.setStroke(new BasicStroke((float) weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    canvas.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
  }

  /** A disc for each node, or a filled square for a marked one. Those are named on any network. */
  void nodes(IntPredicate isMarked, Color mark) {
    IntToDoubleFunction radius = node -> (isMarked.test(node) ? 1.9 : 1.3) * layout.mark();
    Map<Boolean, List<Integer>> nodes =
        IntStream.range(0, layout.network().nodeCount())
            .boxed()
            .collect(Collectors.partitioningBy(isMarked::test));
    List<Integer> marked = Objects.requireNonNull(nodes.get(true));
    List<Integer> plain = Objects.requireNonNull(nodes.get(false));
    canvas.setStroke(new BasicStroke((float) (0.28 * layout.mark())));
    plain.forEach(node -> symbol(new Ellipse2D.Double(), node, radius, Color.WHITE));
    marked.forEach(node -> symbol(new Rectangle2D.Double(), node, radius, mark));
    List<Label> names =
        new NodeLabelPlacer(
                layout,
                node -> radius.applyAsDouble(node) + 1,
                marked,
                layout.network().nodeCount() <= MOST_NODES_NAMED ? plain : List.of())
            .labels();
    names.forEach(name -> halo(name.name(), name.box().centre(), name.box().height()));
    names.forEach(name -> write(name.name(), name.box().centre(), name.box().height()));
  }

  private void symbol(RectangularShape shape, int node, IntToDoubleFunction radius, Color fill) {
    Vector2 at = layout.at(node);
    double half = radius.applyAsDouble(node);
    shape.setFrameFromCenter(at.x(), at.y(), at.x() + half, at.y() + half);
    canvas.setColor(fill);
    canvas.fill(shape);
    canvas.setColor(Color.decode(NodeSymbols.MUTED));
    canvas.draw(shape);
  }

  /** A rounded patch, as the outlines of the letters would multiply the size of the file. */
  private void halo(String text, Vector2 centre, double size) {
    Font font = fonts.apply(text);
    double width = canvas.getFontMetrics(font).stringWidth(text) * size / font.getSize2D() + 3;
    canvas.setColor(Color.WHITE);
    canvas.fill(
        new RoundRectangle2D.Double(
            centre.x() - width / 2, centre.y() - size / 2, width, size, size / 2, size / 2));
  }

  void write(String text, Vector2 centre, double size) {
    Font font = fonts.apply(text);
    AffineTransform before = canvas.getTransform();
    canvas.translate(centre.x(), centre.y() + 0.35 * size);
    canvas.scale(size / font.getSize2D(), size / font.getSize2D());
    canvas.setFont(font);
    canvas.setColor(Color.decode(NodeSymbols.INK));
    canvas.drawString(text, -canvas.getFontMetrics().stringWidth(text) / 2f, 0);
    canvas.setTransform(before);
  }
}
