package io.twinlight.method.exact;

import io.twinlight.method.BuiltInMethod;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.DesignClass;
import io.twinlight.method.Outcome;
import io.twinlight.method.UsesOrTools;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The optimum of the paper's integer program by a far faster route. Constraint (9) belongs to its
 * two paths and its unlimited nodes, so under {@code node} and {@code srlg}, or with limits, this
 * is the cheapest valid design.
 */
public final class Ilp implements BuiltInMethod, UsesOrTools {
  private final ExactSolver solver = new ExactSolver();

  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Protection.values())
        .withBoundsOn(DesignClass.PAPER)
        .avoidingTakenArcs()
        .honouring(Set.of(Limit.NON_SPLITTERS, Limit.FAN_OUT));
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    List<SideConstraint.Definition> constraints =
        instance.protection().goesBeyondLinkCuts() || !instance.hardware().isUnlimited()
            ? List.of()
            : List.of(ArcInFlowConstraint.DEFINITION);
    return solver.solve(instance, constraints, Optional.empty(), deadline);
  }

  @Override
  public void close() {
    solver.close();
  }
}
