package io.twinlight.problem;

import io.twinlight.network.Network;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A state of the network that needs a lighting: whole, or after one failure. Immutable. */
public final class Outage {
  private final @Nullable Failure cause;
  private final int[] links;
  private final int[] receivers;

  Outage(@Nullable Failure cause, int[] links, int[] receivers) {
    this.cause = cause;
    this.links = links;
    this.receivers = receivers;
  }

  /** Empty where nothing has failed, or links that are no one failure. */
  public Optional<Failure> cause() {
    return Optional.ofNullable(cause);
  }

  /** Whether the failure takes the arc. */
  public boolean takes(int arc) {
    for (int link : links) {
      if (link == Network.linkOf(arc)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the failure takes one of these arcs. */
  public boolean takesAny(IntPredicate arcs) {
    for (int link : links) {
      int arc = Network.forwardArc(link);
      if (arcs.test(arc) || arcs.test(Network.opposite(arc))) {
        return true;
      }
    }
    return false;
  }

  /** A copy of the destinations that are not excused, in the session's order. */
  public int[] receivers() {
    return receivers.clone();
  }
}
