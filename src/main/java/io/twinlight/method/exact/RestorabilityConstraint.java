package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.lighting.OutageLightings;
import io.twinlight.method.support.RestorabilitySearch;
import io.twinlight.method.support.Shortcut;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import io.twinlight.problem.Outage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Restorability as rows of the LP. An outage that has darkened a solution is watched from then on,
 * and {@link RelightingCutSeparator} cuts off what does not survive it.
 */
final class RestorabilityConstraint implements SideConstraint {
  private static final long QUICK_STEPS_FOR_ONE_CUT = 1_000;

  private final Instance instance;
  private final Deadline deadline;
  private final Function<Design, List<Outage>> quickSearch;
  private final NativeSolver solver;
  private final Map<Optional<Failure>, Outage> watched = new LinkedHashMap<>();

  private RestorabilityConstraint(Instance instance, NativeSolver solver, Deadline deadline) {
    this.solver = solver;
    this.instance = instance;
    this.deadline = deadline;
    quickSearch = darkOutages(QUICK_STEPS_FOR_ONE_CUT);
  }

  /** Where counting arcs settles every limit, shedding outputs is the quicker search. */
  private Function<Design, List<Outage>> darkOutages(long steps) {
    if (instance.hardware().limitsRoutes()) {
      return new OutageLightings(instance, steps, deadline)::darkOutages;
    }
    RestorabilitySearch search = new RestorabilitySearch(instance, steps, deadline);
    return design ->
        search.doubtfulFailures(design).stream().map(instance.failures()::outage).toList();
  }

  /** What these shortcuts take out of a design, they take out of each of its lightings too. */
  static Definition definition(NativeSolver solver) {
    return new Definition(
        "restorable design",
        Set.of(Shortcut.DROP_DEAD_ENDS, Shortcut.CONTRACT_CHAINS, Shortcut.FORBID_ROUND_TRIPS),
        (instance, deadline) -> new RestorabilityConstraint(instance, solver, deadline));
  }

  @Override
  public boolean asksForLightings() {
    return true;
  }

  @Override
  public Optional<Design> admitQuickly(Design design) {
    return quickSearch.apply(design).isEmpty() ? Optional.of(design) : Optional.empty();
  }

  @Override
  public Optional<Design> admitOrCutOff(Design design, LpRelaxation lp) {
    List<Outage> dark = darkOutages(Long.MAX_VALUE).apply(design);
    if (dark.isEmpty()) {
      return Optional.of(design);
    }
    if (!deadline.hasPassed()) {
      dark.forEach(outage -> watched.put(outage.cause(), outage));
      double[] reserved = new double[instance.network().arcCount()];
      IntStream.of(design.arcs()).forEach(arc -> reserved[arc] = 1);
      if (!lp.add(rowsAgainst(reserved, dark))) {
        // Arcs lit in part would do, so say it outright: no subset of the design will.
        lp.add(List.of(new ReachedArcs(instance, design).rowAgainstKeeping(new int[0])));
        // That row is weak, and enough only where such designs are rare.
        if (!instance.hardware().isUnlimited()) {
          DarkSetWidening widening = new DarkSetWidening(instance, lp.reducedCosts(), deadline);
          lp.add(dark.stream().map(outage -> widening.rowAgainst(design, outage)).toList());
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public List<LinearConstraint> brokenRows(double[] values) {
    return rowsAgainst(values, watched.values());
  }

  private List<LinearConstraint> rowsAgainst(double[] reserved, Collection<Outage> outages) {
    List<LinearConstraint> rows = new ArrayList<>();
    for (Outage outage : outages) {
      new RelightingCutSeparator(instance, reserved, outage, solver, deadline)
          .brokenRow()
          .ifPresent(rows::add);
    }
    return rows;
  }
}
