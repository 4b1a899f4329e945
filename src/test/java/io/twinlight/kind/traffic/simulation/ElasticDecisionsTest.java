package io.twinlight.kind.traffic.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.RandomInstances;
import io.twinlight.TestSize;
import io.twinlight.job.session.CountRange;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.method.Deadline;
import io.twinlight.method.KspFirstFit;
import io.twinlight.method.Method;
import io.twinlight.method.exact.IlpRestorable;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Modulation;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.SlotRules;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each decision on a flexible grid against that of the plain simulator. */
@Execution(CONCURRENT)
class ElasticDecisionsTest {
  private static final List<Modulation> SHORT =
      List.of(
          new Modulation("dense", 4, 3),
          new Modulation("middle", 2, 6),
          new Modulation("sparse", 1, 9));
  private static final List<Modulation> ENDLESS =
      List.of(SHORT.get(0), SHORT.get(1), new Modulation("sparse", 1, Double.POSITIVE_INFINITY));

  private final CasesMet met = new CasesMet();
  private final Random random = new Random(1);
  private final RandomInstances instances = new RandomInstances(1);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMethodIsGivenTheReachOrCheckedAgainstIt(boolean takesReach) {
    for (int round = 0; round < TestSize.scaled(30); round++) {
      Protection protection = round % 3 == 0 ? Protection.NONE : Protection.LINK;
      Scenario scenario =
          scenario(
              protection,
              random.nextInt(6, 14),
              WavelengthAssignment.values()[round % 5],
              Pricing.values()[round / 5 % 2]);
      Method method = takesReach ? new DshPlus() : new Dsh();
      PlainSimulator plain = plain(scenario, method, takesReach);
      run(
          scenario,
          method,
          new CountRange(2, 3),
          3,
          (request, answer) -> assertThat(answer).isEqualTo(plain.offer(request)));
      met.note("least spectrum", scenario.assignment() == WavelengthAssignment.LEAST_SPECTRUM);
    }
    met.assertEachAtLeast(2);
  }

  @Test
  void shortestPathsFirstFitTakesTheFirstFreeSlotsOfTheFirstPath() {
    try (Method exact = new IlpRestorable()) {
      for (int round = 0; round < TestSize.scaled(30); round++) {
        Scenario scenario =
            scenario(Protection.NONE, slots(round), WavelengthAssignment.FIRST_FIT, Pricing.COST);
        PlainSimulator plain = plain(scenario, exact, true);
        run(
            scenario,
            new KspFirstFit(),
            CountRange.of(1),
            40,
            (request, answer) -> {
              assertThat(answer).isEqualTo(plain.offerOnShortestPaths(request));
              met.note("only a further path is free", answer.cause() == BlockingCause.NO_DESIGN);
              met.note("beyond the first word", answer.wavelength() >= Long.SIZE);
            });
      }
    }
    met.assertEachAtLeast(3);
  }

  /** Paths of as many arcs may differ, so the plain simulator holds what the search chose. */
  @Test
  void theSearchForOneDestinationHoldsAsLittleAsExactSolves() {
    try (Method exact = new IlpRestorable()) {
      for (int round = 0; round < TestSize.scaled(12); round++) {
        Scenario scenario =
            scenario(
                Protection.NONE, slots(round), WavelengthAssignment.LEAST_SPECTRUM, Pricing.COST);
        PlainSimulator plain = plain(scenario, exact, true);
        long solves =
            run(
                scenario,
                new DshPlus(),
                CountRange.of(1),
                40,
                (request, answer) -> {
                  assertThat(answer)
                      .usingRecursiveComparison()
                      .withEqualsForType((one, other) -> one.size() == other.size(), Design.class)
                      .isEqualTo(plain.answer(request));
                  plain.hold(request, answer);
                  met.note("beyond the first word", answer.wavelength() >= Long.SIZE);
                });
        assertThat(solves).isZero();
      }
    }
    met.assertEachAtLeast(2);
  }

  private int slots(int round) {
    return round % 4 == 0 ? random.nextInt(72, 90) : random.nextInt(6, 14);
  }

  private Scenario scenario(
      Protection protection, int slots, WavelengthAssignment assignment, Pricing pricing) {
    Instance drawn = instances.instance(8, 8, protection, RandomInstances.Costs.SYMMETRIC);
    int[] km = random.ints(drawn.network().linkCount(), 1, 7).toArray();
    Instance template =
        new Instance(
            drawn.network().withKm(arc -> km[arc / 2]),
            drawn.splitters(),
            drawn.session(),
            protection);
    SlotRules rules =
        new SlotRules(
            random.nextBoolean() ? SHORT : ENDLESS,
            random.nextInt(2),
            SlotRules.Direction.values()[random.nextInt(2)]);
    return new Scenario(template, slots, assignment, pricing, rules, random.nextInt(1, 4));
  }

  private static PlainSimulator plain(Scenario scenario, Method method, boolean takesReach) {
    Map<Instance, Optional<Design>> known = new HashMap<>();
    return new PlainSimulator(
        scenario,
        instance ->
            known.computeIfAbsent(
                instance, asked -> method.solve(asked, Deadline.never()).design()),
        takesReach);
  }

  /** Returns the number of solves. */
  private long run(
      Scenario scenario,
      Method method,
      CountRange destinations,
      double load,
      BiConsumer<Request, PlainSimulator.Answer> check) {
    CountRange rates = new CountRange(10, 12 * scenario.wavelengths());
    double[] offeredAndBlocked = new double[2];
    ReplicationResult result =
        Simulations.of(scenario, method)
            .run(
                Simulations.withBitRates(scenario, destinations, rates, load, random.nextInt(1000)),
                0,
                40,
                (index, counted, request, decision) -> {
                  PlainSimulator.Answer answer = PlainSimulator.Answer.of(decision);
                  check.accept(request, answer);
                  offeredAndBlocked[0] += request.bitRate();
                  offeredAndBlocked[1] += answer.cause() == null ? 0 : request.bitRate();
                  met.note("unprotectable", answer.cause() == BlockingCause.UNPROTECTABLE);
                  met.note("capacity", answer.cause() == BlockingCause.CAPACITY);
                  Stream.concat(SHORT.stream(), ENDLESS.stream())
                      .distinct()
                      .forEach(each -> met.note(each.toString(), each.equals(answer.modulation())));
                });
    assertThat(result.bandwidthBlocking()).hasValue(offeredAndBlocked[1] / offeredAndBlocked[0]);
    return result.solves();
  }
}
