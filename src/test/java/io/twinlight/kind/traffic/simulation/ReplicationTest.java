package io.twinlight.kind.traffic.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.TestSize;
import io.twinlight.job.session.CountRange;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.exact.IlpRestorable;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.network.Network;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.TakenArcs;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Decision;
import io.twinlight.wavelength.InvalidDesignException;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.WavelengthAssignment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/** Each decision of the simulator against a plain one's, and its figures against worked cases. */
@Execution(CONCURRENT)
class ReplicationTest {
  private static final Instance LINE =
      Networks.unprotected(Networks.instance(Networks.of("a-b-3|b-c-4"), "a", "c", ""));

  private final CasesMet met = new CasesMet();

  @Test
  void decidesAsThePlainSimulatorDoes() {
    Random random = new Random(1);
    RandomInstances instances = new RandomInstances(1);
    for (int round = 0; round < TestSize.scaled(64); round++) {
      Protection protection = Protection.values()[round % 4];
      boolean isWide = random.nextInt(3) == 0;
      Scenario scenario =
          new Scenario(
              instances.instance(10, 9, protection),
              isWide ? random.nextInt(66, 140) : random.nextInt(3, 7),
              WavelengthAssignment.values()[round / 4 % 4],
              Pricing.values()[round / 16 % 2]);
      Method method = protection.goesBeyondLinkCuts() ? new DshPlus() : new Dsh();
      CountRange width = new CountRange(1, isWide ? random.nextInt(20, 67) : random.nextInt(1, 3));
      compare(
          scenario, method, Simulations.requests(scenario, new CountRange(1, 4), width, 8, round));
    }
    met.assertEachAtLeast(5);
  }

  @Test
  void blocksWhatIsOutOfReachAndAcceptsWhatAMethodCannotLight() {
    Network ring = Networks.of("a-b-1|b-c-1|c-d-1|d-e-1|e-a-3");
    Instance template =
        Networks.unprotected(Networks.instance(ring.withKm(ring::cost), "a", "b", ""))
            .withHardware(Hardware.UNLIMITED.withReach(3));
    Method unaware =
        new Method() {
          @Override
          public String name() {
            return "unaware";
          }

          @Override
          public Outcome solve(Instance instance, Deadline deadline) {
            return new Dsh().solve(instance.withHardware(Hardware.UNLIMITED), deadline);
          }
        };
    // The first is served along 4 km of the ring, and leaves the second only the way round.
    List<Request> trace =
        List.of(
            new Request(new Session(0, 1, 2, 3, 4), 0, 9, 1, 0),
            new Request(new Session(0, 1), 1, 9, 1, 0));

    ReplicationResult result =
        Simulations.of(firstFit(template, 1), unaware)
            .run(trace.iterator()::next, 0, 2, Simulations.NO_LOG);
    ReplicationResult tighter =
        Simulations.of(firstFit(template.withHardware(Hardware.UNLIMITED.withReach(2)), 1), unaware)
            .run(trace.iterator()::next, 0, 2, Simulations.NO_LOG);

    assertThat(result.unrestorable()).isOne();
    assertThat(result.blocked(BlockingCause.CAPACITY)).isOne().isEqualTo(result.blocked());
    assertThat(tighter.blocked(BlockingCause.UNPROTECTABLE)).isOne().isEqualTo(tighter.blocked());
  }

  private void compare(Scenario scenario, Method method, Supplier<Request> requests) {
    PlainSimulator plain =
        new PlainSimulator(
            scenario, instance -> method.solve(instance, Deadline.never()).design(), false);
    Simulations.of(scenario, method)
        .run(
            requests,
            0,
            60,
            (index, counted, request, decision) -> {
              PlainSimulator.Answer answer = plain.offer(request);
              assertThat(PlainSimulator.Answer.of(decision)).isEqualTo(answer);
              if (decision instanceof Decision.Accepted accepted) {
                assertThat(accepted.cost())
                    .isEqualTo(accepted.design().cost(scenario.template().network()));
              }
              met.note("unprotectable", answer.cause() == BlockingCause.UNPROTECTABLE);
              met.note("capacity", answer.cause() == BlockingCause.CAPACITY);
              met.note("no design", answer.cause() == BlockingCause.NO_DESIGN);
              met.note("beyond the first word", answer.wavelength() >= Long.SIZE);
              met.note(
                  "across two words",
                  answer.wavelength() >= 0
                      && answer.wavelength() < Long.SIZE
                      && answer.wavelength() + request.width() > Long.SIZE);
            });
  }

  @Test
  void countsOnlyWhatFollowsTheWarmUp() {
    List<Request> trace =
        List.of(request(0, 3, 2), request(1, 9, 1), request(3, 1, 1), request(5, 1, 1));

    ReplicationResult result =
        Simulations.of(firstFit(LINE, 1), new Dsh())
            .run(trace.iterator()::next, 1, 3, Simulations.NO_LOG);

    assertThat(result.blocked(BlockingCause.CAPACITY)).isEqualTo(1).isEqualTo(result.blocked());
    assertThat(result.meanCost()).hasValue(3);
    assertThat(result.solves()).isEqualTo(2);
    assertThat(result.arcUtilisations()).containsExactly(0.75, 0.0, 0.5, 0.0);
  }

  @Test
  void theLoadOnlyScalesTheArrivals() {
    Scenario scenario = firstFit(LINE, 1);
    Supplier<Request> slow =
        Simulations.requests(scenario, new CountRange(1, 2), new CountRange(1, 3), 2, 7);
    Supplier<Request> fast =
        Simulations.requests(scenario, new CountRange(1, 2), new CountRange(1, 3), 6, 7);
    for (int i = 0; i < 50; i++) {
      Request one = slow.get();
      Request other = fast.get();
      assertThat(one)
          .usingRecursiveComparison()
          .ignoringFields("arrival", "departure")
          .isEqualTo(other);
      assertThat(one.arrival()).isCloseTo(3 * other.arrival(), within(1e-9));
      assertThat(one.departure() - one.arrival())
          .isCloseTo(other.departure() - other.arrival(), within(1e-9));
    }
  }

  @Test
  void aBudgetOfWorkBlocksTheSameRequestsEachTimeAndIsNotTheClock() {
    Scenario scenario =
        firstFit(new RandomInstances(1).on(Networks.load("usnet"), 2, 6, 1).get(0), 4);
    List<ReplicationResult> results = new ArrayList<>();
    try (Method method = new IlpRestorable()) {
      for (Duration limit : List.of(Duration.ofHours(1), Duration.ofHours(2), Duration.ZERO)) {
        results.add(
            new Replication(scenario, method, () -> Deadline.afterWork(0, limit))
                .run(
                    Simulations.requests(scenario, CountRange.of(8), CountRange.of(1), 10, 0),
                    0,
                    300,
                    Simulations.NO_LOG));
      }
    }

    assertThat(results.get(0)).isEqualTo(results.get(1));
    assertThat(results.get(0).blocked(BlockingCause.BUDGET)).isPositive();
    assertThat(results).extracting(ReplicationResult::cutShort).containsExactly(false, false, true);
  }

  @Test
  void endsAtADesignOnATakenArc() {
    Method careless =
        new Method() {
          @Override
          public String name() {
            return "careless";
          }

          @Override
          public Outcome solve(Instance instance, Deadline deadline) {
            return new Dsh().solve(instance.withTaken(TakenArcs.NONE), deadline);
          }
        };
    Instance triangle =
        Networks.unprotected(Networks.instance(Networks.of("a-b|b-c|c-a"), "a", "b", ""));
    List<Request> trace = List.of(request(0, 5, 1), request(1, 5, 1));

    assertThatThrownBy(
            () ->
                Simulations.of(firstFit(triangle, 1), careless)
                    .run(trace.iterator()::next, 0, 2, Simulations.NO_LOG))
        .isInstanceOf(InvalidDesignException.class)
        .hasMessage("arc a>b is taken");
  }

  private static Request request(double arrival, double holding, int destination) {
    return new Request(new Session(0, destination), arrival, arrival + holding, 1, 0);
  }

  private static Scenario firstFit(Instance template, int wavelengths) {
    return new Scenario(template, wavelengths, WavelengthAssignment.FIRST_FIT, Pricing.COST);
  }
}
