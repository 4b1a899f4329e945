package io.twinlight.job.session;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import io.twinlight.problem.Session;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sessions on which a search chooses splitters. They have a stream of their own, so no row
 * scores a placement on the draws that chose it.
 *
 * @param pool that of the job's own sessions
 * @param destinations the sizes, which the sessions take in turn
 */
public record PlacementSample(RandomSessions.Pool pool, CountRange destinations, int size) {
  public static final int USUAL_SIZE = 500;

  /** One JVM holds what is known of all. */
  public static final int LARGEST_SIZE = 100_000;

  /** Each is drawn when it is asked for. */
  public List<Session> sessions() {
    return sessions(pool.apart("placement"));
  }

  /** As many sessions of the same sizes, from the stream of the job's rows. */
  public List<Session> freshSessions() {
    return sessions(pool);
  }

  private List<Session> sessions(RandomSessions.Pool stream) {
    List<RandomSessions> bySize =
        IntStream.rangeClosed(destinations.low(), destinations.high())
            .mapToObj(k -> new RandomSessions(stream, k, size))
            .toList();
    return Lists.transform(
        ContiguousSet.closedOpen(0, size).asList(),
        index -> bySize.get(index % bySize.size()).get(index / bySize.size()));
  }

  public String identity() {
    return "sample " + pool.key() + " " + destinations + " " + size;
  }
}
