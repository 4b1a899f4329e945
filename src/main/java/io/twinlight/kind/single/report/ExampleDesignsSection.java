package io.twinlight.kind.single.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.twinlight.check.UnmetFailures;
import io.twinlight.check.Verifier;
import io.twinlight.job.Combination;
import io.twinlight.kind.single.summary.NotableRows;
import io.twinlight.kind.single.summary.RowFigures;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.report.drawing.Drawing;
import io.twinlight.report.drawing.ShownGroups;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.ShellCommands;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses a few instances, and sets two methods' designs for each side by side. */
final class ExampleDesignsSection {
  private final SweepFindings findings;
  private final List<Pick> picks = new ArrayList<>();
  private final Map<String, Drawing> drawings = new HashMap<>();

  private record Pick(String reason, RowFigures row) {}

  /** An instance as the page shows it. */
  record Exhibit(
      String reason,
      String setting,
      String command,
      List<Choice> destinations,
      List<Choice> links,
      List<FailureMenu> menus,
      List<Side> sides,
      String legend) {}

  /** The nodes or the risk groups that a reader can fail, and how. */
  record FailureMenu(String kind, String hint, List<FailureChoice> choices) {}

  /** A node or a risk group, with the ids of its links as JSON. */
  record FailureChoice(int id, String name, String linkIds) {}

  /** A node or link in a menu. */
  record Choice(int id, String name) {}

  /** One method's design, with what the page's script needs to play with it. */
  record Side(String method, String facts, String svg, String playbook) {}

  ExampleDesignsSection(SweepFindings findings) {
    this.findings = findings;
    NotableRows examples = findings.survey().examples();
    Map<Protection, List<RowFigures>> ordinary =
        examples.ordinary().stream()
            .collect(groupingBy(row -> row.setting().protection(), LinkedHashMap::new, toList()));
    ordinary.forEach(
        (protection, rows) ->
            pick(
                "An ordinary instance"
                    + (ordinary.size() > 1 ? " (protection: " + protection.label() + ")" : ""),
                rows.stream()));
    pick("A large gap", examples.largestGaps().stream().map(NotableRows.Gap::row));
    pick("A design that a failure leaves partly dark", examples.unrestorable().stream());
  }

  private void pick(String reason, Stream<RowFigures> candidates) {
    candidates
        .filter(row -> row.nodes() <= Drawing.MOST_NODES_IN_A_PAGE)
        .findFirst()
        .ifPresent(
            row -> {
              picks.removeIf(
                  earlier -> findings.instanceId(earlier.row()).equals(findings.instanceId(row)));
              picks.add(new Pick(reason, row));
            });
  }

  List<RowFigures> instances() {
    return picks.stream().map(Pick::row).toList();
  }

  List<Exhibit> exhibits(ExampleRows specimens, String folder) {
    return picks.stream().map(pick -> exhibit(pick, specimens, folder)).toList();
  }

  private Exhibit exhibit(Pick pick, ExampleRows specimens, String folder) {
    RowFigures row = pick.row();
    Combination combination = findings.combination(row);
    GridSession session = new GridSession(combination, row.session());
    Instance instance = session.instance();
    Network network = instance.network();
    Drawing drawing =
        drawings.computeIfAbsent(
            combination.topology().name(),
            name -> Drawing.inPage(combination.topology().topology()));
    List<ResultRow> rivals = rivals(row, specimens);
    List<Design> designs = rivals.stream().map(each -> each.design(network).orElseThrow()).toList();
    List<UnmetFailures> unmet =
        designs.stream()
            .map(design -> UnmetFailures.of(instance, design, Verifier.verify(instance, design)))
            .toList();
    ShownGroups groups =
        ShownGroups.of(
            instance, designs, unmet.stream().flatMap(each -> each.dark().stream()).toList());
    List<Failure> offered =
        instance.protection().hasRiskGroups()
            ? groups.groups()
            : instance.failures().beyondLinkCuts();
    return new Exhibit(
        pick.reason(),
        findings.describe(row.cell()) + ", session " + session.title(),
        ShellCommands.show(folder, findings.instanceId(row)),
        Arrays.stream(instance.session().destinations())
            .sorted()
            .mapToObj(node -> new Choice(node, network.name(node)))
            .toList(),
        designs.stream()
            .flatMapToInt(design -> Arrays.stream(design.arcs()))
            .map(Network::linkOf)
            .distinct()
            .sorted()
            .mapToObj(link -> new Choice(link, Playbook.linkName(network, link)))
            .toList(),
        offered.isEmpty() ? List.of() : List.of(menu(instance, offered, groups)),
        IntStream.range(0, rivals.size())
            .mapToObj(
                i ->
                    side(
                        rivals.get(i),
                        drawing.clickable(instance, designs.get(i), groups),
                        Playbook.of(instance, designs.get(i), offered, unmet.get(i))))
            .toList(),
        Drawing.legend(instance));
  }

  private static FailureMenu menu(Instance instance, List<Failure> offered, ShownGroups groups) {
    Failures failures = instance.failures();
    String hint =
        instance.protection().hasRiskGroups()
            ? "Click a diamond to fail its risk group. %s%s"
                .formatted(
                    excused(instance),
                    groups
                        .omission()
                        .map(note -> " " + note + "; show --cut takes any.")
                        .orElse(""))
            : "Click a node to fail it. A destination shows its paths first, and fails at the next click.";
    return new FailureMenu(
        offered.get(0).kind().label(),
        hint,
        offered.stream()
            .map(
                each ->
                    new FailureChoice(
                        each.id(), failures.name(each), Arrays.toString(failures.links(each))))
            .toList());
  }

  private static String excused(Instance instance) {
    int excused = instance.failures().excusedByGroups();
    return excused == 0
        ? "No group excuses a destination."
        : "Destinations that at least one group excuses: %s of %s."
            .formatted(excused, instance.session().destinationCount());
  }

  /**
   * The picked row and its best rival: one that is restorable if it is not, and else the cheapest.
   */
  private List<ResultRow> rivals(RowFigures picked, ExampleRows specimens) {
    Optional<ResultRow> best =
        findings.grid().methods().stream()
            .filter(method -> !method.equals(picked.method()))
            .flatMap(method -> specimens.row(picked, method).stream())
            .filter(row -> row.cost() != null)
            .min(
                Comparator.<ResultRow, Boolean>comparing(
                        row -> picked.unrestorable() && !Boolean.TRUE.equals(row.restorable()))
                    .thenComparing(row -> !findings.isReference(row.method()))
                    .thenComparingDouble(ExampleDesignsSection::cost));
    return Stream.concat(specimens.row(picked, picked.method()).stream(), best.stream()).toList();
  }

  private static Side side(ResultRow row, String svg, Playbook playbook) {
    String facts =
        "%s, cost %s%s".formatted(row.status().label(), NumberFormats.cost(cost(row)), doubt(row));
    return new Side(row.method(), facts, svg, playbook.json());
  }

  private static String doubt(ResultRow row) {
    if (row.isUndecided()) {
      return ", restorability undecided";
    }
    return Boolean.FALSE.equals(row.restorable()) ? ", not restorable" : "";
  }

  private static double cost(ResultRow row) {
    return Objects.requireNonNull(row.cost());
  }
}
