package io.twinlight.method.exact;

import static com.google.ortools.linearsolver.MPSolver.ResultStatus.FEASIBLE;
import static com.google.ortools.linearsolver.MPSolver.ResultStatus.NOT_SOLVED;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import io.twinlight.method.Deadline;
import io.twinlight.solver.OrTools;
import org.jspecify.annotations.Nullable;

/** One thread's solver: made on first use, emptied for each model, and freed on closing. */
public final class NativeSolver implements AutoCloseable {
  private final String backend;
  private final String backendParameters;
  private @Nullable Handles handles;

  private record Handles(MPSolver solver, MPSolverParameters parameters) {}

  public NativeSolver(String backend, String backendParameters) {
    this.backend = backend;
    this.backendParameters = backendParameters;
  }

  /** Loads the native libraries and makes the solver, unless that is done. */
  void open() {
    handles();
  }

  /** The solver, without its last model. */
  public MPSolver emptied() {
    MPSolver solver = handles().solver();
    solver.clear();
    return solver;
  }

  /** Solves the current model, and stops early only once the deadline has passed. */
  public MPSolver.ResultStatus solve(Deadline deadline) {
    while (true) {
      long start = System.nanoTime();
      MPSolver.ResultStatus status = solveOnce(deadline);
      boolean isUnfinished = status == NOT_SOLVED || status == FEASIBLE;
      // GLOP stops ahead of its limit, by up to the time that its longest step has taken.
      boolean mayBeEarly = deadline.remaining().toNanos() < System.nanoTime() - start;
      if (!isUnfinished || !mayBeEarly || deadline.hasPassed()) {
        return status;
      }
    }
  }

  private MPSolver.ResultStatus solveOnce(Deadline deadline) {
    Handles open = handles();
    // Rounded up, also because a limit of 0 would mean none.
    open.solver().setTimeLimit(deadline.remaining().toMillis() + 2);
    return deadline.interruptibly(
        () -> open.solver().solve(open.parameters()), open.solver()::interruptSolve);
  }

  private Handles handles() {
    if (handles == null) {
      OrTools.load();
      MPSolver solver = MPSolver.createSolver(backend);
      if (solver == null || !solver.setSolverSpecificParametersAsString(backendParameters)) {
        throw new IllegalStateException("this build of OR-Tools cannot set up " + backend);
      }
      handles = new Handles(solver, new MPSolverParameters());
      if (solver.isMip()) {
        // The default gap of 0.01% is no proof.
        handles.parameters().setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      }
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
