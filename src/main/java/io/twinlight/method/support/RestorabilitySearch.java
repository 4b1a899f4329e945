package io.twinlight.method.support;

import io.twinlight.method.Deadline;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.SplittingRule;
import java.util.ArrayList;
import java.util.List;

/**
 * The methods' own test of restorability where no route is limited, so that the verifier stays a
 * second opinion.
 *
 * <p>After a failure it sheds outputs of overloaded nodes, backtracking when a destination is lost.
 * An output that could not be shed is pinned for the rest of that branch, so no set is tried twice.
 *
 * <p>The design must be valid. A step searches the design once, and the steps are exponential at
 * worst in the outputs of overloaded nodes.
 */
public final class RestorabilitySearch {
  private static final int NONE = -1;

  private final Instance instance;
  private final Network network;
  private final SplittingRule rule;
  private final long stepsForOneCut;
  private final Deadline deadline;
  private final MultiLinkFailures failures;
  private final int[] destinations;
  private final boolean[] usable;
  private final boolean[] pinned;
  private final int[] inputs;
  private final int[] outputs;
  private final ResettableIdSet reached;
  private final IntList queue = new IntList();
  private final IntList removed = new IntList();
  private int[] needed = {};
  private long stepsLeft;

  /** A search that counts a failure as fatal once it has used up its steps or the time. */
  public RestorabilitySearch(Instance instance, long stepsForOneCut, Deadline deadline) {
    this.instance = instance;
    this.stepsForOneCut = stepsForOneCut;
    this.deadline = deadline;
    network = instance.network();
    rule = instance.splittingRule();
    failures = new MultiLinkFailures(instance);
    destinations = instance.session().destinations();
    usable = new boolean[network.arcCount()];
    pinned = new boolean[network.arcCount()];
    inputs = new int[network.nodeCount()];
    outputs = new int[network.nodeCount()];
    reached = new ResettableIdSet(network.nodeCount());
  }

  /** The failures that a valid design was not shown to survive. */
  public List<Failure> doubtfulFailures(Design design) {
    List<Failure> doubtful = new ArrayList<>();
    setUsable(design, true);
    if (instance.protection().hasFailures()) {
      tryLinkCuts(design, doubtful);
    }
    for (int failure = 0; failure < failures.count(); failure++) {
      if (isWorseThanACut(failure)
          && !survives(failures.links(failure), failures.neededDestinations(failure))) {
        doubtful.add(failures.failure(failure));
      }
    }
    setUsable(design, false);
    return doubtful;
  }

  private void tryLinkCuts(Design design, List<Failure> doubtful) {
    for (int i = 0; i < design.size(); i++) {
      int arc = design.arc(i);
      int opposite = Network.opposite(arc);
      int link = Network.linkOf(arc);
      if ((!usable[opposite] || arc < opposite) && !survives(new int[] {link}, destinations)) {
        doubtful.add(Failure.link(link));
      }
    }
  }

  /** A node of one input, or a group of one reserved link, does what that link's cut does. */
  private boolean isWorseThanACut(int failure) {
    int reservedLinks = 0;
    int arcsIn = 0;
    Failure failed = failures.failure(failure);
    for (int link : failures.links(failure)) {
      int arc = Network.forwardArc(link);
      reservedLinks += usable[arc] || usable[Network.opposite(arc)] ? 1 : 0;
      arcsIn += usable[network.head(arc) == failed.id() ? arc : Network.opposite(arc)] ? 1 : 0;
    }
    return (failed.kind() == Failure.Kind.NODE ? arcsIn : reservedLinks) > 1;
  }

  private boolean survives(int[] links, int[] neededDestinations) {
    for (int link : links) {
      remove(Network.forwardArc(link));
      remove(Network.opposite(Network.forwardArc(link)));
    }
    needed = neededDestinations;
    stepsLeft = stepsForOneCut;
    boolean survives = canBeLit();
    while (!removed.isEmpty()) {
      usable[removed.removeLast()] = true;
    }
    return survives;
  }

  private void remove(int arc) {
    if (usable[arc]) {
      usable[arc] = false;
      removed.add(arc);
    }
  }

  private void setUsable(Design design, boolean value) {
    for (int i = 0; i < design.size(); i++) {
      usable[design.arc(i)] = value;
    }
  }

  private boolean canBeLit() {
    if (--stepsLeft < 0 || (stepsLeft % 256 == 0 && deadline.hasPassed())) {
      stepsLeft = 0;
      return false;
    }
    deadline.spend(1);
    flood();
    for (int destination : needed) {
      if (!reached.contains(destination)) {
        return false;
      }
    }
    int node = overloadedNode();
    return node == NONE || canShedOutput(node, 0);
  }

  /** Tries the node's outputs from the given index on. */
  private boolean canShedOutput(int node, int index) {
    if (index == network.degree(node)) {
      return false;
    }
    int arc = network.outArc(node, index);
    if (!usable[arc] || pinned[arc]) {
      return canShedOutput(node, index + 1);
    }
    usable[arc] = false;
    boolean success = canBeLit();
    usable[arc] = true;
    if (!success) {
      pinned[arc] = true;
      success = canShedOutput(node, index + 1);
      pinned[arc] = false;
    }
    return success;
  }

  private void flood() {
    reached.clear();
    queue.clear();
    reached.add(instance.session().source());
    queue.add(instance.session().source());
    inputs[instance.session().source()] = 0;
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.get(next);
      outputs[node] = 0;
      for (int i = 0; i < network.degree(node); i++) {
        int arc = network.outArc(node, i);
        if (usable[arc]) {
          int head = network.head(arc);
          if (reached.add(head)) {
            inputs[head] = 0;
            queue.add(head);
          }
          inputs[head]++;
          outputs[node]++;
        }
      }
    }
  }

  private int overloadedNode() {
    for (int i = 0; i < queue.size(); i++) {
      int node = queue.get(i);
      if (!rule.canFeed(node, inputs[node], outputs[node])) {
        return node;
      }
    }
    return NONE;
  }
}
