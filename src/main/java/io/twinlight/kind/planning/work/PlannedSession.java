package io.twinlight.kind.planning.work;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.RowTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One session of a plan. The components are the columns of {@code plans/}.
 *
 * @param session its place in the set, from 0
 * @param wavelength from 0. It, the cost and the arcs are null if the session is left out
 * @param cause null if it is carried
 * @param message which paths an unprotectable session lacks
 */
public record PlannedSession(
    String combinationId,
    String method,
    long set,
    int session,
    String source,
    List<String> destinations,
    List<String> splitters,
    @Nullable Integer wavelength,
    @Nullable String cause,
    @Nullable Double cost,
    @Nullable List<NamedArc> arcs,
    @Nullable String sessionName,
    @Nullable String message)
    implements DetailRow {
  public static final RowTable<PlannedSession> TABLE = RowTable.of(PlannedSession.class);

  /** Without arcs if it is left out. */
  public Design design(Network network) {
    return arcs == null
        ? Design.of()
        : Design.of(arcs.stream().mapToInt(arc -> arc.id(network)).toArray());
  }

  @Override
  public long unit() {
    return set;
  }

  @Override
  public boolean isFirst() {
    return session == 0;
  }
}
