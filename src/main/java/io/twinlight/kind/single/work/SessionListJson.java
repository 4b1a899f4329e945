package io.twinlight.kind.single.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.twinlight.job.Combination;
import io.twinlight.job.GridTopology;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.StoredLists;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.RandomSessions;

/** The sessions of a combination as {@code run.json} stores them: their k, or their list. */
public final class SessionListJson {
  private static final String POSITION = "session_list";

  private SessionListJson() {}

  public static void store(Combination combination, ObjectNode entry, StoredLists lists) {
    if (SessionDemand.of(combination).sessions() instanceof ListedSessions listed) {
      entry.put(POSITION, lists.add(listed, combination.topology().network()));
    } else {
      entry.put("k", combination.labels().get(SessionDemand.K));
    }
  }

  public static SessionDemand restore(
      JsonNode entry, GridTopology topology, SessionDraws draws, StoredLists lists) {
    return new SessionDemand(
        entry.has("k")
            ? new RandomSessions(
                draws.pool(topology), entry.get("k").asInt(), entry.required("sessions").asLong())
            : lists.sessions(entry.required(POSITION).asInt(), topology.network()));
  }
}
