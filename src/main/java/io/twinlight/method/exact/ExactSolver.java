package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.method.exact.SideConstraint.Definition;
import io.twinlight.method.steiner.SteinerTreeSearch;
import io.twinlight.method.support.RemainingInstance;
import io.twinlight.method.support.SearchScope;
import io.twinlight.method.support.Shortcut;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Finds the cheapest valid design under some {@link SideConstraint}s, in three stages: shrink the
 * instance, bound it and branch without an LP, and close whatever is left by branch-and-cut on
 * GLOP. It takes a {@link Shortcut} only if that is sound on the hardware and under each of the
 * constraints.
 */
final class ExactSolver implements AutoCloseable {
  /**
   * The dual simplex method keeps its basis as rows are added only without presolving and scaling.
   * GLOP need not doubt its own precision, as {@link LpRelaxation} checks the bound.
   */
  private static final String GLOP_PARAMETERS =
      "use_dual_simplex:true use_preprocessing:false use_scaling:false"
          + " change_status_to_imprecise:false";

  private final NativeSolver glop = newGlop();

  /** The result is never dearer than the known design, which must obey the constraints. */
  Outcome solve(
      Instance instance, List<Definition> constraints, Optional<Design> known, Deadline deadline) {
    // Few instances need an LP, so else some timed solve after the warm-up would pay for loading.
    glop.open();
    return known.isEmpty()
            && ReducedSearch.soundShortcuts(instance, constraints).contains(Shortcut.STEINER_TREE)
            && SteinerTreeSearch.suits(instance)
        ? solveSteinerTree(instance, constraints, deadline)
        : solveInStages(instance, constraints, known, deadline);
  }

  /** What {@link SteinerTreeSearch} leaves open goes through the stages. */
  private Outcome solveSteinerTree(
      Instance instance, List<Definition> constraints, Deadline deadline) {
    SteinerTreeSearch trees = new SteinerTreeSearch(instance, deadline);
    trees.run();
    RemainingInstance rest = trees.remaining();
    if (trees.isProved()) {
      return Outcome.optimal(rest.expand(rest.design()));
    }
    Outcome outcome =
        deadline.hasPassed()
            ? Outcome.stopped(rest.design())
            : solveInStages(rest.instance(), constraints, Optional.of(rest.design()), deadline);
    Design design = rest.expand(outcome.design().orElseThrow());
    return outcome.status() == Status.OPTIMAL
        ? Outcome.optimal(design)
        : Outcome.stopped(design)
            .withLowerBound(Math.max(trees.bound(), outcome.lowerBound().orElse(0)));
  }

  private Outcome solveInStages(
      Instance original, List<Definition> constraints, Optional<Design> known, Deadline deadline) {
    double costToBeat =
        known.map(design -> design.cost(original.network())).orElse(Double.POSITIVE_INFINITY);
    ReducedSearch search = new ReducedSearch(original, constraints, costToBeat, glop, deadline);
    OptionalDouble openBound = search.run();
    Optional<Design> design = search.design().or(() -> known);
    if (openBound.isPresent()) {
      return design
          .map(Outcome::stopped)
          .orElseGet(Outcome::timeout)
          .withLowerBound(openBound.getAsDouble());
    }
    return design
        .map(Outcome::optimal)
        .orElseGet(
            () ->
                Outcome.infeasible(
                    "there is no %s %s"
                        .formatted(admitted(constraints), SearchScope.of(original))));
  }

  private static String admitted(List<Definition> constraints) {
    return constraints.stream()
        .map(Definition::admitted)
        .reduce((one, other) -> one + " that is also a " + other)
        .orElse("valid design");
  }

  static NativeSolver newGlop() {
    return new NativeSolver("GLOP", GLOP_PARAMETERS);
  }

  @Override
  public void close() {
    glop.close();
  }
}
