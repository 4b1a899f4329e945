package io.twinlight.check;

import io.twinlight.RandomInstances;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded designs that owe nothing to any method. */
public final class RandomDesigns {
  /** A design with its instance. */
  public record Case(Instance instance, Design design) {}

  private RandomDesigns() {}

  /** Arbitrary sets of arcs, most of them broken in some way. */
  static Stream<Case> arbitrary(long seed, Protection protection) {
    RandomInstances instances = new RandomInstances(seed);
    Random random = new Random(seed);
    return Stream.generate(() -> instances.instance(7, 6, protection))
        .map(
            instance -> {
              double share = random.nextDouble(0.5, 1);
              IntStream arcs = IntStream.range(0, instance.network().arcCount());
              return new Case(
                  instance, Design.of(arcs.filter(arc -> random.nextDouble() < share).toArray()));
            });
  }
}
