package io.twinlight.check;

import static io.twinlight.check.DesignGraph.NONE;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Checks a design from any source, and shares only the definitions with the methods.
 *
 * <p>A design is <em>valid</em> when each destination has two link-disjoint paths in it (one,
 * without protection), no node that cannot split has more arcs out than in, and the source reaches
 * every arc. It is <em>restorable</em> when, after any one cut, some of the remaining arcs serve
 * all destinations at once under the same rules. By Menger's theorem, two link-disjoint paths exist
 * exactly when no cut separates the destination, so one pass over the cuts answers both.
 *
 * <p>Under {@code node} and {@code srlg}, both checks also hold after each such failure, for the
 * destinations that it does not excuse. No design may use a taken arc.
 *
 * <p>Limits on the nodes change only how many arcs may leave each. A reach or a power budget leaves
 * validity alone, and asks for a lighting within it, also while nothing has failed.
 *
 * <p>Validity is always decided. Restorability can take exponential work, so past a fixed count of
 * that the verdict is {@link Verdict#undecided}.
 */
public final class Verifier {
  private static final Comparator<Failure> IN_ORDER =
      Comparator.comparing(Failure::kind).thenComparingInt(Failure::id);

  private final Instance instance;
  private final Design design;
  private final Network network;
  private final DesignGraph graph;
  private final ReachedSubgraph intact;
  private final WorkBudget budget;
  private final List<String> violations = new ArrayList<>();
  private final List<Integer> darkLinks = new ArrayList<>();
  private final List<Failure> darkNodesOrGroups = new ArrayList<>();
  private final List<Failure> undecided = new ArrayList<>();
  private final BitSet reported = new BitSet();

  private Verifier(Instance instance, Design design, WorkBudget budget) {
    this.instance = instance;
    this.design = design;
    network = instance.network();
    graph = new DesignGraph(instance, design);
    intact = new ReachedSubgraph(graph, graph.arcsWithout(NONE));
    this.budget = budget;
  }

  public static Verdict verify(Instance instance, Design design) {
    return verify(instance, design, WorkBudget.forOneDesign());
  }

  static Verdict verify(Instance instance, Design design, WorkBudget budget) {
    Network network = instance.network();
    for (int i = 0; i < design.size(); i++) {
      if (!exists(design.arc(i), network)) {
        int[] known = Arrays.stream(design.arcs()).filter(arc -> exists(arc, network)).toArray();
        return new Verdict(
            Design.of(known).cost(network),
            List.of("the network has no arc with id " + design.arc(i)),
            List.of(),
            instance.protection());
      }
    }
    Verifier verifier = new Verifier(instance, design, budget);
    verifier.checkTakenArcs();
    verifier.checkReach();
    verifier.checkSplitting();
    if (instance.protection().hasFailures()) {
      verifier.checkCuts();
      boolean survivesEveryCut = verifier.darkLinks.isEmpty() && verifier.undecided.isEmpty();
      for (Failure failure : instance.failures().beyondLinkCuts()) {
        verifier.checkFailure(failure, survivesEveryCut);
      }
    }
    if (instance.hardware().isUnlimited() || !verifier.violations.isEmpty()) {
      return verifier.verdict(Verdict.Whole.UNCHECKED, OptionalDouble.empty());
    }
    // Arcs that are reachable and balanced can all be lit, as LightingBuilder shows.
    return instance.hardware().limitsRoutes()
        ? verifier.checkRoutes()
        : verifier.verdict(Verdict.Whole.LIT, OptionalDouble.empty());
  }

  /** What is dark without the reach and the power budget is dark with them. The rest is open. */
  private Verdict checkRoutes() {
    RouteCheck routes = new RouteCheck(instance, design, budget);
    undecided.clear();
    for (Failure failure : instance.failures().all()) {
      boolean isCut = failure.kind() == Failure.Kind.LINK;
      if (isCut ? darkLinks.contains(failure.id()) : darkNodesOrGroups.contains(failure)) {
        continue;
      }
      LitSubset lit = routes.after(failure);
      if (lit == LitSubset.UNDECIDED) {
        undecided.add(failure);
      } else if (lit == LitSubset.IMPOSSIBLE && isCut) {
        darkLinks.add(failure.id());
      } else if (lit == LitSubset.IMPOSSIBLE) {
        darkNodesOrGroups.add(failure);
      }
    }
    Verdict verdict = verdict(routes.whole(), OptionalDouble.empty());
    return verdict.passed() && instance.hardware().has(Limit.POWER_BUDGET)
        ? verdict(routes.whole(), OptionalDouble.of(routes.worstLossDb()))
        : verdict;
  }

  private Verdict verdict(Verdict.Whole whole, OptionalDouble worstLossDb) {
    darkLinks.sort(null);
    darkNodesOrGroups.sort(IN_ORDER);
    undecided.sort(IN_ORDER);
    boolean isValid = violations.isEmpty();
    return new Verdict(
        design.cost(network),
        violations,
        isValid ? darkLinks : List.of(),
        instance.protection(),
        isValid ? darkNodesOrGroups : List.of(),
        isValid ? undecided : List.of(),
        whole,
        worstLossDb);
  }

  private void checkTakenArcs() {
    for (int i = 0; i < design.size(); i++) {
      if (instance.taken().contains(design.arc(i))) {
        violations.add("arc " + network.arcName(design.arc(i)) + " is taken");
      }
    }
  }

  private static boolean exists(int arc, Network network) {
    return arc >= 0 && arc < network.arcCount();
  }

  private void checkReach() {
    for (int node = 1; node <= graph.destinationCount(); node++) {
      if (!intact.includes(node) && isFirstFaultOf(graph.networkNode(node))) {
        violations.add("destination " + name(node) + " has no path from the source");
      }
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (!intact.includes(graph.tail(arc))) {
        String name = network.arcName(graph.networkArc(arc));
        violations.add("arc " + name + " cannot be reached from the source");
      }
    }
  }

  private void checkSplitting() {
    int[] inputs = new int[graph.nodeCount()];
    int[] outputs = new int[graph.nodeCount()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      inputs[graph.head(arc)]++;
      outputs[graph.tail(arc)]++;
    }
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (outputs[node] > 0 && !graph.canFeed(node, inputs[node], outputs[node])) {
        violations.add(
            "node %s %s, but has %s in and %s out"
                .formatted(name(node), rule(node), inputs[node], outputs[node]));
      }
    }
  }

  private String rule(int node) {
    if (graph.splits(node)) {
      return "has a fan-out of " + graph.outputsPerInput(node);
    }
    return graph.keepsInput(node)
        ? "cannot split and needs an input of its own to receive under drop-or-continue"
        : "cannot split";
  }

  /** Goes outwards from the source, as the answer for one cut often serves the next ones too. */
  private void checkCuts() {
    boolean[] settled = new boolean[graph.arcCount()];

    for (int i = 0; i < intact.nodeCount(); i++) {
      for (int arc = graph.firstOut(intact.node(i)); arc != NONE; arc = graph.nextOut(arc)) {
        if (!settled[arc]) {
          checkCut(arc, settled);
        }
      }
    }
  }

  private void checkCut(int cutArc, boolean[] settled) {
    int link = graph.link(cutArc);
    boolean[] remaining = graph.arcsWithout(link);
    // Restorability means nothing for an invalid design, so spare the search.
    LitSubset lit =
        violations.isEmpty()
            ? LitSubsetSearch.find(graph, remaining, budget)
            : LitSubset.IMPOSSIBLE;
    if (lit == LitSubset.UNDECIDED) {
      undecided.add(Failure.link(link));
    } else if (lit == LitSubset.IMPOSSIBLE) {
      darkLinks.add(link);
      reportSeparated(new ReachedSubgraph(graph, remaining), link);
    }
    boolean[] needed = lit.arcs().orElse(remaining);
    for (int arc = 0; arc < settled.length; arc++) {
      if (!needed[arc]) {
        int opposite = graph.opposite(arc);
        settled[arc] |= opposite == NONE || !needed[opposite];
      }
    }
  }

  private void reportSeparated(ReachedSubgraph afterCut, int link) {
    for (int node = 1; node <= graph.destinationCount(); node++) {
      if (!afterCut.includes(node) && isFirstFaultOf(graph.networkNode(node))) {
        violations.add(
            "destination "
                + name(node)
                + " lacks two link-disjoint paths: all use the link "
                + instance.failures().name(Failure.link(link)));
      }
    }
  }

  private void checkFailure(Failure failure, boolean survivesEveryCut) {
    Failures failures = instance.failures();
    int[] links = failures.links(failure);
    int[] needed = failures.neededDestinations(failure);
    // A failure that takes one link of the design, or none, is no worse than that link's cut.
    if (needed.length == 0 || (countReserved(links) <= 1 && survivesEveryCut)) {
      return;
    }
    DamagedDesign rest = new DamagedDesign(instance, design, failures.outage(failure), needed);
    LitSubset lit = violations.isEmpty() ? rest.balance(budget) : LitSubset.IMPOSSIBLE;
    if (lit == LitSubset.UNDECIDED) {
      undecided.add(failure);
    } else if (lit == LitSubset.IMPOSSIBLE) {
      darkNodesOrGroups.add(failure);
      reportParted(rest, failure);
    }
  }

  private void reportParted(DamagedDesign rest, Failure failure) {
    for (int destination : rest.partedDestinations()) {
      if (isFirstFaultOf(destination)) {
        violations.add(
            "destination %s has no path once %s fails"
                .formatted(network.name(destination), instance.failures().describe(failure)));
      }
    }
  }

  private int countReserved(int[] links) {
    int count = 0;
    for (int link : links) {
      int arc = Network.forwardArc(link);
      count += design.contains(arc) || design.contains(Network.opposite(arc)) ? 1 : 0;
    }
    return count;
  }

  /** One sentence for each destination is enough. */
  private boolean isFirstFaultOf(int destination) {
    boolean isFirst = !reported.get(destination);
    reported.set(destination);
    return isFirst;
  }

  private String name(int node) {
    return network.name(graph.networkNode(node));
  }
}
