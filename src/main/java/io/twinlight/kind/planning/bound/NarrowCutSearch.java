package io.twinlight.kind.planning.bound;

import io.twinlight.method.support.IntList;
import io.twinlight.method.support.MinHeap;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Looks for a set of nodes whose few links many sessions must cross. A protected session takes two
 * of the arcs that cross one way, so three links pass one session on a wavelength, and not one and
 * a half. Weights alone cannot show that.
 *
 * <p>A set grows from each link in turn, always by the neighbour that leaves it the fewest links.
 * Any set gives a true bound, so the search need not find the best.
 */
final class NarrowCutSearch {
  /** In visits to an arc or a session. Past it, sets stay smaller. */
  private static final long WORK = 20_000_000;

  private final List<Instance> sessions;
  private final Network network;
  private final int paths;
  private final IntList[] sessionsFrom;
  private final IntList[] sessionsTo;
  private final BitSet inside = new BitSet();
  private final int[] linksToInside;
  private final int[] destinationsInside;
  private final MinHeap frontier = new MinHeap();
  private int links;
  private int entering;
  private int leaving;
  private int bestCrossing;
  private int bestRoom = 1;

  private NarrowCutSearch(List<Instance> sessions) {
    this.sessions = sessions;
    network = sessions.get(0).network();
    paths = sessions.get(0).protection().paths();
    sessionsFrom = new IntList[network.nodeCount()];
    sessionsTo = new IntList[network.nodeCount()];
    Arrays.setAll(sessionsFrom, node -> new IntList());
    Arrays.setAll(sessionsTo, node -> new IntList());
    for (int index = 0; index < sessions.size(); index++) {
      Session session = sessions.get(index).session();
      sessionsFrom[session.source()].add(index);
      for (int destination : session.destinations()) {
        sessionsTo[destination].add(index);
      }
    }
    linksToInside = new int[network.nodeCount()];
    destinationsInside = new int[sessions.size()];
  }

  /** The shares at the best cut found, for sessions that have the paths that they need. */
  static SessionShares shares(List<Instance> sessions) {
    NarrowCutSearch search = new NarrowCutSearch(sessions);
    for (int arc = 0; arc < search.network.arcCount(); arc++) {
      search.growFrom(arc);
    }
    double[] shares = new double[sessions.size()];
    Arrays.fill(shares, 0, search.bestCrossing, 1.0 / search.bestRoom);
    return new SessionShares(shares);
  }

  private void growFrom(int arc) {
    inside.clear();
    frontier.clear();
    Arrays.fill(linksToInside, 0);
    Arrays.fill(destinationsInside, 0);
    links = 0;
    entering = 0;
    leaving = 0;
    long work = add(network.tail(arc)) + add(network.head(arc));
    while (!frontier.isEmpty() && work < WORK / network.arcCount()) {
      int node = frontier.removeMin();
      work += inside.get(node) ? 0 : add(node);
    }
  }

  /** Returns the work that it took. */
  private long add(int node) {
    count(sessionsFrom[node], -1);
    inside.set(node);
    count(sessionsFrom[node], 1);
    count(sessionsTo[node], -1);
    for (int i = 0; i < sessionsTo[node].size(); i++) {
      destinationsInside[sessionsTo[node].get(i)]++;
    }
    count(sessionsTo[node], 1);
    links += addedLinks(node);
    for (int i = 0; i < network.degree(node); i++) {
      int neighbour = network.head(network.outArc(node, i));
      linksToInside[neighbour]++;
      frontier.add(neighbour, addedLinks(neighbour));
    }
    int crossing = Math.max(entering, leaving);
    int room = links / paths;
    if (room > 0 && (long) crossing * bestRoom > (long) bestCrossing * room) {
      bestCrossing = crossing;
      bestRoom = room;
    }
    return (long) network.degree(node) + sessionsFrom[node].size() + sessionsTo[node].size();
  }

  private int addedLinks(int node) {
    return network.degree(node) - 2 * linksToInside[node];
  }

  /** Adds these sessions to the counts of those that cross, or with -1 takes them away. */
  private void count(IntList some, int sign) {
    for (int i = 0; i < some.size(); i++) {
      Session session = sessions.get(some.get(i)).session();
      int reached = destinationsInside[some.get(i)];
      if (inside.get(session.source())) {
        leaving += reached < session.destinationCount() ? sign : 0;
      } else {
        entering += reached > 0 ? sign : 0;
      }
    }
  }
}
