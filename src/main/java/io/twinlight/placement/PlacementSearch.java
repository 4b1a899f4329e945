package io.twinlight.placement;

import io.twinlight.input.BadInputException;
import io.twinlight.method.support.SearchScope;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Splitters;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Chooses so many splitters that a sample has the fewest sessions without a design, and then the
 * least cost, by {@code dsh-plus}. It is a local search, and proves nothing.
 *
 * <p>It starts from {@code max-degree}. In each round, every session is {@linkplain SessionExplorer
 * explored} around the current set, and the set moves to the best that the {@linkplain DesignPool
 * designs found so far} allow. All steps count work and not time, and a session's probes depend on
 * no other's, so the choice is the same on any machines.
 */
public final class PlacementSearch {
  public static final int MOST_ROUNDS = 5;

  /** Where the solves run. */
  public interface Workers {
    /** Each session {@linkplain SessionExplorer#explore explored}, in the same order. */
    List<ProbedSession> explore(List<ProbedSession> sessions, BitSet splitters);

    /** All cores of this JVM. */
    static Workers local(List<Instance> sample) {
      return (sessions, splitters) ->
          sessions.parallelStream()
              .map(each -> SessionExplorer.explore(sample.get(each.index()), each, splitters))
              .toList();
    }
  }

  private PlacementSearch() {}

  /** Returns the sample, or refuses it if it could not tell one set from another. */
  public static List<Instance> requireAnyDesign(List<Instance> sample) {
    if (sample.stream().noneMatch(SessionExplorer::canBeServed)) {
      Instance first = sample.get(0);
      throw new BadInputException(
          "no session of the sample gets a design, even where every node splits, so there is nothing to place splitters by. The first of %s: %s"
              .formatted(
                  sample.size(),
                  first
                      .infeasibility()
                      .orElseGet(
                          () -> "dsh-plus found no restorable design " + SearchScope.of(first))));
    }
    return sample;
  }

  /**
   * Runs the search.
   *
   * @param roundsDone is told of rounds as they end, or are spared: {@link #MOST_ROUNDS} in all
   */
  public static Splitters run(
      List<Instance> sample, int count, Workers workers, IntConsumer roundsDone) {
    Network network = sample.get(0).network();
    BitSet chosen = new BitSet();
    Arrays.stream(Placement.MAX_DEGREE.place(network, count, 0).nodes()).forEach(chosen::set);
    List<ProbedSession> sessions =
        IntStream.range(0, sample.size())
            .mapToObj(i -> new ProbedSession(i, List.of(), false))
            .toList();
    boolean isSettled = count == 0 || count == network.nodeCount();
    int round = 0;
    for (; round < MOST_ROUNDS && !isSettled; round++) {
      sessions = workers.explore(sessions, chosen);
      BitSet next = new DesignPool(sessions, network.nodeCount()).improve(chosen);
      isSettled = next.equals(chosen) && sessions.stream().allMatch(ProbedSession::isExplored);
      chosen = next;
      roundsDone.accept(1);
    }
    roundsDone.accept(MOST_ROUNDS - round);
    return Splitters.of(chosen.stream().toArray());
  }
}
