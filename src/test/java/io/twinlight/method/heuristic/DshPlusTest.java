package io.twinlight.method.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.RandomInstances;
import io.twinlight.ReferenceSession;
import io.twinlight.TestSize;
import io.twinlight.check.BorderlineDesigns;
import io.twinlight.check.RandomDesigns.Case;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The promises of dsh-plus. */
@Execution(CONCURRENT)
class DshPlusTest {

  @ParameterizedTest
  @EnumSource(names = {"LINK", "NONE"})
  void isRestorableAndNoDearerThanARestorableDsh(Protection protection) {
    RandomInstances random = new RandomInstances(1);
    CasesMet met = new CasesMet();
    for (int i = 0; i < TestSize.scaled(750); i++) {
      Instance instance = random.instance(20, 14, protection);
      checkedCost(instance);
      met.noteShape(instance);
      met.noteCosts(instance);
      if (protection == Protection.LINK) {
        met.note("dsh gives up", verdictOnDsh(instance).isEmpty());
      }
    }
    met.assertEachAtLeast(5);
  }

  @Test
  void isRestorableWhereCheapDesignsOftenAreNot() {
    CasesMet met = new CasesMet();
    for (Case each : BorderlineDesigns.stream(1).limit(TestSize.scaled(1000)).toList()) {
      checkedCost(each.instance());
      met.note(
          "dsh is unrestorable",
          verdictOnDsh(each.instance()).filter(dsh -> !dsh.darkLinks().isEmpty()).isPresent());
    }
    met.assertEachAtLeast(10);
  }

  @ParameterizedTest
  @CsvSource({
    "usnet, 0.3",
    "germany50, 0.8",
    "conus75, 0.8",
    "gabriel200, 0.8",
    "north-america, 0.8",
    "gabriel500, 0.2",
    "europe, 0.2"
  })
  void comesCloseToKnownOptima(String file, double percent) {
    List<ReferenceSession> sessions = ReferenceSession.of(file);
    double optima = sessions.stream().mapToDouble(ReferenceSession::optimum).sum();
    double costs = sessions.stream().mapToDouble(session -> checkedCost(session.instance())).sum();

    assertThat(costs).isLessThanOrEqualTo(optima * (1 + percent / 100));
  }

  @Test
  void staysRestorableWhereTheOptimumIsNotAndEvenWithoutTime() {
    for (ReferenceSession session : ReferenceSession.of("usnet-unrestorable")) {
      checkedCost(session.instance());
      Design hurried =
          new DshPlus()
              .solve(session.instance(), Deadline.after(Duration.ZERO))
              .design()
              .orElseThrow();
      assertThat(Verifier.verify(session.instance(), hurried).restorable()).contains(true);
    }
  }

  private static double checkedCost(Instance instance) {
    Design design = new DshPlus().solve(instance, Deadline.never()).design().orElseThrow();
    Verdict verdict = Verifier.verify(instance, design);
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.darkLinks()).isEmpty();
    verdictOnDsh(instance)
        .filter(other -> other.darkLinks().isEmpty())
        .ifPresent(other -> assertThat(verdict.cost()).isLessThanOrEqualTo(other.cost()));
    return verdict.cost();
  }

  private static Optional<Verdict> verdictOnDsh(Instance instance) {
    return new Dsh()
        .solve(instance, Deadline.never())
        .design()
        .map(design -> Verifier.verify(instance, design));
  }
}
