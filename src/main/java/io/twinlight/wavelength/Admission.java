package io.twinlight.wavelength;

import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.TakenArcs;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Decides on a session: asks the policy, verifies its design, or says why there is none. */
public final class Admission {
  /** Proves all but the hardest instances of a backbone network. See {@link Deadline#spend}. */
  private static final long WORK_OF_A_SOLVE = 100_000;

  private final Spectrum spectrum;
  private final Method method;
  private final Supplier<Deadline> deadlines;
  private final ProvisioningPolicy policy;
  private long solves;
  private boolean wasStopped;
  private boolean cutShort;

  /**
   * Decides among the wavelengths that are free in the spectrum, which the caller keeps up to date.
   *
   * @param method must avoid taken arcs, and accept the protection
   * @param deadlines gives one for each solve, as {@link #deadline} does
   */
  public Admission(
      Scenario scenario, Spectrum spectrum, Method method, Supplier<Deadline> deadlines) {
    this.spectrum = spectrum;
    this.method = method;
    this.deadlines = deadlines;
    policy = new WavelengthByWavelength(scenario, spectrum);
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
    return solves;
  }

  /** Whether the clock has ended one of them. */
  public boolean cutShort() {
    return cutShort;
  }

  /**
   * Finds a session so many neighbouring wavelengths.
   *
   * @param empty its instance while no wavelength is held
   * @param seed orders a random assignment
   * @throws InvalidDesignException if the method returns a design that is not valid
   */
  public Decision decide(Instance empty, int width, long seed) {
    if (empty.infeasibility().isPresent()) {
      return new Decision.Blocked(BlockingCause.UNPROTECTABLE);
    }
    long solvesBefore = solves;
    wasStopped = false;
    ProvisioningPolicy.Proposal proposal =
        policy.choose(empty, width, seed, this::solve).orElse(null);
    if (proposal != null) {
      TakenArcs taken = spectrum.taken(proposal.wavelength(), width).plus(empty.taken());
      return verified(empty.withTaken(taken), proposal.design(), proposal.wavelength());
    }
    if (solves == solvesBefore) {
      return new Decision.Blocked(BlockingCause.CAPACITY);
    }
    return new Decision.Blocked(wasStopped ? BlockingCause.BUDGET : BlockingCause.NO_DESIGN);
  }

  private Optional<Design> solve(Instance instance) {
    Deadline deadline = deadlines.get();
    Outcome outcome = method.solve(instance, deadline);
    solves++;
    wasStopped |= outcome.cutShort();
    cutShort |= isEndedByClock(outcome, deadline);
    return outcome.design();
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
        design,
        verdict.cost(),
        verdict.restorable().equals(Optional.of(false)),
        verdict.undecided(),
        verdict.worstLossDb());
  }
}
