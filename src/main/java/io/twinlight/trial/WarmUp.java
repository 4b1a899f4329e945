package io.twinlight.trial;

import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Capabilities.Requirements;
import io.twinlight.method.Deadline;
import io.twinlight.method.MethodProvider;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Untimed solves on a small built-in network, once for each method in a JVM, so that {@code
 * runtime_ms} does not charge loading and compiling to whichever method or session comes first.
 */
public enum WarmUp {
  /** No solve, for finding out whether an instance alone crashes a method. */
  NONE(0),
  /** One solve, which loads classes and native libraries. */
  LIBRARIES(1),
  /** Solves for up to half a second more, which lets the JIT compile the hot code. */
  FULL(10_000);

  private static final Duration BUDGET = Duration.ofMillis(500);

  /** The grace leaves a busy machine time to unpack a native library. */
  private static final TrialRunner.Limit LIMIT =
      new TrialRunner.Limit(BUDGET, Duration.ofSeconds(8));

  private static final int SIDE = 4;
  private static final int DESTINATIONS = 6;

  private final int solves;

  @SuppressWarnings("ImmutableEnumChecker") // Records what this JVM has already compiled.
  private final ClassValue<State> states =
      new ClassValue<>() {
        @Override
        protected State computeValue(Class<?> type) {
          return new State();
        }
      };

  private static final class State {
    private final Lock lock = new ReentrantLock();
    private final Set<Hardware> warm = new HashSet<>();
  }

  /** One solve, whose result is whether the method is fit for more. */
  private record Exercise(String method, Instance instance) implements Trial<Boolean> {
    @Override
    public Boolean run(Solver solver, Duration timeLimit) {
      solver.load();
      solver.solve(instance, Deadline.after(timeLimit));
      return solver.nanos() < LIMIT.grace().toNanos() / 2;
    }

    @Override
    public Boolean failed(Status status, long nanos, String message) {
      return false;
    }
  }

  WarmUp(int solves) {
    this.solves = solves;
  }

  /** Warms the method, or waits for the thread that does. Returns false if cancelled. */
  boolean apply(
      TrialRunner runner, MethodProvider method, Hardware hardware, BooleanSupplier cancelled) {
    if (solves == 0 || !method.needsWarmUp()) {
      return true;
    }
    State state = states.get(method.type());
    if (!acquire(state.lock, cancelled)) {
      return false;
    }
    try {
      if (!state.warm.contains(hardware) && exercise(runner, method, hardware, cancelled)) {
        state.warm.add(hardware);
      }
      return state.warm.contains(hardware);
    } finally {
      state.lock.unlock();
    }
  }

  /** Waits for the lock, unless this is cancelled or the thread is interrupted first. */
  private static boolean acquire(Lock lock, BooleanSupplier cancelled) {
    try {
      while (!lock.tryLock(BUDGET.toMillis(), TimeUnit.MILLISECONDS)) {
        if (cancelled.getAsBoolean()) {
          return false;
        }
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private boolean exercise(
      TrialRunner runner, MethodProvider method, Hardware hardware, BooleanSupplier cancelled) {
    Instance model = sample(method.capabilities());
    RandomSessions sessions =
        new RandomSessions(
            new RandomSessions.Pool(model.network(), Endpoints.ALL, 0), DESTINATIONS, solves);
    // A job with limits may lift them too, and a method has other code for that.
    List<Instance> models = List.of(model.withHardware(hardware), model);
    Function<Integer, Trial<Boolean>> exercise =
        i -> new Exercise(method.name(), models.get(i % 2).withSession(sessions.get(i)));
    AtomicBoolean healthy = new AtomicBoolean();
    if (!runner.run(List.of(exercise.apply(0)).iterator(), LIMIT, healthy::set, cancelled)) {
      return false;
    }
    Deadline end = Deadline.after(BUDGET);
    Stream<Integer> rest =
        Stream.iterate(1, i -> i < solves && healthy.get() && !end.hasPassed(), i -> i + 1);
    return runner.run(rest.map(exercise).iterator(), LIMIT, healthy::set, cancelled);
  }

  /** These limits, at values that bind on the sample and leave every session its paths. */
  static Hardware sampleHardware(Set<Limit> limits) {
    Hardware hardware = Hardware.UNLIMITED;
    for (Limit limit : limits) {
      hardware =
          switch (limit) {
            case NON_SPLITTERS -> hardware.withNonSplitters(NonSplitters.DROP_OR_CONTINUE);
            case FAN_OUT -> hardware.withFanOut(2);
            case REACH -> hardware.withReach(150);
            case POWER_BUDGET -> hardware.withPowerBudget(10, 0.04);
          };
    }
    return hardware;
  }

  /** A grid of uneven costs, with the nodes w0 to w15. */
  private static Instance sample(Capabilities capabilities) {
    Network.Builder grid = Network.builder();
    for (int node = 0; node < SIDE * SIDE; node++) {
      grid.addNode("w" + node);
      if (node % SIDE > 0) {
        grid.addLink(node - 1, node, 10 + node * 7 % 11);
      }
      if (node >= SIDE) {
        grid.addLink(node - SIDE, node, 10 + node * 5 % 13);
      }
    }
    Network costed = grid.build();
    Network network = costed.withKm(costed::cost);
    // The order is that of the constants, so it is link wherever the method takes that.
    Protection protection =
        Stream.of(Protection.values())
            .filter(
                each -> capabilities.shortfall(new Requirements(List.of(each), false)).isEmpty())
            .findFirst()
            .orElse(Protection.NONE);
    return new Instance(
        network,
        Splitters.of(SIDE + 1, 2 * SIDE + 2),
        new Session(0, 1),
        protection,
        protection.hasRiskGroups()
            ? List.of(new RiskGroup("w", network, 1, network.linkCount() - 1))
            : List.of(),
        TakenArcs.NONE);
  }
}
