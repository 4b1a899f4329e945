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
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The traffic of a combination as {@code run.json} stores it, with each trace once. */
public final class TrafficJson {
  public static final String SECTION = "traffic";
  private static final String TRACES = "traces";

  private static final StoredList<StoredRequest> REQUESTS =
      new StoredList<>(MAPPER, StoredRequest.class);

  /** Drawn requests have destinations. A trace has a position instead. */
  private record StoredTraffic(
      @Nullable String destinations,
      @Nullable Integer trace,
      long warmUp,
      long requests,
      long replications,
      @Nullable Double precision,
      long maxReplications,
      boolean log) {}

  private record StoredRequest(
      String source, List<String> destinations, double arrival, double holding, int width) {}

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
        request.width());
  }

  public static TrafficDemand restore(
      JsonNode entry, GridTopology topology, Labels labels, SessionDraws draws, StoredLists lists) {
    StoredTraffic stored = MAPPER.convertValue(entry.required(SECTION), StoredTraffic.class);
    RequestSource source =
        stored.trace() == null
            ? TrafficKeys.drawn(
                draws.pool(topology),
                CountRange.parse(Objects.requireNonNull(stored.destinations())),
                labels)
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
    return new TracedRequest(session, stored.arrival(), stored.holding(), stored.width());
  }
}
