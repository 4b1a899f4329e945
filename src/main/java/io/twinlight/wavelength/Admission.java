package io.twinlight.wavelength;

import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Decides on sessions by the policy that a method and an assignment call for. */
public final class Admission {
  /** Proves all but the hardest instances of a backbone network. See {@link Deadline#spend}. */
  private static final long WORK_OF_A_SOLVE = 100_000;

  private final CountedMethod method;
  private final ProvisioningPolicy policy;

  /**
   * Decides among the wavelengths that are free in the spectrum, which the caller keeps up to date.
   *
   * @param method must avoid taken arcs, and accept the protection
   * @param deadlines gives one for each solve, as {@link #deadline} does
   */
  public Admission(
      Scenario scenario, Spectrum spectrum, Method method, Supplier<Deadline> deadlines) {
    this.method = new CountedMethod(method, deadlines);
    if (method.capabilities().isPolicy()) {
      policy = new ShortestPathsFirstFit(scenario, spectrum);
    } else {
      ProvisioningPolicy general = new WavelengthByWavelength(scenario, spectrum, this.method);
      policy =
          UnicastLeastSpectrum.standsInFor(method, scenario)
              ? new UnicastLeastSpectrum(scenario, spectrum, general)
              : general;
    }
  }

  /** Ends a built-in method at the same step on every machine, with the clock as a backstop. */
  public static Deadline deadline(Duration timeLimit) {
    return Deadline.afterWork(WORK_OF_A_SOLVE, timeLimit);
  }

  /** Whether the clock and not the count of work has ended a solve, so that a rerun may differ. */
  public static boolean isEndedByClock(Outcome outcome, Deadline deadline) {
    return outcome.cutShort() && deadline.isOutOfTime();
  }

  /** The calls of the method so far. */
  public long solves() {
    return method.solves();
  }

  /** Whether the clock has ended one of them. */
  public boolean cutShort() {
    return method.cutShort();
  }

  /**
   * Accepts a session with a verified design in one of its formats, or says why not.
   *
   * @param empty its instance while no wavelength is held
   * @param formats the densest first
   * @param seed orders a random assignment
   * @throws InvalidDesignException if the method returns a design that is not valid
   */
  public Decision decide(Instance empty, List<SlotFormat> formats, long seed) {
    return policy.decide(empty, formats, seed);
  }

  /**
   * A design on its wavelength, with what the verifier finds.
   *
   * @throws InvalidDesignException if it is not valid
   */
  public static Decision.Accepted verified(Instance instance, Design design, int lowest) {
    Verdict verdict;
    try {
      verdict = Verifier.verify(instance, design);
    } catch (RuntimeException | LinkageError e) {
      throw new VerifierFailedException(e);
    }
    if (!verdict.valid()) {
      throw new InvalidDesignException(String.join("; ", verdict.violations()));
    }
    return new Decision.Accepted(
        lowest,
        SlotFormat.ONE_WAVELENGTH,
        design,
        verdict.cost(),
        verdict.restorable().equals(Optional.of(false)),
        verdict.undecided(),
        verdict.worstLossDb());
  }

  /** The same in a format. Empty if that has a reach which the design is not shown to meet. */
  static Optional<Decision.Accepted> verified(
      Instance instance, Design design, int lowest, SlotFormat format) {
    return Optional.of(verified(format.limiting(instance), design, lowest).at(lowest, format))
        .filter(
            accepted -> !format.hasReach() || !(accepted.unrestorable() || accepted.undecided()));
  }
}
