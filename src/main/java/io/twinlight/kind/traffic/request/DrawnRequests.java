package io.twinlight.kind.traffic.request;

import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.job.session.SessionShuffle;
import io.twinlight.job.session.StableHash;
import io.twinlight.problem.Session;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The endless requests of one replication: Poisson arrivals, exponential holding times of mean 1,
 * and uniformly random sessions.
 *
 * <p>They depend only on the pool, the two ranges and the replication's index, and are the same to
 * the bit on every JVM. The load only scales the arrival times.
 */
public final class DrawnRequests implements Supplier<Request> {
  private final SessionShuffle sessions;
  private final CountRange width;
  private final double load;
  private final UniformRandomProvider random;
  private double clockAtUnitLoad;

  /** The pool must have more nodes than the most destinations. The load is in Erlang. */
  public DrawnRequests(
      RandomSessions.Pool pool,
      CountRange destinations,
      CountRange width,
      double load,
      long replication) {

    this.width = width;
    this.load = load;
    sessions = new SessionShuffle(pool, destinations);
    random =
        new SplitMix64(new StableHash().add(pool.key()).add("traffic").add(replication).asLong());
  }

  @Override
  public Request get() {
    clockAtUnitLoad += exponential();
    double holding = exponential();
    Session session = sessions.next(random);
    double arrival = clockAtUnitLoad / load;
    return new Request(session, arrival, arrival + holding, width.draw(random), random.nextLong());
  }

  /** The library's samplers use {@code Math}, whose last bit may differ between machines. */
  private double exponential() {
    return -StrictMath.log(1 - random.nextDouble());
  }
}
