package io.twinlight.report.drawing;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The symbols of drawings and of their legends. Shape alone tells them apart, and a splitter is a
 * frame, so that it can go round a source or a destination.
 *
 * @param size the radius of a plain node
 */
record NodeSymbols(double size) {
  static final String INK = "#1c2430";
  static final String MUTED = "#5b6573";
  static final String PAPER = "#ffffff";
  static final double GROUP_NAME_WIDTH = 60;

  static final String LINK = "#b6bdc7";
  static final String RESERVED = "#0072b2";
  private static final String WARNING = "#d55e00";
  private static final String SOURCE = "#f0b429";
  private static final String GROUP = "#8e5aa8";
  static final double GROUP_FONT_SIZE = 9;

  /** A session's nodes stay easy to find among hundreds of others. */
  double terminalRadius() {
    return Math.max(6, 2 * size);
  }

  double frameRadius(boolean aroundTerminal) {
    return aroundTerminal ? 1.2 * terminalRadius() : 1.4 * size;
  }

  Svg node(Vector2 at) {
    return new Svg("circle")
        .set("cx", at.x())
        .set("cy", at.y())
        .set("r", 0.85 * size)
        .set("fill", PAPER)
        .stroke(MUTED, 0.28 * size);
  }

  Svg source(Vector2 at) {
    double radius = 1.25 * terminalRadius();
    List<Vector2> corners =
        IntStream.range(0, 10)
            .mapToObj(
                i -> Vector2.polar(i % 2 == 0 ? radius : radius / 2, Math.PI * (i / 5.0 - 0.5)))
            .map(at::plus)
            .toList();
    return Svg.polygon(corners).set("class", "source").set("fill", SOURCE).stroke(INK, 1.1);
  }

  Svg destination(Vector2 at) {
    double radius = terminalRadius();
    List<Vector2> corners =
        List.of(new Vector2(0, -1), new Vector2(0.92, 0.68), new Vector2(-0.92, 0.68)).stream()
            .map(corner -> at.plus(corner.times(radius)))
            .toList();
    return Svg.polygon(corners).set("class", "destination").set("fill", INK).stroke(PAPER, 0.8);
  }

  Svg splitter(Vector2 at, boolean aroundTerminal) {
    double radius = frameRadius(aroundTerminal);
    return new Svg("rect")
        .set("class", "splitter")
        .set("x", at.x() - radius)
        .set("y", at.y() - radius)
        .set("width", 2 * radius)
        .set("height", 2 * radius)
        .set("fill", PAPER)
        .stroke(INK, 0.28 * size);
  }

  Svg link(Vector2 from, Vector2 to) {
    return Svg.line(from, to).stroke(LINK, Math.max(0.7, 0.3 * size));
  }

  Svg bridge(Vector2 from, Vector2 to) {
    return Svg.line(from, to).stroke(WARNING, 0.45 * size).set("stroke-dasharray", size);
  }

  /** With its opposite also reserved, an arc keeps to its right, as traffic does. */
  Svg arc(Vector2 tail, Vector2 head, boolean twoWay) {
    return arrow(tail, head, twoWay, RESERVED).set("class", "arc");
  }

  /** It keeps to its right, so that the link shows beside it. */
  Svg takenArc(Vector2 tail, Vector2 head) {
    return arrow(tail, head, true, MUTED).set("class", "taken").set("stroke-dasharray", "2 3");
  }

  private Svg arrow(Vector2 tail, Vector2 head, boolean twoWay, String colour) {
    double weight = Math.max(1.5, 0.55 * size);
    Vector2 ahead = head.minus(tail).unit();
    Vector2 lane = ahead.normal().times(twoWay ? 1.5 * weight : 0);
    double length = head.minus(tail).length();
    double arrow = Math.min(4.4 * weight, 0.5 * length);
    Vector2 tip = tail.plus(lane).plus(ahead.times(length / 2 + (twoWay ? 1 : 0.6) * arrow));
    Vector2 base = tip.minus(ahead.times(arrow));
    Vector2 wing = ahead.normal().times(0.42 * arrow);
    return new Svg("g")
        .set("fill", colour)
        .stroke(colour, weight)
        .add(Svg.line(tail.plus(lane), head.plus(lane)))
        .add(Svg.polygon(List.of(tip, base.plus(wing), base.minus(wing))).set("stroke", "none"));
  }

  /** A risk group, which is filled if its failure leaves a destination dark. */
  Svg group(Vector2 at, boolean isDark) {
    List<Vector2> corners =
        IntStream.range(0, 4)
            .mapToObj(i -> at.plus(Vector2.polar(0.85 * terminalRadius(), i * Math.PI / 2)))
            .toList();
    return Svg.polygon(corners)
        .set("class", "group")
        .set("fill", isDark ? WARNING : PAPER)
        .stroke(isDark ? WARNING : GROUP, 1.5);
  }

  Svg groupName(Vector2 at, String label, boolean isDark) {
    Svg text = Svg.text(at.plus(new Vector2(0, terminalRadius() + 0.8 * GROUP_FONT_SIZE)), label);
    return new Svg("g")
        .set("font-size", GROUP_FONT_SIZE)
        .set("text-anchor", "middle")
        .add(halos().add(text))
        .add(text.set("fill", isDark ? WARNING : GROUP));
  }

  /** For copies of names to lie under them, as many converters ignore {@code paint-order}. */
  static Svg halos() {
    return new Svg("g")
        .set("class", "halos")
        .set("fill", PAPER)
        .stroke(PAPER, 3)
        .set("stroke-linejoin", "round");
  }

  /** The lines from a risk group to a knot on each of its links. */
  Svg ties(Vector2 from, List<Vector2> knots, boolean isDark) {
    String colour = isDark ? WARNING : GROUP;
    Svg ties = new Svg("g").set("class", "ties").set("fill", colour).stroke(colour, 0.7);
    for (Vector2 knot : knots) {
      ties.add(Svg.line(from, knot).set("opacity", 0.6))
          .add(new Svg("circle").set("cx", knot.x()).set("cy", knot.y()).set("r", 0.4 * size));
    }
    return ties;
  }

  /** Goes round the symbol of a node whose failure leaves a destination dark. */
  Svg darkNode(Vector2 at) {
    return new Svg("circle")
        .set("class", "dark-node")
        .set("cx", at.x())
        .set("cy", at.y())
        .set("r", 1.5 * terminalRadius())
        .set("fill", "none")
        .stroke(WARNING, 2.5);
  }

  Svg cross(Vector2 at) {
    double reach = 0.7 * terminalRadius();
    Svg cross = new Svg("g").set("class", "cross").set("stroke-linecap", "round");
    for (String colour : List.of(PAPER, WARNING)) {
      for (Vector2 arm : List.of(new Vector2(reach, reach), new Vector2(reach, -reach))) {
        cross.add(
            Svg.line(at.minus(arm), at.plus(arm)).stroke(colour, colour.equals(PAPER) ? 6 : 3));
      }
    }
    return cross;
  }
}
