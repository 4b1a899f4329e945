package io.twinlight.check;

import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The failures that a design, valid or not, is not shown to survive, in the instance's order.
 *
 * @param dark after these it cannot serve everyone who is not excused
 * @param undecided on these the search reached its limit on work
 * @param whole the same for the design with nothing failed
 */
public record UnmetFailures(List<Failure> dark, List<Failure> undecided, Verdict.Whole whole) {
  /** A verdict lists them only for a valid design, so those of another are searched for here. */
  public static UnmetFailures of(Instance instance, Design design, Verdict verdict) {
    if (!verdict.valid()) {
      return search(instance, design);
    }
    Stream<Failure> cuts = verdict.darkLinks().stream().map(Failure::link);
    return new UnmetFailures(
        Stream.concat(cuts, verdict.darkNodesOrGroups().stream()).toList(),
        verdict.undecidedFailures(),
        verdict.whole());
  }

  private static UnmetFailures search(Instance instance, Design design) {
    Lighting intact = new LightingFinder(instance, design).intact();
    Set<Integer> lit = Set.copyOf(intact.arcs());
    Failures failures = instance.failures();
    WorkBudget budget = WorkBudget.forOneDesign();
    List<Failure> dark = new ArrayList<>();
    List<Failure> undecided = new ArrayList<>();
    for (Failure failure : failures.all()) {
      int[] needed = failures.neededDestinations(failure);
      boolean isHarmless =
          intact.darkDestinations().isEmpty() && failures.arcsLost(failure, lit::contains) == 0;
      if (needed.length > 0 && !isHarmless) {
        LitSubset found =
            new DamagedDesign(instance, design, failures.outage(failure), needed).light(budget);
        if (!found.isFound()) {
          (found == LitSubset.UNDECIDED ? undecided : dark).add(failure);
        }
      }
    }
    return new UnmetFailures(List.copyOf(dark), List.copyOf(undecided), whole(instance, intact));
  }

  private static Verdict.Whole whole(Instance instance, Lighting intact) {
    if (instance.hardware().isUnlimited()) {
      return Verdict.Whole.UNCHECKED;
    }
    if (intact.undecided()) {
      return Verdict.Whole.UNDECIDED;
    }
    return intact.dark().isEmpty() ? Verdict.Whole.LIT : Verdict.Whole.DARK;
  }
}
