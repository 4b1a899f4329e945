package io.twinlight.kind.single.command;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Ints;
import io.twinlight.check.DarkDestination;
import io.twinlight.check.DisjointRoutes;
import io.twinlight.check.Lighting;
import io.twinlight.check.LightingFinder;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.job.Combination;
import io.twinlight.job.session.NodeLists;
import io.twinlight.kind.single.report.LightWords;
import io.twinlight.kind.single.report.SummaryNotes;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LongestRoute;
import io.twinlight.problem.Protection;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Designs for a person to read: each destination's paths, and the lightings asked for. */
public final class TextView implements View {
  private static final int MOST_SPLITTERS_NAMED = 30;
  private static final int MOST_GROUPS_NAMED = 5;

  private final RequestedCuts cuts;
  private final PrintWriter out;
  private boolean started;

  public TextView(RequestedCuts cuts, PrintWriter out) {
    this.cuts = cuts;
    this.out = out;
  }

  @Override
  public void instance(GridSession session) {
    Combination combination = session.combination();
    Instance instance = session.instance();
    Network network = instance.network();
    if (started) {
      out.println();
    }
    started = true;
    out.println(
        "Session %s on %s: from %s to %s"
            .formatted(
                session.title(),
                combination.topology().name(),
                network.name(instance.session().source()),
                names(network, instance.session().destinations())));
    out.println(
        "Splitters: %s. Protection: %s. Cost: %s."
            .formatted(
                splitters(instance),
                instance.protection().label(),
                combination.topology().topology().costRule()));
    if (!instance.hardware().isUnlimited()) {
      out.println("Limits: " + LightWords.limits(instance.hardware()) + ".");
    }
    if (instance.protection() == Protection.NODE) {
      out.println("Excused: each destination, only while it is the node that has failed.");
    }
    if (instance.protection().hasRiskGroups()) {
      double share = instance.failures().excusedShare();
      out.println(
          "Risk groups: %s. Excused, as some group cuts them off in the network itself: %s of %s destinations%s."
              .formatted(
                  instance.riskGroups().size(),
                  instance.failures().excusedByGroups(),
                  instance.session().destinationCount(),
                  share > 0 ? "; " + SummaryNotes.excusedShare(share) : ""));
    }
    if (!instance.taken().isEmpty()) {
      out.println("Taken: " + new NodeLists(network).writeArcs(instance.taken().arcs()));
    }
  }

  @Override
  public void row(Instance instance, ResultRow row) {
    out.println();
    out.println(row.method() + ": " + headline(row));
    details(instance, row);
  }

  @Override
  public void rerun(Instance instance, ResultRow row, RerunAgreement agreement) {
    out.println();
    out.println(row.method() + ", run again: " + headline(row));
    out.println("  " + agreement.sentence());
    if (agreement != RerunAgreement.SAME) {
      details(instance, row);
    }
  }

  @Override
  public void verdict(Instance instance, Design design, Verdict verdict) {
    out.println();
    out.println(
        "The design is %s%s. Its %s arcs cost %s."
            .formatted(
                verdict.valid() ? "valid" : "NOT valid",
                verdict
                    .restorable()
                    .map(is -> is ? " and restorable" : " but NOT restorable")
                    .orElse(verdict.undecided() ? ", but its restorability is UNDECIDED" : ""),
                design.size(),
                Costs.format(verdict.cost())));
    design(instance, design, verdict);
  }

  private static String headline(ResultRow row) {
    List<String> facts = new ArrayList<>(List.of(row.status().label()));
    if (row.cost() != null) {
      facts.add("cost " + Costs.format(row.cost()));
    }
    if (row.lowerBound() != null && row.status() != Status.OPTIMAL) {
      facts.add("lower bound " + Costs.format(row.lowerBound()));
    }
    if (row.restorable() != null) {
      facts.add(row.restorable() ? "restorable" : "NOT restorable");
    } else if (row.isUndecided()) {
      facts.add("restorability UNDECIDED");
    }
    facts.add(String.format(Locale.ROOT, "%.3f ms", row.runtimeMs()));
    return String.join(", ", facts);
  }

  private void details(Instance instance, ResultRow row) {
    if (row.message() != null) {
      out.println("  " + row.message());
    }
    row.design(instance.network())
        .ifPresent(
            design -> {
              out.println("  arcs: " + arcs(instance.network(), design));
              if (row.cost() != null) {
                design(instance, design, Verifier.verify(instance, design));
              }
            });
  }

  private void design(Instance instance, Design design, Verdict verdict) {
    verdict.violations().forEach(violation -> out.println("  " + violation));
    if (!verdict.valid()) {
      return;
    }
    paths(instance, design);
    figures(instance, design, verdict);
    Network network = instance.network();
    if (verdict.darkWhenWhole()) {
      out.println(
          "  it has no lighting within the limits even with nothing failed, and so none after any cut");
      darkDestinations(instance, new LightingFinder(instance, design).intact());
    } else if (!verdict.darkLinks().isEmpty()) {
      out.println(
          "  cuts that leave a destination dark: "
              + verdict.darkLinks().stream()
                  .map(link -> link(network, link))
                  .collect(joining(", ")));
    }
    if (!verdict.darkNodesOrGroups().isEmpty()) {
      out.println(
          "  failures that leave a destination dark: "
              + failures(instance, verdict.darkNodesOrGroups()));
    }
    List<String> undecided = new ArrayList<>();
    if (verdict.whole() == Verdict.Whole.UNDECIDED) {
      undecided.add("the design with nothing failed");
    }
    verdict.undecidedFailures().forEach(each -> undecided.add(RequestedCuts.write(instance, each)));
    if (!undecided.isEmpty()) {
      out.println("  undecided at the verifier's limit on work: " + String.join(", ", undecided));
    }
    cuts.answers(instance, design).forEach(answer -> lighting(instance, answer));
  }

  private void paths(Instance instance, Design design) {
    Network network = instance.network();
    int[] destinations = instance.session().destinations();
    int width =
        Arrays.stream(destinations).map(node -> network.name(node).length()).max().orElse(0);
    for (int destination : destinations) {
      String label = "to " + network.name(destination) + ":";
      List<List<Integer>> paths = DisjointRoutes.to(instance, design, destination);
      for (List<Integer> path : paths) {
        String nodes =
            path.stream().map(arc -> " > " + network.name(network.head(arc))).collect(joining());
        String padding = " ".repeat(width + "to : ".length() - label.length());
        out.println("  " + label + padding + network.name(instance.session().source()) + nodes);
        label = "";
      }
      groupsTakingAll(instance, paths)
          .ifPresent(groups -> out.println(" ".repeat(width + "  to : ".length()) + groups));
    }
    if (instance.protection().hasRiskGroups()) {
      out.println(
          "  Two paths need not survive a risk group. --cut all gives the lighting for each failure.");
    }
  }

  private static Optional<String> groupsTakingAll(Instance instance, List<List<Integer>> paths) {
    Failures failures = instance.failures();
    List<Set<Integer>> arcs = paths.stream().map(Set::copyOf).toList();
    List<Failure> groups =
        IntStream.range(0, instance.riskGroups().size())
            .mapToObj(Failure::group)
            .filter(
                group ->
                    arcs.stream().allMatch(path -> failures.arcsLost(group, path::contains) > 0))
            .toList();
    if (groups.isEmpty()) {
      return Optional.empty();
    }
    int named = Math.min(groups.size(), MOST_GROUPS_NAMED);
    return Optional.of(
        "both are lost with "
            + failures(instance, groups.subList(0, named))
            + (named < groups.size() ? " and " + (groups.size() - named) + " more" : ""));
  }

  private static String failures(Instance instance, List<Failure> failures) {
    return failures.stream()
        .map(each -> RequestedCuts.write(instance, each))
        .collect(joining(", "));
  }

  private static String occasion(Instance instance, Optional<Failure> failure) {
    return failure.map(each -> occasion(instance, each)).orElse("with no cut");
  }

  private static String occasion(Instance instance, Failure failure) {
    return failure.kind() == Failure.Kind.LINK
        ? "when " + RequestedCuts.write(instance, failure) + " is cut"
        : "when " + instance.failures().describe(failure) + " fails";
  }

  private void lighting(Instance instance, RequestedCuts.Answer answer) {
    Network network = instance.network();
    Lighting light = answer.light();
    int[] excused = Ints.toArray(answer.excused());
    int[] dark = Ints.toArray(light.darkDestinations());
    out.println(
        "  %s, light %s%s%s%s"
            .formatted(
                occasion(instance, answer.failure()),
                light.arcs().isEmpty()
                    ? "nothing"
                    : new NodeLists(network).writeArcs(Ints.toArray(light.arcs())),
                excused.length == 0 ? "" : "; excused: " + names(network, excused),
                dark.length == 0 ? "" : "; DARK: " + names(network, dark),
                light.undecided() ? "; UNDECIDED whether another lighting reaches all" : ""));
    for (Lighting.Feed feed : light.feeds()) {
      out.println(
          "    at %s: %s feeds %s"
              .formatted(
                  network.name(feed.node()),
                  feed.input().isEmpty()
                      ? "the transmitter"
                      : network.arcName(feed.input().getAsInt()),
                  network.arcName(feed.output())));
    }
    for (Lighting.Arrival arrival : light.arrivals()) {
      out.println(
          "    %s receives after %s"
              .formatted(network.name(arrival.destination()), LightWords.of(arrival)));
    }
    darkDestinations(instance, light);
  }

  private void darkDestinations(Instance instance, Lighting light) {
    for (DarkDestination dark : light.dark()) {
      out.println(
          "    %s is dark: %s"
              .formatted(
                  instance.network().name(dark.node()), LightWords.of(dark, instance.hardware())));
    }
  }

  private void figures(Instance instance, Design design, Verdict verdict) {
    Network network = instance.network();
    if (network.hasKm()) {
      LongestRoute longest = LongestRoute.within(instance, design::contains);
      out.println(
          "  longest_km: %s, the shortest path to %s %s"
              .formatted(
                  LightWords.length(longest.km()),
                  network.name(longest.destination()),
                  occasion(instance, longest.outage().cause())));
    }
    verdict
        .worstLossDb()
        .ifPresent(
            db ->
                out.println(
                    "  worst_loss_db: " + LightWords.loss(db) + ", in the lightings found"));
  }

  private static String splitters(Instance instance) {
    int count = instance.splitters().count();
    if (count == 0 || count == instance.network().nodeCount()) {
      return count == 0 ? "none" : "all nodes";
    }
    return count > MOST_SPLITTERS_NAMED
        ? count + " nodes"
        : names(instance.network(), instance.splitters().nodes());
  }

  /** In the form that {@code verify --arcs} takes. */
  private static String arcs(Network network, Design design) {
    return new NodeLists(network).writeArcs(design.arcs());
  }

  private static String link(Network network, int link) {
    return new NodeLists(network).writeLink(link);
  }

  private static String names(Network network, int[] nodes) {
    return new NodeLists(network).writeNodes(nodes);
  }
}
