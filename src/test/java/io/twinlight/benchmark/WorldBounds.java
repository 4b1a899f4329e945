package io.twinlight.benchmark;

import io.twinlight.method.Method;
import io.twinlight.method.exact.Ilp;
import io.twinlight.problem.Instance;
import java.util.Locale;

/** How near {@code ilp} brings design and bound within its time limit on a very large network. */
public final class WorldBounds {
  private WorldBounds() {}

  public static void main(String[] args) {
    try (Method ilp = new Ilp()) {
      Trial.warmUp(ilp);
      for (Instance instance : Workload.WORLD.instances()) {
        Trial trial = Trial.of(ilp, instance);
        double bound = trial.outcome().lowerBound().orElse(trial.cost());
        System.out.printf(
            Locale.ROOT,
            "%-8s after %6.2f s, %.2f%% above its bound%n",
            trial.outcome().status().label(),
            trial.seconds(),
            100 * (trial.cost() / bound - 1));
      }
    }
  }
}
