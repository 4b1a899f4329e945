package io.twinlight.kind.planning.bound;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.twinlight.method.Deadline;
import io.twinlight.method.exact.NativeSolver;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The linear program that mixes known designs so that the busiest arc has the least load. Its duals
 * are the weights under which those designs give the best bound.
 */
final class LoadProgram implements AutoCloseable {
  /** Without presolving, the primal simplex method keeps its basis as columns are added. */
  private final NativeSolver glop =
      new NativeSolver(
          "GLOP", "use_preprocessing:false use_scaling:false change_status_to_imprecise:false");

  private final MPSolver model = glop.emptied();
  private final MPConstraint[] arcRows;
  private final MPConstraint[] groupRows;

  /** Each group of sessions is served by one mix of its columns. */
  LoadProgram(int arcCount, int groups) {
    MPVariable highestLoad = model.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    model.objective().setCoefficient(highestLoad, 1);
    arcRows = new MPConstraint[arcCount];
    for (int arc = 0; arc < arcCount; arc++) {
      arcRows[arc] = model.makeConstraint(0, Double.POSITIVE_INFINITY);
      arcRows[arc].setCoefficient(highestLoad, 1);
    }
    groupRows = new MPConstraint[groups];
    Arrays.setAll(groupRows, group -> model.makeConstraint(1, 1));
  }

  /** Adds a way to serve all sessions of a group, as the load that it puts on each arc. */
  void add(int group, int[] loads) {
    MPVariable share = model.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    groupRows[group].setCoefficient(share, 1);
    for (int arc = 0; arc < loads.length; arc++) {
      if (loads[arc] > 0) {
        arcRows[arc].setCoefficient(share, -loads[arc]);
      }
    }
  }

  /** The load of the busiest arc, which no weights' sum can pass. Empty if the solver gives up. */
  OptionalDouble solve(Deadline deadline) {
    return glop.solve(deadline) == MPSolver.ResultStatus.OPTIMAL
        ? OptionalDouble.of(model.objective().value())
        : OptionalDouble.empty();
  }

  /** An arc's weight in the latest solution. Those of all arcs add up to 1. */
  double dual(int arc) {
    return Math.max(0, arcRows[arc].dualValue());
  }

  @Override
  public void close() {
    glop.close();
  }
}
