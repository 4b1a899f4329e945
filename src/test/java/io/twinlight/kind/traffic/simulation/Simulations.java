package io.twinlight.kind.traffic.simulation;

import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.kind.traffic.request.HoldingTime;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.kind.traffic.request.RequestSource;
import io.twinlight.method.Method;
import io.twinlight.wavelength.Admission;
import io.twinlight.wavelength.Scenario;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Short ways to set up a replication. */
public final class Simulations {
  public static final Replication.Log NO_LOG = (index, counted, request, decision) -> {};

  private Simulations() {}

  public static Supplier<Request> requests(
      Scenario scenario, CountRange destinations, CountRange width, double load, long replication) {
    RandomSessions.Pool pool =
        new RandomSessions.Pool(scenario.template().network(), Endpoints.ALL, 1);
    return new RequestSource.Drawn(
            pool, destinations, width, false, load, HoldingTime.EXPONENTIAL, Optional.empty())
        .open(replication);
  }

  /** Those of the published set-ups, for a scenario with modulations. */
  public static Supplier<Request> withBitRates(
      Scenario scenario, CountRange destinations, CountRange rates, double load, long replication) {
    RandomSessions.Pool pool =
        new RandomSessions.Pool(scenario.template().network(), Endpoints.ALL, 1);
    return new RequestSource.Drawn(
            pool, destinations, rates, true, load, HoldingTime.TRUNCATED, Optional.empty())
        .open(replication);
  }

  public static Replication of(Scenario scenario, Method method) {
    return new Replication(scenario, method, () -> Admission.deadline(Duration.ofHours(1)));
  }
}
