package io.twinlight.problem;

import io.twinlight.network.Network;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The longest of the shortest paths from the source, over all outages and their receivers. No
 * lighting of the arcs needs less reach.
 *
 * @param km infinite if some receiver has no path
 */
public record LongestRoute(double km, Outage outage, int destination) {
  /** That within some arcs of an instance whose network has lengths. */
  public static LongestRoute within(Instance instance, IntPredicate arcs) {
    Network network = instance.network();
    int source = instance.session().source();
    Distances whole = Distances.from(network, source, arcs);
    BitSet paths = whole.pathsTo(instance.session().destinations());
    Failures failures = instance.failures();
    LongestRoute longest =
        new LongestRoute(0, failures.none(), instance.session().destination(0))
            .orLonger(failures.none(), whole);
    for (Failure failure : failures.all()) {
      if (failures.arcsLost(failure, paths::get) > 0) {
        Outage outage = failures.outage(failure);
        IntPredicate left = arc -> arcs.test(arc) && !outage.takes(arc);
        longest = longest.orLonger(outage, Distances.from(network, source, left));
      }
    }
    return longest;
  }

  private LongestRoute orLonger(Outage other, Distances distances) {
    LongestRoute longest = this;
    for (int receiver : other.receivers()) {
      if (distances.km(receiver) > longest.km) {
        longest = new LongestRoute(distances.km(receiver), other, receiver);
      }
    }
    return longest;
  }
}
