package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.exact.SideConstraint.Definition;
import io.twinlight.method.relaxation.CutRelaxation;
import io.twinlight.method.support.InstanceReduction;
import io.twinlight.method.support.Shortcut;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.TakenArcs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The search for a design below a given cost, on what {@link InstanceReduction} leaves of an
 * instance.
 */
final class ReducedSearch {
  /** With more arcs, a design comes first, as building one after the deadline would show. */
  private static final int MANY_ARCS = 500;

  private static final int BRANCHES_OF_A_PART = 30;

  private final List<Definition> constraints;
  private final NativeSolver glop;
  private final Deadline deadline;
  private final Set<Shortcut> shortcuts;
  private final InstanceReduction reduction;
  private final Instance instance;
  private final SideConstraint sideConstraint;
  private final Incumbent incumbent;

  ReducedSearch(
      Instance original,
      List<Definition> constraints,
      double costToBeat,
      NativeSolver glop,
      Deadline deadline) {
    this.constraints = constraints;
    this.glop = glop;
    this.deadline = deadline;
    shortcuts = soundShortcuts(original, constraints);
    reduction = new InstanceReduction(original, shortcuts);
    instance = reduction.instance();
    sideConstraint =
        new SideConstraints(
            constraints.stream().map(each -> each.factory().apply(instance, deadline)).toList());
    incumbent = new Incumbent(instance, sideConstraint, costToBeat, deadline);
  }

  /** Those that are sound on the hardware and under each of the constraints. */
  static Set<Shortcut> soundShortcuts(Instance instance, List<Definition> constraints) {
    Set<Shortcut> sound = Shortcut.soundOn(instance.hardware());
    constraints.forEach(constraint -> sound.retainAll(constraint.soundShortcuts()));
    return sound;
  }

  /** Returns the bound that the time allowed, or empty once nothing cheaper is left to find. */
  OptionalDouble run() {
    if (instance.network().arcCount() > MANY_ARCS) {
      incumbent.findFirst();
    }
    // Under limits even a small part may take long to solve, so local search takes its place.
    OptionalDouble openBound =
        branch(
            Long.MAX_VALUE,
            instance.hardware().isUnlimited() ? this::searchAmong : unused -> incumbent.polish());
    if (openBound.isPresent()) {
      incumbent.findFirst();
    }
    return openBound;
  }

  /** The best design found, on the original instance. */
  Optional<Design> design() {
    return incumbent.design().map(reduction::expand);
  }

  private OptionalDouble branch(long mostBranches, Consumer<BitSet> neighbourhoodSearch) {
    return new MultiplierBranching(
            instance,
            incumbent,
            deadline,
            neighbourhoodSearch,
            branch ->
                new BranchAndCut(instance, sideConstraint, branch, incumbent, glop, deadline)
                    .search())
        .search(new CutRelaxation(instance, shortcuts, deadline), mostBranches);
  }

  /**
   * Searches briefly on these links and the incumbent's, which are mostly chains, so that little is
   * left of them. Source: Danna, Rothberg and Le Pape, Exploring relaxation induced neighborhoods
   * to improve MIP solutions, Mathematical Programming 102 (2005).
   */
  private void searchAmong(BitSet links) {
    incumbent.design().ifPresent(design -> Arrays.stream(design.links()).forEach(links::set));
    int[] others =
        IntStream.range(0, instance.network().arcCount())
            .filter(arc -> !links.get(Network.linkOf(arc)))
            .toArray();
    Instance part = instance.withTaken(instance.taken().plus(TakenArcs.of(others)));
    if (incumbent.design().isPresent() || part.infeasibility().isEmpty()) {
      ReducedSearch search = new ReducedSearch(part, constraints, incumbent.cost(), glop, deadline);
      search.branch(BRANCHES_OF_A_PART, unused -> {});
      search.design().ifPresent(incumbent::accept);
    }
  }
}
