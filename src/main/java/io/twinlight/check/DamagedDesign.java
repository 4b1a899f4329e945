package io.twinlight.check;

import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Outage;
import io.twinlight.problem.Session;
import java.util.Optional;
import java.util.stream.IntStream;

/** What is left of a design without some links, and whether it serves some of the destinations. */
final class DamagedDesign {
  private final DesignGraph graph;
  private final boolean[] usable;

  /** There must be at least one destination. */
  DamagedDesign(Instance instance, Design design, Outage outage, int[] destinations) {
    Session served = new Session(instance.session().source(), destinations);
    graph = new DesignGraph(instance.withSession(served), design);
    usable = new boolean[graph.arcCount()];
    for (int arc = 0; arc < usable.length; arc++) {
      usable[arc] = !outage.takes(graph.networkArc(arc));
    }
  }

  /** The destinations to which no path is left. */
  int[] partedDestinations() {
    ReachedSubgraph reached = new ReachedSubgraph(graph, usable);
    return IntStream.rangeClosed(1, graph.destinationCount())
        .filter(node -> !reached.includes(node))
        .map(graph::networkNode)
        .toArray();
  }

  /** Leaves out the reach and the power budget, so what it rules out has no lighting either. */
  LitSubset balance(WorkBudget budget) {
    return LitSubsetSearch.find(graph, usable, budget);
  }

  LitSubset light(WorkBudget budget) {
    // Counting would do for limits on the nodes too, but trails find lightings without detours.
    if (graph.hardware().isUnlimited()) {
      return balance(budget);
    }
    TrailSearch search = new TrailSearch(graph, usable, budget);
    long firstTry = budget.unitsOfFirstTry(graph);
    LitSubset found = search.run(Math.min(budget.unitsLeft(), firstTry));
    if (found != LitSubset.UNDECIDED) {
      return found;
    }
    // Counting is the quicker where the nodes are the obstacle, and the limits on routes are loose.
    LitSubset balanced = balance(budget);
    if (balanced == LitSubset.IMPOSSIBLE) {
      return balanced;
    }
    // Half, so that one hard failure does not leave the easy ones undecided too.
    return forest(balanced)
        .filter(FeedForest::isWithinLimits)
        .map(LitSubset::of)
        .orElseGet(() -> search.restart(firstTry, budget.unitsLeft() / 2));
  }

  /** How to serve all these destinations at once, if that was found. */
  Optional<FeedForest> forest(LitSubset lit) {
    return lit.forest().or(() -> lit.arcs().map(arcs -> LightingBuilder.build(graph, arcs)));
  }
}
