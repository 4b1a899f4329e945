package io.twinlight.method.steiner;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Bounds, from {@link NestedCuts}, on the trees that hold a given subtree.
 *
 * <p>The rest of such a tree leads from the root to the subtree's top and to each terminal outside
 * it. So it enters every cut that holds one of those, and pays the reduced cost of a path to the
 * top. A bound takes time linear in the number of terminals.
 */
final class CompletionBound {
  private final NestedCuts cuts;
  private final int[] terminals;

  /** For each terminal, the indices of all in the order in which its cuts take them in. */
  private final int[][] byDepth;

  /** For each terminal, the depth of the first on the other side of the present set's border. */
  private final double[] borderDepths;

  private final int[] members;
  private final int[] neighbours;
  private int memberCount;
  private int neighbourCount;

  CompletionBound(NestedCuts cuts) {
    this.cuts = cuts;
    terminals = cuts.terminals();
    byDepth = new int[terminals.length][];
    for (int index = 0; index < terminals.length; index++) {
      double[] depths = cuts.depths(index);
      double deepest = depths[cuts.root()];
      byDepth[index] =
          IntStream.range(0, terminals.length)
              .filter(other -> depths[terminals[other]] < deepest)
              .boxed()
              .sorted(Comparator.comparingDouble(other -> depths[terminals[other]]))
              .mapToInt(other -> other)
              .toArray();
    }
    borderDepths = new double[terminals.length];
    members = new int[terminals.length];
    neighbours = new int[terminals.length];
  }

  /** Makes the bounds those of subtrees that span this set. */
  void select(TerminalSets sets, int set) {
    memberCount = 0;
    neighbourCount = 0;
    for (int index = 0; index < terminals.length; index++) {
      boolean isMember = sets.contains(set, index);
      int[] order = byDepth[index];
      int next = 0;
      while (next < order.length && sets.contains(set, order[next]) == isMember) {
        next++;
      }
      int border = next < order.length ? terminals[order[next]] : cuts.root();
      borderDepths[index] = cuts.depths(index)[border];
      if (isMember) {
        members[memberCount++] = index;
      } else if (next < order.length) {
        neighbours[neighbourCount++] = index;
      }
    }
  }

  /** The least that a whole tree adds to a subtree with this top. */
  double ofRest(int top) {
    double rest = cuts.bound() + cuts.fromRoot(top);
    for (int i = 0; i < memberCount; i++) {
      double depth = cuts.depths(members[i])[top];
      rest -= depth < borderDepths[members[i]] ? depth : borderDepths[members[i]];
    }
    return rest;
  }

  /**
   * What a subtree costs beyond the cuts that it must enter. A whole tree exceeds the cuts' bound
   * by at least the sum of this over its disjoint subtrees.
   */
  double excess(int top, double cost) {
    double excess = cost;
    for (int i = 0; i < memberCount; i++) {
      excess -= cuts.depths(members[i])[top];
    }
    for (int i = 0; i < neighbourCount; i++) {
      double entered = cuts.depths(neighbours[i])[top] - borderDepths[neighbours[i]];
      excess -= entered > 0 ? entered : 0;
    }
    return excess;
  }
}
