package io.twinlight.trial;

import io.twinlight.job.Combination;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LongestRoute;
import io.twinlight.wavelength.Decision;
import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How far light goes and how much it loses, at worst, over the accepted designs of one row. */
public final class RouteExtremes {
  private final boolean measuresRoutes;
  private final DoubleSummaryStatistics km = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics lossDb = new DoubleSummaryStatistics();

  public RouteExtremes(Combination combination) {
    measuresRoutes = combination.measuresRoutes();
  }

  /** The instance is made only if it is needed. */
  public void add(Supplier<Instance> instance, Decision.Accepted accepted) {
    accepted.worstLossDb().ifPresent(lossDb);
    if (measuresRoutes) {
      km.accept(LongestRoute.within(instance.get(), accepted.design()::contains).km());
    }
  }

  /** Null unless the combination measures routes, and a design was added. */
  public @Nullable Double longestKm() {
    return greatest(km);
  }

  /** Null unless a design is restorable under a power budget. */
  public @Nullable Double worstLossDb() {
    return greatest(lossDb);
  }

  private static @Nullable Double greatest(DoubleSummaryStatistics figures) {
    return figures.getCount() == 0 ? null : figures.getMax();
  }
}
