package io.twinlight.kind.traffic.work;

import static io.twinlight.job.StoredLists.MAPPER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.twinlight.job.Combination;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Labels;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.StoredLists;
import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.NodeNames;
import io.twinlight.job.session.StoredList;
import io.twinlight.kind.traffic.request.RequestSource;
import io.twinlight.kind.traffic.request.TracedRequest;
import io.twinlight.kind.traffic.request.TracedRequests;
import io.twinlight.kind.traffic.request.TrafficMatrix;
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import io.twinlight.wavelength.Modulation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The traffic of a combination as {@code run.json} stores it, with each trace once. */
public final class TrafficJson {
  public static final String SECTION = "traffic";
  private static final String TRACES = "traces";

  private static final String MATRICES = "matrices";
  private static final StoredList<StoredWeight> WEIGHTS =
      new StoredList<>(MAPPER, StoredWeight.class);
  private static final StoredList<StoredRequest> REQUESTS =
      new StoredList<>(MAPPER, StoredRequest.class);

  /** Drawn requests have destinations. A trace has a position instead. */
  private record StoredTraffic(
      @Nullable String destinations,
      @Nullable Integer trace,
      @Nullable Integer matrix,
      @Nullable List<StoredModulation> modulations,
      long warmUp,
      long requests,
      long replications,
      @Nullable Double precision,
      long maxReplications,
      boolean log) {}

  private record StoredRequest(
      String source,
      List<String> destinations,
      double arrival,
      double holding,
      int width,
      @Nullable Double bitRate) {}

  private record StoredWeight(String source, String target, double weight) {}

  private record StoredModulation(String name, double bits, @Nullable Double reach) {
    static StoredModulation of(Modulation modulation) {
      return new StoredModulation(
          modulation.name(), modulation.bits(), modulation.hasReach() ? modulation.reach() : null);
    }

    Modulation restore() {
      return new Modulation(
          name, bits, Objects.requireNonNullElse(reach, Double.POSITIVE_INFINITY));
    }
  }

  private TrafficJson() {}

  public static void store(Combination combination, ObjectNode entry, StoredLists lists) {
    TrafficDemand demand = TrafficDemand.of(combination);
    Network network = combination.topology().network();
    ReplicationPlan plan = demand.plan();
    StoredTraffic stored =
        new StoredTraffic(
            combination.labels().find(SessionDraws.DESTINATIONS).orElse(null),
            demand.source() instanceof RequestSource.Trace trace
                ? lists.add(
                    TRACES,
                    List.of(combination.topology().name(), trace),
                    () ->
                        REQUESTS.write(Lists.transform(trace.requests(), it -> store(it, network))))
                : null,
            demand
                .matrix()
                .map(
                    matrix ->
                        lists.add(
                            MATRICES,
                            List.of(combination.topology().name(), matrix.identity()),
                            () -> store(matrix, network)))
                .orElse(null),
            demand.modulations().isEmpty()
                ? null
                : Lists.transform(demand.modulations(), StoredModulation::of),
            demand.warmUp(),
            demand.requests(),
            plan.replications(),
            plan.precision().isPresent() ? plan.precision().getAsDouble() : null,
            plan.maxReplications(),
            plan.log());
    entry.withObjectProperty(SECTION).setAll(MAPPER.<ObjectNode>valueToTree(stored));
  }

  private static StoredRequest store(TracedRequest request, Network network) {
    return new StoredRequest(
        network.name(request.session().source()),
        NodeNames.of(request.session().destinations(), network),
        request.arrival(),
        request.holding(),
        request.width(),
        request.bitRate() > 0 ? request.bitRate() : null);
  }

  private static JsonNode store(TrafficMatrix matrix, Network network) {
    return WEIGHTS.write(
        Lists.transform(
            matrix.weights(),
            each ->
                new StoredWeight(
                    network.name(each.source()), network.name(each.target()), each.value())));
  }

  public static TrafficDemand restore(
      JsonNode entry, GridTopology topology, Labels labels, SessionDraws draws, StoredLists lists) {
    StoredTraffic stored = MAPPER.convertValue(entry.required(SECTION), StoredTraffic.class);
    RequestSource source =
        stored.trace() == null
            ? TrafficKeys.drawn(
                draws.pool(topology),
                CountRange.parse(Objects.requireNonNull(stored.destinations())),
                labels,
                Optional.ofNullable(stored.matrix())
                    .map(
                        position ->
                            lists.get(
                                MATRICES,
                                position,
                                TrafficMatrix.class,
                                list -> restoreMatrix(list, topology.network()))))
            : lists.get(
                TRACES,
                stored.trace(),
                RequestSource.class,
                list ->
                    new RequestSource.Trace(
                        new TracedRequests(
                            REQUESTS.read(list).map(each -> restore(each, topology.network()))),
                        draws.seed()));
    OptionalDouble precision =
        stored.precision() == null ? OptionalDouble.empty() : OptionalDouble.of(stored.precision());
    return new TrafficDemand(
        source,
        Stream.ofNullable(stored.modulations())
            .flatMap(List::stream)
            .map(StoredModulation::restore)
            .toList(),
        stored.warmUp(),
        stored.requests(),
        new ReplicationPlan(
            stored.replications(), precision, stored.maxReplications(), stored.log()),
        entry.required("sessions").asLong());
  }

  private static TracedRequest restore(StoredRequest stored, Network network) {
    Session session =
        new Session(
            network.node(stored.source()).orElseThrow(),
            NodeNames.ids(stored.destinations(), network));
    return new TracedRequest(
        session,
        stored.arrival(),
        stored.holding(),
        stored.width(),
        Objects.requireNonNullElse(stored.bitRate(), 0.0));
  }

  private static TrafficMatrix restoreMatrix(JsonNode list, Network network) {
    return new TrafficMatrix(
        WEIGHTS
            .read(list)
            .map(
                each ->
                    new TrafficMatrix.Weight(
                        network.node(each.source()).orElseThrow(),
                        network.node(each.target()).orElseThrow(),
                        each.weight())));
  }
}
