package io.twinlight.kind.traffic.simulation;

import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.TakenArcs;
import io.twinlight.wavelength.Spectrum;
import java.util.Optional;
import java.util.function.Supplier;

/** Decides on a request: asks the policy, verifies its design, or says why there is none. */
final class Admission {
  private final Scenario scenario;
  private final Spectrum spectrum;
  private final Method method;
  private final Supplier<Deadline> deadlines;
  private final ProvisioningPolicy policy;
  private long solves;
  private boolean wasStopped;
  private boolean cutShort;

  Admission(Scenario scenario, Spectrum spectrum, Method method, Supplier<Deadline> deadlines) {
    this.scenario = scenario;
    this.spectrum = spectrum;
    this.method = method;
    this.deadlines = deadlines;
    policy = new WavelengthByWavelength(scenario, spectrum);
  }

  /** The calls of the method so far. */
  long solves() {
    return solves;
  }

  /** Whether the clock has ended one of them. */
  boolean cutShort() {
    return cutShort;
  }

  Decision decide(Request request) {
    Instance empty = scenario.template().withSession(request.session());
    if (empty.infeasibility().isPresent()) {
      return new Decision.Blocked(BlockingCause.UNPROTECTABLE);
    }
    long solvesBefore = solves;
    wasStopped = false;
    ProvisioningPolicy.Proposal proposal = policy.choose(request, empty, this::solve).orElse(null);
    if (proposal != null) {
      TakenArcs taken = spectrum.taken(proposal.wavelength(), request.width());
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
    cutShort |= outcome.cutShort() && deadline.isOutOfTime();
    return outcome.design();
  }

  private static Decision.Accepted verified(Instance instance, Design design, int lowest) {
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
