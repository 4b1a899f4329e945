package io.twinlight.check;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import io.twinlight.check.DarkDestination.Cause;
import io.twinlight.problem.Design;
import io.twinlight.problem.Distances;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Outage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * Works out how to light a design after failures. The design need not be valid. All its lightings
 * share one limit on work, which is that of the {@link Verifier}.
 */
public final class LightingFinder {
  private final Instance instance;
  private final Design design;
  private final WorkBudget budget = WorkBudget.forOneDesign();
  private final Supplier<Optional<FeedForest>> whole = Suppliers.memoize(this::searchWhole);

  public LightingFinder(Instance instance, Design design) {
    this.instance = instance;
    this.design = design;
  }

  /** The lighting for a failure, which leaves out the destinations that it excuses. */
  public Lighting after(Failure failure) {
    Outage outage = instance.failures().outage(failure);
    // As in the verifier, so that the losses shown are those of its verdict.
    Optional<FeedForest> spared =
        !instance.hardware().isUnlimited()
            ? whole.get().filter(forest -> forest.survives(outage))
            : Optional.empty();
    return spared.map(LightingFinder::servingAll).orElseGet(() -> light(outage));
  }

  /** The lighting for when nothing has failed. */
  public Lighting intact() {
    return whole
        .get()
        .map(LightingFinder::servingAll)
        .orElseGet(() -> light(instance.failures().none()));
  }

  private Optional<FeedForest> searchWhole() {
    Outage none = instance.failures().none();
    DamagedDesign all = new DamagedDesign(instance, design, none, none.receivers());
    return all.forest(all.light(budget));
  }

  private static Lighting servingAll(FeedForest forest) {
    return new Lighting(forest.feeds(), forest.arrivals(), List.of(), false);
  }

  private Lighting light(Outage outage) {
    if (outage.receivers().length == 0) {
      return Lighting.NOTHING;
    }
    DamagedDesign rest = new DamagedDesign(instance, design, outage, outage.receivers());
    LitSubset lit = rest.light(budget);
    return rest.forest(lit)
        .map(LightingFinder::servingAll)
        .orElseGet(() -> lightInPart(outage, lit == LitSubset.UNDECIDED));
  }

  /** Takes the destinations in their order, and keeps each that fits beside the earlier ones. */
  private Lighting lightInPart(Outage outage, boolean undecided) {
    Optional<FeedForest> forest = Optional.empty();
    List<Integer> served = new ArrayList<>();
    List<DarkDestination> dark = new ArrayList<>();
    for (int destination : outage.receivers()) {
      served.add(destination);
      DamagedDesign rest = new DamagedDesign(instance, design, outage, Ints.toArray(served));
      LitSubset lit = rest.light(budget);
      if (lit.isFound()) {
        forest = rest.forest(lit);
      } else {
        dark.add(explain(outage, Ints.toArray(served), lit));
        served.remove(served.size() - 1);
      }
    }
    return new Lighting(
        forest.map(FeedForest::feeds).orElse(List.of()),
        forest.map(FeedForest::arrivals).orElse(List.of()),
        dark,
        undecided && !dark.isEmpty());
  }

  /** Why the last of these receivers was not added to the others. */
  private DarkDestination explain(Outage outage, int[] receivers, LitSubset answer) {
    int node = receivers[receivers.length - 1];
    if (new DamagedDesign(instance, design, outage, new int[] {node}).partedDestinations().length
        > 0) {
      return new DarkDestination(node, Cause.NO_PATH, List.of(), Optional.empty());
    }
    Optional<Lighting.Arrival> alone = alone(outage, node);
    Optional<Limit> broken =
        alone.flatMap(it -> instance.hardware().brokenBy(it.km().orElseThrow(), 0));
    if (broken.isPresent()) {
      return new DarkDestination(node, Cause.TOO_FAR, List.of(broken.get()), alone);
    }
    return answer == LitSubset.UNDECIDED
        ? new DarkDestination(node, Cause.UNDECIDED, List.of(), alone)
        : new DarkDestination(node, Cause.CONFLICT, obstacles(outage, receivers), alone);
  }

  private Optional<Lighting.Arrival> alone(Outage outage, int node) {
    if (!instance.network().hasKm()) {
      return Optional.empty();
    }
    IntPredicate left = arc -> design.contains(arc) && !outage.takes(arc);
    double km = Distances.from(instance.network(), instance.session().source(), left).km(node);
    return Optional.of(
        new Lighting.Arrival(node, OptionalDouble.of(km), instance.hardware().loss(km, 0)));
  }

  /** Drops each limit without which the receivers are still shown to have no lighting. */
  private List<Limit> obstacles(Outage outage, int[] receivers) {
    Hardware needed = instance.hardware();
    for (Limit limit : instance.hardware().limits()) {
      Instance eased = instance.withHardware(needed.without(limit));
      if (new DamagedDesign(eased, design, outage, receivers).light(budget)
          == LitSubset.IMPOSSIBLE) {
        needed = eased.hardware();
      }
    }
    return List.copyOf(needed.limits());
  }
}
