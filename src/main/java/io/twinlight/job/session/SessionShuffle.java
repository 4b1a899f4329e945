package io.twinlight.job.session;

import io.twinlight.problem.Session;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws one uniformly random session after another, each with a number of destinations of its own.
 */
public final class SessionShuffle {
  private final int[] nodes;
  private final CountRange destinations;

  /** The pool must have more nodes than the most destinations. */
  public SessionShuffle(RandomSessions.Pool pool, CountRange destinations) {
    nodes = pool.nodes();
    this.destinations = destinations;
  }

  /**
   * Takes the first steps of a Fisher-Yates shuffle, which is uniform from any order of the nodes.
   */
  public Session next(UniformRandomProvider random) {
    int count = destinations.draw(random);
    for (int step = 0; step <= count; step++) {
      int place = step + random.nextInt(nodes.length - step);
      int drawn = nodes[place];
      nodes[place] = nodes[step];
      nodes[step] = drawn;
    }
    return new Session(nodes[0], Arrays.copyOfRange(nodes, 1, count + 1));
  }
}
