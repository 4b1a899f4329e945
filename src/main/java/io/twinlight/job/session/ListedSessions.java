package io.twinlight.job.session;

import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Sessions that the user gave.
 *
 * @param ownSplitters one set for each session, or none at all
 * @param takenArcs one set for each session, or none at all if no arc is taken
 * @param names one for each session, which may be empty, or none at all if no session has one
 */
public record ListedSessions(
    List<Session> sessions,
    List<Splitters> ownSplitters,
    List<TakenArcs> takenArcs,
    List<String> names)
    implements SessionSeries {
  private static final int SUFFIX_DIGITS = 8;

  public ListedSessions {
    sessions = List.copyOf(sessions);
    ownSplitters = List.copyOf(ownSplitters);
    takenArcs =
        takenArcs.stream().allMatch(TakenArcs::isEmpty) ? List.of() : List.copyOf(takenArcs);
    names = names.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(names);
  }

  /** Unnamed sessions on a network whose arcs are all free. */
  public ListedSessions(List<Session> sessions, List<Splitters> ownSplitters) {
    this(sessions, ownSplitters, List.of(), List.of());
  }

  /** These sessions with further arcs taken in each. */
  public ListedSessions alsoTaking(TakenArcs further) {
    return new ListedSessions(
        sessions,
        ownSplitters,
        LongStream.range(0, size()).mapToObj(i -> taken(i).plus(further)).toList(),
        names);
  }

  /** The sessions at these places, which may repeat. */
  ListedSessions at(List<Integer> places) {
    return new ListedSessions(
        pick(sessions, places),
        pick(ownSplitters, places),
        pick(takenArcs, places),
        pick(names, places));
  }

  private static <T> List<T> pick(List<T> allOrNone, List<Integer> places) {
    return allOrNone.isEmpty() ? allOrNone : places.stream().map(allOrNone::get).toList();
  }

  public boolean bringSplitters() {
    return !ownSplitters.isEmpty();
  }

  /** Whether the two lists are the same as far as both go, whatever their names. */
  public boolean agreesWith(ListedSessions other) {
    return LongStream.range(0, Math.min(size(), other.size()))
        .allMatch(
            i ->
                get(i).equals(other.get(i))
                    && splitters(i).equals(other.splitters(i))
                    && taken(i).equals(other.taken(i)));
  }

  @Override
  public long size() {
    return sessions.size();
  }

  @Override
  public Session get(long index) {
    return sessions.get(Math.toIntExact(index));
  }

  @Override
  public Optional<Splitters> splitters(long index) {
    return bringSplitters()
        ? Optional.of(ownSplitters.get(Math.toIntExact(index)))
        : Optional.empty();
  }

  @Override
  public TakenArcs taken(long index) {
    return takenArcs.isEmpty() ? TakenArcs.NONE : takenArcs.get(Math.toIntExact(index));
  }

  /** Leaves the content to {@link #idSuffix}, so that a list can grow without changing its ids. */
  @Override
  public String identity() {
    return "listed";
  }

  @Override
  public String idSuffix(long index) {
    Session session = get(index);
    StableHash digest = new StableHash().add(session.source()).add(session.destinations());
    splitters(index).ifPresent(own -> digest.add(own.nodes()));
    if (!taken(index).isEmpty()) {
      digest.add("taken").add(taken(index).arcs());
    }
    return "-" + digest.hex().substring(0, SUFFIX_DIGITS);
  }
}
