package io.twinlight.method.exact;

import io.twinlight.RandomInstances;
import io.twinlight.network.Network;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LongestRoute;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Instances under every protection, whose limits lie near what their sessions need. */
final class LimitedInstances {
  private static final int MOST_LINKS = 8;

  /** The node that hangs on the hub alone, and is no destination. */
  private static final int DEAD_END = 5;

  private final Random random;
  private final RandomInstances instances;

  LimitedInstances(long seed) {
    random = new Random(seed);
    instances = new RandomInstances(seed);
  }

  /** One that is small enough for {@link AllLightings}. */
  Instance tiny() {
    Protection protection = protection();
    boolean isHub = !protection.hasRiskGroups() && random.nextInt(3) == 0;
    Instance instance;
    do {
      instance = instances.instance(protection.hasFailures() ? 7 : 8, 4, protection);
      instance = isHub ? aroundAHub(protection) : instance;
    } while (instance.infeasibility().isPresent()
        || instance.network().linkCount() > MOST_LINKS
        || instance.session().destinationCount() > AllLightings.MOST_DESTINATIONS);
    return limited(instance);
  }

  Instance larger() {
    return limited(instances.instance(16, 8, protection()));
  }

  private Protection protection() {
    return Protection.values()[random.nextInt(Protection.values().length)];
  }

  private Instance limited(Instance plain) {
    Instance instance =
        new Instance(
            withKm(plain.network()),
            plain.splitters(),
            plain.session(),
            plain.protection(),
            plain.riskGroups(),
            TakenArcs.NONE);
    if (random.nextInt(3) == 0) {
      instance = instances.withTakenArcs(instance);
    }
    return instance.withHardware(hardware(instance));
  }

  /**
   * A splitter with cheap links to most nodes, as few random networks ever ask one for three
   * outputs.
   */
  private Instance aroundAHub(Protection protection) {
    int nodes = protection.hasFailures() ? 5 : random.nextInt(5, 8);
    Network.Builder builder = Network.builder();
    IntStream.range(0, nodes).forEach(node -> builder.addNode("n" + node));
    for (int node = 1; node < nodes; node++) {
      builder.addLink(0, node, random.nextInt(1, 4), node == DEAD_END ? 1 : random.nextInt(1, 12));
      for (int other = 1; other < node && node != DEAD_END; other++) {
        if (random.nextInt(nodes - 2) == 0) {
          builder.addLink(other, node, random.nextInt(3, 20));
        }
      }
    }
    int[] destinations = IntStream.range(2, nodes).filter(node -> node != DEAD_END).toArray();
    return new Instance(
        builder.build(),
        Splitters.of(0, random.nextInt(nodes)),
        new Session(1, destinations),
        protection);
  }

  /**
   * Whole km that have nothing to do with the costs, so that routes often meet the reach exactly.
   */
  private Network withKm(Network network) {
    int[] km = random.ints(network.arcCount(), 0, 10).toArray();
    boolean isSymmetric = random.nextBoolean();
    return network.withKm(arc -> km[isSymmetric ? Network.linkOf(arc) : arc]);
  }

  private Hardware hardware(Instance instance) {
    double needed = LongestRoute.within(instance, arc -> !instance.taken().contains(arc)).km();
    double reach = Math.max(1, needed + random.nextInt(-1, random.nextBoolean() ? 4 : 12));
    Hardware hardware = Hardware.UNLIMITED;
    while (hardware.isUnlimited()) {
      if (random.nextInt(3) == 0) {
        hardware = hardware.withNonSplitters(NonSplitters.DROP_OR_CONTINUE);
      }
      if (random.nextInt(3) == 0) {
        hardware = hardware.withFanOut(random.nextInt(5) == 0 ? 3 : 2);
      }
      if (random.nextInt(3) == 0) {
        hardware = hardware.withReach(reach);
      }
      if (random.nextInt(3) == 0) {
        double attenuation = random.nextBoolean() ? 0 : 0.25;
        double splitting = List.of(0.5, 10 * Math.log10(2), 3.5, 5.0, 6.5).get(random.nextInt(5));
        hardware = hardware.withPowerBudget(splitting + attenuation * needed, attenuation);
      }
    }
    return hardware;
  }
}
