package io.twinlight.kind.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.CasesMet;
import io.twinlight.ReferenceSession;
import io.twinlight.method.Deadline;
import io.twinlight.problem.Instance;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LightestDesignsTest {
  private static LightestDesigns.Lightest atTrueCosts(
      Instance instance, Supplier<Deadline> deadlines) {
    try (LightestDesigns designs = new LightestDesigns(instance, deadlines)) {
      return designs.of(
          instance,
          IntStream.range(0, instance.network().arcCount())
              .mapToDouble(instance.network()::cost)
              .toArray());
    }
  }

  @Test
  void findsTheCheapestValidDesignWhereThePapersOptimumIsDearer() {
    assertThat(ReferenceSession.whereConstraintNineBinds())
        .isNotEmpty()
        .allSatisfy(
            reference ->
                assertThat(atTrueCosts(reference.instance(), Deadline::never).weight())
                    .isEqualTo(reference.number("cheapest_valid"))
                    .isLessThan(reference.optimum()));
  }

  @Test
  void aStoppedSolveCountsWithItsBoundAndNotItsDesign() {
    CasesMet cases = new CasesMet();
    for (ReferenceSession reference : ReferenceSession.of("usnet-unrestorable")) {
      Instance instance = reference.instance();

      LightestDesigns.Lightest stopped =
          atTrueCosts(instance, () -> Deadline.afterWork(0, Duration.ofHours(1)));

      assertThat(stopped.weight()).isPositive().isLessThanOrEqualTo(reference.optimum());
      cases.note(
          "its design is too dear",
          stopped
              .design()
              .filter(design -> design.cost(instance.network()) > reference.optimum())
              .isPresent());
    }
    cases.assertEachAtLeast(3);
  }
}
