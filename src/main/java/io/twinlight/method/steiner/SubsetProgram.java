package io.twinlight.method.steiner;

import static io.twinlight.method.steiner.Subtrees.NONE;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.CostPrecision;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.method.support.ResettableIdSet;
import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the cheapest Steiner tree, if it costs less than a cutoff, by dynamic programming over sets
 * of terminals. For each set, smaller sets' subtrees are joined where they share a top, and then
 * extended by Dijkstra's algorithm. A subtree is dropped if {@link CompletionBound} takes it past
 * the cutoff or it exceeds the {@link SeparatorLimit}, and most sets are then never met.
 *
 * <p>Costs must be the same in both directions. For k terminals it takes O(3^k n + 2^k m log m) at
 * worst. Sources: Erickson, Monma and Veinott, Send-and-split method for minimum-concave-cost
 * network flows, Mathematics of Operations Research 12 (1987); for bounds on the rest, Hougardy,
 * Silvanus and Vygen, Dijkstra meets Steiner, Mathematical Programming Computation 9 (2017).
 */
final class SubsetProgram {
  enum Result {
    FOUND,
    NONE_BELOW_CUTOFF,
    UNFINISHED
  }

  /** Subtrees and pairs of sets together, which keeps the tables below about 150 MB. */
  private static final int MOST_ENTRIES = 3_000_000;

  // A run that is near its end may take some multiple of its steps.
  private static final double OVERRUN = 5;
  private static final double MOST_OVERRUN = 20;

  private static final int ROOT = -2;

  private final Network network;
  private final NestedCuts cuts;
  private final double cutoff;

  private final double tolerance;
  private final BitSet usableArcs = new BitSet();
  private final int[] terminalIndices;
  private final TerminalSets sets;
  private final JoinSchedule schedule;
  private final CompletionBound completion;
  private final SeparatorLimit separator;
  private final Subtrees subtrees = new Subtrees();

  /** For each solved set, its subtrees are those from the first number up to the second. */
  private int[] ranges = new int[64];

  // The best subtree so far at each top, for the present set: a join, or an arc to another top.
  private final ResettableIdSet labelled;
  private final double[] costs;
  private final int[] firstParts;
  private final int[] secondParts;
  private final int[] arcs;
  private final int[] numbers;
  private final IntList joinTops = new IntList();
  private final IntList settled = new IntList();
  private final MinHeap heap = new MinHeap();

  private final ResettableIdSet marked;
  private final IntList treeArcs = new IntList();
  private int set;
  private long steps;

  SubsetProgram(Network network, NestedCuts cuts, double cutoff) {
    this.network = network;
    this.cuts = cuts;
    this.cutoff = cutoff;
    tolerance = CostPrecision.RELATIVE * cutoff / 100;
    double[] arcBounds = cuts.arcBounds();
    for (int arc = 0; arc < arcBounds.length; arc++) {
      usableArcs.set(arc, arcBounds[arc] < cutoff);
    }
    int nodes = network.nodeCount();
    terminalIndices = new int[nodes];
    Arrays.fill(terminalIndices, NONE);
    terminalIndices[cuts.root()] = ROOT;
    for (int index = 0; index < cuts.terminals().length; index++) {
      terminalIndices[cuts.terminals()[index]] = index;
    }
    sets = new TerminalSets(cuts.terminals().length);
    schedule = new JoinSchedule(sets, nodes);
    completion = new CompletionBound(cuts);
    separator = new SeparatorLimit(network, cuts.root(), usableArcs);
    labelled = new ResettableIdSet(nodes);
    marked = new ResettableIdSet(nodes);
    costs = new double[nodes];
    firstParts = new int[nodes];
    secondParts = new int[nodes];
    arcs = new int[nodes];
    numbers = new int[nodes];
  }

  /**
   * Goes on until it has an answer, or has used up its memory, the time or the steps, which it may
   * overrun.
   */
  Result run(long mostSteps, Deadline deadline) {
    long counted = steps();
    while (steps() / overrun() < mostSteps && !isFull() && !deadline.hasPassed()) {
      set = schedule.next();
      if (set == JoinSchedule.NONE) {
        return Result.NONE_BELOW_CUTOFF;
      }
      if (solveSet()) {
        return Result.FOUND;
      }
      long searches = (steps() - counted) / network.arcCount();
      deadline.spend(searches);
      counted += searches * network.arcCount();
    }
    return Result.UNFINISHED;
  }

  /** The arcs of the tree found, directed away from the cuts' root, perhaps with repeats. */
  int[] tree() {
    treeArcs.clear();
    subtrees.listArcs(numbers[cuts.root()], treeArcs);
    return treeArcs.toArray();
  }

  /** The work so far, in units of about one arc looked at. */
  long steps() {
    return steps + schedule.steps() + separator.steps();
  }

  /** More sets wait than are solved while their number explodes. After that, the end is near. */
  private double overrun() {
    double ratio = schedule.solvedPerWaiting();
    return ratio < 1 ? 1 : Math.min(MOST_OVERRUN, OVERRUN * ratio);
  }

  private boolean isFull() {
    return subtrees.count() + schedule.pairCount() > MOST_ENTRIES;
  }

  /** Returns whether the set is that of all terminals, and has a tree from the root. */
  private boolean solveSet() {
    labelled.clear();
    joinTops.clear();
    if (set < cuts.terminals().length) {
      offerJoin(cuts.terminals()[set], 0, NONE, NONE);
    }
    schedule.forEachPair(set, this::joinAll);
    completion.select(sets, set);
    extend();
    int outsideCount = cuts.terminals().length - sets.size(set) + 1;
    steps += cuts.terminals().length + (long) settled.size() * sets.size(set) / 2;
    if (settled.isEmpty()) {
      return false;
    }
    keepUpTo(separatorLimit(outsideCount) + tolerance);
    return outsideCount == 1 && marked.contains(cuts.root());
  }

  private int joinAll(int first, int second) {
    marked.clear();
    for (int tree = ranges[2 * first]; tree < ranges[2 * first + 1]; tree++) {
      marked.add(subtrees.top(tree));
      numbers[subtrees.top(tree)] = tree;
    }
    for (int tree = ranges[2 * second]; tree < ranges[2 * second + 1]; tree++) {
      int top = subtrees.top(tree);
      if (marked.contains(top)) {
        offerJoin(top, subtrees.cost(numbers[top]) + subtrees.cost(tree), numbers[top], tree);
      }
    }
    return ranges[2 * first + 1] - ranges[2 * first] + ranges[2 * second + 1] - ranges[2 * second];
  }

  private void offerJoin(int top, double cost, int first, int second) {
    if (labelled.add(top)) {
      joinTops.add(top);
    } else if (cost >= costs[top]) {
      return;
    }
    costs[top] = cost;
    firstParts[top] = first;
    secondParts[top] = second;
    arcs[top] = NONE;
  }

  /** Lists the tops whose subtrees the bound allows, cheapest first. */
  private void extend() {
    heap.clear();
    settled.clear();
    for (int i = 0; i < joinTops.size(); i++) {
      heap.add(joinTops.get(i), costs[joinTops.get(i)]);
    }
    double dearest = Double.POSITIVE_INFINITY;
    while (!heap.isEmpty() && heap.minKey() <= dearest) {
      double cost = heap.minKey();
      int top = heap.removeMin();
      if (cost > costs[top] || cost + completion.ofRest(top) >= cutoff) {
        continue;
      }
      settled.add(top);
      if (isOutside(top)) {
        dearest = Math.min(dearest, cost + tolerance);
        continue;
      }
      steps += 3L * network.degree(top);
      for (int i = 0; i < network.degree(top); i++) {
        int in = Network.opposite(network.outArc(top, i));
        int tail = network.tail(in);
        double further = cost + network.cost(in);
        if (usableArcs.get(in) && (labelled.add(tail) || further < costs[tail])) {
          costs[tail] = further;
          arcs[tail] = in;
          heap.add(tail, further);
        }
      }
    }
  }

  private double separatorLimit(int outsideCount) {
    separator.clear();
    int cheapest = joinTops.get(0);
    for (int i = 0; i < joinTops.size(); i++) {
      int top = joinTops.get(i);
      separator.offer(top, costs[top]);
      cheapest = arcs[top] == NONE && costs[top] < costs[cheapest] ? top : cheapest;
    }
    if (arcs[cheapest] == NONE) {
      treeArcs.clear();
      subtrees.listArcs(firstParts[cheapest], treeArcs);
      subtrees.listArcs(secondParts[cheapest], treeArcs);
      for (int i = 0; i < treeArcs.size(); i++) {
        separator.offer(network.head(treeArcs.get(i)), costs[cheapest]);
      }
      steps += 3L * treeArcs.size();
    }
    double floor = costs[settled.get(0)] - tolerance;
    double ceiling = costs[settled.get(settled.size() - 1)];
    return separator.limit(floor, ceiling, this::isOutside, outsideCount);
  }

  /** Keeps the settled subtrees that nothing beats, marks their tops, and offers them for joins. */
  private void keepUpTo(double limit) {
    if (ranges.length < 2 * sets.count()) {
      ranges = Arrays.copyOf(ranges, 4 * sets.count());
    }
    ranges[2 * set] = subtrees.count();
    marked.clear();
    for (int i = 0; i < settled.size() && costs[settled.get(i)] <= limit; i++) {
      int top = settled.get(i);
      int arc = arcs[top];
      if (separator.isPricedBelow(top, costs[top] - tolerance)
          || (arc != NONE && !marked.contains(network.head(arc)))) {
        continue;
      }
      marked.add(top);
      numbers[top] =
          arc == NONE
              ? subtrees.addJoin(top, costs[top], firstParts[top], secondParts[top])
              : subtrees.addExtension(top, costs[top], numbers[network.head(arc)], arc);
      double room = cutoff - cuts.bound() - cuts.fromRoot(top);
      schedule.add(set, top, completion.excess(top, costs[top]), room);
    }
    ranges[2 * set + 1] = subtrees.count();
  }

  private boolean isOutside(int node) {
    int index = terminalIndices[node];
    return index != NONE && (index == ROOT || !sets.contains(set, index));
  }
}
