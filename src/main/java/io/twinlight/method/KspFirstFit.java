package io.twinlight.method;

import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.util.Set;

/**
 * The name under which a job lists k shortest paths with first fit. That policy sees the whole
 * spectrum, so it lives in {@code io.twinlight.wavelength}, and has no answer to a single instance.
 */
public final class KspFirstFit implements BuiltInMethod {
  public static final String NAME = "ksp-ff";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Protection.NONE)
        .avoidingTakenArcs()
        .honouring(Set.of(Limit.values()))
        .asPolicy();
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    throw new UnsupportedOperationException(name() + " needs a spectrum");
  }
}
