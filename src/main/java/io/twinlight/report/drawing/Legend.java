package io.twinlight.report.drawing;

import java.util.List;
import java.util.function.Function;

/** A row of symbols with their meanings, which wraps at a given width. */
final class Legend {
  private static final Marks MARKS = new Marks(4);
  private static final Vec HALF_LINE = new Vec(13, 0);
  private static final double FONT_SIZE = 13;
  private static final double ROW = 24;
  private static final double INDENT = 14;

  private final Svg svg = new Svg("g").set("font-size", FONT_SIZE).set("fill", Marks.INK);
  private final double width;
  private Vec pen = new Vec(INDENT, ROW / 2);

  private Legend(double width) {
    this.width = width;
  }

  static Legend ofNetwork(boolean hasBridges, double width) {
    Legend legend = new Legend(width);
    legend.add("node", 10, MARKS::node);
    legend.add("link", 26, at -> MARKS.link(at.minus(HALF_LINE), at.plus(HALF_LINE)));
    if (hasBridges) {
      legend.add(
          "bridge: its cut splits the network",
          26,
          at -> MARKS.bridge(at.minus(HALF_LINE), at.plus(HALF_LINE)));
    }
    return legend;
  }

  static Legend ofScenes(List<Scene> scenes, double width) {
    Legend legend = new Legend(width);
    legend.add("source", 18, MARKS::source);
    legend.add("destination", 16, MARKS::destination);
    legend.add("splitter", 16, at -> MARKS.splitter(at, false));
    legend.add("reserved arc", 26, at -> MARKS.arc(at.minus(HALF_LINE), at.plus(HALF_LINE), false));
    legend.add("unused link", 26, at -> MARKS.link(at.minus(HALF_LINE), at.plus(HALF_LINE)));
    if (scenes.stream().anyMatch(scene -> !scene.darkLinks().isEmpty())) {
      legend.add("a cut here leaves a destination dark", 16, MARKS::cross);
    }
    return legend;
  }

  private void add(String meaning, double symbolWidth, Function<Vec, Svg> symbol) {
    double needed = symbolWidth + 6 + Lettering.width(meaning, FONT_SIZE);
    if (pen.x() + needed > width) {
      pen = new Vec(INDENT, pen.y() + ROW);
    }
    svg.add(symbol.apply(pen.plus(new Vec(symbolWidth / 2, 0))));
    svg.add(Svg.text(pen.plus(new Vec(symbolWidth + 6, 0.35 * FONT_SIZE)), meaning));
    pen = pen.plus(new Vec(needed + 16, 0));
  }

  Svg svg() {
    return svg;
  }

  double height() {
    return pen.y() + ROW * 0.8;
  }
}
