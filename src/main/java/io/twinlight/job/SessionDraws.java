package io.twinlight.job;

import io.twinlight.input.BadInputException;
import io.twinlight.job.session.AmountRange;
import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.NodeAmount;
import io.twinlight.job.session.RandomSessions;
import java.util.HashMap;
import java.util.Map;

/** The nodes that a job draws its sessions from, once for each network. */
public final class SessionDraws {
  /**
   * For a kind that draws each session's size: a count or a range, as it comes out on each network.
   */
  public static final Axis<String> DESTINATIONS =
      Axis.ofText("destinations")
          .shapingDemand()
          .words(k -> "k\u00a0=\u00a0" + k)
          .tagPrefix("k")
          .build();

  private final Endpoints endpoints;
  private final long seed;
  private final Map<String, RandomSessions.Pool> pools = new HashMap<>();

  public SessionDraws(Endpoints endpoints, long seed) {
    this.endpoints = endpoints;
    this.seed = seed;
  }

  public long seed() {
    return seed;
  }

  public RandomSessions.Pool pool(GridTopology topology) {
    return pools.computeIfAbsent(
        topology.name(), unused -> new RandomSessions.Pool(topology.network(), endpoints, seed));
  }

  /** A percentage is of the eligible nodes, and always leaves one of them to be the source. */
  public int destinationCount(NodeAmount amount, GridTopology topology) {
    int eligible = pool(topology).size();
    int k = amount.of(eligible);
    if (amount.isPercentage() && eligible > 1) {
      return Math.min(k, eligible - 1);
    }
    if (k >= eligible) {
      throw new BadInputException(
          "%s has %s %s, too few for a source and %s destinations"
              .formatted(
                  topology.name(),
                  eligible,
                  (endpoints == Endpoints.ALL ? "node" : "protectable node")
                      + (eligible == 1 ? "" : "s"),
                  amount));
    }
    return k;
  }

  /** Both ends as {@link #destinationCount} has them. */
  public CountRange destinationCounts(AmountRange range, GridTopology topology) {
    return new CountRange(
        destinationCount(range.low(), topology), destinationCount(range.high(), topology));
  }
}
