package io.twinlight.check;

import java.util.List;
import java.util.OptionalInt;

/**
 * What an operator loads after a cut.
 *
 * @param feeds one for each arc to light, each after the feed of its input
 * @param darkDestinations the nodes left without light; empty exactly when the cut can be survived.
 *     Otherwise no further destination can be added to those served, though another choice might
 *     serve more.
 */
public record LightPlan(List<Feed> feeds, List<Integer> darkDestinations) {

  public LightPlan {
    feeds = List.copyOf(feeds);
    darkDestinations = List.copyOf(darkDestinations);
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
}
