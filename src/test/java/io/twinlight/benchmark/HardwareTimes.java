package io.twinlight.benchmark;

import com.google.common.base.Splitter;
import io.twinlight.RandomInstances;
import io.twinlight.ReferenceSession;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.method.exact.IlpRestorable;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What ilp-restorable settles within some limits, and how close dsh-plus comes, on one warm thread.
 *
 * <p>Arguments: the network; the numbers of splitters, destinations and sessions; and limits such
 * as {@code reach=8000}.
 */
public final class HardwareTimes {
  private static final Duration LIMIT = Duration.ofSeconds(10);

  private record Timed(Outcome outcome, double cost, double millis) {
    boolean isSettled() {
      return outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE;
    }

    boolean hasDesign() {
      return Double.isFinite(cost);
    }
  }

  private HardwareTimes() {}

  public static void main(String[] args) {
    Hardware hardware = hardware(Arrays.asList(args).subList(4, args.length));
    List<Instance> all =
        new RandomInstances(1)
                .on(
                    ReferenceSession.network(args[0]),
                    Integer.parseInt(args[1]),
                    Integer.parseInt(args[2]),
                    Integer.parseInt(args[3]))
                .stream()
                .map(instance -> instance.withHardware(hardware))
                .toList();
    try (Method exact = new IlpRestorable();
        Method heuristic = new DshPlus()) {
      all.forEach(instance -> solve(heuristic, instance));
      List<Timed> found = all.stream().map(instance -> solve(heuristic, instance)).toList();
      List<Timed> proofs = all.stream().map(instance -> solve(exact, instance)).toList();
      reportExact(args[0], proofs);
      reportHeuristic(found, proofs);
    }
  }

  private static Hardware hardware(List<String> settings) {
    Map<String, String> values =
        Splitter.on(' ').withKeyValueSeparator('=').split(String.join(" ", settings));
    return ReferenceSession.hardware(key -> values.getOrDefault(key, ""));
  }

  private static Timed solve(Method method, Instance instance) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Outcome outcome =
        instance
            .infeasibility()
            .map(Outcome::infeasible)
            .orElseGet(() -> method.solve(instance, Deadline.after(LIMIT)));
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    double cost =
        outcome
            .design()
            .map(design -> design.cost(instance.network()))
            .orElse(Double.POSITIVE_INFINITY);
    return new Timed(outcome, cost, nanos / 1e6);
  }

  private static void reportExact(String network, List<Timed> proofs) {
    double[] millis = proofs.stream().mapToDouble(Timed::millis).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: ilp-restorable settles %d of %d, %d as infeasible; median %.0f ms, mean %.0f ms, longest %.0f ms%n",
        network,
        proofs.stream().filter(Timed::isSettled).count(),
        proofs.size(),
        proofs.stream().filter(each -> each.isSettled() && !each.hasDesign()).count(),
        millis[millis.length / 2],
        Arrays.stream(millis).average().orElseThrow(),
        millis[millis.length - 1]);
  }

  private static void reportHeuristic(List<Timed> found, List<Timed> proofs) {
    int[] feasible =
        IntStream.range(0, proofs.size()).filter(i -> proofs.get(i).hasDesign()).toArray();
    DoubleSummaryStatistics gaps =
        Arrays.stream(feasible)
            .filter(i -> found.get(i).hasDesign() && proofs.get(i).isSettled())
            .mapToDouble(i -> 100 * (found.get(i).cost() / proofs.get(i).cost() - 1))
            .summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "  dsh-plus finds %d of the %d known to be feasible, in a mean of %.1f ms; %.2f%% above %d optima, at most %.1f%%%n",
        Arrays.stream(feasible).filter(i -> found.get(i).hasDesign()).count(),
        feasible.length,
        Arrays.stream(feasible).mapToDouble(i -> found.get(i).millis()).average().orElse(0),
        gaps.getAverage(),
        gaps.getCount(),
        gaps.getMax());
  }
}
