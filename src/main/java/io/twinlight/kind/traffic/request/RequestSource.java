package io.twinlight.kind.traffic.request;

import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.job.session.StableHash;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;

/** Where the requests of a combination come from. Immutable. */
public sealed interface RequestSource {

  /** The requests of one replication, from its first. */
  Supplier<Request> open(long replication);

  /** Tells these requests from others on the same network. */
  String identity();

  Extremes extremes();

  /** The most that any request asks for. The bit rate is 0 where they have widths. */
  record Extremes(int destinations, int width, double bitRate) {}

  /**
   * Requests drawn at random.
   *
   * @param pool has more nodes than the most destinations
   * @param size in Gb/s if they have bit rates, and else in wavelengths
   * @param load the arrivals in one unit of time
   * @param matrix without one, sessions are uniformly random
   */
  record Drawn(
      RandomSessions.Pool pool,
      CountRange destinations,
      CountRange size,
      boolean hasBitRates,
      double load,
      HoldingTime holding,
      Optional<TrafficMatrix> matrix)
      implements RequestSource {
    @Override
    public Supplier<Request> open(long replication) {
      return new DrawnRequests(this, replication);
    }

    /** The axes of bit rate and holding time add themselves to an id. */
    @Override
    public String identity() {
      return "drawn "
          + pool.key()
          + " "
          + destinations
          + " "
          + size
          + " "
          + Double.doubleToLongBits(load)
          + matrix.map(weights -> " " + weights.identity()).orElse("");
    }

    @Override
    public Extremes extremes() {
      return new Extremes(
          destinations.high(), hasBitRates ? 1 : size.high(), hasBitRates ? size.high() : 0);
    }
  }

  /** Requests that the user gave. Replications differ only in their random assignment. */
  record Trace(TracedRequests requests, long seed, String identity, Extremes extremes)
      implements RequestSource {
    /** Hashes the requests, once for all the combinations that share them. */
    public Trace(TracedRequests requests, long seed) {
      this(requests, seed, identityOf(requests, seed), requests.extremes());
    }

    @Override
    public Supplier<Request> open(long replication) {
      SplitMix64 seeds = new SplitMix64(new StableHash().add(seed).add(replication).asLong());
      PrimitiveIterator.OfInt indexes = IntStream.range(0, requests.size()).iterator();
      return () -> {
        int index = indexes.nextInt();
        TracedRequest next = requests.get(index);
        return new Request(
            next.session(),
            next.arrival(),
            requests.departure(index),
            next.width(),
            next.bitRate(),
            seeds.nextLong());
      };
    }

    @Override
    public int hashCode() {
      return identity.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Trace that && identity.equals(that.identity);
    }

    private static String identityOf(TracedRequests requests, long seed) {
      StableHash hash = new StableHash().add(seed);
      for (TracedRequest request : requests) {
        hash.add(request.session().source())
            .add(request.session().destinations())
            .add(request.width());
        hash.add(Double.doubleToLongBits(request.arrival()))
            .add(Double.doubleToLongBits(request.holding()));
        if (request.bitRate() > 0) {
          hash.add(Double.doubleToLongBits(request.bitRate()));
        }
      }
      return "trace " + hash.hex();
    }
  }
}
