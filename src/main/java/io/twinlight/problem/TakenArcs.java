package io.twinlight.problem;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The immutable set of arcs that other sessions hold, and that no design may use. */
public final class TakenArcs {
  public static final TakenArcs NONE = new TakenArcs(new BitSet());

  private final BitSet arcs;

  private TakenArcs(BitSet arcs) {
    this.arcs = arcs;
  }

  public static TakenArcs of(int... arcs) {
    BitSet set = new BitSet();
    for (int arc : arcs) {
      set.set(arc);
    }
    return new TakenArcs(set);
  }

  public static TakenArcs copyOf(BitSet arcs) {
    return new TakenArcs((BitSet) arcs.clone());
  }

  /** The arcs that are taken here or there. */
  public TakenArcs plus(TakenArcs other) {
    if (other.isEmpty()) {
      return this;
    }
    BitSet both = (BitSet) arcs.clone();
    both.or(other.arcs);
    return new TakenArcs(both);
  }

  public boolean contains(int arc) {
    return arcs.get(arc);
  }

  public boolean isEmpty() {
    return arcs.isEmpty();
  }

  /** The arcs' ids, ascending. */
  public int[] arcs() {
    return arcs.stream().toArray();
  }

  boolean fit(int arcCount) {
    return arcs.length() <= arcCount;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TakenArcs that && arcs.equals(that.arcs);
  }

  @Override
  public int hashCode() {
    return arcs.hashCode();
  }

  @Override
  public String toString() {
    return arcs.toString();
  }
}
