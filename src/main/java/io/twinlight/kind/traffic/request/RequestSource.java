package io.twinlight.kind.traffic.request;

import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.job.session.StableHash;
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

  /**
   * Requests drawn at random.
   *
   * @param load the offered traffic in Erlang
   */
  record Drawn(RandomSessions.Pool pool, CountRange destinations, CountRange width, double load)
      implements RequestSource {
    @Override
    public Supplier<Request> open(long replication) {
      return new DrawnRequests(pool, destinations, width, load, replication);
    }

    @Override
    public String identity() {
      return "drawn "
          + pool.key()
          + " "
          + destinations
          + " "
          + width
          + " "
          + Double.doubleToLongBits(load);
    }
  }

  /** Requests that the user gave. TrafficDemand differ only in their random assignment. */
  record Trace(TracedRequests requests, long seed, String identity) implements RequestSource {
    /** Hashes the requests, once for all the combinations that share them. */
    public Trace(TracedRequests requests, long seed) {
      this(requests, seed, identityOf(requests, seed));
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
      }
      return "trace " + hash.hex();
    }
  }
}
