package io.twinlight.kind.single.work;

import io.twinlight.job.Combination;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.network.Connectivity;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Protection;
import io.twinlight.problem.TakenArcs;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Says before a run how many sessions a network cannot serve even with all its arcs free. */
public final class InfeasibilityForecast {
  private InfeasibilityForecast() {}

  /** Warnings for the combinations of one network: of link cuts, and of what node failures add. */
  public static List<String> warnings(List<Combination> combinations) {
    Optional<Combination> underCuts =
        worst(combinations, each -> each.protection() != Protection.NODE);
    double known = underCuts.map(InfeasibilityForecast::infeasibleShare).orElse(0.0);
    Optional<Combination> underNodes =
        worst(combinations, each -> each.protection() == Protection.NODE)
            .filter(worst -> Costs.exceeds(infeasibleShare(worst), known));
    return Stream.concat(
            underCuts.map(InfeasibilityForecast::describe).stream(),
            underNodes.map(InfeasibilityForecast::describeNodeFailures).stream())
        .toList();
  }

  private static Optional<Combination> worst(
      List<Combination> combinations, Predicate<Combination> among) {
    return combinations.stream()
        .filter(among)
        .max(Comparator.comparingDouble(InfeasibilityForecast::infeasibleShare))
        .filter(worst -> infeasibleShare(worst) > 0);
  }

  private static String describe(Combination worst) {
    Connectivity connectivity = worst.topology().network().connectivity();
    String cause =
        connectivity.componentCount() > 1
            ? connectivity.componentCount() + " components"
            : connectivity.bridgeCount()
                + (connectivity.bridgeCount() == 1 ? " bridge" : " bridges");
    return worst.topology().name()
        + " has "
        + cause
        + ", so "
        + outlook(worst)
        + (SessionDemand.of(worst).drawn().isEmpty()
            ? ""
            : ". 'endpoints: protectable' draws only sessions that can be protected against cuts");
  }

  private static String describeNodeFailures(Combination worst) {
    return "some nodes of %s lie on no common cycle, so under protection node %s"
        .formatted(worst.topology().name(), outlook(worst));
  }

  private static String outlook(Combination worst) {
    String share = String.format(Locale.ROOT, "%.1f%%", 100 * infeasibleShare(worst));
    return SessionDemand.of(worst).drawn().isEmpty()
        ? (worst.demand().takesArcs() ? "at least " : "")
            + share
            + " of the listed sessions are infeasible"
        : "about %s of its sessions with k = %s will be infeasible"
            .formatted(share, worst.labels().get(SessionDemand.K));
  }

  public static double infeasibleShare(Combination combination) {
    if (SessionDemand.of(combination).sessions() instanceof RandomSessions random) {
      Network network = combination.topology().network();
      return switch (combination.protection()) {
        case NODE -> infeasibleShareUnderNodeFailures(network, random);
        case NONE, LINK, SRLG -> infeasibleShare(network, combination.protection(), random);
      };
    }
    long infeasible =
        LongStream.range(0, combination.size())
            .filter(
                session ->
                    new GridSession(combination, session)
                        .instance()
                        .withTaken(TakenArcs.NONE)
                        .withHardware(Hardware.UNLIMITED)
                        .infeasibility()
                        .isPresent())
            .count();
    return (double) infeasible / combination.size();
  }

  /** A session is feasible when each of its k destinations shares a cycle with its source. */
  private static double infeasibleShareUnderNodeFailures(Network network, RandomSessions sessions) {
    int[] eligible = sessions.eligibleNodes();
    double infeasible = 0;
    for (int sharing : network.connectivity().countSharingCycles(eligible)) {
      double chance = 1;
      for (int drawn = 0; drawn < sessions.destinationCount() && chance > 0; drawn++) {
        chance *= (double) (sharing - drawn) / (eligible.length - 1 - drawn);
      }
      infeasible += 1 - chance;
    }
    return infeasible / eligible.length;
  }

  /** A session is feasible when its k + 1 draws all fall into one block, or one component. */
  private static double infeasibleShare(
      Network network, Protection protection, RandomSessions sessions) {
    Connectivity connectivity = network.connectivity();
    int[] eligible = sessions.eligibleNodes();
    int[] sizes = new int[network.nodeCount()];
    for (int node : eligible) {
      sizes[protection.part(connectivity, node)]++;
    }
    double feasible = 0;
    for (int size : sizes) {
      double chance = 1;
      for (int drawn = 0; drawn <= sessions.destinationCount() && chance > 0; drawn++) {
        chance *= (double) (size - drawn) / (eligible.length - drawn);
      }
      feasible += chance;
    }
    return 1 - feasible;
  }
}
