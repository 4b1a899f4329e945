package io.twinlight.method.relaxation;

import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MultiLinkFailures;
import io.twinlight.method.support.ResettableIdSet;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import java.util.BitSet;
import java.util.List;

/**
 * The cut constraints of node failures and risk groups: after each, some arc still enters every set
 * of nodes that holds a needed destination but not the source.
 *
 * <p>It misses none that a point breaks, if the point meets the constraints for two paths. A
 * failure that could break one costs a maximum flow for each destination.
 */
final class FailureCutSeparator {
  private static final int NESTED_CUTS = 2;

  private final Instance instance;
  private final MultiLinkFailures failures;
  private final BitSet excluded;
  private final IncrementalMinCut minCut;
  private final double[] capacities;
  private final ResettableIdSet failedLinks;
  private final IntList surviving = new IntList();

  FailureCutSeparator(Instance instance, BitSet excluded, IncrementalMinCut minCut) {
    this.instance = instance;
    this.excluded = excluded;
    this.minCut = minCut;
    failures = new MultiLinkFailures(instance);
    capacities = new double[instance.network().arcCount()];
    failedLinks = new ResettableIdSet(instance.network().linkCount());
  }

  /** Adds rows that the values break, with the creep as further capacity on every arc. */
  void findRows(double[] values, double tolerance, double creep, List<LinearConstraint> rows) {
    for (int failure = 0; failure < failures.count() && !minCut.isOutOfTime(); failure++) {
      if (failures.mostLoss(failure, arc -> values[arc]) > 1 + tolerance) {
        fail(failures.links(failure), values, creep);
        for (int destination : failures.neededDestinations(failure)) {
          minCut.nextSink(destination);
          for (int depth = 0; depth < NESTED_CUTS && !minCut.carries(1 - tolerance); depth++) {
            rows.add(widenedCut());
          }
        }
      }
    }
  }

  private void fail(int[] links, double[] values, double creep) {
    failedLinks.clear();
    for (int link : links) {
      failedLinks.add(link);
    }
    for (int arc = 0; arc < capacities.length; arc++) {
      boolean isGone = excluded.get(arc) || failedLinks.contains(Network.linkOf(arc));
      capacities[arc] = isGone ? 0 : values[arc] + creep;
    }
    minCut.start(instance.session().source(), capacities);
  }

  private LinearConstraint widenedCut() {
    surviving.clear();
    for (int arc : minCut.arcs()) {
      if (!failedLinks.contains(Network.linkOf(arc))) {
        surviving.add(arc);
        minCut.widen(arc, excluded.get(arc) ? 0 : Math.max(0, 1 - capacities[arc]));
      }
    }
    return LinearConstraint.atLeast(surviving.toArray(), 1);
  }
}
