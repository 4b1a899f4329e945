package io.twinlight.kind.traffic.work;

import com.google.common.collect.Lists;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.GridPoint;
import io.twinlight.kind.traffic.request.RequestSource;
import io.twinlight.kind.traffic.request.TracedRequest;
import io.twinlight.kind.traffic.request.TrafficMatrix;
import io.twinlight.network.Network;
import io.twinlight.problem.Costs;
import io.twinlight.query.settings.NamedSession;
import io.twinlight.query.settings.SettingChange;
import io.twinlight.query.settings.UnitRules;
import io.twinlight.wavelength.Modulation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Two replications are one unit if they have the same index, and count the same requests. */
final class RequestRules implements UnitRules<ReplicationRow> {
  private static final long serialVersionUID = 1L;

  /** A request of a trace, as it is in any network with its nodes. */
  private record NamedRequest(
      NamedSession session, double arrival, double holding, int width, double bitRate) {
    static NamedRequest of(TracedRequest request, Network network) {
      return new NamedRequest(
          NamedSession.of(request.session(), network),
          request.arrival(),
          request.holding(),
          request.width(),
          request.bitRate());
    }

    Map.Entry<String, String> entry() {
      return Map.entry(
          session + " at " + arrival,
          "holding "
              + holding
              + (bitRate > 0 ? ", " + Costs.format(bitRate) + " Gb/s" : ", width " + width));
    }
  }

  @Override
  public List<SettingChange> changes(Combination base, Combination next) {
    TrafficDemand before = TrafficDemand.of(base);
    TrafficDemand now = TrafficDemand.of(next);
    Stream<Optional<SettingChange>> keys =
        Stream.of(
            SettingChange.ofValue("demand", before.origin(), now.origin()),
            SettingChange.ofValue("traffic.requests", before.requests(), now.requests()),
            SettingChange.ofValue("traffic.warm_up", before.warmUp(), now.warmUp()),
            SettingChange.ofValue(
                "traffic.replications", before.plan().replications(), now.plan().replications()),
            SettingChange.ofValues(
                ModulationKey.KEY,
                Lists.transform(before.modulations(), Modulation::toString),
                Lists.transform(now.modulations(), Modulation::toString)),
            SettingChange.ofItems("traffic.matrix", weights(base), weights(next), pair -> pair),
            SettingChange.ofValues("traffic.precision", precision(before), precision(now)),
            SettingChange.ofValues("traffic.max_replications", most(before), most(now)));
    return Stream.concat(keys, inTraces(base, next)).flatMap(Optional::stream).toList();
  }

  private static Map<String, String> weights(Combination combination) {
    Network network = combination.topology().network();
    Map<String, String> weights = new LinkedHashMap<>();
    for (TrafficMatrix.Weight each :
        TrafficDemand.of(combination).matrix().map(TrafficMatrix::weights).orElse(List.of())) {
      weights.put(
          network.name(each.source()) + ">" + network.name(each.target()),
          "weight " + each.value());
    }
    return weights;
  }

  private static List<String> precision(TrafficDemand demand) {
    return demand.growth().map(it -> Costs.format(100 * it.precision()) + "%").stream().toList();
  }

  private static List<String> most(TrafficDemand demand) {
    return demand.growth().map(it -> Long.toString(it.mostUnits())).stream().toList();
  }

  private static Stream<Optional<SettingChange>> inTraces(Combination base, Combination next) {
    List<NamedRequest> before = trace(base);
    List<NamedRequest> now = trace(next);
    return before.isEmpty() || now.isEmpty() || before.equals(now)
        ? Stream.of()
        : Stream.of(
            SettingChange.ofRepeatingItems(
                "traffic.trace",
                before.stream().map(NamedRequest::entry),
                now.stream().map(NamedRequest::entry)),
            SettingChange.ofOrder("request_order", before, now));
  }

  /** Empty for drawn requests. */
  private static List<NamedRequest> trace(Combination combination) {
    Network network = combination.topology().network();
    return TrafficDemand.of(combination).source() instanceof RequestSource.Trace trace
        ? Lists.transform(trace.requests(), request -> NamedRequest.of(request, network))
        : List.of();
  }

  @Override
  public List<String> identityColumns() {
    return List.of("replication");
  }

  @Override
  public Optional<String> whyNoPairs(GridPoint base, GridPoint next) {
    TrafficDemand before = TrafficDemand.of(base.combination());
    TrafficDemand now = TrafficDemand.of(next.combination());
    if (!before.origin().equals(now.origin())) {
      return Optional.of("one run drew its requests, and the other had a trace");
    }
    if (!trace(base.combination()).equals(trace(next.combination()))) {
      return Optional.of("the traces differ");
    }
    for (Axis<?> axis : TrafficAxes.ALL) {
      if (axis.shapesDemand() && !axis.text(base.labels()).equals(axis.text(next.labels()))) {
        return Optional.of(
            "the runs differ in " + axis.column() + ", and so drew different requests");
      }
    }
    if (before.drawn().isPresent() && !before.source().identity().equals(now.source().identity())) {
      return Optional.of(
          "the runs drew different requests (the draw depends on the seed, the endpoints or matrix, the"
              + " nodes in their order and the links; one trace for both would pair them)");
    }
    return before.warmUp() == now.warmUp() && before.requests() == now.requests()
        ? Optional.empty()
        : Optional.of("'requests' or 'warm_up' differs, so the runs count different requests");
  }

  @Override
  public String describe(ReplicationRow row) {
    return "replication " + row.replication();
  }
}
