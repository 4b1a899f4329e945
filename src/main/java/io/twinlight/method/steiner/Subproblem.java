package io.twinlight.method.steiner;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The trees that hold some further nodes and none of some arcs, with the {@link FlowRelaxation}
 * that bounds them. Bounds hold only for those that undercut the best tree.
 *
 * <p>An arc that is ruled out gets the best tree's cost, which keeps every number finite.
 */
final class Subproblem {
  /** The first scale, times the distance that heights have to go: a typical path, or the gap. */
  private static final double SCALE = 0.7;

  /** Keeps a greedy tree from straying over arcs that seem free. */
  private static final double LOWEST_PRICE = 0.01;

  private final SearchState state;
  private final Network network;
  private final int root;
  private final FlowRelaxation relaxation;
  private final double[] costs;
  private double bound;

  /**
   * All trees on the state's links, which must stay while this is in use. The bound must leave a
   * gap.
   */
  Subproblem(SearchState state, NestedCutAscent ascent) {
    this.state = state;
    network = state.network();
    NestedCuts cuts = ascent.cuts();
    root = cuts.root();
    // The median, as a few arcs may be far dearer than all that are in doubt.
    double[] paid =
        Arrays.stream(state.design().arcs())
            .mapToDouble(network::cost)
            .filter(cost -> cost > 0)
            .sorted()
            .toArray();
    double typicalPath = paid[paid.length / 2] * paid.length / cuts.terminals().length;
    double distance = Math.min(typicalPath, 2 * (state.cost() - cuts.bound()));
    relaxation = new FlowRelaxation(network, cuts, ascent.ranks(), SCALE / distance);
    costs = NestedCutAscent.costsOf(network);
    bound = cuts.bound();
  }

  private Subproblem(Subproblem parent, int node) {
    state = parent.state;
    network = parent.network;
    root = parent.root;
    relaxation = new FlowRelaxation(parent.relaxation, node);
    costs = parent.costs.clone();
    bound = parent.bound;
  }

  /** A new subproblem, of the trees that also hold this node, which is no terminal yet. */
  Subproblem with(int node) {
    return new Subproblem(this, node);
  }

  void ruleOutNode(int node) {
    for (int i = 0; i < network.degree(node); i++) {
      ruleOut(network.outArc(node, i));
      ruleOut(Network.opposite(network.outArc(node, i)));
    }
  }

  /** Rules out the arcs that these cuts of its own allow in no tree below the cutoff. */
  void ruleOutBy(NestedCuts cuts) {
    double[] bounds = cuts.arcBounds();
    for (int arc = 0; arc < bounds.length; arc++) {
      if (bounds[arc] >= state.cutoff()) {
        ruleOut(arc);
      }
    }
  }

  void ruleOut(int arc) {
    relaxation.ruleOut(arc);
    costs[arc] = state.cost();
  }

  FlowRelaxation relaxation() {
    return relaxation;
  }

  double bound() {
    return bound;
  }

  /** What the bound lacks to rule out all its trees. */
  double gap() {
    return state.cutoff() - bound;
  }

  /** Goes on with the relaxation, and raises the bound. Empty once the deadline has passed. */
  Optional<NestedCuts> advance(int rounds) {
    long before = relaxation.work();
    if (!relaxation.advance(rounds, state.deadline())) {
      return Optional.empty();
    }
    state.addWork(relaxation.work() - before);
    Optional<NestedCuts> cuts =
        HeightRepair.cutsOf(
            network, root, relaxation.terminals(), costs, relaxation.heights(), state.deadline());
    cuts.ifPresent(found -> bound = Math.max(bound, found.bound()));
    return cuts;
  }

  /** A greedy tree, to which a link is all but free if its value times the trust reaches 1. */
  Design guidedTree(int terminalIndex, double trust) {
    return new GreedyTrees(state.instance())
        .grow(
            relaxation.terminals()[terminalIndex],
            arc -> {
              double value = relaxation.value(arc) + relaxation.value(Network.opposite(arc));
              return network.cost(arc) * Math.max(LOWEST_PRICE, 1 - trust * value);
            });
  }

  /** The undecided node that is most in doubt and sends on the most, unless all are decided. */
  OptionalInt branchingNode() {
    OptionalInt best = OptionalInt.empty();
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int node = 0; node < network.nodeCount(); node++) {
      double in = 0;
      double out = 0;
      boolean canBeEntered = false;
      for (int i = 0; i < network.degree(node); i++) {
        int arc = network.outArc(node, i);
        in += relaxation.value(Network.opposite(arc));
        out += relaxation.value(arc);
        canBeEntered |= !relaxation.isRuledOut(Network.opposite(arc));
      }
      double score = out * in * (1 - in);
      if (canBeEntered && !relaxation.isTerminal(node) && score > bestScore) {
        best = OptionalInt.of(node);
        bestScore = score;
      }
    }
    return best;
  }

  /**
   * Once all nodes are decided, a tree that is no dearer than any of the subproblem. It spans the
   * terminals, and passes other nodes only if those are not connected.
   */
  Design spanningTree() {
    BitSet allNodes = new BitSet();
    allNodes.set(0, network.nodeCount());
    return new GreedyTrees(state.instance())
        .cheapestWithin(
            allNodes,
            arc -> relaxation.isTerminal(network.head(arc)) ? network.cost(arc) : Double.MAX_VALUE);
  }
}
