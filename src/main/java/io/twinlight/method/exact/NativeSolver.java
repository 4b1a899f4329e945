package io.twinlight.method.exact;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import io.twinlight.method.Deadline;
import io.twinlight.solver.OrTools;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One thread's solver: made on first use, emptied for each model, and freed on closing. */
final class NativeSolver implements AutoCloseable {
  private final String backend;
  private final Consumer<MPSolverParameters> configuration;
  private @Nullable Handles handles;

  private record Handles(MPSolver solver, MPSolverParameters parameters) {}

  NativeSolver(String backend, Consumer<MPSolverParameters> configuration) {
    this.backend = backend;
    this.configuration = configuration;
  }

  /** The solver, without its last model. */
  MPSolver emptied() {
    MPSolver solver = handles().solver();
    solver.clear();
    return solver;
  }

  /** Solves the current model, for no longer than the deadline allows. */
  MPSolver.ResultStatus solve(Deadline deadline) {
    Handles open = handles();
    // A limit of 0 would mean none.
    open.solver().setTimeLimit(Math.max(1, deadline.remaining().toMillis()));
    return deadline.interruptibly(
        () -> open.solver().solve(open.parameters()), open.solver()::interruptSolve);
  }

  private Handles handles() {
    if (handles == null) {
      OrTools.load();
      MPSolver solver = MPSolver.createSolver(backend);
      if (solver == null) {
        throw new IllegalStateException("this build of OR-Tools lacks the solver " + backend);
      }
      handles = new Handles(solver, new MPSolverParameters());
      configuration.accept(handles.parameters());
    }
    return handles;
  }

  @Override
  public void close() {
    if (handles != null) {
      handles.parameters().delete();
      handles.solver().delete();
      handles = null;
    }
  }
}
