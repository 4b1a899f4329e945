package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.lighting.TrailEnumeration;
import io.twinlight.method.support.IntList;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import io.twinlight.problem.Outage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Turns a design that has no lighting after an outage into a row: one of the other arcs is needed.
 * The row is the stronger the fewer arcs it has, so the design first takes in every arc with which
 * it is still proved dark.
 */
final class DarkSetWidening {
  private static final long STEPS_FOR_ONE_ARC = 2_000;

  private final Deadline deadline;
  private final TrailEnumeration search;
  private final int[] cheapestFirst;

  /** Arcs at a low price are taken in first, so that the row asks for a dear one. */
  DarkSetWidening(Instance instance, double[] prices, Deadline deadline) {
    this.deadline = deadline;
    search = new TrailEnumeration(instance, deadline);
    cheapestFirst =
        IntStream.range(0, prices.length)
            .filter(arc -> !instance.taken().contains(arc))
            .boxed()
            .sorted(Comparator.comparingDouble(arc -> prices[arc]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The design must have been proved dark after the outage. */
  LinearConstraint rowAgainst(Design design, Outage outage) {
    BitSet dark = new BitSet();
    Arrays.stream(design.arcs()).filter(arc -> !outage.takes(arc)).forEach(dark::set);
    int[] receivers = outage.receivers();
    IntList needed = new IntList();
    for (int arc : cheapestFirst) {
      if (!dark.get(arc) && !outage.takes(arc)) {
        dark.set(arc);
        if (deadline.hasPassed()
            || search.search(dark::get, receivers, STEPS_FOR_ONE_ARC)
                != TrailEnumeration.Result.DARK) {
          dark.clear(arc);
          needed.add(arc);
        }
      }
    }
    return LinearConstraint.atLeast(needed.toArray(), 1);
  }
}
