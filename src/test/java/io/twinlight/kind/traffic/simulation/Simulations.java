package io.twinlight.kind.traffic.simulation;

import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.kind.traffic.request.DrawnRequests;
import io.twinlight.method.Method;
import io.twinlight.wavelength.Admission;
import io.twinlight.wavelength.Scenario;
import java.time.Duration;

/** Short ways to set up a replication. */
public final class Simulations {
  public static final Replication.Log NO_LOG = (index, counted, request, decision) -> {};

  private Simulations() {}

  public static DrawnRequests requests(
      Scenario scenario, CountRange destinations, CountRange width, double load, long replication) {
    RandomSessions.Pool pool =
        new RandomSessions.Pool(scenario.template().network(), Endpoints.ALL, 1);
    return new DrawnRequests(pool, destinations, width, load, replication);
  }

  public static Replication of(Scenario scenario, Method method) {
    return new Replication(scenario, method, () -> Admission.deadline(Duration.ofHours(1)));
  }
}
