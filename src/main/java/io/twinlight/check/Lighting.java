package io.twinlight.check;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Which input feeds which output: what an operator loads after a failure.
 *
 * @param feeds one for each arc to light, each after the feed of its input
 * @param arrivals one for each destination that it serves, in the session's order
 * @param dark the destinations that this lighting leaves without light. Another choice might serve
 *     more, though not all, unless it is undecided
 * @param undecided whether the search for a lighting that serves all reached its limit on work
 */
public record Lighting(
    List<Feed> feeds, List<Arrival> arrivals, List<DarkDestination> dark, boolean undecided) {
  /** No arc is lit, and nobody lacks light. */
  public static final Lighting NOTHING = new Lighting(List.of(), List.of(), List.of(), false);

  public Lighting {
    feeds = List.copyOf(feeds);
    arrivals = List.copyOf(arrivals);
    dark = List.copyOf(dark);
  }

  /**
   * One connection inside a node.
   *
   * @param input the arc that brings the light, or empty for a transmitter at the source
   * @param output the arc that carries it on
   */
  public record Feed(int node, OptionalInt input, int output) {}

  /** The arcs to light, in the order of the feeds. */
  public List<Integer> arcs() {
    return feeds.stream().map(Feed::output).toList();
  }

  /**
   * The light that a destination receives.
   *
   * @param km how far it has come, if the network has lengths
   * @param lossDb what it has lost in splitters and, with an attenuation, in fibres
   */
  public record Arrival(int destination, OptionalDouble km, double lossDb) {}

  public List<Integer> darkDestinations() {
    return dark.stream().map(DarkDestination::node).toList();
  }
}
