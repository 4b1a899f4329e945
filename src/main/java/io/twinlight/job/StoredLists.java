package io.twinlight.job;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.ListedSessionsJson;
import io.twinlight.network.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** The lists beside a stored grid, which its combinations share and refer to by position. */
public final class StoredLists {
  /** Turns records into the JSON of {@code run.json}, and back. */
  public static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private static final String SESSION_LISTS = "session_lists";
  private static final ListedSessionsJson SESSIONS = new ListedSessionsJson(MAPPER);

  private final JsonNode grid;
  private final Map<List<Object>, Integer> positions = new HashMap<>();
  private final Map<List<Object>, Object> restored = new HashMap<>();

  StoredLists(JsonNode grid) {
    this.grid = grid;
  }

  /** The position of an item in a list, to which it is added unless an equal one has been. */
  public int add(String list, Object identity, Supplier<JsonNode> item) {
    return positions.computeIfAbsent(
        List.of(list, identity),
        unused -> ((ObjectNode) grid).withArrayProperty(list).add(item.get()).size() - 1);
  }

  /** One object for all who ask for this position. */
  public <T> T get(String list, int position, Class<T> type, Function<JsonNode, T> restore) {
    return type.cast(
        restored.computeIfAbsent(
            List.of(list, position),
            unused -> restore.apply(grid.required(list).required(position))));
  }

  /** The position of a list of sessions, which {@link #sessions} reads. */
  public int add(ListedSessions listed, Network network) {
    return add(SESSION_LISTS, List.of(network, listed), () -> SESSIONS.write(listed, network));
  }

  public ListedSessions sessions(int position, Network network) {
    return get(SESSION_LISTS, position, ListedSessions.class, list -> SESSIONS.read(list, network));
  }
}
