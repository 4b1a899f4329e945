package io.twinlight.kind.planning.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.twinlight.job.session.NodeNames;
import io.twinlight.kind.planning.work.PlannedSession;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.report.Widget;
import io.twinlight.report.drawing.Drawing;
import io.twinlight.report.drawing.WavelengthGrid;
import io.twinlight.report.text.NumberFormats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans in a page: arcs against wavelengths, the busiest links, and a session's design on a click.
 */
public final class PlanPage {
  static final String HINT =
      "Each cell is an arc on a wavelength, in the colour of the session that holds it. Click one to see that session's design.";

  /* These keep a page of a large plan to a few megabytes. */
  private static final int MOST_ARCS = 600;
  private static final int MOST_WAVELENGTHS = 400;
  private static final int MOST_SESSIONS = 10_000;
  private static final int MOST_LEFT_OUT = 50;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** One plan, as {@code plans.mustache} reads it. Only the fields of SVG are not escaped. */
  record Sheet(
      String setting,
      String verdict,
      List<String> alerts,
      @Nullable Pictures pictures,
      List<PlanView.LinkLoad> links,
      List<LeftOut> leftOut,
      List<String> notes) {
    boolean hasLeftOut() {
      return !leftOut.isEmpty();
    }
  }

  /**
   * What a plan has that carries any session.
   *
   * @param network null if it is too large to draw
   * @param splitters as JSON, each set of them that a session has
   */
  record Pictures(
      String heading,
      String rows,
      @Nullable String network,
      String legend,
      List<Choice> sessions,
      String splitters) {}

  /** A session in the menu, with the ids of its nodes and arcs as JSON. */
  record Choice(int id, String title, String facts, String design) {}

  record LeftOut(String title, String cause) {}

  private PlanPage() {}

  /** A page of its own. */
  public static String html(String name, PlanView plan) {
    return widget(List.of(plan))
        .asPage(
            name,
            "Designs and wavelengths for the sessions of one file.",
            List.of(),
            "plans",
            "Plan",
            HINT);
  }

  static Widget widget(List<PlanView> plans) {
    return Widget.of(
        PlanPage.class, "plans", Map.of("sheets", plans.stream().map(PlanPage::sheet).toList()));
  }

  private static Sheet sheet(PlanView plan) {
    int[] loads = plan.loads();
    List<Integer> arcs =
        IntStream.range(0, loads.length)
            .filter(arc -> loads[arc] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(arc -> -loads[arc]))
            .toList();
    List<PlannedSession> leftOut = plan.leftOut();
    List<String> notes =
        Stream.of(
                omission(arcs.size(), MOST_ARCS, "busiest", "arcs in use"),
                omission(plan.figures().wavelengths(), MOST_WAVELENGTHS, "first", "wavelengths"),
                omission(plan.figures().carried(), MOST_SESSIONS, "first", "carried sessions"),
                omission(leftOut.size(), MOST_LEFT_OUT, "first", "sessions that are left out"))
            .flatMap(Optional::stream)
            .toList();
    return new Sheet(
        plan.setting(),
        plan.verdict(),
        plan.alerts(),
        arcs.isEmpty() ? null : pictures(plan, arcs.stream().limit(MOST_ARCS).toList()),
        plan.busiestLinks(),
        leftOut.stream()
            .limit(MOST_LEFT_OUT)
            .map(each -> new LeftOut(title(plan, each), PlanView.whyLeftOut(each)))
            .toList(),
        notes);
  }

  private static Optional<String> omission(int all, int most, String which, String what) {
    return all <= most
        ? Optional.empty()
        : Optional.of(
            "The page has only the %s %s of the %s %s."
                .formatted(which, NumberFormats.count(most), NumberFormats.count(all), what));
  }

  private static Pictures pictures(PlanView plan, List<Integer> arcs) {
    Network network = plan.network();
    WavelengthGrid grid =
        new WavelengthGrid(network, arcs, Math.min(MOST_WAVELENGTHS, plan.figures().wavelengths()));
    Map<List<String>, Integer> splitters = new LinkedHashMap<>();
    List<Choice> choices = new ArrayList<>();
    for (PlannedSession session : plan.sessions()) {
      Integer wavelength = session.wavelength();
      if (wavelength != null && choices.size() < MOST_SESSIONS) {
        Design design = session.design(network);
        grid.add(session.session(), title(plan, session), design, wavelength);
        splitters.putIfAbsent(session.splitters(), splitters.size());
        List<?> ids =
            List.of(
                NodeNames.ids(List.of(session.source()), network),
                NodeNames.ids(session.destinations(), network),
                splitters.getOrDefault(session.splitters(), 0),
                design.arcs());
        String facts =
            "Wavelength %s, cost %s: %s"
                .formatted(
                    wavelength,
                    NumberFormats.cost(design.cost(network)),
                    Arrays.stream(design.arcs())
                        .mapToObj(network::arcName)
                        .collect(joining(" | ")));
        choices.add(
            new Choice(
                session.session(), title(plan, session), facts, JSON.valueToTree(ids).toString()));
      }
    }
    boolean isDrawn = network.nodeCount() <= Drawing.MOST_NODES_IN_A_PAGE;
    return new Pictures(
        grid.heading(),
        grid.rows(),
        isDrawn ? Drawing.inPage(plan.combination().topology().topology()).blank() : null,
        Drawing.legendOfBlank(),
        choices,
        JSON.valueToTree(
                splitters.keySet().stream().map(names -> NodeNames.ids(names, network)).toList())
            .toString());
  }

  private static String title(PlanView plan, PlannedSession session) {
    return "%s%s: %s to %s"
        .formatted(
            session.session(),
            session.sessionName() == null ? "" : " (" + session.sessionName() + ")",
            session.source(),
            plan.destinations(session));
  }
}
