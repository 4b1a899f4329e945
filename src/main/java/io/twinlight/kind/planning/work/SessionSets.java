package io.twinlight.kind.planning.work;

import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.job.session.SessionShuffle;
import io.twinlight.job.session.StableHash;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Where the sets of a combination come from. Immutable. */
public sealed interface SessionSets {
  /** The sessions of one set. */
  ListedSessions get(long set);

  /** Tells these sets from others on the same network. */
  String identity();

  /** Of each set. */
  int size();

  /**
   * Sets that depend only on the pool, the range and their index. A smaller one is the start of a
   * larger.
   */
  record DrawnSets(RandomSessions.Pool pool, CountRange destinations, int size)
      implements SessionSets {
    @Override
    public ListedSessions get(long set) {
      SessionShuffle shuffle = new SessionShuffle(pool, destinations);
      UniformRandomProvider random =
          new SplitMix64(new StableHash().add(pool.key()).add("planning").add(set).asLong());
      return new ListedSessions(
          IntStream.range(0, size).mapToObj(unused -> shuffle.next(random)).toList(), List.of());
    }

    @Override
    public String identity() {
      return "drawn " + pool.key() + " " + destinations + " " + size;
    }
  }

  /** The one set of a demands file. */
  record ListedSet(ListedSessions sessions, String identity) implements SessionSets {
    /** Hashes the sessions, once for all the combinations that share them. */
    public ListedSet(ListedSessions sessions) {
      this(sessions, identityOf(sessions));
    }

    private static String identityOf(ListedSessions sessions) {
      StableHash hash = new StableHash();
      for (int index = 0; index < sessions.size(); index++) {
        hash.add(sessions.get(index).source())
            .add(sessions.get(index).destinations())
            .add(sessions.taken(index).arcs());
        sessions.splitters(index).ifPresent(own -> hash.add(own.nodes()));
      }
      return "listed " + hash.hex();
    }

    @Override
    public ListedSessions get(long set) {
      return sessions;
    }

    @Override
    public int size() {
      return sessions.sessions().size();
    }
  }
}
