package io.twinlight.kind.planning.planner;

import io.twinlight.wavelength.BlockingCause;

/**
 * A checked plan, and how far from the best it can be.
 *
 * @param bound no plan carries the same sessions on fewer wavelengths
 * @param cutShort whether the clock ended a solve, so that a rerun may differ
 */
public record BoundedPlan(Plan plan, int bound, boolean cutShort) {
  /** Whether it carries all that can be protected, and no plan does so on fewer wavelengths. */
  public boolean isProved() {
    return plan.wavelengthsUsed() == bound
        && plan.carried().count() + plan.leftOut(BlockingCause.UNPROTECTABLE)
            == plan.decisions().size();
  }
}
