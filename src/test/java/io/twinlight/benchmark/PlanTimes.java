package io.twinlight.benchmark;

import io.twinlight.kind.planning.planner.BoundedPlan;
import io.twinlight.kind.planning.planner.Planner;
import io.twinlight.kind.planning.planner.Plans;
import io.twinlight.problem.Instance;
import io.twinlight.solver.OrTools;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Whole plans with their bounds and checks, on one thread and at the default effort. */
public final class PlanTimes {
  private static final int SETS = 20;

  private PlanTimes() {}

  /** Takes {@code rwa}, {@code usnet} or {@code large}. */
  public static void main(String[] args) {
    OrTools.load();
    switch (args[0]) {
      case "rwa" -> Plans.rwaRecords().forEach(PlanTimes::measureAgainstRecord);
      case "usnet" -> measureOnUsnet(60, SETS);
      case "large" -> {
        measureOnUsnet(600, 1);
        System.out.printf(Locale.ROOT, "at most %.0f MB resident%n", Resident.peakMegabytes());
      }
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private static void measureAgainstRecord(Map<String, String> record) {
    List<Instance> sessions = Plans.ofRwa(record.get("name"));
    long start = System.nanoTime();
    BoundedPlan result = Plans.of(sessions, Planner.SEARCH, 1);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%s: %d wavelengths (record %s, first fit %d), bound %d (flow bound %s)%s, %.1f s%n",
        record.get("name"),
        result.plan().wavelengthsUsed(),
        record.get("record"),
        Plans.of(sessions, Planner.FIRST_FIT, 1).plan().wavelengthsUsed(),
        result.bound(),
        record.get("flow_bound"),
        result.isProved() ? ", proved" : "",
        seconds);
  }

  private static void measureOnUsnet(int sessions, int sets) {
    for (Planner planner : Planner.values()) {
      DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
      List<BoundedPlan> results = new ArrayList<>();
      for (int set = 0; set < sets; set++) {
        List<Instance> drawn = Plans.onUsnet(sessions, set);
        long start = System.nanoTime();
        results.add(Plans.of(drawn, planner, 1));
        seconds.accept((System.nanoTime() - start) / 1e9);
      }
      double used = results.stream().mapToInt(each -> each.plan().wavelengthsUsed()).sum();
      double bounds = results.stream().mapToInt(BoundedPlan::bound).sum();
      System.out.printf(
          Locale.ROOT,
          "%s, %d sets of %d sessions: %.2f wavelengths, bound %.2f, gap %.1f%%, %d proved, %.1f s a set and %.1f s at most%n",
          planner.label(),
          sets,
          sessions,
          used / sets,
          bounds / sets,
          100 * (used / bounds - 1),
          results.stream().filter(BoundedPlan::isProved).count(),
          seconds.getAverage(),
          seconds.getMax());
    }
  }
}
