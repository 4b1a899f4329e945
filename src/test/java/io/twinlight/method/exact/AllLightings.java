package io.twinlight.method.exact;

import io.twinlight.PlainFailure;
import io.twinlight.network.Network;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.NonSplitters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every lighting of a tiny instance, straight from the definition, with arcs as the bits of an int.
 * It reads the hardware's numbers itself, and shares no code with the methods or the verifier.
 */
final class AllLightings {
  static final int MOST_DESTINATIONS = 5;

  /** Light on an arc. The nodes are those that it passed before the arc's head. */
  private record Beam(int arc, double km, double splitDb, int nodes, Beam next) {}

  private final Instance instance;
  private final Network network;
  private final Hardware hardware;
  private final boolean mayPassTwice;
  private final List<Integer> destinations;
  private final int[] freeArcsOut;

  /** For each set of arcs, a bit for each set of destinations that it can serve. */
  private final int[] served;

  private final List<int[]> takenAndNeeded = new ArrayList<>();

  AllLightings(Instance instance, boolean mayPassTwice) {
    this.instance = instance;
    this.mayPassTwice = mayPassTwice;
    network = instance.network();
    hardware = instance.hardware();
    destinations = Arrays.stream(instance.session().destinations()).boxed().toList();
    served = new int[1 << network.arcCount()];
    freeArcsOut = new int[network.nodeCount()];
    int source = instance.session().source();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      // The source has a transmitter for each arc, so light that returns there is of no use.
      boolean isOfUse = !instance.taken().contains(arc) && network.head(arc) != source;
      freeArcsOut[network.tail(arc)] |= isOfUse ? 1 << arc : 0;
    }
    Arrays.fill(served, 1);
    feed(new Beam(-1, 0, 0, 0, null), source, 0, 0);
    for (int arc = 0; arc < network.arcCount(); arc++) {
      for (int arcs = 1 << arc; arcs < served.length; arcs = arcs + 1 | 1 << arc) {
        served[arcs] |= served[arcs & ~(1 << arc)];
      }
    }
    for (PlainFailure failure : PlainFailure.all(instance)) {
      takenAndNeeded.add(
          new int[] {
            IntStream.range(0, network.arcCount())
                .filter(failure.takes())
                .map(arc -> 1 << arc)
                .sum(),
            setOf(failure.needed())
          });
    }
  }

  boolean isLitWhole(int arcs) {
    return (served[arcs] >> ((1 << destinations.size()) - 1) & 1) == 1;
  }

  boolean isLitAlways(int arcs) {
    return isLitWhole(arcs)
        && takenAndNeeded.stream().allMatch(each -> (served[arcs & ~each[0]] >> each[1] & 1) == 1);
  }

  private int setOf(int[] nodes) {
    return Arrays.stream(nodes).map(node -> 1 << destinations.indexOf(node)).sum();
  }

  /** Decides what the first open beam feeds, and whether it is received. */
  private void decide(Beam open, int lit, int received) {
    if (open == null) {
      for (int some = 0; some <= received; some++) {
        served[lit] |= (some & ~received) == 0 ? 1 << some : 0;
      }
      return;
    }
    int node = network.head(open.arc());
    int index = destinations.indexOf(node);
    boolean mayReceive = index >= 0 && (received >> index & 1) == 0;
    // Light that ends without a receiver is of no use, and receiving in passing does no harm.
    if (mayReceive) {
      decide(open.next(), lit, received | 1 << index);
    }
    boolean receivesInPassing =
        mayReceive
            && (hardware.nonSplitters() == NonSplitters.DROP_AND_CONTINUE
                || instance.splitters().contains(node));
    feed(open, node, lit, receivesInPassing ? received | 1 << index : received);
  }

  private void feed(Beam beam, int node, int lit, int received) {
    boolean isSource = beam.arc() < 0;
    int most =
        isSource ? Integer.MAX_VALUE : instance.splitters().contains(node) ? hardware.fanOut() : 1;
    int choice = freeArcsOut[node] & ~lit;
    for (int outputs = choice; outputs != 0; outputs = (outputs - 1) & choice) {
      int count = Integer.bitCount(outputs);
      double splitDb = beam.splitDb() + (isSource ? 0 : 10 * Math.log10(count));
      Beam open = beam.next();
      boolean isAllowed = count <= most;
      for (int rest = outputs; rest != 0 && isAllowed; rest &= rest - 1) {
        int arc = Integer.numberOfTrailingZeros(rest);
        open = new Beam(arc, beam.km() + network.km(arc), splitDb, beam.nodes() | 1 << node, open);
        // Km and dB only grow, so light beyond a limit reaches no receiver.
        isAllowed =
            open.km() <= hardware.reach()
                && hardware.attenuation() * open.km() + splitDb <= hardware.powerBudget() + 1e-9
                && (mayPassTwice || (open.nodes() >> network.head(arc) & 1) == 0);
      }
      if (isAllowed) {
        decide(open, lit | outputs, received);
      }
    }
  }
}
