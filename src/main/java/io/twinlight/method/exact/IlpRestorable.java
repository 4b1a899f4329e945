package io.twinlight.method.exact;

import io.twinlight.method.BuiltInMethod;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.DesignClass;
import io.twinlight.method.Outcome;
import io.twinlight.method.UsesOrTools;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.util.List;
import java.util.Set;

/**
 * The cheapest valid design that can be lit within the limits, whole and after every failure.
 * Constraint (9) does not apply. It starts from the design of {@link DshPlus}, so a time limit
 * never leaves it dearer than that.
 */
public final class IlpRestorable implements BuiltInMethod, UsesOrTools {
  private final NativeSolver relighting = ExactSolver.newGlop();
  private final ExactSolver solver = new ExactSolver();

  @Override
  public String name() {
    return "ilp-restorable";
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Protection.values())
        .honouring(Set.of(Limit.values()))
        .withBoundsOn(DesignClass.RESTORABLE)
        .avoidingTakenArcs();
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    return solver.solve(
        instance,
        List.of(RestorabilityConstraint.definition(relighting)),
        new DshPlus().solve(instance, deadline).design(),
        deadline);
  }

  @Override
  public void close() {
    solver.close();
    relighting.close();
  }
}
