package io.twinlight.kind.traffic.request;

import io.twinlight.job.session.SessionShuffle;
import io.twinlight.job.session.StableHash;
import io.twinlight.problem.Session;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The endless requests of one replication, with Poisson arrivals.
 *
 * <p>They are the same to the bit on every JVM. The load only scales the arrival times.
 */
final class DrawnRequests implements Supplier<Request> {
  private final RequestSource.Drawn model;
  private final Function<UniformRandomProvider, Session> sessions;
  private final UniformRandomProvider random;
  private double clockAtUnitLoad;

  DrawnRequests(RequestSource.Drawn model, long replication) {
    this.model = model;
    sessions =
        model
            .matrix()
            .<Function<UniformRandomProvider, Session>>map(
                matrix -> stream -> matrix.draw(model.destinations(), stream))
            .orElseGet(() -> new SessionShuffle(model.pool(), model.destinations())::next);
    random =
        new SplitMix64(
            new StableHash().add(model.pool().key()).add("traffic").add(replication).asLong());
  }

  @Override
  public Request get() {
    clockAtUnitLoad += HoldingTime.EXPONENTIAL.draw(random);
    double holding = model.holding().draw(random);
    Session session = sessions.apply(random);
    double arrival = clockAtUnitLoad / model.load();
    int size = model.size().draw(random);
    return new Request(
        session,
        arrival,
        arrival + holding,
        model.hasBitRates() ? 1 : size,
        model.hasBitRates() ? size : 0,
        random.nextLong());
  }
}
