package io.twinlight.problem;

import io.twinlight.network.Connectivity;
import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Looks for a destination that lacks the paths which its protection needs, or has only such as are
 * too long for the hardware.
 *
 * <p>On the whole network the blocks and cycles answer at once. With taken arcs it takes a search
 * for each failure that touches the first search's tree, so O(nm) for link cuts.
 */
final class MissingPaths {
  private final Instance instance;
  private final Network network;
  private final int source;

  MissingPaths(Instance instance) {
    this.instance = instance;
    network = instance.network();
    source = instance.session().source();
  }

  Optional<String> find() {
    for (int i = 0; i < instance.session().destinationCount(); i++) {
      Optional<String> reason = inNetwork(instance.session().destination(i));
      if (reason.isPresent()) {
        return reason;
      }
    }
    Optional<String> reason = instance.taken().isEmpty() ? Optional.empty() : overFreeArcs();
    return reason.isEmpty() && instance.hardware().needsLengths() ? shortEnough() : reason;
  }

  private Optional<String> shortEnough() {
    LongestRoute longest = LongestRoute.within(instance, arc -> !instance.taken().contains(arc));
    Hardware hardware = instance.hardware();
    String when =
        longest
            .outage()
            .cause()
            .map(it -> "without " + instance.failures().describe(it) + ", ")
            .orElse("");
    return hardware
        .brokenBy(longest.km(), 0)
        .map(
            limit ->
                "%sthe shortest path %s has %s km, too many for %s"
                    .formatted(
                        when,
                        fromSourceTo(longest.destination()),
                        Costs.format(longest.km()),
                        hardware.describe(limit)));
  }

  private Optional<String> inNetwork(int destination) {
    Connectivity connectivity = network.connectivity();
    Protection protection = instance.protection();
    if (connectivity.component(destination) != connectivity.component(source)) {
      return Optional.of("no path leads " + fromSourceTo(destination));
    }
    if (protection.part(connectivity, destination) != protection.part(connectivity, source)) {
      return Optional.of("one cut breaks every path " + fromSourceTo(destination));
    }
    boolean hangsOnANode =
        switch (protection) {
          case NODE -> !connectivity.shareCycle(source, destination);
          case NONE, LINK, SRLG -> false;
        };
    return hangsOnANode
        ? Optional.of("one node's failure breaks every path " + fromSourceTo(destination))
        : Optional.empty();
  }

  private Optional<String> overFreeArcs() {
    BitSet tree = new BitSet();
    BitSet intact = reach(new BitSet(), tree);
    for (int destination : instance.session().destinations()) {
      if (!intact.get(destination)) {
        return Optional.of("no path of free arcs leads " + fromSourceTo(destination));
      }
    }
    Failures failures = instance.failures();
    for (Failure failure : failures.all()) {
      BitSet failed = new BitSet();
      Arrays.stream(failures.links(failure)).forEach(failed::set);
      BitSet reached = failed.intersects(tree) ? reach(failed, new BitSet()) : intact;
      for (int destination : failures.neededDestinations(failure)) {
        if (!reached.get(destination)) {
          return Optional.of(
              "every path of free arcs %s needs %s"
                  .formatted(fromSourceTo(destination), failures.describe(failure)));
        }
      }
    }
    return Optional.empty();
  }

  /** The nodes reached over free arcs without the failed links. The links used go to the tree. */
  private BitSet reach(BitSet failed, BitSet tree) {
    BitSet reached = new BitSet();
    int[] queue = new int[network.nodeCount()];
    int count = 0;
    reached.set(source);
    queue[count++] = source;
    for (int next = 0; next < count; next++) {
      for (int i = 0; i < network.degree(queue[next]); i++) {
        int arc = network.outArc(queue[next], i);
        int head = network.head(arc);
        if (!reached.get(head)
            && !instance.taken().contains(arc)
            && !failed.get(Network.linkOf(arc))) {
          reached.set(head);
          tree.set(Network.linkOf(arc));
          queue[count++] = head;
        }
      }
    }
    return reached;
  }

  private String fromSourceTo(int destination) {
    return "from " + network.name(source) + " to " + network.name(destination);
  }
}
