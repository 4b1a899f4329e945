package io.twinlight.benchmark;

import io.twinlight.Networks;
import io.twinlight.job.session.CountRange;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.kind.traffic.simulation.PlainSimulator;
import io.twinlight.kind.traffic.simulation.Simulations;
import io.twinlight.method.KspFirstFit;
import io.twinlight.method.Method;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.problem.Instance;
import io.twinlight.wavelength.Modulation;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.SlotRules;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The published NSFNET set-up at 250 Erlang, in the CPU time of one warm thread. */
public final class SpectrumTimes {
  private static final int PLAIN_REQUESTS = 5_000;

  private SpectrumTimes() {}

  public static void main(String[] args) {
    measure(new KspFirstFit(), WavelengthAssignment.FIRST_FIT, 1_000_000);
    measure(new DshPlus(), WavelengthAssignment.LEAST_SPECTRUM, 100_000);
    Scenario scenario = scenario(WavelengthAssignment.FIRST_FIT);
    PlainSimulator plain = new PlainSimulator(scenario, instance -> Optional.empty(), true);
    Supplier<Request> requests = requests(scenario);
    Runnable pass =
        () -> Stream.generate(requests).limit(PLAIN_REQUESTS).forEach(plain::offerOnShortestPaths);
    pass.run();
    System.out.printf(
        Locale.ROOT,
        "the plain simulator of ksp-ff: %,.0f requests a second%n",
        PLAIN_REQUESTS * 1e6 / TrafficTimes.micros(pass));
  }

  private static void measure(Method method, WavelengthAssignment assignment, int count) {
    Scenario scenario = scenario(assignment);
    IntToDoubleFunction micros =
        size ->
            TrafficTimes.micros(
                () ->
                    Simulations.of(scenario, method)
                        .run(requests(scenario), 0, size, Simulations.NO_LOG));
    double once =
        IntStream.range(0, 3)
            .mapToDouble(repeat -> micros.applyAsDouble(count))
            .min()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%s, %s: %,.0f requests a second; ten times the requests take %.1f times as long%n",
        method.name(),
        assignment.label(),
        count * 1e6 / once,
        micros.applyAsDouble(10 * count) / once);
  }

  private static Scenario scenario(WavelengthAssignment assignment) {
    Instance template =
        Networks.unprotected(Networks.instance(Networks.load("nsfnet"), "0", "1", ""));
    return new Scenario(
        template,
        100,
        assignment,
        Pricing.COST,
        new SlotRules(Modulation.USUAL, 1, SlotRules.Direction.ONE_WAY),
        Scenario.USUAL_PATHS);
  }

  private static Supplier<Request> requests(Scenario scenario) {
    return Simulations.withBitRates(scenario, CountRange.of(1), new CountRange(25, 100), 250, 0);
  }
}
