package io.twinlight.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A source and its destinations, as node ids. Destinations keep the order they were given in. */
public final class Session {
  private final int source;
  private final int[] destinations;

  /** Needs at least one destination, none of them repeated or equal to the source. */
  public Session(int source, int... destinations) {
    if (destinations.length == 0) {
      throw new IllegalArgumentException("a session needs at least one destination");
    }
    int[] sorted = destinations.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      if (sorted[i] == source || (i > 0 && sorted[i] == sorted[i - 1])) {
        throw new IllegalArgumentException("node " + sorted[i] + " is in the session twice");
      }
    }
    this.source = source;
    this.destinations = destinations.clone();
  }

  public int source() {
    return source;
  }

  /** The number of destinations: the paper's k. */
  public int destinationCount() {
    return destinations.length;
  }

  public int destination(int index) {
    return destinations[index];
  }

  /** A copy of the destinations. */
  public int[] destinations() {
    return destinations.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Session that
        && source == that.source
        && Arrays.equals(destinations, that.destinations);
  }

  @Override
  public int hashCode() {
    return 31 * source + Arrays.hashCode(destinations);
  }

  @Override
  public String toString() {
    return source + " to " + Arrays.toString(destinations);
  }
}
