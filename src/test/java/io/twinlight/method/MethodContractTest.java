package io.twinlight.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.check.Verifier;
import io.twinlight.method.exact.IlpLiteral;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.method.heuristic.DshLiteral;
import io.twinlight.method.heuristic.PrimaryFirst;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method must do. JUnit closes each one after its test. */
@Execution(CONCURRENT)
class MethodContractTest {

  static Stream<Method> methods() {
    return ServiceLoader.load(Method.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(method -> !method.capabilities().isPolicy());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void returnsValidDesignsAndOnlyDshGivesUp(Method method) {
    boolean mayGiveUp =
        method instanceof Dsh || method instanceof DshLiteral || method instanceof PrimaryFirst;
    CasesMet met = new CasesMet();
    for (Instance instance : instances(method)) {
      Outcome outcome = method.solve(instance, Deadline.never());

      assertThat(outcome.cutShort()).isFalse();
      assertThat(outcome.design().isPresent() || mayGiveUp).as("%s", outcome).isTrue();
      assertValid(instance, outcome);
      met.noteShape(instance);
      met.noteCosts(instance);
      if (mayGiveUp) {
        met.note("no design", outcome.design().isEmpty());
      }
    }
    met.assertEachAtLeast(1);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void answersTheSameOnAnyThreadAndAfterAnyOtherInstance(Method method) {
    List<Instance> instances = instances(method);
    List<Optional<Design>> inTurn =
        instances.stream().map(each -> method.solve(each, Deadline.never()).design()).toList();

    assertThat(instances.parallelStream().map(each -> solveAfresh(method.name(), each)))
        .containsExactlyElementsOf(inTurn);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void admitsThatItWasStoppedAndWorksAgainAfterwards(Method method) {
    Instance instance = new RandomInstances(1).on(Networks.load("usnet"), 4, 6, 1).get(0);
    Deadline cancelled = Deadline.never();
    cancelled.cancel();

    for (Deadline deadline : List.of(cancelled, Deadline.after(Duration.ZERO))) {
      Outcome outcome = method.solve(instance, deadline);
      assertThat(outcome.cutShort()).isTrue();
      assertThat(outcome.status()).isIn(Status.FEASIBLE, Status.TIMEOUT);
      assertValid(instance, outcome);
    }
    assertThat(method.solve(instance, Deadline.never()).design())
        .isEqualTo(solveAfresh(method.name(), instance));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void keepsClearOfTakenArcs(Method method) {
    RandomInstances random = new RandomInstances(6);
    CasesMet met = new CasesMet();
    for (Instance free : instances(method)) {
      Instance instance = random.withTakenArcs(free);
      Outcome outcome = method.solve(instance, Deadline.never());

      assertThat(outcome.cutShort()).isFalse();
      assertValid(instance, outcome);
      met.note(
          "a design among taken arcs", outcome.design().isPresent() && !instance.taken().isEmpty());
      met.note("no design", outcome.design().isEmpty());
    }
    assertThat(method.avoidsTakenArcs()).isTrue();
    met.assertEachAtLeast(1);
  }

  private static List<Instance> instances(Method method) {
    boolean isSlow = method instanceof IlpLiteral;
    RandomInstances random = new RandomInstances(5);
    List<Instance> instances =
        new ArrayList<>(random.on(Networks.load("usnet"), 4, 9, isSlow ? 2 : 100));
    Arrays.stream(Protection.values())
        .filter(each -> method.protections().contains(each) && method.refusal(each).isEmpty())
        .flatMap(
            each -> Stream.generate(() -> random.instance(12, 8, each)).limit(isSlow ? 20 : 300))
        .forEach(instances::add);
    return instances;
  }

  private static Optional<Design> solveAfresh(String name, Instance instance) {
    try (Method method =
        methods().filter(each -> each.name().equals(name)).findAny().orElseThrow()) {
      return method.solve(instance, Deadline.never()).design();
    }
  }

  private static void assertValid(Instance instance, Outcome outcome) {
    outcome
        .design()
        .ifPresent(design -> assertThat(Verifier.verify(instance, design).violations()).isEmpty());
  }
}
