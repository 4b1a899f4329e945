package io.twinlight.report.drawing;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Doubles;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.report.text.ShortLabels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row for each of some arcs and a column for each wavelength, with a cell where a session holds
 * one.
 */
public final class WavelengthGrid {
  private static final double ROW = 12;
  private static final double FONT_SIZE = 10.5;
  private static final double USUAL_WIDTH = 490;
  private static final double NARROWEST_COLUMN = 3;
  private static final double WIDEST_COLUMN = 40;
  private static final double WIDEST_NAME = 90;
  private static final double RIGHT_MARGIN = 10;

  /** Neighbours in the set get hues far apart. */
  private static final double GOLDEN_ANGLE = 137.508;

  private final List<String> labels;
  private final Map<Integer, Integer> rowsByArc = new HashMap<>();
  private final int wavelengths;
  private final double left;
  private final double column;
  private final Svg cells = new Svg("g").set("class", "cells");

  /** An empty grid of these arcs from the top down, and the wavelengths from 0. */
  public WavelengthGrid(Network network, List<Integer> arcs, int wavelengths) {
    this.wavelengths = wavelengths;
    arcs.forEach(arc -> rowsByArc.put(arc, rowsByArc.size()));
    ShortLabels names =
        TextWidth.fit(
            arcs.stream()
                .flatMap(arc -> Stream.of(network.tail(arc), network.head(arc)))
                .map(network::name)
                .toList(),
            FONT_SIZE,
            WIDEST_NAME);
    labels =
        arcs.stream()
            .map(
                arc ->
                    names.label(network.name(network.tail(arc)))
                        + " → "
                        + names.label(network.name(network.head(arc))))
            .toList();
    left =
        12
            + labels.stream()
                .mapToDouble(label -> TextWidth.width(label, FONT_SIZE))
                .max()
                .orElse(0);
    column =
        Doubles.constrainToRange(
            Math.floor(USUAL_WIDTH / wavelengths), NARROWEST_COLUMN, WIDEST_COLUMN);
  }

  /**
   * Fills a session's cells, as far as the grid has them, as one element with {@code data-session}.
   */
  public void add(int session, String title, Design design, int wavelength) {
    String outline =
        Arrays.stream(design.arcs())
            .filter(arc -> wavelength < wavelengths && rowsByArc.containsKey(arc))
            .mapToObj(
                arc ->
                    "M%s %sh%sv%sh-%3$sz"
                        .formatted(
                            Svg.number(left + wavelength * column),
                            Svg.number(rowsByArc.getOrDefault(arc, 0) * ROW),
                            Svg.number(column - 1),
                            Svg.number(ROW - 1)))
            .collect(joining());
    if (!outline.isEmpty()) {
      cells.add(
          new Svg("path")
              .set("d", outline)
              .set("fill", "hsl(%s 55%% 62%%)".formatted(Math.round(session * GOLDEN_ANGLE) % 360))
              .set("data-session", session)
              .tooltip(title));
    }
  }

  /** The numbers of the wavelengths, as an SVG of its own that can stay in view above the rows. */
  public String heading() {
    Svg numbers = lettering("middle");
    int step = IntStream.of(1, 2, 5, 10).filter(each -> each * column >= 18).findFirst().orElse(10);
    for (int wavelength = 0; wavelength < wavelengths; wavelength += step) {
      numbers.add(
          Svg.text(
              new Vector2(left + (wavelength + 0.5) * column, ROW), Integer.toString(wavelength)));
    }
    return Drawing.document(width(), 1.4 * ROW).add(numbers).toString();
  }

  public String rows() {
    Svg names = lettering("end");
    for (int row = 0; row < labels.size(); row++) {
      names.add(Svg.text(new Vector2(left - 5, (row + 0.8) * ROW), labels.get(row)));
    }
    double height = labels.size() * ROW;
    Svg free =
        new Svg("rect")
            .set("x", left)
            .set("width", wavelengths * column)
            .set("height", height)
            .set("fill", "#f3f5f7");
    return Drawing.document(width(), height).add(free).add(names).add(cells).toString();
  }

  private double width() {
    return left + wavelengths * column + RIGHT_MARGIN;
  }

  private static Svg lettering(String anchor) {
    return new Svg("g")
        .set("font-size", FONT_SIZE)
        .set("text-anchor", anchor)
        .set("fill", NodeSymbols.MUTED);
  }
}
