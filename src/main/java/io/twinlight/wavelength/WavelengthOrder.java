package io.twinlight.wavelength;

import io.twinlight.method.support.MinHeap;
import io.twinlight.problem.Instance;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The wavelengths on which one session has its paths, in the order of an assignment. It tests no
 * more of them than are asked for.
 */
public final class WavelengthOrder {
  public static final int NONE = -1;

  private final Spectrum spectrum;
  private final FreePathFilter filter;
  private final WavelengthAssignment assignment;
  private final Instance instance;
  private final int width;
  private final long seed;
  private final long[][] freeStarts;
  private final MinHeap waiting;
  private int nextWord;

  /**
   * The seed orders a random assignment. The heap is only lent, to spare each session a new one.
   */
  public WavelengthOrder(
      Spectrum spectrum,
      FreePathFilter filter,
      WavelengthAssignment assignment,
      Instance instance,
      int width,
      long seed,
      MinHeap waiting) {
    this.spectrum = spectrum;
    this.filter = filter;
    this.assignment = assignment;
    this.instance = instance;
    this.width = width;
    this.seed = seed;
    this.waiting = waiting;
    freeStarts = new long[spectrum.words()][];
    waiting.clear();
  }

  /** The lowest wavelength of the next block to try, or {@code NONE}. */
  public int next() {
    while (true) {
      while (nextWord < freeStarts.length && (waiting.isEmpty() || !goesUpwards())) {
        addCandidates(nextWord++);
      }
      if (waiting.isEmpty()) {
        return NONE;
      }
      int wavelength = waiting.removeMin();
      if (filter.holdsPaths(instance, freeStarts[wavelength / Long.SIZE], wavelength % Long.SIZE)) {
        return wavelength;
      }
    }
  }

  private boolean goesUpwards() {
    return switch (assignment) {
      case FIRST_FIT, CHEAPEST, LEAST_SPECTRUM -> true;
      case MOST_USED, RANDOM -> false;
    };
  }

  private void addCandidates(int word) {
    freeStarts[word] = spectrum.freeStarts(word, width);
    for (long bits = filter.candidates(instance.session(), freeStarts[word]);
        bits != 0;
        bits &= bits - 1) {
      int wavelength = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      waiting.add(wavelength, rank(wavelength));
    }
  }

  private double rank(int wavelength) {
    return switch (assignment) {
      case FIRST_FIT, CHEAPEST, LEAST_SPECTRUM -> wavelength;
      case MOST_USED ->
          wavelength - (double) spectrum.wavelengths() * spectrum.use(wavelength, width);
      case RANDOM -> new SplitMix64(seed + wavelength).nextDouble();
    };
  }
}
