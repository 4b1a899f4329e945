package io.twinlight.benchmark;

import io.twinlight.ReferenceSession;
import io.twinlight.SteinerFamily;
import io.twinlight.method.Method;
import io.twinlight.method.exact.Ilp;
import io.twinlight.method.exact.IlpRestorable;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Protection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the exact methods prove within a time limit, and how well they keep it.
 *
 * <p>Argument: {@code world}, {@code gabriel} with a number of nodes and a seed, {@code steiner},
 * {@code restorable} or {@code limit}.
 */
public final class HardInstances {
  private static final Duration SHORT_LIMIT = Duration.ofSeconds(10);

  private final Method method;
  private final List<Trial> trials = new ArrayList<>();

  private HardInstances(Method method) {
    this.method = method;
  }

  public static void main(String[] args) {
    try (Method method = args[0].equals("restorable") ? new IlpRestorable() : new Ilp()) {
      Trial.warmUp(method);
      HardInstances run = new HardInstances(method);
      switch (args[0]) {
        case "world" ->
            Workload.WORLD.instances().forEach(each -> run.solve("", each, Trial.LIMIT));
        case "gabriel" ->
            Workload.onGabrielGraph(args[1], args[2])
                .forEach(each -> run.solve(args[1] + " nodes", each, Trial.LIMIT));
        case "steiner" -> run.steinerTrees();
        case "restorable" -> run.restorable();
        case "limit" -> run.limits();
        default -> throw new IllegalArgumentException(args[0]);
      }
      run.summarise();
    }
  }

  private void steinerTrees() {
    for (ReferenceSession session : ReferenceSession.ofPace()) {
      Trial trial = solve(session.row().get("file"), session.instance(), SHORT_LIMIT);
      trial.requireAgreement(session.optimum());
      if (!trial.isProved()) {
        print("  %.2f%% above the optimum", 100 * (trial.cost() / session.optimum() - 1));
      }
    }
    summarise();
    for (SteinerFamily family : SteinerFamily.values()) {
      for (int[] size : new int[][] {{300, 12}, {1000, 20}, {2500, 30}, {750, 50}}) {
        solve(
            family + " " + size[0] + "/" + size[1],
            family.instance(size[0], size[1], 2),
            SHORT_LIMIT);
      }
    }
  }

  private void restorable() {
    for (Instance instance : ReferenceSession.hardForRestorability()) {
      if (solve("", instance, SHORT_LIMIT).cost() > Trial.of(new DshPlus(), instance).cost()) {
        throw new IllegalStateException("ilp-restorable is dearer than dsh-plus");
      }
    }
  }

  /** The largest Steiner instances, also with few splitters and protected, and the largest map. */
  private void limits() {
    List<Instance> instances = new ArrayList<>(Workload.WORLD.instances().subList(3, 4));
    for (ReferenceSession session : ReferenceSession.ofPace().subList(7, 10)) {
      Instance tree = session.instance();
      int count = tree.network().nodeCount() / 8;
      instances.add(tree);
      instances.add(
          new Instance(
              tree.network(),
              Placement.MAX_DEGREE.place(tree.network(), count, 0),
              tree.session(),
              Protection.NONE));
      instances.add(tree.withProtection(Protection.LINK, List.of()));
    }
    instances.removeIf(instance -> instance.infeasibility().isPresent());
    for (int seconds : new int[] {1, 3, 10}) {
      double longest = 0;
      for (Instance instance : instances) {
        String name = instance.network().nodeCount() + " " + instance.protection().label();
        longest = Math.max(longest, solve(name, instance, Duration.ofSeconds(seconds)).seconds());
      }
      print("With a limit of %d s, the longest took %.3f s", seconds, longest);
    }
  }

  private Trial solve(String name, Instance instance, Duration limit) {
    Trial trial = Trial.of(method, instance, limit);
    trials.add(trial);
    double bound = trial.outcome().lowerBound().orElse(trial.cost());
    print(
        "%-20s %-8s after %6.2f s, %.2f%% above its bound",
        name, trial.outcome().status().label(), trial.seconds(), 100 * (trial.cost() / bound - 1));
    return trial;
  }

  private void summarise() {
    print(
        "%d of %d proved, in a mean of %.2f s over all and at most %.2f s",
        trials.stream().filter(Trial::isProved).count(),
        trials.size(),
        trials.stream().mapToDouble(Trial::seconds).average().orElseThrow(),
        trials.stream().mapToDouble(Trial::seconds).max().orElseThrow());
    trials.clear();
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
