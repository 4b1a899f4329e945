package io.twinlight.method.steiner;

import com.google.common.primitives.Ints;
import io.twinlight.SteinerFamily;
import io.twinlight.TestSize;
import io.twinlight.method.Deadline;
import io.twinlight.method.support.RemainingInstance;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;

/** Small Steiner tree instances, and their optima by plain dynamic programming. */
final class PlainSteinerTrees {
  static final double ROUNDING = 1e-9;

  /** Above the cost of every tree of these instances. */
  private static final double BARRED = 1e9;

  private PlainSteinerTrees() {}

  /** Of every family, and with their own costs, costs from 0 to 2, or fractions. */
  static Instance[] instances(int count) {
    Random random = new Random(1);
    Instance[] instances = new Instance[TestSize.scaled(count)];
    for (int i = 0; i < instances.length; i++) {
      SteinerFamily family = SteinerFamily.values()[i % SteinerFamily.values().length];
      Instance drawn = family.instance(random.nextInt(40, 120), random.nextInt(2, 10), i);
      Network network = drawn.network();
      Network.Builder copy = Network.builder();
      network.names().forEach(copy::addNode);
      for (int link = 0; link < network.linkCount(); link++) {
        int arc = Network.forwardArc(link);
        double cost =
            switch (i % 5) {
              case 0 -> Math.min(2, random.nextInt(8));
              case 1 -> network.cost(arc) * random.nextDouble(0.9, 1);
              default -> network.cost(arc);
            };
        copy.addLink(network.tail(arc), network.head(arc), cost);
      }
      instances[i] = drawn.mappedTo(copy.build(), node -> node, arc -> new int[] {arc});
    }
    return instances;
  }

  /** Dreyfus and Wagner's recurrence, with Bellman and Ford's algorithm for the paths. */
  static double optimum(Network network, int root, int... terminals) {
    double[][] costs = new double[1 << terminals.length][network.nodeCount()];
    for (int set = 1; set < costs.length; set++) {
      double[] own = costs[set];
      Arrays.fill(own, Double.POSITIVE_INFINITY);
      if (Integer.bitCount(set) == 1) {
        own[terminals[Integer.numberOfTrailingZeros(set)]] = 0;
      }
      for (int part = (set - 1) & set; part > 0; part = (part - 1) & set) {
        for (int node = 0; node < own.length; node++) {
          own[node] = Math.min(own[node], costs[part][node] + costs[set ^ part][node]);
        }
      }
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int arc = 0; arc < network.arcCount(); arc++) {
          double further = own[network.head(arc)] + network.cost(arc);
          changed |= further < own[network.tail(arc)];
          own[network.tail(arc)] = Math.min(own[network.tail(arc)], further);
        }
      }
    }
    return costs[costs.length - 1][root];
  }

  static double optimum(Instance instance) {
    return optimum(instance.network(), instance);
  }

  /** With the instance's terminals and some more, on a network with the same nodes. */
  static double optimum(Network network, Instance instance, int... more) {
    return optimum(
        network, instance.session().source(), Ints.concat(instance.session().destinations(), more));
  }

  static Network barring(Network network, IntPredicate isBarred) {
    return network.withCosts(arc -> isBarred.test(arc) ? BARRED : network.cost(arc));
  }

  /** A search that has only a poor tree so far, so that bounds must leave room for a better one. */
  static SearchState withPoorTree(Instance instance) {
    Network network = instance.network();
    Design poor =
        new GreedyTrees(instance)
            .grow(instance.session().source(), arc -> (1 + network.cost(arc)) * (2 + arc % 3));
    BitSet allArcs = new BitSet();
    allArcs.set(0, network.arcCount());
    return new SearchState(
        new RemainingInstance(instance, poor).keepOnly(allArcs), Deadline.never());
  }
}
