package io.twinlight.method.heuristic;

import io.twinlight.method.BuiltInMethod;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;

/**
 * The paper's heuristic to the letter: a path may start at a non-splitter only if no arc leaves it.
 */
public final class DshLiteral implements BuiltInMethod {
  private final DshProcedure procedure =
      new DshProcedure(DshProcedure.OriginRule.NO_OUTPUT, DshProcedure.PathOrder.CLOSEST_FIRST);

  @Override
  public String name() {
    return "dsh-literal";
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Protection.LINK, Protection.NONE).avoidingTakenArcs();
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    return procedure.solve(instance, deadline);
  }
}
