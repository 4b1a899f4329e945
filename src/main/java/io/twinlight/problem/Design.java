package io.twinlight.problem;

import io.twinlight.network.Network;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The immutable set of arcs reserved for a session, in ascending order of their ids. */
public final class Design {
  private final int[] arcs;

  private Design(int[] arcs) {
    this.arcs = arcs;
  }

  /** The design with these arcs. Order and repeats do not matter. */
  public static Design of(int... arcs) {
    int[] sorted = arcs.clone();
    Arrays.sort(sorted);
    int size = 0;
    for (int arc : sorted) {
      if (size == 0 || sorted[size - 1] != arc) {
        sorted[size++] = arc;
      }
    }
    return new Design(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
  }

  public int size() {
    return arcs.length;
  }

  public int arc(int index) {
    return arcs[index];
  }

  /** A copy of the arcs. */
  public int[] arcs() {
    return arcs.clone();
  }

  /** This design with both arcs of each of its links. */
  public Design inBothDirections() {
    int[] both = new int[2 * arcs.length];
    Arrays.setAll(both, i -> i % 2 == 0 ? arcs[i / 2] : Network.opposite(arcs[i / 2]));
    return of(both);
  }

  /** The links that it has an arc of, ascending. */
  public int[] links() {
    return Arrays.stream(arcs).map(Network::linkOf).distinct().toArray();
  }

  public boolean contains(int arc) {
    return Arrays.binarySearch(arcs, arc) >= 0;
  }

  /** The sum of the arcs' costs, added in id order so that equal designs give equal bits. */
  public double cost(Network network) {
    double sum = 0;
    for (int arc : arcs) {
      sum += network.cost(arc);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design that && Arrays.equals(arcs, that.arcs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(arcs);
  }

  @Override
  public String toString() {
    return Arrays.toString(arcs);
  }
}
