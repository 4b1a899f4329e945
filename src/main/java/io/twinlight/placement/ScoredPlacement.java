package io.twinlight.placement;

import io.twinlight.problem.Instance;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Splitters;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A set of splitters with its exact costs, those of as many by degree, and those of none. */
public record ScoredPlacement(
    Splitters splitters, ExactCosts costs, ExactCosts byDegree, ExactCosts without) {
  /**
   * Scores some sets on the same sessions, and solves no set twice.
   *
   * @param progress is given the number of solves, and returns what is told of each
   */
  public static List<ScoredPlacement> allOf(
      List<Splitters> sets,
      List<Instance> sessions,
      Duration timeLimit,
      LongFunction<IntConsumer> progress) {
    UnaryOperator<Splitters> byDegree =
        set -> Placement.MAX_DEGREE.place(sessions.get(0).network(), set.count(), 0);
    List<Splitters> distinct =
        sets.stream()
            .flatMap(set -> Stream.of(set, byDegree.apply(set), Splitters.of()))
            .distinct()
            .toList();
    IntConsumer solved = progress.apply((long) distinct.size() * sessions.size());
    List<ExactCosts> costs =
        distinct.stream()
            .map(set -> ExactCosts.of(sessions, set, timeLimit, () -> solved.accept(1)))
            .toList();
    Function<Splitters, ExactCosts> of = set -> costs.get(distinct.indexOf(set));
    return sets.stream()
        .map(
            set ->
                new ScoredPlacement(
                    set, of.apply(set), of.apply(byDegree.apply(set)), of.apply(Splitters.of())))
        .toList();
  }
}
