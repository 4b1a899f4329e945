package io.twinlight.method.relaxation;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.method.support.ResettableIdSet;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import io.twinlight.problem.Session;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Wong's dual ascent for Steiner arborescences, extended to two paths. It gives a first lower
 * bound, typically within a tenth of the optimum, and the cuts behind it.
 *
 * <p>An arc is <em>tight</em> when its reduced cost is zero. While a destination lacks a path of
 * tight arcs, the nodes that reach it form a cut, whose dual value rises until one more arc into it
 * is tight. For the second path, the same happens in the residual graph of the first.
 *
 * <p>The instance must have the paths that it needs. Each step makes an arc tight, so there are at
 * most m steps of O(m) for m arcs, and a search of O(m) each time that another destination takes
 * its turn. Source: Wong, A dual ascent approach for Steiner tree problems on a directed graph,
 * Mathematical Programming 28 (1984).
 */
public final class DualAscent {
  private static final int STEPS_PER_CLOCK_READING = 64;

  private final Network network;
  private final Session session;
  private final int paths;
  private final double[] reducedCosts;
  private final Map<LinearConstraint, Double> duals = new LinkedHashMap<>();
  private final int[][] firstPaths;
  private final ResettableIdSet onFirstPath;
  private final ResettableIdSet inside;
  private final int[] onwardArcs;
  private final IntList members = new IntList();
  private final IntList entering = new IntList();
  private final BitSet pathArcs = new BitSet();
  private double bound;

  public DualAscent(Instance instance, double[] costs, Deadline deadline) {
    network = instance.network();
    session = instance.session();
    paths = instance.protection().paths();
    reducedCosts = costs.clone();
    for (int arc : instance.taken().arcs()) {
      reducedCosts[arc] = Double.POSITIVE_INFINITY;
    }
    firstPaths = new int[session.destinationCount()][0];
    onFirstPath = new ResettableIdSet(network.arcCount());
    inside = new ResettableIdSet(network.nodeCount());
    onwardArcs = new int[network.nodeCount()];
    MinHeap smallestCutFirst = new MinHeap();
    for (int i = 0; i < session.destinationCount(); i++) {
      smallestCutFirst.add(i, network.degree(session.destination(i)));
    }
    while (!smallestCutFirst.isEmpty() && !deadline.hasPassed()) {
      int index = smallestCutFirst.removeMin();
      double rival = smallestCutFirst.isEmpty() ? Double.MAX_VALUE : smallestCutFirst.minKey();
      if (ascend(index, rival, deadline)) {
        smallestCutFirst.add(index, entering.size());
      }
    }
  }

  /** No valid design costs less. */
  public double bound() {
    return bound;
  }

  /** The cuts that make up the bound, with their dual values. */
  Map<LinearConstraint, Double> duals() {
    return duals;
  }

  /** The tight arcs on the paths of the destinations that the time has allowed to finish. */
  BitSet pathArcs() {
    return pathArcs;
  }

  /** Raises the destination's cuts while they are small, and tells whether it needs more. */
  private boolean ascend(int index, double rivalSize, Deadline deadline) {
    int destination = session.destination(index);
    restart(index);
    int grown = 0;
    for (int step = 1; ; step++) {
      grown = grow(grown);
      if (inside.contains(session.source())) {
        if (paths == 1 || firstPaths[index].length > 0) {
          notePaths(index);
          return false;
        }
        firstPaths[index] = pathTo(destination);
        restart(index);
        grown = 0;
      } else if (entering.size() > 1.25 * rivalSize
          || (step % STEPS_PER_CLOCK_READING == 0 && deadline.hasPassed())) {
        return true;
      } else {
        raise(firstPaths[index].length > 0 ? 1 : paths);
      }
    }
  }

  private void restart(int index) {
    onFirstPath.clear();
    for (int arc : firstPaths[index]) {
      onFirstPath.add(arc);
    }
    inside.clear();
    members.clear();
    entering.clear();
    inside.add(session.destination(index));
    members.add(session.destination(index));
  }

  /** Takes in the nodes that reach the members from the given one on; returns the new count. */
  private int grow(int firstNew) {
    for (int next = firstNew; next < members.size() && !inside.contains(session.source()); next++) {
      int node = members.get(next);
      for (int i = 0; i < network.degree(node); i++) {
        int out = network.outArc(node, i);
        int in = Network.opposite(out);
        if (onFirstPath.contains(out) || (reducedCosts[in] == 0 && !onFirstPath.contains(in))) {
          admitTail(in);
        } else if (!inside.contains(network.head(out))) {
          entering.add(in);
        }
      }
    }
    for (int i = entering.size() - 1; i >= 0; i--) {
      if (inside.contains(network.tail(entering.get(i)))) {
        entering.swapRemove(i);
      }
    }
    return members.size();
  }

  private void admitTail(int arc) {
    if (inside.add(network.tail(arc))) {
      members.add(network.tail(arc));
      onwardArcs[network.tail(arc)] = arc;
    }
  }

  /** The first path enters the cut once, and that arc's upper bound pays for its share. */
  private void raise(int missingPaths) {
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < entering.size(); i++) {
      if (!onFirstPath.contains(entering.get(i))) {
        step = Math.min(step, reducedCosts[entering.get(i)]);
      }
    }
    bound += missingPaths * step;
    duals.merge(LinearConstraint.atLeast(entering.toArray(), paths), step, Double::sum);
    for (int i = 0; i < entering.size(); i++) {
      int arc = entering.get(i);
      if (!onFirstPath.contains(arc)) {
        reducedCosts[arc] -= step;
        if (reducedCosts[arc] == 0) {
          admitTail(arc);
        }
      }
    }
  }

  private void notePaths(int index) {
    for (int arc : firstPaths[index]) {
      pathArcs.set(arc);
    }
    for (int arc : pathTo(session.destination(index))) {
      if (!onFirstPath.contains(Network.opposite(arc))) {
        pathArcs.set(arc);
      }
    }
  }

  private int[] pathTo(int destination) {
    IntList path = new IntList();
    for (int node = session.source(); node != destination; node = network.head(onwardArcs[node])) {
      path.add(onwardArcs[node]);
    }
    return path.toArray();
  }
}
