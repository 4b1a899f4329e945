package io.twinlight.job.session;

import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.util.List;
import java.util.Optional;

/** The sessions of a combination, by index from 0. Immutable. */
public interface SessionSeries {

  long size();

  Session get(long index);

  /** The splitters that this one session brings, in place of its combination's. */
  Optional<Splitters> splitters(long index);

  /** The arcs that this one session may not use. */
  default TakenArcs taken(long index) {
    return TakenArcs.NONE;
  }

  /** As {@link io.twinlight.job.Demand#unitNames}. */
  default List<String> names() {
    return List.of();
  }

  /** What the user calls a session. */
  default Optional<String> name(long index) {
    return nameAt(names(), index);
  }

  /** One of a list like {@link #names}. */
  static Optional<String> nameAt(List<String> names, long index) {
    return index < names.size()
        ? Optional.of(names.get((int) index)).filter(name -> !name.isEmpty())
        : Optional.empty();
  }

  /** Tells these sessions from others on the same network, whatever their number. */
  String identity();

  /** What an instance id needs, beyond {@link #identity} and the index, to name one instance. */
  String idSuffix(long index);
}
