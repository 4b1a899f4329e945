package io.twinlight.placement;

import java.util.BitSet;

/**
 * One solve of a session. Its result stands for every set of splitters between the two here.
 *
 * @param offered the splitters that the method had
 * @param needed those of them without which its design would not be valid and restorable
 * @param cost infinite if it found no design
 */
public record Probe(BitSet offered, BitSet needed, double cost) {
  boolean hasDesign() {
    return Double.isFinite(cost);
  }

  /** Whether its design can be had with these splitters. */
  boolean worksWith(BitSet splitters) {
    return isSubset(needed, splitters);
  }

  /** Whether a solve with these splitters could add nothing. */
  boolean settles(BitSet splitters) {
    return worksWith(splitters) && isSubset(splitters, offered);
  }

  /** The one node that its design needs beyond these, or -1 if there are more or none. */
  int soleNodeLackingIn(BitSet splitters) {
    int lacking = -1;
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      if (!splitters.get(node)) {
        if (lacking >= 0) {
          return -1;
        }
        lacking = node;
      }
    }
    return lacking;
  }

  private static boolean isSubset(BitSet some, BitSet all) {
    for (int node = some.nextSetBit(0); node >= 0; node = some.nextSetBit(node + 1)) {
      if (!all.get(node)) {
        return false;
      }
    }
    return true;
  }
}
