package io.twinlight.report.chart;

import com.google.common.collect.Maps;
import io.twinlight.job.Grid;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A method's colour, marker and dashes. Each built-in method has its own in every report. Marker
 * and dashes tell methods apart in greyscale; the first colours are those of Okabe and Ito, which
 * people with any common colour blindness can tell apart.
 */
record MethodStyle(Color colour, Shape marker, boolean filled, Stroke line) {
  private static final List<String> BUILT_IN =
      List.of("ilp", "dsh", "dsh-plus", "opp-sdp", "dsh-literal", "ilp-restorable", "ilp-literal");
  private static final int[] COLOURS = {
    0x000000, 0xd55e00, 0x0072b2, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x882255, 0x777777,
    0x332288, 0x999933
  };
  private static final float[][] DASHES = {
    {}, {9, 5}, {2, 4}, {11, 4, 2, 4}, {5, 5}, {16, 5}, {9, 4, 2, 4, 2, 4}
  };
  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Double(-3.6, -3.6, 7.2, 7.2),
          polygon(4, 45, 6.4, 6.4),
          polygon(3, -90, 7, 7),
          polygon(4, 0, 6.6, 6.6),
          polygon(3, 90, 7, 7),
          polygon(10, -90, 7.5, 3.2),
          polygon(8, 45, 7.5, 2.2),
          polygon(5, -90, 6, 6),
          polygon(3, 0, 7, 7));

  /**
   * The pens of a chart's lines. Where those are methods, each has its own pen. Where they differ
   * in more, a method keeps its colour, the rest decides the dashes, and every line has its own
   * marker.
   */
  static List<MethodStyle> of(Chart chart, List<String> methodsOfJob) {
    List<String> order = new ArrayList<>(BUILT_IN);
    methodsOfJob.stream().filter(name -> !BUILT_IN.contains(name)).sorted().forEach(order::add);
    String column = Grid.METHOD.column();
    List<Integer> methods =
        chart.series().stream()
            .map(line -> line.labels().getOrDefault(column, chart.setting().get(column)))
            .map(method -> Math.max(0, order.indexOf(method)))
            .toList();
    List<Map<String, String>> settings =
        chart.series().stream()
            .map(line -> Maps.filterKeys(line.labels(), key -> !key.equals(column)))
            .toList();
    List<Map<String, String>> variants = settings.stream().distinct().toList();
    boolean severalMethods = methods.stream().distinct().count() > 1;
    List<MethodStyle> pens = new ArrayList<>();
    for (int line = 0; line < methods.size(); line++) {
      int method = methods.get(line);
      int variant = variants.indexOf(settings.get(line));
      pens.add(
          variants.size() == 1
              ? pen(method, method, method)
              : pen(severalMethods ? method : variant, line, variant));
    }
    return pens;
  }

  private static MethodStyle pen(int colour, int marker, int dashing) {
    float[] dashes = DASHES[dashing % DASHES.length];
    return new MethodStyle(
        new Color(COLOURS[colour % COLOURS.length]),
        MARKERS.get(marker % MARKERS.size()),
        // Hollow markers leave the optimum's dot visible where they meet it.
        // Once the shapes run out, they come again filled the other way.
        (marker % MARKERS.size() == 0) != (marker / MARKERS.size() % 2 == 1),
        new BasicStroke(
            1.8f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
  }

  /** Corners alternate between two radii, which makes a star if they differ. */
  private static Shape polygon(int corners, double firstDegrees, double outer, double inner) {
    Path2D path = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = Math.toRadians(firstDegrees + 360.0 * corner / corners);
      double radius = corner % 2 == 0 ? outer : inner;
      if (corner == 0) {
        path.moveTo(radius * Math.cos(angle), radius * Math.sin(angle));
      } else {
        path.lineTo(radius * Math.cos(angle), radius * Math.sin(angle));
      }
    }
    path.closePath();
    return path;
  }
}
