package io.twinlight.method.heuristic;

import com.google.common.primitives.Ints;
import io.twinlight.method.Deadline;
import io.twinlight.method.lighting.GreedyLighting;
import io.twinlight.method.lighting.OutageLightings;
import io.twinlight.method.lighting.TrailEnumeration;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Outage;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Keeps a draft restorable within the hardware's limits. For an outage that leaves it dark, it adds
 * the arcs of a {@link GreedyLighting} in which the draft's own arcs are free.
 */
final class LightingRepair implements DraftCondition {
  private static final long STEPS_FOR_ONE_OUTAGE = 500;

  /** For a search of the whole network, where every greedy lighting has blocked itself. */
  private static final long STEPS_OF_LAST_RESORT = 20_000;

  private static final int ORDERS = 2;

  private final Instance instance;
  private final Network network;
  private final DesignDraft draft;
  private final SingleEntryRegions regions;
  private final Deadline deadline;
  private final OutageLightings lightings;
  private final GreedyLighting greedy;
  private final TrailEnumeration lastResort;
  private final UniformRandomProvider random = new SplitMix64(0);
  private final int[] order;
  private int latestDark;

  LightingRepair(DesignDraft draft, SingleEntryRegions regions, Deadline deadline) {
    this.draft = draft;
    this.regions = regions;
    this.deadline = deadline;
    instance = draft.instance();
    network = draft.network();
    lightings = new OutageLightings(instance, STEPS_FOR_ONE_OUTAGE, deadline);
    greedy = new GreedyLighting(instance);
    lastResort = new TrailEnumeration(instance, deadline);
    order = IntStream.range(0, lightings.outages().size()).toArray();
  }

  @Override
  public boolean holds() {
    lightings.setArcs(draft::contains);
    for (int tried = 0; tried < order.length; tried++) {
      if (!lightings.isLit(latestDark)) {
        return false;
      }
      latestDark = (latestDark + 1) % order.length;
    }
    return true;
  }

  @Override
  public boolean establish(IntToDoubleFunction prices, double limit) {
    lightings.setArcs(draft::contains);
    for (int outage : ArraySampler.shuffle(random, order)) {
      if (!lightings.isLit(outage)) {
        Optional<int[]> arcs =
            cheapLighting(lightings.outages().get(outage), prices, limit - draft.cost());
        if (arcs.isEmpty()) {
          return false;
        }
        lightings.addLighting(outage, arcs.get());
        Arrays.stream(arcs.get()).filter(draft::isFree).forEach(regions::reserve);
      }
    }
    return true;
  }

  private Optional<int[]> cheapLighting(Outage outage, IntToDoubleFunction prices, double limit) {
    IntPredicate usable = arc -> !outage.takes(arc) && !instance.taken().contains(arc);
    GreedyLighting.Prices onTopOfDraft = new DraftPrices(prices);
    int[] receivers = ArraySampler.shuffle(random, outage.receivers());
    Optional<int[]> best = Optional.empty();
    double bound = limit;
    for (int attempt = 0; attempt < ORDERS && bound > 0 && !deadline.hasPassed(); attempt++) {
      deadline.spend(receivers.length);
      if (greedy.build(usable, receivers, onTopOfDraft, bound)) {
        best = Optional.of(greedy.lighting());
        bound = greedy.price();
        Ints.reverse(receivers);
      }
    }
    if (bound < Double.POSITIVE_INFINITY || deadline.hasPassed()) {
      return best;
    }
    return lastResort.search(usable, receivers, STEPS_OF_LAST_RESORT) == TrailEnumeration.Result.LIT
        ? Optional.of(lastResort.lighting())
        : best;
  }

  private final class DraftPrices implements GreedyLighting.Prices {
    private final IntToDoubleFunction prices;

    DraftPrices(IntToDoubleFunction prices) {
      this.prices = prices;
    }

    @Override
    public boolean isReserved(int arc) {
      return draft.contains(arc);
    }

    @Override
    public double ofArc(int arc) {
      return prices.applyAsDouble(arc);
    }

    /** A node without an input to spare will need another, which costs at least one arc. */
    @Override
    public double ofBranching(int node) {
      if (draft.canFeedAnother(node)) {
        return 0;
      }
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < network.degree(node); i++) {
        int in = Network.opposite(network.outArc(node, i));
        least = draft.isFree(in) ? Math.min(least, ofArc(in)) : least;
      }
      return least;
    }
  }
}
