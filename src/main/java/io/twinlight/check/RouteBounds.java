package io.twinlight.check;

import static io.twinlight.check.DesignGraph.NONE;
import static io.twinlight.check.DesignGraph.SOURCE;

import io.twinlight.problem.Hardware;
import io.twinlight.problem.Limit;
import java.util.function.IntToDoubleFunction;

/**
 * What the next trail of a {@link PartialLighting} can do at best. Further trails only use up arcs
 * and widen splits, so a route that these bounds rule out stays ruled out.
 *
 * <p>An <em>input</em> is an arc by which light could come to a node: a lit one that can feed a
 * further output, or a free one.
 */
final class RouteBounds {
  /** Keeps rounding from making a bound too strict. */
  private static final double MARGIN = 1e-6;

  private final DesignGraph graph;
  private final Hardware hardware;
  private final PartialLighting lit;
  private final boolean[] free;
  private final double[] splitting;
  private final LeastValues km;

  private final LeastValues db;
  private final boolean ranksByLoss;

  /** The free arcs are not copied, as a trail takes them one by one. */
  RouteBounds(DesignGraph graph, PartialLighting lit, boolean[] free, boolean prefersShort) {
    this.graph = graph;
    this.lit = lit;
    this.free = free;
    hardware = graph.hardware();
    splitting = lit.furtherOutputLosses();
    km = least(lit::km, 1);
    // Without a budget nothing reads the dB.
    db = limitsLoss() ? least(this::lossAfter, hardware.attenuation()) : km;
    ranksByLoss = limitsLoss() && !prefersShort;
  }

  private LeastValues least(IntToDoubleFunction afterLitArc, double perKm) {
    LeastValues least = new LeastValues(graph);
    for (int arc = 0; arc < splitting.length; arc++) {
      if (canFeedMore(arc)) {
        least.offer(graph.head(arc), afterLitArc.applyAsDouble(arc), 0);
      }
    }
    least.spread(this::isFree, perKm);
    return least;
  }

  private boolean limitsLoss() {
    return hardware.has(Limit.POWER_BUDGET);
  }

  private double lossAfter(int litArc) {
    return hardware.loss(lit.km(litArc), splitting[litArc]);
  }

  boolean canFeedMore(int arc) {
    return splitting[arc] < Double.POSITIVE_INFINITY;
  }

  private boolean isFree(int arc) {
    return free[arc] && !lit.hasItsOnlyInput(graph.head(arc));
  }

  /** Whether the arc is an input whose light may be within the limits after so many km more. */
  boolean allows(int arc, double kmToGo) {
    if (canFeedMore(arc)) {
      return hardware.allows(lit.km(arc) + kmToGo, splitting[arc]);
    }
    return isFree(arc)
        && hardware.isWithinReach(leastKm(arc) + kmToGo)
        && (!limitsLoss() || hardware.isWithinBudget(hardware.loss(kmToGo, leastDb(arc))));
  }

  private double leastKm(int input) {
    return canFeedMore(input) ? lit.km(input) : km.value(graph.tail(input)) + graph.km(input);
  }

  private double leastDb(int input) {
    return canFeedMore(input)
        ? lossAfter(input)
        : hardware.loss(graph.km(input), db.value(graph.tail(input)));
  }

  boolean isBetter(int input, int other) {
    int order =
        ranksByLoss
            ? Double.compare(leastDb(input), leastDb(other))
            : Double.compare(leastKm(input), leastKm(other));
    return order == 0 ? hops(input) < hops(other) : order < 0;
  }

  private int hops(int input) {
    return canFeedMore(input) ? 0 : (ranksByLoss ? db : km).hops(graph.tail(input)) + 1;
  }

  /**
   * Whether the transmitters, with nothing lit yet, are too few for the destinations that keep an
   * input. Each of those takes a share of one transmitter's power, which is one over the product of
   * the splits on its way.
   */
  boolean lacksPower() {
    double transmitters = 0;
    for (int arc = graph.firstOut(SOURCE); arc != NONE; arc = graph.nextOut(arc)) {
      transmitters += free[arc] ? 1 : 0;
    }
    double shares = 0;
    for (int node = 1; limitsLoss() && node <= graph.destinationCount(); node++) {
      if (graph.keepsInput(node)) {
        double spareDb = hardware.powerBudget() - db.value(node) + MARGIN;
        shares += 1 / Math.floor(Math.pow(10, spareDb / 10));
      }
    }
    return shares > transmitters + MARGIN;
  }
}
