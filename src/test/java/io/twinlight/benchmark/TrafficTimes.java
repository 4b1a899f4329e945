package io.twinlight.benchmark;

import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.check.Verifier;
import io.twinlight.job.session.CountRange;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.kind.traffic.simulation.PlainSimulator;
import io.twinlight.kind.traffic.simulation.ReplicationResult;
import io.twinlight.kind.traffic.simulation.Simulations;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.method.heuristic.PaperProcedure;
import io.twinlight.problem.Instance;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.WavelengthAssignment;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The simulator with {@code dsh} on USNET at about 1% blocking, in the CPU time of one warm thread:
 * against its own solves and checks alone, and against the plain simulator.
 */
public final class TrafficTimes {
  private static final int REQUESTS = 50_000;
  private static final int PLAIN_REQUESTS = 300;
  private static final int REPEATS = 3;

  private final Scenario scenario;
  private final double load;
  private final Method dsh = new Dsh();

  private TrafficTimes(int wavelengths, double load) {
    Instance template = new RandomInstances(1).on(Networks.load("usnet"), 4, 6, 1).get(0);
    scenario = new Scenario(template, wavelengths, WavelengthAssignment.FIRST_FIT, Pricing.COST);
    this.load = load;
  }

  public static void main(String[] args) {
    new TrafficTimes(16, 12).measure();
    new TrafficTimes(320, 480).measure();
  }

  private void measure() {
    List<Instance> solved = new ArrayList<>();
    ReplicationResult result = run(recording(solved), REQUESTS);
    double whole = Double.POSITIVE_INFINITY;
    double solving = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      whole = Math.min(whole, micros(() -> run(dsh, REQUESTS)) / REQUESTS);
      solving = Math.min(solving, micros(() -> solved.forEach(this::solveAndVerify)) / REQUESTS);
    }
    double tenfold = micros(() -> run(dsh, 10 * REQUESTS)) / REQUESTS;
    double plain = plainMicros();
    System.out.printf(
        Locale.ROOT,
        "%d wavelengths, %.0f Erlang: blocking %.2f%%, %.2f solves and %.1f us a request, %.2f times its solves and checks%n  ten times the requests take %.1f times as long; the plain simulator takes %.0f times as long%n",
        scenario.wavelengths(),
        load,
        100 * result.blocking(),
        (double) result.solves() / result.requests(),
        whole,
        whole / solving,
        tenfold / whole,
        plain / whole);
  }

  /** The first tenth is the warm-up, which is timed too. */
  private ReplicationResult run(Method method, int requests) {
    return Simulations.of(scenario, method)
        .run(requests(), requests / 10, requests - requests / 10, Simulations.NO_LOG);
  }

  /** It fills the network with the fast method first, as the plain one would take minutes. */
  private double plainMicros() {
    boolean[] isTimed = {false};
    PlainSimulator plain =
        new PlainSimulator(
            scenario,
            instance ->
                isTimed[0]
                    ? PaperProcedure.solve(instance, false)
                    : dsh.solve(instance, Deadline.never()).design(),
            false);
    Supplier<Request> requests = requests();
    Runnable pass =
        () -> {
          for (int i = 0; i < PLAIN_REQUESTS; i++) {
            plain.offer(requests.get());
          }
        };
    for (int filled = 0; filled < 3 * load; filled += PLAIN_REQUESTS) {
      pass.run();
    }
    isTimed[0] = true;
    pass.run();
    return micros(pass) / PLAIN_REQUESTS;
  }

  private Supplier<Request> requests() {
    return Simulations.requests(scenario, CountRange.of(6), CountRange.of(1), load, 0);
  }

  private void solveAndVerify(Instance instance) {
    dsh.solve(instance, Deadline.never())
        .design()
        .ifPresent(design -> Verifier.verify(instance, design));
  }

  private Method recording(List<Instance> solved) {
    return new Method() {
      @Override
      public String name() {
        return dsh.name();
      }

      @Override
      public Outcome solve(Instance instance, Deadline deadline) {
        solved.add(instance);
        return dsh.solve(instance, deadline);
      }
    };
  }

  static double micros(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e3;
  }
}
