package io.twinlight.check;

import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.check.RandomDesigns.Case;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LongestRoute;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Protection;
import io.twinlight.problem.TakenArcs;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Tiny seeded designs on hardware whose limits are near what they need. Lengths are whole km. */
final class LimitedDesigns {
  private static final int MOST_ARCS = 12;

  private final Random random;
  private final RandomInstances instances;

  private LimitedDesigns(long seed) {
    random = new Random(seed);
    instances = new RandomInstances(seed);
  }

  /** Each is valid on unlimited hardware, and most are on their own. */
  static Stream<Case> stream(long seed, Protection protection) {
    LimitedDesigns designs = new LimitedDesigns(seed);
    return Stream.generate(() -> designs.next(protection))
        .filter(each -> each.design().size() <= MOST_ARCS);
  }

  private Case next(Protection protection) {
    Instance drawn =
        random.nextInt(3) == 0 && !protection.hasRiskGroups()
            ? aroundAHub(protection)
            : instances.instance(protection.hasFailures() ? 7 : 8, 5, protection);
    Instance free =
        new Instance(
            drawn.network().withKm(arc -> random.nextInt(6)),
            drawn.splitters(),
            drawn.session(),
            protection,
            drawn.riskGroups(),
            TakenArcs.NONE);
    Hardware nodes =
        Hardware.UNLIMITED
            .withFanOut(random.nextBoolean() ? 2 : Hardware.ANY_FAN_OUT)
            .withNonSplitters(NonSplitters.values()[random.nextInt(3) / 2]);
    Design design = thinned(random.nextInt(4) == 0 ? free : free.withHardware(nodes));
    Instance measured = random.nextInt(4) == 0 ? Networks.unprotected(free) : free;
    double km = LongestRoute.within(measured, design::contains).km();
    return new Case(free.withHardware(withRouteLimits(nodes, km)), design);
  }

  /** Few random networks have a splitter with so many outputs that its fan-out binds. */
  private static Instance aroundAHub(Protection protection) {
    Network network = Networks.of("s-hub|s-a|a-hub|hub-b|hub-c|hub-d|a-b|b-c|c-d");
    return Networks.instance(network, "s", "b|c|d", "hub").withProtection(protection, List.of());
  }

  /** Takes arcs, or the two of a link, out of the whole network while the design stays valid. */
  private Design thinned(Instance instance) {
    Network network = instance.network();
    BitSet arcs = new BitSet();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      arcs.set(arc, network.head(arc) != instance.session().source());
    }
    int wanted = random.nextInt(MOST_ARCS / 2, MOST_ARCS + 1);
    for (int tries = 0; tries < 40 && arcs.cardinality() > wanted; tries++) {
      BitSet fewer = (BitSet) arcs.clone();
      int arc = random.nextInt(network.arcCount());
      fewer.clear(arc);
      fewer.clear(random.nextBoolean() ? arc : Network.opposite(arc));
      if (Verifier.verify(instance, Design.of(fewer.stream().toArray())).valid()) {
        arcs = fewer;
      }
    }
    return Design.of(arcs.stream().toArray());
  }

  private Hardware withRouteLimits(Hardware nodes, double longestKm) {
    double km = Math.max(1, longestKm + random.nextInt(-1, 5));
    Hardware hardware = random.nextBoolean() ? nodes.withReach(km) : nodes;
    double attenuation = random.nextBoolean() ? 0 : 0.5;
    double splitting = 10 * Math.log10(random.nextInt(1, 5));
    return random.nextBoolean()
        ? hardware.withPowerBudget(Math.max(1, splitting + attenuation * km), attenuation)
        : hardware;
  }
}
