package io.twinlight.method.heuristic;

import io.twinlight.method.BuiltInMethod;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;

/** The paper's heuristic, read so that a path may start wherever an input is still free. */
public final class Dsh implements BuiltInMethod {
  private final DshProcedure procedure =
      new DshProcedure(DshProcedure.OriginRule.FREE_INPUT, DshProcedure.PathOrder.CLOSEST_FIRST);

  /** Whether its design is a valid one. It knows only of link cuts, and of no limit. */
  public static boolean suits(Instance instance) {
    return !instance.protection().goesBeyondLinkCuts() && instance.hardware().isUnlimited();
  }

  @Override
  public String name() {
    return "dsh";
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
