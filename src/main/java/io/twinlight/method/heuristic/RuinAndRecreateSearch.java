package io.twinlight.method.heuristic;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.ResettableIdSet;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;

/**
 * Builds valid designs and improves them by ruin and recreate: a move removes a few neighbouring
 * spans, repairs the design greedily at slightly random prices, and prunes it. Dearer results are
 * accepted below a threshold, which rises as long as no better design turns up. The same calls give
 * the same designs.
 *
 * <p>Public for the exact methods, which take their first designs from it.
 *
 * <p>A move takes O(m log m) for each path that it repairs, and O(m) for each span that it tries to
 * prune. Source: Schrimpf, Schneider, Stamm-Wilbrandt and Dueck, Record breaking optimization
 * results using the ruin and recreate principle, Journal of Computational Physics 159 (2000).
 */
public final class RuinAndRecreateSearch {
  private static final int MOST_SPANS = 9;

  /** The largest random discount on an arc. */
  private static final double NOISE = 0.15;

  /** The most that a move may add, as a share of the cost for each destination. */
  private static final double THRESHOLD = 0.15;

  /** The share of repairs that take the shortest paths first and feed overloaded nodes later. */
  private static final double OVERLOAD_SHARE = 0.1;

  private static final double LOWEST_PRICE = 0.01;
  private static final int NOISE_VALUES = 256;
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final Network network;
  private final Session session;
  private final Deadline deadline;
  private final DesignDraft draft;
  private final SingleEntryRegions regions;
  private final MultiLinkFailureCheck failures;
  private final DraftCondition condition;
  private final SpanPruning pruning;
  private final PathRepair noisyRepair;
  private final UniformRandomProvider random = new SplitMix64(0);
  private final double[] noise = new double[NOISE_VALUES];
  private final ResettableIdSet nearby;
  private final IntList queue = new IntList();
  private int noiseShift;
  private @Nullable Design lastRounding;

  /** For an instance that has the paths that it needs. */
  public RuinAndRecreateSearch(Instance instance, Deadline deadline) {
    this(instance, /* keepsLightings= */ false, deadline);
  }

  /**
   * A search whose designs are also restorable if the hardware has limits. Without limits nearly
   * all valid designs are, so it pays to test only the results.
   */
  public static RuinAndRecreateSearch withinLimits(Instance instance, Deadline deadline) {
    return new RuinAndRecreateSearch(instance, !instance.hardware().isUnlimited(), deadline);
  }

  private RuinAndRecreateSearch(Instance instance, boolean keepsLightings, Deadline deadline) {
    this.deadline = deadline;
    network = instance.network();
    session = instance.session();
    draft = new DesignDraft(instance);
    regions = new SingleEntryRegions(draft);
    failures = new MultiLinkFailureCheck(draft);
    condition = keepsLightings ? new LightingRepair(draft, regions, deadline) : DraftCondition.NONE;
    pruning = new SpanPruning(draft, regions, failures, condition, deadline);
    nearby = new ResettableIdSet(network.nodeCount());
    for (int i = 0; i < noise.length; i++) {
      noise[i] = 1 - NOISE * random.nextDouble();
    }
    noisyRepair = new PathRepair(draft, regions, this::noisyPrice);
  }

  private double noisyPrice(int arc) {
    return network.cost(arc) * noise[(Network.linkOf(arc) + noiseShift) % NOISE_VALUES];
  }

  /**
   * A valid design, built greedily at the given prices. Only taken arcs or limits can keep it from
   * one.
   */
  public Optional<Design> build(IntToDoubleFunction prices) {
    return complete(Design.of(), prices, Deadline.never());
  }

  /**
   * The same from the arcs' values in a relaxation: it starts with those above a half, and others
   * are the cheaper the higher their values. Also empty if it would start as it did the last time,
   * or the deadline passes.
   */
  public Optional<Design> round(double[] values) {
    queue.clear();
    for (int arc = 0; arc < values.length; arc++) {
      if (values[arc] > 0.5) {
        queue.add(arc);
      }
    }
    Design rounding = Design.of(queue.toArray());
    if (rounding.equals(lastRounding)) {
      return Optional.empty();
    }
    lastRounding = rounding;
    return complete(
        rounding, arc -> network.cost(arc) * Math.max(LOWEST_PRICE, 1 - values[arc]), deadline);
  }

  private Optional<Design> complete(Design part, IntToDoubleFunction prices, Deadline end) {
    draft.replaceWith(Design.of());
    draft.checkpoint();
    draft.replaceWith(part);
    regions.rebuild();
    return recreate(new PathRepair(draft, regions, prices), UNLIMITED, end)
        ? Optional.of(draft.toDesign())
        : Optional.empty();
  }

  /** The cheapest design met from a valid one on, until so many moves in a row find none. */
  public Design improve(Design start, long patience) {
    return improve(start, patience, design -> 0);
  }

  /** The same, but a design with fewer faults beats any design with more. */
  public Design improve(Design start, long patience, ToIntFunction<Design> faultCount) {
    draft.replaceWith(start);
    Design best = start;
    double bestCost = start.cost(network);
    int faults = faultCount.applyAsInt(start);
    long idleMoves = 0;
    while (idleMoves++ < patience && !deadline.hasPassed()) {
      draft.checkpoint();
      double before = draft.cost();
      double heat = THRESHOLD * idleMoves / patience * bestCost / session.destinationCount();
      double limit = faults > 0 ? UNLIMITED : before + heat * random.nextDouble();
      ruin();
      if (!recreate(noisyRepair, limit, deadline) || draft.cost() > limit) {
        draft.rollBack();
        continue;
      }
      if (faults == 0 && !draft.hasChanged()) {
        continue;
      }
      Design design = draft.toDesign();
      int newFaults = faultCount.applyAsInt(design);
      double cost = design.cost(network);
      if (newFaults > faults || (newFaults == faults && cost > before + heat)) {
        draft.rollBack();
      } else if (newFaults < faults || cost < bestCost) {
        faults = newFaults;
        best = design;
        bestCost = cost;
        idleMoves = 0;
      }
    }
    return best;
  }

  /** Removes the spans met first in a breadth-first search from a random node of the design. */
  private void ruin() {
    int wanted = 1 + random.nextInt(MOST_SPANS);
    int centre = network.head(draft.arc(random.nextInt(draft.size())));
    nearby.clear();
    queue.clear();
    nearby.add(centre);
    queue.add(centre);
    int removed = 0;
    for (int next = 0; next < queue.size() && removed < wanted; next++) {
      int node = queue.get(next);
      int degree = network.degree(node);
      int turn = random.nextInt(degree);
      for (int i = 0; i < degree && removed < wanted; i++) {
        int out = network.outArc(node, (i + turn) % degree);
        removed += pruning.removeSpanOf(Network.opposite(out)) ? 1 : 0;
        removed += pruning.removeSpanOf(out) ? 1 : 0;
        if (nearby.add(network.head(out))) {
          queue.add(network.head(out));
        }
      }
    }
    pruning.trim();
    regions.rebuild();
  }

  /**
   * Makes the draft valid again, or gives up if that clearly passes the limit or changes nothing.
   */
  private boolean recreate(PathRepair repair, double limit, Deadline end) {
    deadline.spend(MOST_SPANS);
    noiseShift = random.nextInt(NOISE_VALUES);
    boolean mayOverload = random.nextDouble() < OVERLOAD_SHARE;
    // Pruning may yet win back about one destination's share of the cost.
    double slack = limit / session.destinationCount();
    queue.clear();
    for (int i = 0; i < session.destinationCount(); i++) {
      if (regions.of(session.destination(i)) != SingleEntryRegions.SERVED) {
        queue.add(session.destination(i));
      }
    }
    while (!queue.isEmpty()) {
      int index = random.nextInt(queue.size());
      int destination = queue.get(index);
      double budget = limit + slack - draft.cost();
      if (regions.of(destination) == SingleEntryRegions.SERVED) {
        queue.swapRemove(index);
      } else if (end.hasPassed()
          || (!repair.addPath(destination, mayOverload, budget)
              && (mayOverload || !repair.addPath(destination, true, budget)))) {
        return false;
      }
    }
    if (!addDetours(repair, mayOverload, limit + slack, end)
        || !condition.establish(repair.prices(), limit + slack)
        || (limit < UNLIMITED && !draft.hasChanged())) {
      return false;
    }
    pruning.removeRedundant();
    double connected = draft.cost();
    if (connected > limit || !repair.feedOverloadedNodes(limit + slack - connected)) {
      return false;
    }
    if (draft.cost() <= connected) {
      return true;
    }
    pruning.removeRedundant();
    // Pruning can cut off a splitter, whose outputs were inputs that other nodes needed.
    return repair.feedOverloadedNodes(limit + slack - draft.cost());
  }

  private boolean addDetours(PathRepair repair, boolean mayOverload, double limit, Deadline end) {
    for (int node = failures.partedDestination();
        node != DesignDraft.NONE;
        node = failures.partedDestination()) {
      double budget = limit - draft.cost();
      if (end.hasPassed()
          || (!repair.addDetour(node, failures, mayOverload, budget)
              && (mayOverload || !repair.addDetour(node, failures, true, budget)))) {
        return false;
      }
    }
    return true;
  }
}
