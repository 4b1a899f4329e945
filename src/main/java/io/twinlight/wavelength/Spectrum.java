package io.twinlight.wavelength;

import io.twinlight.problem.Design;
import io.twinlight.problem.TakenArcs;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Which wavelengths of which arcs are held. It keeps the bits both by arc, to test 64 wavelengths
 * at once, and by wavelength, to tell a method what is taken.
 */
public final class Spectrum {
  static final int NONE = -1;

  private final int wavelengths;

  /** By word of 64 wavelengths, then by arc. Wavelengths that do not exist are never free. */
  private final long[][] free;

  private final BitSet[] busyArcs;
  private final int[] busyWavelengths;
  private long busy;

  public Spectrum(int arcCount, int wavelengths) {
    this.wavelengths = wavelengths;
    free = new long[(wavelengths + Long.SIZE - 1) / Long.SIZE][arcCount];
    busyArcs = new BitSet[wavelengths];
    busyWavelengths = new int[arcCount];
    for (int wavelength = 0; wavelength < wavelengths; wavelength++) {
      busyArcs[wavelength] = new BitSet(arcCount);
      for (int arc = 0; arc < arcCount; arc++) {
        free[wavelength / Long.SIZE][arc] |= 1L << wavelength;
      }
    }
  }

  public int wavelengths() {
    return wavelengths;
  }

  int words() {
    return free.length;
  }

  /** Throws {@link InvalidDesignException} if one of these wavelengths is held already. */
  public void hold(Design design, int lowest, int width) {
    flip(design, lowest, width, 1);
  }

  public void release(Design design, int lowest, int width) {
    flip(design, lowest, width, -1);
  }

  private void flip(Design design, int lowest, int width, int change) {
    for (int i = 0; i < design.size(); i++) {
      int arc = design.arc(i);
      for (int wavelength = lowest; wavelength < lowest + width; wavelength++) {
        if (change > 0 && busyArcs[wavelength].get(arc)) {
          throw new InvalidDesignException("wavelength " + wavelength + " would be held twice");
        }
        free[wavelength / Long.SIZE][arc] ^= 1L << wavelength;
        busyArcs[wavelength].flip(arc);
      }
      busyWavelengths[arc] += change * width;
    }
    busy += (long) change * width * design.size();
  }

  /** For each arc, the wavelengths of one word from which so many are free. Not to be changed. */
  long[] freeStarts(int word, int width) {
    if (width == 1) {
      return free[word];
    }
    long[] starts = new long[free[word].length];
    Arrays.setAll(starts, arc -> freeStarts(word, width, arc));
    return starts;
  }

  private long freeStarts(int word, int width, int arc) {
    long starts = free[word][arc];
    for (int step = 1; step < width && starts != 0; step++) {
      int first = word + step / Long.SIZE;
      int shift = step % Long.SIZE;
      long carried = shift == 0 ? 0 : freeBits(first + 1, arc) << (Long.SIZE - shift);
      starts &= (freeBits(first, arc) >>> shift) | carried;
    }
    return starts;
  }

  /**
   * The lowest wavelength from which so many are free on all the design's arcs, or {@code NONE}.
   */
  int lowestFree(Design design, int width) {
    for (int word = 0; word < free.length; word++) {
      long starts = -1L;
      for (int i = 0; i < design.size() && starts != 0; i++) {
        starts &= freeStarts(word, width, design.arc(i));
      }
      if (starts != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(starts);
      }
    }
    return NONE;
  }

  private long freeBits(int word, int arc) {
    return word < free.length ? free[word][arc] : 0;
  }

  /** The arcs that are busy on any of these wavelengths. */
  public TakenArcs taken(int lowest, int width) {
    if (width == 1) {
      return TakenArcs.copyOf(busyArcs[lowest]);
    }
    BitSet taken = new BitSet();
    for (int wavelength = lowest; wavelength < lowest + width; wavelength++) {
      taken.or(busyArcs[wavelength]);
    }
    return TakenArcs.copyOf(taken);
  }

  /** The busy arcs of these wavelengths, each counted for every wavelength. */
  int use(int lowest, int width) {
    int use = 0;
    for (int wavelength = lowest; wavelength < lowest + width; wavelength++) {
      use += busyArcs[wavelength].cardinality();
    }
    return use;
  }

  public int busyWavelengths(int arc) {
    return busyWavelengths[arc];
  }

  public boolean isEmpty() {
    return busy == 0;
  }
}
