package io.twinlight.job.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sessions that the user gave, as {@code run.json} stores them. */
public final class ListedSessionsJson {
  private final StoredList<StoredSession> list;

  private record StoredSession(
      @Nullable String name,
      String source,
      List<String> destinations,
      @Nullable List<String> splitters,
      @Nullable List<StoredArc> taken) {}

  private record StoredArc(String from, String to) {}

  public ListedSessionsJson(ObjectMapper mapper) {
    list = new StoredList<>(mapper, StoredSession.class);
  }

  public JsonNode write(ListedSessions listed, Network network) {
    List<Long> indexes = ContiguousSet.closedOpen(0, listed.size()).asList();
    return list.write(
        Lists.transform(
            indexes,
            i ->
                new StoredSession(
                    listed.name(i).orElse(null),
                    network.name(listed.get(i).source()),
                    NodeNames.of(listed.get(i).destinations(), network),
                    listed.splitters(i).map(it -> NodeNames.of(it.nodes(), network)).orElse(null),
                    listed.taken(i).isEmpty() ? null : store(listed.taken(i), network))));
  }

  private static List<StoredArc> store(TakenArcs taken, Network network) {
    return Arrays.stream(taken.arcs())
        .mapToObj(
            arc -> new StoredArc(network.name(network.tail(arc)), network.name(network.head(arc))))
        .toList();
  }

  public ListedSessions read(JsonNode stored, Network network) {
    List<Session> sessions = new ArrayList<>();
    List<Splitters> own = new ArrayList<>();
    List<TakenArcs> taken = new ArrayList<>();
    List<String> names = new ArrayList<>();
    list.read(stored)
        .forEachOrdered(
            each -> {
              int source = network.node(each.source()).orElseThrow();
              sessions.add(new Session(source, NodeNames.ids(each.destinations(), network)));
              taken.add(each.taken() == null ? TakenArcs.NONE : restore(each.taken(), network));
              names.add(Objects.requireNonNullElse(each.name(), ""));
              if (each.splitters() != null) {
                own.add(Splitters.of(NodeNames.ids(each.splitters(), network)));
              }
            });
    return new ListedSessions(sessions, own, taken, names);
  }

  private static TakenArcs restore(List<StoredArc> taken, Network network) {
    return TakenArcs.of(
        taken.stream()
            .map(arc -> NodeNames.ids(List.of(arc.from(), arc.to()), network))
            .mapToInt(ends -> network.arc(ends[0], ends[1]).orElseThrow())
            .toArray());
  }
}
