package io.twinlight.method.steiner;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.RemainingInstance;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Solves the instances that are Steiner tree problems, or shrinks them as far as it can.
 *
 * <p>A round runs dual ascents from several terminals. Each guides a design, and the cheapest tree
 * on the links of those designs is the one to beat. Links that some ascent rules out are dropped,
 * then those that {@link SpecialDistanceReduction} finds, and rounds go on while that pays. {@link
 * SubsetProgram} then finishes most proofs. The others need the closer bounds of {@link
 * RelaxationSearch}, and at last {@link NodeBranching}.
 *
 * <p>This is sound only where {@link #suits} holds: there a design is a tree that can be directed
 * away from any terminal at the same cost, so a link that one root rules out is of no use to any.
 * Source: Polzin and Daneshmand, Improved algorithms for the Steiner problem in networks, Discrete
 * Applied Mathematics 112 (2001).
 */
public final class SteinerTreeSearch {
  /** An ascent keeps a number for each terminal and node. */
  private static final long MOST_DEPTHS = 4_000_000;

  /** The relaxation may keep a flow for each terminal and arc, which then take 240 MB. */
  private static final long MOST_FLOWS = 20_000_000;

  private static final int ROOTS = 16;

  /** A prime, which spreads the roots over terminals that are listed by place. */
  private static final long ROOT_STRIDE = 7919;

  /** Another round follows one that has left less than this share of the links. */
  private static final double PROGRESS = 0.9;

  /** The relaxation starts afresh on a smaller network if less than this share is left. */
  private static final double FRESH_START = 0.5;

  /** The price of a link without a tight arc, as a multiple of its cost. */
  private static final double DETOUR = 4;

  private static final long PATIENCE_PER_TERMINAL = 10;
  private static final long MOST_EXCHANGED_ARCS = 2_000_000;

  private static final long STEPS_TO_RECOMBINE = 2_000_000;
  private static final long FEW_STEPS = 2_000_000;
  private static final long FEW_STEPS_PER_ARC = 100;
  private static final long MANY_STEPS = 400_000_000;

  /** A branch gets this part of the rounds of the whole instance's last turn. */
  private static final int ROUNDS_PER_BRANCH_ROUND = 10;

  private static final int FEWEST_BRANCH_ROUNDS = 3;
  private static final double BRANCH_SCALE = 0.5;

  private final SearchState state;
  private int ascentCount;

  /** Builds a first design, whatever the deadline. */
  public SteinerTreeSearch(Instance instance, Deadline deadline) {
    state = new SearchState(withGreedyDesign(instance, deadline), deadline);
  }

  /** Reduces first, as the links of a design would have to stay. */
  private static RemainingInstance withGreedyDesign(Instance instance, Deadline deadline) {
    Network network = instance.network();
    BitSet allArcs = new BitSet();
    allArcs.set(0, network.arcCount());
    BitSet kept = SpecialDistanceReduction.whereItPays(instance, allArcs, Design.of(), deadline);
    Design greedy =
        new GreedyTrees(instance)
            .grow(
                instance.session().source(),
                arc ->
                    kept.get(Network.forwardArc(Network.linkOf(arc)))
                        ? network.cost(arc)
                        : Double.POSITIVE_INFINITY);
    RemainingInstance whole = new RemainingInstance(instance, greedy);
    return deadline.hasPassed() ? whole : whole.keepOnly(kept);
  }

  /** No protection, no taken arc, every node splits, and costs are the same in both directions. */
  public static boolean suits(Instance instance) {
    Network network = instance.network();
    return !instance.protection().hasFailures()
        && instance.taken().isEmpty()
        && (long) network.nodeCount() * instance.session().destinationCount() <= MOST_DEPTHS
        && IntStream.range(0, network.nodeCount()).allMatch(instance.splittingRule()::isUnlimited)
        && IntStream.range(0, network.arcCount())
            .allMatch(arc -> network.cost(arc) == network.cost(Network.opposite(arc)));
  }

  /** Searches until the design is proved best, the budget is used up, or the time is over. */
  public void run() {
    do {
      shrinkRepeatedly();
      state.searchSubsets(Math.max(FEW_STEPS, FEW_STEPS_PER_ARC * state.network().arcCount()));
    } while (state.isOpen() && possibleFlows() <= MOST_FLOWS && relaxAndShrink());
    if (possibleFlows() > MOST_FLOWS) {
      state.improveLocally(PATIENCE_PER_TERMINAL, MOST_EXCHANGED_ARCS);
      shrinkRepeatedly();
      state.searchSubsets(MANY_STEPS);
    }
  }

  public boolean isProved() {
    return state.isProved();
  }

  /** No design cheaper than the best one costs less. */
  public double bound() {
    return Math.min(state.bound(), state.cost());
  }

  /** Holds the best design, and an optimal one. */
  public RemainingInstance remaining() {
    return state.remaining();
  }

  private void shrinkRepeatedly() {
    for (int links = Integer.MAX_VALUE;
        state.isOpen() && state.network().linkCount() < PROGRESS * links; ) {
      links = state.network().linkCount();
      state.keepOnly(promisingLinks());
    }
  }

  /** Tells whether the network has shrunk enough for a fresh start, and branches if not. */
  private boolean relaxAndShrink() {
    NestedCutAscent ascent = state.ascendFromBestRoot();
    if (!state.isOpen()) {
      return false;
    }
    Subproblem whole = new Subproblem(state, ascent);
    int rounds = new RelaxationSearch(state, whole).run();
    state.improveLocally(PATIENCE_PER_TERMINAL, MOST_EXCHANGED_ARCS);
    if (!state.isOpen()) {
      return false;
    }
    BitSet links = promisingLinks();
    int linkCount = state.network().linkCount();
    for (int link = 0; link < linkCount; link++) {
      int arc = Network.forwardArc(link);
      if (!links.get(arc)) {
        whole.ruleOut(arc);
        whole.ruleOut(Network.opposite(arc));
      } else if (whole.relaxation().isRuledOut(arc)
          && whole.relaxation().isRuledOut(Network.opposite(arc))) {
        links.clear(arc);
      }
    }
    boolean hasShrunk = links.cardinality() + state.design().size() < FRESH_START * linkCount;
    // A relaxation that has not passed its own start would make poor branches.
    if (!hasShrunk && whole.bound() > ascent.bound()) {
      whole.relaxation().multiplyScale(BRANCH_SCALE);
      new NodeBranching(state, Math.max(FEWEST_BRANCH_ROUNDS, rounds / ROUNDS_PER_BRANCH_ROUND))
          .run(whole);
    }
    state.keepOnly(links);
    return hasShrunk && state.hasWorkLeft();
  }

  /** The forward arcs of the links that a round of ascents leaves. It also looks for designs. */
  private BitSet promisingLinks() {
    Network network = state.network();
    GreedyTrees greedy = new GreedyTrees(state.instance());
    BitSet used = new BitSet();
    double[] linkBounds = new double[network.linkCount()];
    for (int i = 0; i < Math.min(ROOTS, state.terminalCount()) && state.isOpen(); i++) {
      NestedCutAscent ascent =
          state.ascendFrom((int) (ascentCount++ * ROOT_STRIDE % state.terminalCount()));
      if (state.isOpen()) {
        NestedCuts cuts = ascent.cuts();
        double[] bounds = cuts.arcBounds();
        Arrays.setAll(linkBounds, link -> Math.max(linkBounds[link], lesser(bounds, link)));
        Design guided =
            greedy.grow(
                cuts.root(), arc -> network.cost(arc) * (cuts.reducedCost(arc) == 0 ? 1 : DETOUR));
        Arrays.stream(guided.arcs()).forEach(used::set);
        state.offer(guided);
      }
    }
    if (state.isOpen()) {
      SearchState union = state.within(used);
      union.searchSubsets(STEPS_TO_RECOMBINE);
      state.offerBestOf(union);
    }
    BitSet promising = new BitSet();
    for (int link = 0; link < linkBounds.length; link++) {
      promising.set(Network.forwardArc(link), linkBounds[link] < state.cutoff());
    }
    return promising;
  }

  private static double lesser(double[] arcBounds, int link) {
    int arc = Network.forwardArc(link);
    return Math.min(arcBounds[arc], arcBounds[Network.opposite(arc)]);
  }

  private long possibleFlows() {
    return (long) state.terminalCount() * state.network().arcCount();
  }
}
