package io.twinlight.wavelength;

import io.twinlight.problem.Design;
import java.util.OptionalDouble;

/** What becomes of a request. */
public sealed interface Decision {

  /**
   * It holds the design's arcs until it leaves.
   *
   * @param wavelength the lowest that it holds, from 0
   * @param cost at the network's true costs
   * @param unrestorable whether some failure, or the hardware, would leave a destination dark
   * @param undecided whether the verifier could not tell that
   * @param worstLossDb over the lightings that the verifier found, if there is a power budget
   */
  record Accepted(
      int wavelength,
      SlotFormat format,
      Design design,
      double cost,
      boolean unrestorable,
      boolean undecided,
      OptionalDouble worstLossDb)
      implements Decision {
    Accepted at(int lowest, SlotFormat other) {
      return new Accepted(lowest, other, design, cost, unrestorable, undecided, worstLossDb);
    }
  }

  /** It is turned away. */
  record Blocked(BlockingCause cause) implements Decision {}
}
