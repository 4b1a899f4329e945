package io.twinlight.kind.traffic.work;

import io.twinlight.job.Combination;
import io.twinlight.kind.traffic.request.RequestSource;
import io.twinlight.problem.Costs;
import io.twinlight.wavelength.Modulation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What to say before a run of traffic that may not do what its user expects. */
public final class TrafficForecast {
  private TrafficForecast() {}

  public static List<String> warnings(List<Combination> combinations) {
    return combinations.stream()
        .flatMap(each -> Stream.concat(ofWidth(each).stream(), ofPlacement(each).stream()))
        .distinct()
        .toList();
  }

  private static Optional<String> ofWidth(Combination combination) {
    TrafficDemand demand = TrafficDemand.of(combination);
    RequestSource.Extremes most = demand.source().extremes();
    int wavelengths = combination.labels().get(TrafficAxes.WAVELENGTHS);
    return demand.slots(combination.labels()).formats(most.width(), most.bitRate()).stream()
        .filter(format -> format.width() > wavelengths)
        .findFirst()
        .map(
            format -> {
              Modulation modulation = format.modulation();
              return "a request of %s takes %s slots with its guard, which is wider than the spectrum of %s, so it is blocked%s"
                  .formatted(
                      modulation == null
                          ? "width " + most.width()
                          : Costs.format(most.bitRate()) + " Gb/s in " + modulation.name(),
                      format.width(),
                      wavelengths,
                      modulation == null || modulation.equals(demand.modulations().get(0))
                          ? ""
                          : " where no denser format reaches");
            });
  }

  private static Optional<String> ofPlacement(Combination combination) {
    return combination
        .searchId()
        .flatMap(id -> TrafficDemand.of(combination).matrix())
        .map(
            matrix ->
                "'optimised' places the splitters for uniformly drawn sessions, and not for the matrix");
  }
}
