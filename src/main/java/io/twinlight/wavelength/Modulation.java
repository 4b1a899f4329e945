package io.twinlight.wavelength;

import io.twinlight.problem.Costs;
import java.util.List;

/**
 * A format in which light carries data.
 *
 * @param bits for each hertz and second
 * @param reach the most km to a receiver, or infinity
 */
public record Modulation(String name, double bits, double reach) {
  /** Those of DeepRMSA (Chen and others, 2019) and its successors, the densest first. */
  public static final List<Modulation> USUAL =
      List.of(
          new Modulation("16QAM", 4, 625),
          new Modulation("8QAM", 3, 1250),
          new Modulation("QPSK", 2, 2500),
          new Modulation("BPSK", 1, Double.POSITIVE_INFINITY));

  private static final double GHZ_OF_A_SLOT = 12.5;

  /** Keeps the rounding of a rate that fills its slots exactly from asking for one more. */
  private static final double ROUNDING = 1e-12;

  public boolean hasReach() {
    return Double.isFinite(reach);
  }

  /** The slots that so many Gb/s fill. */
  int slots(double bitRate) {
    return (int) Math.ceil(bitRate / (GHZ_OF_A_SLOT * bits) * (1 - ROUNDING));
  }

  @Override
  public String toString() {
    return "%s (bits %s%s)"
        .formatted(
            name, Costs.format(bits), hasReach() ? ", reach " + Costs.format(reach) + " km" : "");
  }
}
