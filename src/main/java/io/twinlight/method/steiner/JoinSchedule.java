package io.twinlight.method.steiner;

import io.twinlight.method.support.IntList;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Which sets of terminals are still to be solved, smallest first, and the pairs of solved sets
 * whose subtrees share a top and so can be joined to span them.
 */
final class JoinSchedule {
  static final int NONE = -1;

  /** Looking up a union misses the cache, and pairs fill the memory. */
  private static final int STEPS_OF_A_PAIR = 100;

  /** The solved sets that have a subtree at one node, with that subtree's excess. */
  private static final class SetsAtTop {
    int[] sets = new int[4];
    double[] excesses = new double[4];
    int size;
  }

  private final TerminalSets sets;
  private final SetsAtTop[] tops;
  private final IntList[] waitingBySize;

  /** Triples of two sets and the place of the triple before it that has the same union. */
  private final IntList pairs = new IntList();

  private int[] lastPairs;
  private int[] lastPartners;
  private int size = 1;
  private int solvedCount;
  private long steps;

  JoinSchedule(TerminalSets sets, int nodeCount) {
    this.sets = sets;
    tops = new SetsAtTop[nodeCount];
    Arrays.setAll(tops, node -> new SetsAtTop());
    waitingBySize = new IntList[sets.count() + 1];
    Arrays.setAll(waitingBySize, each -> new IntList());
    lastPairs = new int[sets.count()];
    lastPartners = new int[sets.count()];
    for (int set = 0; set < sets.count(); set++) {
      enqueue(set);
    }
  }

  /** The next set to solve, or {@link #NONE}. */
  int next() {
    solvedCount++;
    while (size < waitingBySize.length && waitingBySize[size].isEmpty()) {
      size++;
    }
    return size < waitingBySize.length ? waitingBySize[size].removeLast() : NONE;
  }

  /** The action tells how many steps it took. */
  void forEachPair(int union, IntBinaryOperator action) {
    for (int pair = lastPairs[union]; pair != NONE; pair = pairs.get(pair + 2)) {
      steps += action.applyAsInt(pairs.get(pair), pairs.get(pair + 1));
    }
  }

  /** Pairs a set with those that have a subtree at the top, if their excesses fit in the room. */
  void add(int set, int top, double excess, double room) {
    SetsAtTop others = tops[top];
    steps += others.size / 2;
    for (int i = 0; i < others.size; i++) {
      int other = others.sets[i];
      if (others.excesses[i] + excess < room
          && sets.areDisjoint(set, other)
          && lastPartners[other] != set) {
        lastPartners[other] = set;
        addPair(set, other);
      }
    }
    if (others.size == others.sets.length) {
      others.sets = Arrays.copyOf(others.sets, 2 * others.size);
      others.excesses = Arrays.copyOf(others.excesses, 2 * others.size);
    }
    others.sets[others.size] = set;
    others.excesses[others.size++] = excess;
  }

  double solvedPerWaiting() {
    return solvedCount / (sets.count() - solvedCount + 1.0);
  }

  int pairCount() {
    return pairs.size() / 3;
  }

  long steps() {
    return steps;
  }

  private void addPair(int first, int second) {
    int known = sets.count();
    int union = sets.union(first, second);
    if (union == known) {
      enqueue(union);
    }
    pairs.add(first);
    pairs.add(second);
    pairs.add(lastPairs[union]);
    lastPairs[union] = pairs.size() - 3;
    steps += STEPS_OF_A_PAIR;
  }

  private void enqueue(int set) {
    if (set == lastPairs.length) {
      lastPairs = Arrays.copyOf(lastPairs, 2 * set);
      lastPartners = Arrays.copyOf(lastPartners, 2 * set);
    }
    lastPairs[set] = NONE;
    lastPartners[set] = NONE;
    waitingBySize[sets.size(set)].add(set);
  }
}
