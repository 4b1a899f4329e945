package io.twinlight.method.heuristic;

import io.twinlight.method.BuiltInMethod;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;

/**
 * A baseline that finds all primary paths before any secondary one. Apart from that order it is
 * {@link Dsh}, with the same origins and excluded sets, so it too can give up.
 */
public final class PrimaryFirst implements BuiltInMethod {
  private final DshProcedure procedure =
      new DshProcedure(DshProcedure.OriginRule.FREE_INPUT, DshProcedure.PathOrder.PRIMARY_FIRST);

  @Override
  public String name() {
    return "primary-first";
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
