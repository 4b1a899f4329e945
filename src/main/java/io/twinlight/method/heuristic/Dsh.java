package io.twinlight.method.heuristic;

import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Instance;

/** The paper's heuristic, read so that a path may start wherever an input is still free. */
public final class Dsh implements Method {
  @Override
  public String name() {
    return "dsh";
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    return DualRoute.solve(instance, DualRoute.OriginRule.FREE_INPUT, deadline);
  }
}
