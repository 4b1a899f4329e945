package io.twinlight.method.exact;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.twinlight.method.Deadline;
import io.twinlight.method.relaxation.CutConstraintSeparator;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.Shortcut;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import io.twinlight.problem.Outage;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.SplittingRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row that shows why some reserved arcs cannot be lit after an outage.
 *
 * <p>The lit arcs avoid the failure, enter each set of nodes around a destination, and are balanced
 * at nodes that do not split. Any sum of these rows holds for them. Without its negative terms it
 * also holds for the reserved arcs, which include them. A small LP on the reserved arcs alone finds
 * weights for the sum. They are rounded to whole numbers, and as any weights give a valid row,
 * nothing rests on that LP's precision.
 *
 * <p>Source: Benders, Partitioning procedures for solving mixed-variables programming problems,
 * Numerische Mathematik 4 (1962).
 */
final class RelightingCutSeparator {
  /** Rewards light, so that the LP does not try one dim solution after another. */
  private static final double REWARD = 1e-5;

  private static final double TOLERANCE = 1e-3;
  private static final double LEAST_WEIGHT = 0.02;
  private static final int WORK_OF_A_SOLVE = 20;

  private record Loaded(LinearConstraint row, MPConstraint handle) {}

  private final Network network;
  private final NativeSolver solver;
  private final Deadline deadline;
  private final MPSolver model;
  private final double[] reserved;
  private final Outage outage;
  private final CutConstraintSeparator separator;
  private final @Nullable MPVariable[] lit;

  /** By how much the sets around destinations may lack light. */
  private final MPVariable shortfall;

  private final List<Loaded> loaded = new ArrayList<>();

  /** Takes over the solver. An arc may be reserved in part. */
  RelightingCutSeparator(
      Instance instance, double[] reserved, Outage outage, NativeSolver solver, Deadline deadline) {
    this.deadline = deadline;
    this.reserved = reserved;
    this.solver = solver;
    network = instance.network();
    this.outage = outage;
    model = solver.emptied();
    shortfall = model.makeNumVar(0, 1, "");
    model.objective().setCoefficient(shortfall, 1);
    lit = new MPVariable[network.arcCount()];
    BitSet tails = new BitSet();
    BitSet dark = new BitSet();
    for (int arc = 0; arc < lit.length; arc++) {
      if (reserved[arc] > 0 && !outage.takes(arc)) {
        lit[arc] = model.makeNumVar(0, reserved[arc], "");
        model.objective().setCoefficient(lit[arc], -REWARD);
        tails.set(network.tail(arc));
      } else {
        dark.set(arc);
      }
    }
    Session served = new Session(instance.session().source(), outage.receivers());
    Instance relit = instance.withProtection(Protection.NONE, List.of()).withSession(served);
    separator = new CutConstraintSeparator(relit, Shortcut.ALL, dark, deadline);
    SplittingRule rule = relit.splittingRule();
    tails.stream().forEach(node -> rule.balanceRow(node).ifPresent(this::load));
  }

  /** Empty if arcs lit in part would do, or the time is over. */
  Optional<LinearConstraint> brokenRow() {
    double[] light = new double[network.arcCount()];
    while (!deadline.hasPassed() && solver.solve(deadline) == MPSolver.ResultStatus.OPTIMAL) {
      deadline.spend(WORK_OF_A_SOLVE);
      if (shortfall.solutionValue() > TOLERANCE) {
        return Optional.of(weightedSum()).filter(row -> row.slack(reserved) < -TOLERANCE);
      }
      for (int arc = 0; arc < light.length; arc++) {
        MPVariable variable = lit[arc];
        light[arc] = variable == null ? 0 : Math.max(0, variable.solutionValue());
      }
      int before = loaded.size();
      separator.brokenRows(light, 2 * TOLERANCE).forEach(this::load);
      if (loaded.size() == before) {
        break;
      }
    }
    return Optional.empty();
  }

  private void load(LinearConstraint row) {
    MPConstraint handle = SolverRows.add(row, model, lit);
    handle.setCoefficient(shortfall, row.bound());
    loaded.add(new Loaded(row, handle));
  }

  private LinearConstraint weightedSum() {
    double[] duals = loaded.stream().mapToDouble(each -> each.handle.dualValue()).toArray();
    double unit = Arrays.stream(duals).filter(dual -> dual > LEAST_WEIGHT).min().orElse(1);
    double[] negated = new double[network.arcCount()];
    int bound = 0;
    for (int i = 0; i < duals.length; i++) {
      bound += (int) loaded.get(i).row.charge(Math.max(0, Math.rint(duals[i] / unit)), negated);
    }
    IntList terms = new IntList();
    for (int arc = 0; arc < negated.length; arc++) {
      double times = outage.takes(arc) ? 0 : Math.min(bound, -negated[arc]);
      for (int i = 0; i < times; i++) {
        terms.add(arc);
      }
    }
    return LinearConstraint.atLeast(terms.toArray(), bound);
  }
}
