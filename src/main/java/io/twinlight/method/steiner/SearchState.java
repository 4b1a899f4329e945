package io.twinlight.method.steiner;

import io.twinlight.method.Deadline;
import io.twinlight.method.heuristic.RuinAndRecreateSearch;
import io.twinlight.method.steiner.SubsetProgram.Result;
import io.twinlight.method.support.CostPrecision;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.RemainingInstance;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.BitSet;

/**
 * What the steps of a {@link SteinerTreeSearch} share: the links left, the best tree and the bound.
 */
final class SearchState {
  /** Of the relaxation, in flows and heights looked at. That is about a minute. */
  private static final long MOST_WORK = 30_000_000_000L;

  private static final long EXCHANGES_PER_TERMINAL = 500;

  private final Deadline deadline;
  private final CostPrecision precision;
  private RemainingInstance remaining;
  private double cost;
  private double bound;
  private long work;

  /** The place among the terminals of the root whose ascent has given the highest bound. */
  private int bestRoot;

  private double bestAscent;

  SearchState(RemainingInstance start, Deadline deadline) {
    this.deadline = deadline;
    precision = new CostPrecision(start.instance().network());
    remaining = start;
    cost = start.cost();
  }

  /** A search of its own among the links of these arcs and of the best tree. */
  SearchState within(BitSet arcs) {
    SearchState part =
        new SearchState(new RemainingInstance(instance(), design()).keepOnly(arcs), deadline);
    part.bestRoot = bestRoot;
    return part;
  }

  /** Takes the best tree of a search {@link #within} this one, if it is cheaper. */
  void offerBestOf(SearchState part) {
    offer(part.remaining.expand(part.design()));
  }

  void offer(Design design) {
    remaining = remaining.withCheaper(design);
    cost = remaining.cost();
  }

  /** Keeps the best tree, and those of these links that are needed. Nodes and links get new ids. */
  void keepOnly(BitSet arcs) {
    if (isOpen()) {
      BitSet needed = SpecialDistanceReduction.whereItPays(instance(), arcs, design(), deadline);
      if (isOpen()) {
        remaining = remaining.keepOnly(needed);
        cost = remaining.cost();
      }
    }
  }

  void raiseBound(double other) {
    bound = Math.max(bound, other);
  }

  NestedCutAscent ascendFromBestRoot() {
    return ascendFrom(bestRoot);
  }

  NestedCutAscent ascendFrom(int place) {
    IntList terminals = new IntList();
    terminals.add(instance().session().source());
    terminals.addAll(instance().session().destinations());
    int root = terminals.swapRemove(place);
    NestedCutAscent ascent = new NestedCutAscent(network(), root, terminals.toArray(), deadline);
    if (ascent.bound() > bestAscent) {
      bestAscent = ascent.bound();
      bestRoot = place;
    }
    raiseBound(ascent.bound());
    return ascent;
  }

  /** Runs a {@link SubsetProgram} for trees below a limit, and keeps what it finds. */
  Result searchSubsets(NestedCuts cuts, double limit, long steps) {
    if (!isOpen()) {
      return Result.UNFINISHED;
    }
    SubsetProgram program = new SubsetProgram(network(), cuts, limit);
    Result result = program.run(steps, deadline);
    if (result == Result.FOUND) {
      BitSet nodes = new BitSet();
      nodes.set(cuts.root());
      Arrays.stream(program.tree()).map(network()::head).forEach(nodes::set);
      offer(new GreedyTrees(instance()).cheapestWithin(nodes, network()::cost));
    }
    return result;
  }

  /**
   * The same with the cuts of an ascent and the cutoff, which proves the best tree if it finishes.
   */
  void searchSubsets(long steps) {
    if (isOpen()) {
      NestedCutAscent ascent = ascendFromBestRoot();
      if (isOpen() && searchSubsets(ascent.cuts(), cutoff(), steps) != Result.UNFINISHED) {
        markProved();
      }
    }
  }

  /** Exchanges paths, and then nodes. An exchange of nodes spans all arcs of the tree anew. */
  void improveLocally(long patiencePerTerminal, long mostSpannedArcs) {
    if (isOpen()) {
      offer(
          new RuinAndRecreateSearch(instance(), deadline)
              .improve(design(), patiencePerTerminal * terminalCount()));
    }
    if (isOpen()) {
      long moves =
          Math.min(EXCHANGES_PER_TERMINAL * terminalCount(), mostSpannedArcs / design().size());
      offer(new NodeExchangeSearch(instance()).improve(design(), moves, deadline));
    }
  }

  void markProved() {
    raiseBound(cost);
  }

  void addWork(long more) {
    work += more;
  }

  long work() {
    return work;
  }

  boolean hasWorkLeft() {
    return work < MOST_WORK;
  }

  boolean isProved() {
    return bound >= cutoff();
  }

  boolean isOpen() {
    return !isProved() && !deadline.hasPassed();
  }

  /** Only trees that cost less are of interest. */
  double cutoff() {
    return precision.cutoff(cost);
  }

  double bound() {
    return bound;
  }

  double cost() {
    return cost;
  }

  Deadline deadline() {
    return deadline;
  }

  RemainingInstance remaining() {
    return remaining;
  }

  Instance instance() {
    return remaining.instance();
  }

  Network network() {
    return instance().network();
  }

  Design design() {
    return remaining.design();
  }

  int terminalCount() {
    return instance().session().destinationCount() + 1;
  }
}
