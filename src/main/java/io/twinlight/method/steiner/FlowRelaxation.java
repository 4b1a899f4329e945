package io.twinlight.method.steiner;

import com.google.common.primitives.Ints;
import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Approaches the optimum of the linear relaxation of a directed Steiner tree, where a dual ascent
 * stops a few percent short. Each terminal draws a unit of flow, and an arc's <em>value</em>, which
 * is paid for, is its largest flow. A terminal may draw from any of a higher rank, which leaves the
 * optimum as it is and keeps flows short.
 *
 * <p>The dual variables are <em>heights</em>, which fall from a terminal to zero. In turn, flows
 * grow uphill as far as the arcs' costs allow, and heights rise where flow is missing. The steps
 * are longer than the proof of convergence allows, so only {@link HeightRepair} makes a bound of
 * them.
 *
 * <p>A step takes O(km) for k terminals, but mostly a tenth of that: see {@link FlowTable}. Source:
 * Chambolle and Pock, A first-order primal-dual algorithm for convex problems with applications to
 * imaging, Journal of Mathematical Imaging and Vision 40 (2011).
 */
final class FlowRelaxation {
  private static final int STEPS_OF_A_ROUND = 24;

  /** An arc without flow is looked at once in so many steps. */
  private static final int IDLE_STEPS = 8;

  /** The change of a height for a missing unit of flow, times the node's arcs with flow. */
  private static final double HEIGHT_STEP = 0.65;

  /** Divided by the rounds so far, this is the least flow that a node starts to serve. */
  private static final double LEAST_FLOW = 0.15;

  private static final double LEAST_HEIGHT = 0.001;

  /** No solution needs more than 1. This only keeps steps that diverge finite. */
  private static final double HIGHEST_VALUE = 10;

  private static final int NO_RANK = Integer.MIN_VALUE;

  private final Network network;
  private final int[] terminals;

  /** By node. */
  private final int[] ranks;

  private final FlowTable table;
  private final boolean[] isRuledOut;
  private final double[] values;
  private final double[] valueSums;
  private final int[] busyDegrees;
  private final double[] wanted;

  /** Turns costs into heights. The higher it is, the faster flows move and the slower heights. */
  private double scale;

  private int summedSteps;
  private int roundCount = 4;
  private long work;

  /** Starts from the cuts of an ascent, with the ranks that it gave to the terminals. */
  FlowRelaxation(Network network, NestedCuts cuts, int[] terminalRanks, double scale) {
    this.network = network;
    this.scale = scale;
    terminals = cuts.terminals();
    ranks = new int[network.nodeCount()];
    Arrays.fill(ranks, NO_RANK);
    ranks[cuts.root()] = terminals.length;
    for (int index = 0; index < terminals.length; index++) {
      ranks[terminals[index]] = terminalRanks[index];
    }
    table = new FlowTable(network, terminals.length);
    isRuledOut = new boolean[network.arcCount()];
    values = new double[network.arcCount()];
    valueSums = new double[network.arcCount()];
    busyDegrees = new int[network.nodeCount()];
    wanted = new double[terminals.length];
    takeHeights(cuts);
  }

  /** A copy in which one more node is a terminal, of the lowest rank. */
  FlowRelaxation(FlowRelaxation other, int terminal) {
    network = other.network;
    scale = other.scale;
    roundCount = other.roundCount;
    terminals = Ints.concat(other.terminals, new int[] {terminal});
    ranks = other.ranks.clone();
    ranks[terminal] = -terminals.length;
    table = new FlowTable(other.table, terminals.length);
    isRuledOut = other.isRuledOut.clone();
    values = other.values.clone();
    valueSums = new double[network.arcCount()];
    busyDegrees = new int[network.nodeCount()];
    wanted = new double[terminals.length];
    table.serve(terminal, Ints.concat(table.served[terminal], new int[] {terminals.length - 1}));
    table.matchPlaces();
  }

  private void takeHeights(NestedCuts cuts) {
    IntList served = new IntList();
    for (int node = 0; node < ranks.length; node++) {
      served.clear();
      for (int index = 0; index < terminals.length; index++) {
        double[] depths = cuts.depths(index);
        if (terminals[index] == node || depths[node] < depths[cuts.root()]) {
          wanted[served.size()] = scale * (depths[cuts.root()] - depths[node]);
          served.add(index);
        }
      }
      table.serve(node, served.toArray());
      System.arraycopy(wanted, 0, table.heights[node], 0, served.size());
    }
    table.matchPlaces();
  }

  /** Without the root. Not a copy. */
  int[] terminals() {
    return terminals;
  }

  boolean isTerminal(int node) {
    return ranks[node] != NO_RANK;
  }

  void ruleOut(int arc) {
    isRuledOut[arc] = true;
    values[arc] = 0;
    Arrays.fill(table.flows[arc], 0);
  }

  boolean isRuledOut(int arc) {
    return isRuledOut[arc];
  }

  /** The flows and heights looked at so far. */
  long work() {
    return work;
  }

  long flowCount() {
    return table.size();
  }

  /** The mean over the second half of the last {@link #advance}. */
  double value(int arc) {
    return valueSums[arc] / summedSteps;
  }

  /** The same means by terminal and node, in units of cost. */
  double[][] heights() {
    double[][] means = new double[terminals.length][ranks.length];
    for (int node = 0; node < ranks.length; node++) {
      for (int place = 0; place < table.served[node].length; place++) {
        means[table.served[node][place]][node] =
            table.heightSums[node][place] / summedSteps / scale;
      }
    }
    return means;
  }

  void multiplyScale(double factor) {
    scale *= factor;
    for (double[] heights : table.heights) {
      for (int place = 0; place < heights.length; place++) {
        heights[place] *= factor;
      }
    }
  }

  /** Returns false if the deadline has passed, and there are then no means. */
  boolean advance(int rounds, Deadline deadline) {
    for (int round = 0; round < rounds; round++) {
      if (round == 0 || round == rounds / 2) {
        summedSteps = 0;
        Arrays.fill(valueSums, 0);
        Arrays.stream(table.heightSums).forEach(sums -> Arrays.fill(sums, 0));
      }
      for (int step = 0; step < STEPS_OF_A_ROUND; step++) {
        deadline.spend(1);
        if (deadline.hasPassed()) {
          return false;
        }
        step();
      }
      followFlows();
    }
    return true;
  }

  private void step() {
    for (int arc = 0; arc < values.length; arc++) {
      if (values[arc] > 0 || ((summedSteps + arc) % IDLE_STEPS == 0 && !isRuledOut[arc])) {
        moveFlows(arc);
      }
    }
    for (int index = 0; index < terminals.length; index++) {
      table.inflows[terminals[index]][Ints.indexOf(table.served[terminals[index]], index)]--;
    }
    for (int node = 0; node < ranks.length; node++) {
      moveHeights(node);
    }
    summedSteps++;
  }

  private void moveFlows(int arc) {
    int head = network.head(arc);
    int tail = network.tail(arc);
    double[] flows = table.flows[arc];
    int[] tailPlaces = table.tailPlaces[arc];
    double[] headHeights = table.heights[head];
    double[] tailHeights = table.heights[tail];
    double former = values[arc];
    double excess = 0;
    int capped = 0;
    for (int place = 0; place < flows.length; place++) {
      double want = flows[place] + headHeights[place] - tailHeights[tailPlaces[place]];
      wanted[place] = want;
      excess += positive(want - former);
      capped += (int) (Double.doubleToRawLongBits(former - want) >>> (Long.SIZE - 1));
    }
    // The wants above the value should add up to the cost. One step of Newton's method will do.
    double level = former + (excess - scale * network.cost(arc)) / Math.max(1, capped);
    double value = level > 0 ? Math.min(level, HIGHEST_VALUE) : 0;
    work += flows.length + 4;
    if (value > 0 || former > 0) {
      work += 2L * flows.length;
      values[arc] = value;
      valueSums[arc] += value;
      busyDegrees[head]++;
      busyDegrees[tail]++;
      double[] intoHead = table.inflows[head];
      double[] intoTail = table.inflows[tail];
      for (int place = 0; place < flows.length; place++) {
        double flow = positive(value - positive(value - wanted[place]));
        double extrapolated = 2 * flow - flows[place];
        flows[place] = flow;
        intoHead[place] += extrapolated;
        intoTail[tailPlaces[place]] -= extrapolated;
      }
    }
  }

  private void moveHeights(int node) {
    double[] heights = table.heights[node];
    double[] inflows = table.inflows[node];
    double[] sums = table.heightSums[node];
    double step = HEIGHT_STEP / Math.max(2, busyDegrees[node]);
    busyDegrees[node] = 0;
    for (int place = 0; place < heights.length - 1; place++) {
      heights[place] = positive(heights[place] - step * inflows[place]);
      inflows[place] = 0;
      sums[place] += heights[place];
    }
    work += heights.length;
  }

  /** Without a branch, which could not be predicted. */
  private static double positive(double number) {
    return (number + Math.abs(number)) * 0.5;
  }

  /** Lets each node serve the terminals that have a height or a flow there. */
  private void followFlows() {
    BitSet needed = new BitSet();
    for (int node = 0; node < ranks.length; node++) {
      needed.clear();
      int[] served = table.served[node];
      for (int place = 0; place < served.length; place++) {
        if (table.heightSums[node][place] > LEAST_HEIGHT * summedSteps
            || table.heights[node][place] > LEAST_HEIGHT
            || terminals[served[place]] == node) {
          needed.set(served[place]);
        }
      }
      for (int i = 0; i < network.degree(node); i++) {
        addFlowing(network.outArc(node, i), node, needed);
        addFlowing(Network.opposite(network.outArc(node, i)), node, needed);
      }
      int[] next = new int[needed.cardinality()];
      for (int place = 0, index = -1; place < next.length; place++) {
        index = needed.nextSetBit(index + 1);
        next[place] = index;
      }
      table.serve(node, next);
    }
    table.matchPlaces();
    roundCount++;
  }

  private void addFlowing(int arc, int node, BitSet needed) {
    double least = LEAST_FLOW / roundCount;
    int[] served = table.served[network.head(arc)];
    for (int place = 0; values[arc] > least && place < served.length; place++) {
      if (table.flows[arc][place] > least && ranks[node] <= ranks[terminals[served[place]]]) {
        needed.set(served[place]);
      }
    }
  }
}
