package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.Shortcut;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What a model asks of a design beyond validity. Few valid designs break it, so it is tested on
 * whole designs, and enters the LP only once it has rejected one.
 */
interface SideConstraint {

  /**
   * A constraint before it meets an instance, since it decides how that may be reduced.
   *
   * @param admitted what complies, to follow "a" or "no": {@code restorable design}
   * @param soundShortcuts the only ones that the solver takes. List them one by one, so that a new
   *     one stays off until it has been shown sound
   */
  record Definition(
      String admitted,
      Set<Shortcut> soundShortcuts,
      BiFunction<Instance, Deadline, SideConstraint> factory) {}

  /** The valid design or a valid part of it, if a bounded effort shows that it complies. */
  Optional<Design> admitQuickly(Design design);

  /**
   * The valid design if it complies, else perhaps a valid part of it that does. Otherwise the LP
   * gets rows that it or such a part breaks and no complying design does, unless the deadline has
   * left that undecided.
   */
  Optional<Design> admitOrCutOff(Design design, LpRelaxation lp);

  /** Whether only designs with a lighting for each outage comply. */
  default boolean asksForLightings() {
    return false;
  }

  /** Some rows that the values break and no complying design does. */
  default List<LinearConstraint> brokenRows(double[] values) {
    return List.of();
  }
}
