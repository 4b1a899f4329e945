package io.twinlight.wavelength;

import io.twinlight.problem.Instance;
import org.jspecify.annotations.Nullable;

/**
 * One way to carry a request.
 *
 * @param width how many neighbouring slots it holds on each arc, with the guard
 * @param modulation null for a request that states its width
 */
public record SlotFormat(int width, @Nullable Modulation modulation) {
  public static final SlotFormat ONE_WAVELENGTH = new SlotFormat(1, null);

  /** Whether only a design that is shown to be restorable within a reach will do. */
  boolean hasReach() {
    return modulation != null && modulation.hasReach();
  }

  /**
   * Whether the instance's free arcs hold the paths that it needs, short enough for this format.
   */
  boolean hasPathsIn(Instance instance) {
    return limiting(instance).infeasibility().isEmpty();
  }

  /** The instance within the shorter of its own reach and this format's. */
  Instance limiting(Instance instance) {
    return modulation != null && modulation.reach() < instance.hardware().reach()
        ? instance.withHardware(instance.hardware().withReach(modulation.reach()))
        : instance;
  }
}
