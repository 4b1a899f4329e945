package io.twinlight.method.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.twinlight.ReferenceSession;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods against optima under hardware limits that other software has proved. */
class LimitReferenceTest {
  @AutoClose private final Method restorable = new IlpRestorable();
  @AutoClose private final Method dshPlus = new DshPlus();

  @ParameterizedTest
  @ValueSource(strings = {"nsfnet", "cost239", "usnet", "germany50"})
  void optimaAreProvedAndMostDesignsFound(String network) {
    List<ReferenceSession> sessions = ReferenceSession.underLimits(network);
    int feasible = 0;
    int found = 0;
    for (ReferenceSession session : sessions) {
      Instance instance = session.instance();
      double optimum = session.number("restorable_optimum");
      assertThat(provedCost(instance)).as("%s", session).isCloseTo(optimum, within(1e-6));
      assertThat(provedCost(instance.withHardware(Hardware.UNLIMITED)))
          .as("%s without limits", session)
          .isCloseTo(session.number("without_limits"), within(1e-6));
      if (Double.isFinite(optimum)) {
        feasible++;
        Optional<Design> design = dshPlus.solve(instance, Deadline.never()).design();
        design.ifPresent(
            each -> assertThat(restorableCost(instance, each)).isGreaterThan(optimum - 1e-6));
        found += design.isPresent() ? 1 : 0;
      }
    }

    assertThat(feasible).isGreaterThan(5);
    assertThat(100 * found).isGreaterThanOrEqualTo(95 * feasible);
  }

  private double provedCost(Instance instance) {
    Outcome outcome =
        instance
            .infeasibility()
            .map(Outcome::infeasible)
            .orElseGet(() -> restorable.solve(instance, Deadline.never()));
    assertThat(outcome.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    return outcome
        .design()
        .map(design -> restorableCost(instance, design))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double restorableCost(Instance instance, Design design) {
    Verdict verdict = Verifier.verify(instance, design);
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.restorable())
        .isEqualTo(instance.asksRestorability() ? Optional.of(true) : Optional.empty());
    return verdict.cost();
  }
}
