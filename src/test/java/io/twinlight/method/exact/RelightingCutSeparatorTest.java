package io.twinlight.method.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.TestSize;
import io.twinlight.check.BorderlineDesigns;
import io.twinlight.check.RandomDesigns.Case;
import io.twinlight.method.Deadline;
import io.twinlight.method.support.RestorabilitySearch;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LinearConstraint;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/** A first design is so often optimal that a wrong row would seldom show in a whole solve. */
@Execution(CONCURRENT)
class RelightingCutSeparatorTest {
  private static final int MOST_LINKS = 11;

  @AutoClose private final NativeSolver glop = ExactSolver.newGlop();

  @Test
  void cutsOffTheDarkDesignButNoArcsThatCanBeLitAfterTheFailure() {
    CasesMet met = new CasesMet();
    List<Case> cases =
        BorderlineDesigns.stream(1)
            .filter(each -> each.instance().network().linkCount() <= MOST_LINKS)
            .filter(each -> each.instance().network().nodeCount() <= ArcSets.MOST_NODES)
            .filter(each -> !darkFailures(each).isEmpty())
            .limit(TestSize.scaled(25))
            .toList();
    for (Case each : cases) {
      Instance instance = each.instance();
      Failure failure = darkFailures(each).get(0);
      double[] reserved = new double[instance.network().arcCount()];
      Arrays.stream(each.design().arcs()).forEach(arc -> reserved[arc] = 1);

      Optional<LinearConstraint> row =
          new RelightingCutSeparator(
                  instance, reserved, instance.failures().outage(failure), glop, Deadline.never())
              .brokenRow();

      met.note("a row", row.isPresent());
      if (row.isPresent()) {
        assertThat(row.get().slack(reserved)).isNegative();
        assertThat(row.get().minus()).isEmpty();
        assertThat(leastSum(row.get(), instance, failure))
            .isGreaterThanOrEqualTo(row.get().bound());
        met.note("a sum of several cuts", row.get().bound() > 1);
      }
    }
    met.assertEachAtLeast(5);
  }

  private static List<Failure> darkFailures(Case each) {
    return new RestorabilitySearch(each.instance(), Long.MAX_VALUE, Deadline.never())
        .doubtfulFailures(each.design());
  }

  /** The least that the row's terms add up to, over all arcs that can be lit without the link. */
  private static long leastSum(LinearConstraint row, Instance instance, Failure failure) {
    ArcSets sets = new ArcSets(instance);
    int failed = 3 << 2 * instance.failures().links(failure)[0];
    return IntStream.range(0, 1 << instance.network().arcCount())
        .filter(arcs -> (arcs & failed) == 0 && sets.canBeLit(arcs))
        .mapToLong(arcs -> Arrays.stream(row.plus()).filter(arc -> (arcs >> arc & 1) == 1).count())
        .min()
        .orElseThrow();
  }
}
