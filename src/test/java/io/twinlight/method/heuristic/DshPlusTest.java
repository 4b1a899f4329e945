package io.twinlight.method.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.RandomInstances;
import io.twinlight.ReferenceSession;
import io.twinlight.check.BorderlineDesigns;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promises of dsh-plus. */
class DshPlusTest {

  @Property(seed = "1", tries = 1500)
  void isRestorableAndNoDearerThanARestorableDsh(@ForAll long seed, @ForAll Protection protection) {
    checkedCost(new RandomInstances(seed).instance(20, 14, protection));
  }

  @Test
  void isRestorableWhereCheapDesignsOftenAreNot() {
    BorderlineDesigns.stream(1).limit(1000).forEach(each -> checkedCost(each.instance()));
  }

  @ParameterizedTest
  @CsvSource({
    "usnet, 0.7",
    "germany50, 2",
    "conus75, 2",
    "gabriel200, 2",
    "north-america, 2",
    "gabriel500, 2",
    "europe, 2"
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
    new Dsh()
        .solve(instance, Deadline.never())
        .design()
        .map(other -> Verifier.verify(instance, other))
        .filter(other -> other.darkLinks().isEmpty())
        .ifPresent(other -> assertThat(verdict.cost()).isLessThanOrEqualTo(other.cost()));
    return verdict.cost();
  }
}
