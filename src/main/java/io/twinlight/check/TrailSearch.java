package io.twinlight.check;

import static io.twinlight.check.DesignGraph.NONE;
import static io.twinlight.check.DesignGraph.SOURCE;
import static io.twinlight.check.FeedForest.TRANSMITTER;

import com.google.common.math.LongMath;
import java.util.Arrays;

/**
 * Decides whether some arcs have a lighting within a reach or a power budget, where counting the
 * arcs at each node no longer tells.
 *
 * <p>In any lighting, the way to a destination follows what is lit for the earlier ones, and then a
 * trail of further arcs. So the search picks a destination without light, and tries each such
 * trail, from its end backwards. It leaves out what {@link RouteBounds} rules out, and loops that a
 * lighting with the fewest arcs would not have. The destination that has failed most often goes
 * first, which spares trying all combinations of trails that have nothing to do with it.
 */
final class TrailSearch {
  /** What a unit of the {@link WorkBudget} is to the bounds, which visit each arc several times. */
  private static final int UNITS_TO_BOUND_AN_ARC = 4;

  private static final int UNITS_OF_A_STEP = 8;

  private final DesignGraph graph;
  private final WorkBudget budget;
  private final PartialLighting lit;
  private final boolean[] free;
  private final int[] firstIn;
  private final int[] nextIn;
  private final long[] failures;
  private long unitsToLeave;
  private boolean prefersShort;

  TrailSearch(DesignGraph graph, boolean[] usable, WorkBudget budget) {
    this.graph = graph;
    this.budget = budget;
    lit = new PartialLighting(graph);
    free = new boolean[graph.arcCount()];
    firstIn = new int[graph.nodeCount()];
    nextIn = new int[graph.arcCount()];
    failures = new long[graph.destinationCount() + 1];
    Arrays.fill(firstIn, NONE);
    for (int arc = graph.arcCount() - 1; arc >= 0; arc--) {
      if (usable[arc] && graph.head(arc) != SOURCE) {
        free[arc] = true;
        nextIn[arc] = firstIn[graph.head(arc)];
        firstIn[graph.head(arc)] = arc;
      }
    }
  }

  /** Searches from the start with so much of the budget. Earlier runs improve its order. */
  LitSubset run(long units) {
    unitsToLeave = budget.unitsLeft() - units;
    RouteBounds bounds = bounds();
    return bounds.lacksPower() ? LitSubset.IMPOSSIBLE : serveRest(bounds);
  }

  /**
   * Starts anew with twice the work each time, as one bad early trail can take very long to undo.
   * Every other run prefers short trails to low loss, which leaves more arcs for the later ones.
   */
  LitSubset restart(long firstUnits, long allUnits) {
    long end = budget.unitsLeft() - allUnits;
    LitSubset found = LitSubset.UNDECIDED;
    long units = Math.max(1, firstUnits);
    while (found == LitSubset.UNDECIDED && budget.unitsLeft() > end) {
      prefersShort = !prefersShort;
      found = run(Math.min(units, budget.unitsLeft() - end));
      units = LongMath.saturatedMultiply(units, 2);
    }
    return found;
  }

  private RouteBounds bounds() {
    budget.spend((long) UNITS_TO_BOUND_AN_ARC * graph.arcCount());
    return new RouteBounds(graph, lit, free, prefersShort);
  }

  private LitSubset serveRest(RouteBounds bounds) {
    int hardest = NONE;
    int itsInput = NONE;
    for (int node = 1; node <= graph.destinationCount(); node++) {
      if (lit.awaitsLight(node)) {
        int input = bestInput(node, bounds);
        if (input == NONE) {
          failures[node]++;
          return LitSubset.IMPOSSIBLE;
        }
        if (hardest == NONE
            || failures[node] > failures[hardest]
            || (failures[node] == failures[hardest] && bounds.isBetter(itsInput, input))) {
          hardest = node;
          itsInput = input;
        }
      }
    }
    if (hardest == NONE) {
      return LitSubset.of(lit.toForest());
    }
    LitSubset found = new Trail(hardest, bounds).feed(hardest, 0, 0);
    failures[hardest]++;
    return found;
  }

  private int bestInput(int node, RouteBounds bounds) {
    int best = NONE;
    for (int arc = firstIn[node]; arc != NONE; arc = nextIn[arc]) {
      if (bounds.allows(arc, 0) && (best == NONE || bounds.isBetter(arc, best))) {
        best = arc;
      }
    }
    return best;
  }

  /** The inputs of the node that the bounds allow, best first. */
  private int[] inputs(int node, double kmToGo, RouteBounds bounds) {
    int count = 0;
    for (int arc = firstIn[node]; arc != NONE; arc = nextIn[arc]) {
      count++;
    }
    int[] inputs = new int[count];
    count = 0;
    for (int arc = firstIn[node]; arc != NONE; arc = nextIn[arc]) {
      if (bounds.allows(arc, kmToGo)) {
        int place = count++;
        for (; place > 0 && bounds.isBetter(arc, inputs[place - 1]); place--) {
          inputs[place] = inputs[place - 1];
        }
        inputs[place] = arc;
      }
    }
    return count == inputs.length ? inputs : Arrays.copyOf(inputs, count);
  }

  /**
   * Free arcs that lead to one destination. Its <em>gains</em> are its visits of a splitter, and
   * its first of each destination that it serves in passing. A loop without a gain is of no use.
   */
  private final class Trail {
    private final int destination;
    private final RouteBounds bounds;

    /** From the destination backwards. */
    private final int[] arcs = new int[graph.arcCount()];

    /** For each node, the count of gains at its latest visit, or {@code NONE}. */
    private final int[] gainsAtVisit = new int[graph.nodeCount()];

    private int length;

    Trail(int destination, RouteBounds bounds) {
      this.destination = destination;
      this.bounds = bounds;
      Arrays.fill(gainsAtVisit, NONE);
      gainsAtVisit[destination] = 0;
    }

    /** Tries each way to bring light to the node at which the trail starts so far. */
    LitSubset feed(int start, double km, int gains) {
      if (budget.unitsLeft() <= unitsToLeave) {
        return LitSubset.UNDECIDED;
      }
      budget.spend(UNITS_OF_A_STEP);
      if (start == SOURCE) {
        return lightFrom(TRANSMITTER);
      }
      for (int input : inputs(start, km, bounds)) {
        LitSubset found = bounds.canFeedMore(input) ? lightFrom(input) : prepend(input, km, gains);
        if (found != LitSubset.IMPOSSIBLE) {
          return found;
        }
      }
      return LitSubset.IMPOSSIBLE;
    }

    private LitSubset prepend(int arc, double km, int gains) {
      int node = graph.tail(arc);
      int earlier = gainsAtVisit[node];
      if (earlier != NONE && !mayPassAgain(node, gains - earlier)) {
        return LitSubset.IMPOSSIBLE;
      }
      boolean isServed = earlier == NONE && lit.awaitsLight(node) && !graph.keepsInput(node);
      gainsAtVisit[node] = isServed || graph.splits(node) ? gains + 1 : gains;
      free[arc] = false;
      arcs[length++] = arc;
      LitSubset found = feed(node, km + graph.km(arc), gainsAtVisit[node]);
      length--;
      free[arc] = true;
      gainsAtVisit[node] = earlier;
      return found;
    }

    private boolean mayPassAgain(int node, int gainsOfLoop) {
      if (node == destination && !graph.keepsInput(node)) {
        return false;
      }
      return graph.splits(node) ? !lit.needsOneInputOnly(node) : gainsOfLoop > 0;
    }

    private LitSubset lightFrom(int feeder) {
      for (int i = length - 1; i >= 0; i--) {
        lit.light(arcs[i], i == length - 1 ? feeder : arcs[i + 1]);
      }
      LitSubset found = serveRest(bounds());
      for (int i = 0; i < length; i++) {
        lit.darkenLast();
      }
      return found;
    }
  }
}
