package io.twinlight.kind.single.summary;

import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.DesignClass;
import io.twinlight.method.Status;
import io.twinlight.problem.Protection;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result row without its lists and its message.
 *
 * @param cost infinite without a valid design
 * @param lowerBound 0 if there is none
 * @param excusedShare null in a row of a release that did not write it
 */
public record RowFigures(
    Setting setting,
    long session,
    Status status,
    double cost,
    double lowerBound,
    boolean unrestorable,
    boolean undecided,
    boolean cutShort,
    double runtimeMs,
    int excused,
    @Nullable Double excusedShare,
    @Nullable Double longestKm)
    implements Serializable {

  /** A total order, so that the examples do not depend on the partitions. */
  static final Comparator<RowFigures> ORDER =
      Comparator.comparingLong(RowFigures::session)
          .thenComparing(RowFigures::combinationId)
          .thenComparing(RowFigures::method);

  /**
   * What the rows of one line of the summary share, worked out once.
   *
   * @param nodes the size of their network
   * @param methods those that run on their combination
   * @param position of their point in the sums of pairs
   * @param bounds what their method's proofs and bounds hold for
   */
  public record Setting(
      String combinationId,
      GridCell cell,
      GridCell overall,
      Protection protection,
      boolean hasLimits,
      boolean asksRestorability,
      int k,
      int nodes,
      List<String> methods,
      int position,
      DesignClass bounds)
      implements Serializable {
    /** Without it, the paper's model is that of all valid designs. */
    boolean hasConstraintNine() {
      return !protection.goesBeyondLinkCuts() && !hasLimits;
    }
  }

  public String combinationId() {
    return setting.combinationId;
  }

  public GridCell cell() {
    return setting.cell;
  }

  public String method() {
    return setting.cell.method();
  }

  public int nodes() {
    return setting.nodes;
  }

  boolean timed() {
    return ResultRow.isTimed(status);
  }

  boolean solved() {
    return Double.isFinite(cost);
  }

  /** Whether this row's bounds hold for the optimum of a method whose own hold for such designs. */
  boolean sharesModelWith(String method, DesignClass designs) {
    return method().equals(method) || (designs != DesignClass.OWN && designs == setting.bounds);
  }

  /** Whether the row's design surely is among those over which that method seeks its optimum. */
  boolean hasDesignInModelOf(String method, DesignClass designs) {
    return solved()
        && switch (designs) {
          case VALID -> true;
          case PAPER -> !setting.hasConstraintNine() || sharesModelWith(method, designs);
          case RESTORABLE -> !unrestorable && !undecided;
          case OWN -> sharesModelWith(method, designs);
        };
  }

  /** Whether a design of the same instance shows this row's proof or lower bound to be wrong. */
  boolean isRefutedBy(RowFigures other) {
    return ResultRow.rulesOut(status, cost, lowerBound, other.cost)
        && other.hasDesignInModelOf(method(), setting.bounds);
  }

  /** Whether it shows that its instance has no restorable design, and nothing refutes that. */
  boolean provesInfeasible(List<RowFigures> ofInstance) {
    return status == Status.INFEASIBLE
        && (setting.bounds != DesignClass.OWN || ofInstance.stream().noneMatch(RowFigures::solved))
        && ofInstance.stream().noneMatch(this::isRefutedBy);
  }
}
