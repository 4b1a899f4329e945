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
 * The solver of {@link Ilp} without constraint (9) or restorability, either of which can exclude
 * the cheapest valid design. No job can name it: it serves bounds that must hold for every method.
 */
public final class CheapestValidDesign implements BuiltInMethod, UsesOrTools {
  private final ExactSolver solver = new ExactSolver();

  @Override
  public String name() {
    return "cheapest-valid";
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Protection.values())
        .withBoundsOn(DesignClass.VALID)
        .avoidingTakenArcs()
        .honouring(Set.of(Limit.NON_SPLITTERS, Limit.FAN_OUT));
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    return solver.solve(instance, List.of(), Optional.empty(), deadline);
  }

  @Override
  public void close() {
    solver.close();
  }
}
