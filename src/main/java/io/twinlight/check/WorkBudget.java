package io.twinlight.check;

/**
 * The work that the searches on one design may still do. It is counted and not timed, so that a
 * design is undecided on every machine or on none. A unit is about one visit of an arc.
 */
final class WorkBudget {
  /** The system property that replaces the usual number of units. */
  private static final String PROPERTY = "twinlight.verifier.work";

  private static final long USUAL_UNITS = 1_000_000_000;

  private final int stepsBeforeSolver;
  private long unitsLeft;

  /** After so many steps on one failure, {@link LitSubsetSearch} asks the solver. */
  WorkBudget(long units, int stepsBeforeSolver) {
    unitsLeft = units;
    this.stepsBeforeSolver = stepsBeforeSolver;
  }

  static WorkBudget forOneDesign() {
    return new WorkBudget(Long.getLong(PROPERTY, USUAL_UNITS), 1_000);
  }

  int stepsBeforeSolver() {
    return stepsBeforeSolver;
  }

  /** What a {@link TrailSearch} may spend before other ways are tried. */
  long unitsOfFirstTry(DesignGraph graph) {
    return (long) stepsBeforeSolver * graph.arcCount() * (10 + graph.destinationCount()) / 100;
  }

  long unitsLeft() {
    return unitsLeft;
  }

  boolean isSpent() {
    return unitsLeft <= 0;
  }

  void spend(long units) {
    unitsLeft -= units;
  }
}
