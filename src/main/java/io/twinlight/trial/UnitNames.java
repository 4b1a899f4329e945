package io.twinlight.trial;

import com.google.common.collect.Maps;
import io.twinlight.job.Combination;
import io.twinlight.job.Demand;
import io.twinlight.job.Grid;
import io.twinlight.job.session.SessionSeries;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The names that a job gives the units of those combinations whose rows may carry others.
 *
 * @param byCombination as {@link Demand#unitNames} has them, by id
 */
public record UnitNames(Map<String, List<String>> byCombination) implements Serializable {
  /** Those of a job, where an earlier job named a unit otherwise or not at all. */
  public static UnitNames changedSince(List<Grid> earlier, Grid now) {
    Map<String, Combination> byId = Maps.uniqueIndex(now.combinations(), Combination::id);
    Map<String, List<String>> changed = new HashMap<>();
    for (Grid grid : earlier) {
      for (Combination before : grid.combinations()) {
        Combination after = byId.get(before.id());
        if (after != null && renames(after, before)) {
          changed.put(after.id(), after.demand().unitNames());
        }
      }
    }
    return new UnitNames(changed);
  }

  private static boolean renames(Combination after, Combination before) {
    return !after.demand().unitNames().equals(before.demand().unitNames())
        && LongStream.range(0, Math.min(before.size(), after.size()))
            .anyMatch(unit -> !before.unitName(unit).equals(after.unitName(unit)));
  }

  public boolean isEmpty() {
    return byCombination.isEmpty();
  }

  public boolean covers(String combinationId) {
    return byCombination.containsKey(combinationId);
  }

  public Optional<String> of(String combinationId, long unit) {
    return SessionSeries.nameAt(byCombination.getOrDefault(combinationId, List.of()), unit);
  }
}
