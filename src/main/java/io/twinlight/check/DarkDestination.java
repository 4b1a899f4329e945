package io.twinlight.check;

import io.twinlight.problem.Limit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A destination that a {@link Lighting} leaves dark, and why.
 *
 * @param limits those that stand in the way. None where no path is left, or where the nodes that
 *     cannot split are obstacle enough
 * @param alone what it would receive over the shortest path left, if nobody else were served. Empty
 *     where no path is left, or no length is known
 */
public record DarkDestination(
    int node, Cause cause, List<Limit> limits, Optional<Lighting.Arrival> alone) {

  public DarkDestination {
    limits = List.copyOf(limits);
  }

  /** Why a destination is dark. */
  public enum Cause {
    /** No path is left to it. */
    NO_PATH,
    /** Even the shortest path to it breaks the limits. */
    TOO_FAR,
    /** It could be lit alone, but not together with those that the lighting serves. */
    CONFLICT,
    /** It could be lit alone. The work ran out on whether it fits beside the others. */
    UNDECIDED;

    /** The name in JSON. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
