package io.twinlight.method.exact;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.NonSplitters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The problem's definitions on a tiny instance, with a set of arcs as the bits of an int. It shares
 * no code with the methods or the verifier.
 */
final class ArcSets {
  static final int MOST_NODES = 10;
  static final int MOST_LINKS = 15;

  /** Each node's arcs in minus arcs out is one digit of a long, with this many bits. */
  private static final int DIGIT_BITS = 6;

  private final Instance instance;
  private final Network network;
  private final int[] arcsOut;
  private final int[] arcsIn;
  private final int destinations;

  ArcSets(Instance instance) {
    this.instance = instance;
    network = instance.network();
    if (network.nodeCount() > MOST_NODES || network.linkCount() > MOST_LINKS) {
      throw new IllegalArgumentException(network + " is too large");
    }
    arcsOut = new int[network.nodeCount()];
    arcsIn = new int[network.nodeCount()];
    for (int arc = 0; arc < network.arcCount(); arc++) {
      arcsOut[network.tail(arc)] |= 1 << arc;
      arcsIn[network.head(arc)] |= 1 << arc;
    }
    destinations = Arrays.stream(instance.session().destinations()).map(node -> 1 << node).sum();
  }

  static int of(Design design) {
    return Arrays.stream(design.arcs()).map(arc -> 1 << arc).sum();
  }

  /** By Menger's theorem, two disjoint paths exist where no one cut breaks all paths. */
  boolean hasPaths(int arcs) {
    if (instance.protection().paths() > 1) {
      for (int rest = arcs; rest != 0; rest &= ~bothArcs(Integer.lowestOneBit(rest))) {
        if (!reachesDestinations(arcs & ~bothArcs(Integer.lowestOneBit(rest)))) {
          return false;
        }
      }
    }
    return reachesDestinations(arcs);
  }

  /** Whether each node has enough of the inputs for its share of the outputs. */
  boolean isBalanced(int inputs, int outputs) {
    for (int node = 0; node < arcsIn.length; node++) {
      if (Integer.bitCount(outputs & arcsOut[node])
          > mostOutputs(node, Integer.bitCount(inputs & arcsIn[node]))) {
        return false;
      }
    }
    return true;
  }

  private long mostOutputs(int node, long inputs) {
    Hardware hardware = instance.hardware();
    if (instance.canSplit(node)) {
      boolean isLimited =
          node != instance.session().source() && hardware.fanOut() != Hardware.ANY_FAN_OUT;
      return isLimited ? hardware.fanOut() * inputs : Long.MAX_VALUE;
    }
    boolean drops =
        hardware.nonSplitters() == NonSplitters.DROP_OR_CONTINUE && (destinations >> node & 1) == 1;
    return drops ? inputs - 1 : inputs;
  }

  boolean isValid(int arcs) {
    return canBeLit(arcs) && hasPaths(arcs);
  }

  /** Whether no link lies in every subset that can be lit. */
  boolean isRestorable(int arcs) {
    int inAll = bothArcs(arcs);
    for (int subset = arcs; subset != 0 && inAll != 0; subset = (subset - 1) & arcs) {
      if ((inAll & ~bothArcs(subset)) != 0 && canBeLit(subset)) {
        inAll &= bothArcs(subset);
      }
    }
    return inAll == 0;
  }

  /** Constraint (9): one flow for each destination, which together cover the arcs. */
  boolean isCoveredByFlows(int arcs) {
    Set<Integer> unions = Set.of(0);
    for (List<Integer> flows : flows(arcs)) {
      Set<Integer> next = new HashSet<>();
      unions.forEach(union -> flows.forEach(flow -> next.add(union | flow)));
      unions = next;
    }
    return unions.contains(arcs);
  }

  /** Weaker than constraint (9), as it allows a destination several flows. */
  boolean hasEachArcInSomeFlow(int arcs) {
    return flows(arcs).stream().flatMap(List::stream).reduce(0, (a, b) -> a | b) == arcs;
  }

  /** The number of arcs that the paths could do without, each taken alone. */
  int countArcsOnlyForBalance(int arcs) {
    return (int) members(arcs).filter(arc -> hasPaths(arcs & ~(1 << arc))).count();
  }

  /** For each destination, all subsets that conserve flow. A Gray code runs through the subsets. */
  private List<List<Integer>> flows(int arcs) {
    int[] members = members(arcs).toArray();
    long[] changes =
        members(arcs).mapToLong(arc -> surplus(network.tail(arc), network.head(arc))).toArray();
    long[] wanted =
        Arrays.stream(instance.session().destinations())
            .mapToLong(
                node -> instance.protection().paths() * surplus(instance.session().source(), node))
            .toArray();
    List<List<Integer>> flows = new ArrayList<>();
    Arrays.stream(wanted).forEach(unused -> flows.add(new ArrayList<>()));
    int subset = 0;
    long surplus = 0;
    for (int step = 1; step < 1 << members.length; step++) {
      int flipped = Integer.numberOfTrailingZeros(step);
      subset ^= 1 << members[flipped];
      surplus += changes[flipped];
      changes[flipped] = -changes[flipped];
      for (int i = 0; i < wanted.length; i++) {
        if (surplus == wanted[i]) {
          flows.get(i).add(subset);
        }
      }
    }
    return flows;
  }

  boolean canBeLit(int arcs) {
    if (!isBalanced(arcs, arcs)) {
      return false;
    }
    int reached = reachedNodes(arcs);
    for (int node = 0; node < arcsOut.length; node++) {
      if ((reached >> node & 1) == 0 && (arcs & arcsOut[node]) != 0) {
        return false;
      }
    }
    return (destinations & ~reached) == 0;
  }

  private boolean reachesDestinations(int arcs) {
    return (destinations & ~reachedNodes(arcs)) == 0;
  }

  private int reachedNodes(int arcs) {
    int source = instance.session().source();
    int reached = 1 << source;
    int useful = arcs & ~arcsIn[source];
    for (int open = useful & arcsOut[source]; open != 0; open &= useful) {
      int node = network.head(Integer.numberOfTrailingZeros(open));
      reached |= 1 << node;
      useful &= ~arcsIn[node];
      open |= arcsOut[node];
    }
    return reached;
  }

  private static long surplus(int from, int to) {
    return (1L << DIGIT_BITS * to) - (1L << DIGIT_BITS * from);
  }

  /** The arcs with their opposites, whose ids differ in the last bit. */
  private static int bothArcs(int arcs) {
    return arcs | (arcs & 0x55555555) << 1 | (arcs >>> 1 & 0x55555555);
  }

  private static IntStream members(int arcs) {
    return IntStream.range(0, Integer.SIZE).filter(arc -> (arcs >> arc & 1) == 1);
  }
}
