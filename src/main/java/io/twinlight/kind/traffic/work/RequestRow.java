package io.twinlight.kind.traffic.work;

import io.twinlight.trial.DetailRow;
import io.twinlight.trial.NamedArc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One request of a replication, and what became of it. The components are the columns of {@code
 * requests/}.
 *
 * @param request its index in the replication, from 0 and with the warm-up
 * @param departure when it leaves, or would have left
 * @param width with the guard. For a blocked request, that in its densest format
 * @param wavelength the lowest that it holds. It, the cost and the arcs are null if it is blocked
 * @param cause null if it is accepted
 */
public record RequestRow(
    String combinationId,
    String method,
    long replication,
    long request,
    boolean counted,
    double arrival,
    double departure,
    String source,
    List<String> destinations,
    int width,
    @Nullable Integer wavelength,
    @Nullable String cause,
    @Nullable Double cost,
    @Nullable List<NamedArc> arcs,
    @Nullable Double bitRate,
    @Nullable String modulation)
    implements DetailRow {

  @Override
  public long unit() {
    return replication;
  }

  @Override
  public boolean isFirst() {
    return request == 0;
  }
}
