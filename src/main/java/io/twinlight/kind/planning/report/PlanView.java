package io.twinlight.kind.planning.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.base.Strings;
import io.twinlight.job.Combination;
import io.twinlight.job.Labels;
import io.twinlight.job.session.NodeLists;
import io.twinlight.job.session.NodeNames;
import io.twinlight.kind.planning.work.PlanRow;
import io.twinlight.kind.planning.work.PlanRow.Figures;
import io.twinlight.kind.planning.work.PlannedSession;
import io.twinlight.network.Network;
import io.twinlight.report.ReportTable;
import io.twinlight.report.text.CostUnit;
import io.twinlight.report.text.CsvTable;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One plan as people read it, in a terminal, a spreadsheet or a page.
 *
 * @param row has a plan
 */
public record PlanView(Combination combination, PlanRow row, List<PlannedSession> sessions) {
  private static final int BUSIEST_LINKS = 10;

  /** A link in its busier direction, with the wavelengths that are held that way and back. */
  record LinkLoad(String from, String to, int forward, int backward) {}

  Network network() {
    return combination.topology().network();
  }

  Figures figures() {
    return row.figures().orElseThrow();
  }

  /** The network, the set and who planned it. */
  String setting() {
    return combination
        + ", method "
        + row.method()
        + (combination.size() > 1 ? ", set " + row.set() : "");
  }

  /** What the plan achieves, and how far from the best that can be. */
  String verdict() {
    Figures plan = figures();
    if (plan.carried() == 0) {
      return "No session is carried.";
    }
    String gap =
        plan.wavelengths() > plan.bound()
            ? "Any plan of these sessions needs at least %s, so at most %s could be saved."
                .formatted(
                    NumberFormats.count(plan.bound()),
                    NumberFormats.count(plan.wavelengths() - plan.bound()))
            : plan.proved()
                ? "Proved: no plan needs fewer wavelengths."
                : "No plan of these sessions needs fewer wavelengths.";
    return "%s of %s on %s, at a cost of %s%s. %s"
        .formatted(
            NumberFormats.count(plan.carried()),
            NumberFormats.count(plan.sessions(), "session"),
            NumberFormats.count(plan.wavelengths(), "wavelength"),
            NumberFormats.cost(plan.cost()),
            CostUnit.suffix(combination.topology().topology()),
            gap);
  }

  /** What a reader must know before relying on the plan. */
  List<String> alerts() {
    List<String> alerts = new ArrayList<>();
    Map<String, Long> causes =
        leftOut().stream()
            .collect(groupingBy(each -> String.valueOf(each.cause()), TreeMap::new, counting()));
    if (!causes.isEmpty()) {
      alerts.add(
          "Left out: %s (%s)."
              .formatted(
                  NumberFormats.count(leftOut().size(), "session"),
                  Joiner.on(", ").withKeyValueSeparator(": ").join(causes)));
    }
    if (figures().unrestorable() > 0) {
      alerts.add(
          "Unrestorable: %s would leave a destination dark after some failure. Those of dsh-plus and ilp-restorable never do."
              .formatted(NumberFormats.count(figures().unrestorable(), "design")));
    }
    if (figures().undecided() > 0) {
      alerts.add(
          "The verifier reached its limit on work on %s, which may be unrestorable."
              .formatted(NumberFormats.count(figures().undecided(), "design")));
    }
    if (row.cutShort()) {
      alerts.add("The time limit stopped a solve, so a rerun may give another plan.");
    }
    return alerts;
  }

  List<PlannedSession> leftOut() {
    return sessions.stream().filter(each -> each.wavelength() == null).toList();
  }

  /** The wavelengths that are held on each arc. */
  int[] loads() {
    int[] loads = new int[network().arcCount()];
    sessions.stream()
        .flatMapToInt(each -> Arrays.stream(each.design(network()).arcs()))
        .forEach(arc -> loads[arc]++);
    return loads;
  }

  /** All links, the busiest first. */
  List<LinkLoad> links() {
    Network network = network();
    int[] loads = loads();
    return IntStream.range(0, network.linkCount())
        .map(Network::forwardArc)
        .map(arc -> loads[arc] >= loads[Network.opposite(arc)] ? arc : Network.opposite(arc))
        .mapToObj(
            arc ->
                new LinkLoad(
                    network.name(network.tail(arc)),
                    network.name(network.head(arc)),
                    loads[arc],
                    loads[Network.opposite(arc)]))
        .sorted(
            Comparator.comparingInt(LinkLoad::forward)
                .thenComparingInt(LinkLoad::backward)
                .reversed())
        .toList();
  }

  List<LinkLoad> busiestLinks() {
    return links().stream().filter(link -> link.forward() > 0).limit(BUSIEST_LINKS).toList();
  }

  String destinations(PlannedSession session) {
    return new NodeLists(network()).writeNodes(NodeNames.ids(session.destinations(), network()));
  }

  /** The cause, and any paths that are lacking. Empty for a session that is carried. */
  static String whyLeftOut(PlannedSession session) {
    return Joiner.on(": ").skipNulls().join(session.cause(), session.message());
  }

  /** The result comes last, where a long table leaves it in view. */
  public String text() {
    TextTable<PlannedSession> table =
        new TextTable<>(sessions)
            .number("Session", each -> Integer.toString(each.session()))
            .text("Name", each -> Strings.nullToEmpty(each.sessionName()))
            .text("Source", PlannedSession::source)
            .text("Destinations", this::destinations)
            .number("Wavelength", each -> Objects.toString(each.wavelength(), ""))
            .number("Arcs", each -> each.arcs() == null ? "" : Integer.toString(each.arcs().size()))
            .number("Cost", each -> each.cost() == null ? "" : NumberFormats.cost(each.cost()))
            .text("Left out", PlanView::whyLeftOut);
    ReportTable links =
        new ReportTable.Builder<>("links", busiestLinks())
            .text("From", LinkLoad::from)
            .text("To", LinkLoad::to)
            .number("Wavelengths", link -> Integer.toString(link.forward()))
            .number("Back", link -> Integer.toString(link.backward()))
            .build();
    return TextTable.wrapped(setting())
        + "\n"
        + table
        + links.textUnder("Busiest links")
        + "\n"
        + Stream.concat(Stream.of(verdict()), alerts().stream())
            .map(TextTable::wrapped)
            .collect(joining());
  }

  /** A sessions file, with designs as {@code verify} takes them. */
  public String sessionsCsv() {
    NodeLists lists = new NodeLists(network());
    Function<List<String>, String> nodes =
        names -> lists.writeNodeCell(NodeNames.ids(names, network()));
    return new CsvTable<PlannedSession>(List.of(), each -> Labels.NONE)
        .put("session", PlannedSession::session)
        .text("session_name", each -> Strings.nullToEmpty(each.sessionName()))
        .text("source", PlannedSession::source)
        .text("destinations", each -> nodes.apply(each.destinations()))
        .text("splitters", each -> nodes.apply(each.splitters()))
        .put("wavelength", each -> Objects.toString(each.wavelength(), ""))
        .text("cause", each -> Strings.nullToEmpty(each.cause()))
        .optional("cost", each -> Optional.ofNullable(each.cost()))
        .text("arcs", each -> lists.writeArcs(each.design(network()).arcs()))
        .text("message", each -> Strings.nullToEmpty(each.message()))
        .print(sessions);
  }

  public String linksCsv() {
    return new CsvTable<LinkLoad>(List.of(), link -> Labels.NONE)
        .text("from", LinkLoad::from)
        .text("to", LinkLoad::to)
        .put("wavelengths", LinkLoad::forward)
        .put("wavelengths_back", LinkLoad::backward)
        .print(links());
  }
}
