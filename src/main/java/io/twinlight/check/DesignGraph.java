package io.twinlight.check;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import io.twinlight.problem.Session;
import io.twinlight.problem.SplittingRule;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A design as a small graph of its own, so that checking it costs little on a large network.
 *
 * <p>Arc {@code i} is the design's {@code i}th arc. Node 0 is the source, nodes 1 to k are the
 * destinations, and the other ends of arcs follow. A set of arcs is an array of flags.
 */
final class DesignGraph {
  static final int SOURCE = 0;
  static final int NONE = -1;

  private final Instance instance;
  private final Design design;
  private final int[] networkNodes;
  private final int[] tails;
  private final int[] heads;
  private final int[] firstOut;
  private final int[] nextOut;
  private final SplittingRule rule;
  private int nodeCount;

  DesignGraph(Instance instance, Design design) {
    this.instance = instance;
    this.design = design;
    Network network = instance.network();
    Session session = instance.session();
    int[] idsFromOne = new int[network.nodeCount()];
    networkNodes =
        new int[Math.min(network.nodeCount(), 1 + session.destinationCount() + 2 * design.size())];
    number(session.source(), idsFromOne);
    for (int i = 0; i < session.destinationCount(); i++) {
      number(session.destination(i), idsFromOne);
    }
    tails = new int[design.size()];
    heads = new int[design.size()];
    for (int arc = 0; arc < design.size(); arc++) {
      tails[arc] = number(network.tail(design.arc(arc)), idsFromOne);
      heads[arc] = number(network.head(design.arc(arc)), idsFromOne);
    }
    firstOut = new int[nodeCount];
    nextOut = new int[design.size()];
    Arrays.fill(firstOut, NONE);
    for (int arc = design.size() - 1; arc >= 0; arc--) {
      nextOut[arc] = firstOut[tails[arc]];
      firstOut[tails[arc]] = arc;
    }
    rule = instance.splittingRule();
  }

  private int number(int networkNode, int[] idsFromOne) {
    if (idsFromOne[networkNode] == 0) {
      networkNodes[nodeCount] = networkNode;
      idsFromOne[networkNode] = ++nodeCount;
    }
    return idsFromOne[networkNode] - 1;
  }

  int nodeCount() {
    return nodeCount;
  }

  int arcCount() {
    return tails.length;
  }

  int destinationCount() {
    return instance.session().destinationCount();
  }

  boolean isDestination(int node) {
    return node != SOURCE && node <= destinationCount();
  }

  boolean canFeed(int node, int inputs, int outputs) {
    return rule.canFeed(networkNodes[node], inputs, outputs);
  }

  /** Whether a destination with so many lit arcs has an input that it may receive. */
  boolean canReceive(int node, int inputs, int outputs) {
    return inputs > (keepsInput(node) ? outputs : 0);
  }

  boolean splits(int node) {
    return rule.splits(networkNodes[node]);
  }

  int outputsPerInput(int node) {
    return rule.outputsPerInput(networkNodes[node]);
  }

  boolean keepsInput(int node) {
    return rule.keepsInput(networkNodes[node]);
  }

  boolean isUnlimited(int node) {
    return rule.isUnlimited(networkNodes[node]);
  }

  Hardware hardware() {
    return instance.hardware();
  }

  /** Zero on a network without lengths, where no limit depends on them. */
  double km(int arc) {
    return instance.network().hasKm() ? instance.network().km(design.arc(arc)) : 0;
  }

  Lighting.Arrival arrival(int node, double km, double splittingLoss) {
    return new Lighting.Arrival(
        networkNodes[node],
        instance.network().hasKm() ? OptionalDouble.of(km) : OptionalDouble.empty(),
        hardware().loss(km, splittingLoss));
  }

  /** The row's columns are arcs of the network. */
  Optional<LinearConstraint> balanceRow(int node) {
    return rule.balanceRow(networkNodes[node]);
  }

  int tail(int arc) {
    return tails[arc];
  }

  int head(int arc) {
    return heads[arc];
  }

  /** The first arc out of the node, or {@link #NONE}. */
  int firstOut(int node) {
    return firstOut[node];
  }

  /** The next arc out of the same node, or {@link #NONE}. */
  int nextOut(int arc) {
    return nextOut[arc];
  }

  int networkNode(int node) {
    return networkNodes[node];
  }

  int networkArc(int arc) {
    return design.arc(arc);
  }

  int link(int arc) {
    return Network.linkOf(design.arc(arc));
  }

  /** The other arc of the same link, or {@link #NONE} if the design lacks it. */
  int opposite(int arc) {
    if (arc > 0 && link(arc - 1) == link(arc)) {
      return arc - 1;
    }
    return arc + 1 < arcCount() && link(arc + 1) == link(arc) ? arc + 1 : NONE;
  }

  /** The arcs that a cut of this link of the network leaves; all of them for {@link #NONE}. */
  boolean[] arcsWithout(int link) {
    boolean[] arcs = new boolean[arcCount()];
    for (int arc = 0; arc < arcs.length; arc++) {
      arcs[arc] = link(arc) != link;
    }
    return arcs;
  }
}
