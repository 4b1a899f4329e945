package io.twinlight.problem;

import io.twinlight.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The failures that an instance's protection stands for. Each takes some links, and
 * <em>excuses</em> the destinations that no design could serve after it.
 */
public final class Failures {
  private final Instance instance;
  private final Network network;

  Failures(Instance instance) {
    this.instance = instance;
    network = instance.network();
  }

  /** The links in order, and then {@link #beyondLinkCuts}. */
  public List<Failure> all() {
    List<Failure> all = new ArrayList<>();
    if (instance.protection().hasFailures()) {
      IntStream.range(0, network.linkCount()).mapToObj(Failure::link).forEach(all::add);
    }
    all.addAll(beyondLinkCuts());
    return all;
  }

  /** The network with nothing failed. */
  public Outage none() {
    return new Outage(null, new int[0], instance.session().destinations());
  }

  public Outage outage(Failure failure) {
    return new Outage(failure, links(failure), neededDestinations(failure));
  }

  /** Some links down at once, with these destinations still to be served. */
  public Outage outage(int[] links, int[] receivers) {
    return new Outage(null, links.clone(), receivers.clone());
  }

  /** {@link #none}, and then the outage of each of {@link #all}. */
  public List<Outage> outages() {
    return Stream.concat(Stream.of(none()), all().stream().map(this::outage)).toList();
  }

  /** The nodes or the risk groups that may fail, in order. */
  public List<Failure> beyondLinkCuts() {
    return switch (instance.protection()) {
      case NONE, LINK -> List.of();
      case NODE ->
          IntStream.range(0, network.nodeCount())
              .filter(node -> node != instance.session().source())
              .mapToObj(Failure::node)
              .toList();
      case SRLG ->
          IntStream.range(0, instance.riskGroups().size()).mapToObj(Failure::group).toList();
    };
  }

  /** The links that the failure takes, each with both its arcs. */
  public int[] links(Failure failure) {
    return switch (failure.kind()) {
      case LINK -> new int[] {failure.id()};
      case NODE -> {
        int[] links = new int[network.degree(failure.id())];
        Arrays.setAll(links, i -> Network.linkOf(network.outArc(failure.id(), i)));
        yield links;
      }
      case GROUP -> instance.riskGroups().get(failure.id()).links();
    };
  }

  /** Whether the destination need not be served after the failure. Taken arcs play no part. */
  public boolean excuses(Failure failure, int destination) {
    return switch (failure.kind()) {
      case LINK -> false;
      case NODE -> destination == failure.id();
      case GROUP ->
          instance
              .riskGroups()
              .get(failure.id())
              .separates(instance.session().source(), destination);
    };
  }

  /** The destinations that must be served after the failure, in the session's order. */
  public int[] neededDestinations(Failure failure) {
    int[] needed = instance.session().destinations();
    int count = 0;
    for (int destination : needed) {
      if (!excuses(failure, destination)) {
        needed[count++] = destination;
      }
    }
    return count == needed.length ? needed : Arrays.copyOf(needed, count);
  }

  /** The destinations that the failure excuses, in the session's order. */
  public int[] excusedDestinations(Failure failure) {
    return Arrays.stream(instance.session().destinations())
        .filter(destination -> excuses(failure, destination))
        .toArray();
  }

  /** How many of these arcs the failure takes. */
  public int arcsLost(Failure failure, IntPredicate arcs) {
    int lost = 0;
    for (int link : links(failure)) {
      int arc = Network.forwardArc(link);
      lost += (arcs.test(arc) ? 1 : 0) + (arcs.test(Network.opposite(arc)) ? 1 : 0);
    }
    return lost;
  }

  /** How many destinations some risk group excuses. */
  public int excusedByGroups() {
    if (instance.riskGroups().isEmpty()) {
      return 0;
    }
    List<Failure> failures = beyondLinkCuts();
    return (int)
        Arrays.stream(instance.session().destinations())
            .filter(node -> failures.stream().anyMatch(failure -> excuses(failure, node)))
            .count();
  }

  /**
   * The share of the destinations that a risk group excuses, as a mean over the groups. Unlike
   * {@link #excusedByGroups}, it tells discs apart, of which some excuses every node.
   */
  public double excusedShare() {
    if (instance.riskGroups().isEmpty()) {
      return 0;
    }
    long excused = beyondLinkCuts().stream().mapToLong(it -> excusedDestinations(it).length).sum();
    return (double) excused / instance.riskGroups().size() / instance.session().destinationCount();
  }

  /** A link's two ends as {@code a-b}, or the name of the node or the group. */
  public String name(Failure failure) {
    return switch (failure.kind()) {
      case LINK -> {
        int arc = Network.forwardArc(failure.id());
        yield network.name(network.tail(arc)) + "-" + network.name(network.head(arc));
      }
      case NODE -> network.name(failure.id());
      case GROUP -> instance.riskGroups().get(failure.id()).name();
    };
  }

  /** The failure for a sentence, such as {@code the node 7}. */
  public String describe(Failure failure) {
    return "the " + failure.kind().label() + " " + name(failure);
  }
}
