package io.twinlight.trial;

import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Instance;
import io.twinlight.wavelength.InvalidDesignException;
import java.util.Optional;

/** A trial's solver as a method, for work that builds on many solves. */
public record WatchedMethod(String name, Trial.Solver solver) implements Method {
  @Override
  public Capabilities capabilities() {
    return solver.capabilities();
  }

  /** Throws {@link InvalidDesignException} for a design that the verifier could not even read. */
  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    Outcome outcome = solver.solve(instance, deadline);
    Optional<String> fault =
        outcome.design().flatMap(design -> Trial.unknownArc(design, instance.network()));
    if (fault.isPresent()) {
      throw new InvalidDesignException(fault.get());
    }
    return outcome;
  }
}
