package io.twinlight.method.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.RandomInstances;
import io.twinlight.RandomInstances.Costs;
import io.twinlight.TestSize;
import io.twinlight.check.BorderlineDesigns;
import io.twinlight.check.Verifier;
import io.twinlight.method.Method;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.TakenArcs;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The exact methods among random taken arcs, where the paths may exist without a design. */
@Execution(CONCURRENT)
class TakenArcsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final RandomInstances random = new RandomInstances(3);
  private final CasesMet met = new CasesMet();

  @Test
  void agreeWithExhaustiveSearchAndThePrintedModel() {
    try (Method ilp = new Ilp();
        Method literal = new IlpLiteral();
        Method restorable = new IlpRestorable()) {
      for (int round = 0; round < TestSize.scaled(1_500); round++) {
        Protection protection = round % 4 == 0 ? Protection.NONE : Protection.LINK;
        Instance instance =
            random.withTakenArcs(
                random.instance(
                    8, 7, protection, round % 3 == 0 ? Costs.WITH_ZEROS : Costs.SYMMETRIC));
        ArcSets sets = new ArcSets(instance);
        double paper = ExhaustiveSearch.cheapest(instance, sets::isCoveredByFlows).cost();

        assertThat(Optima.provedCost(ilp, instance)).as("%s", instance).isEqualTo(paper);
        met.note("paths without a design", paper == NONE);
        met.note("a design", paper < NONE);
        met.note(
            "a design beside a link that is taken both ways",
            paper < NONE
                && IntStream.of(instance.taken().arcs())
                    .map(Network::opposite)
                    .anyMatch(instance.taken()::contains));
        if (round % 51 == 0 || paper == NONE) {
          assertThat(Optima.provedCost(literal, instance)).isEqualTo(paper);
          met.note("ilp-literal proves infeasibility", paper == NONE);
        }
        if (protection == Protection.LINK) {
          double best = ExhaustiveSearch.cheapest(instance, sets::isRestorable).cost();
          assertThat(Optima.provedCost(restorable, instance)).as("%s", instance).isEqualTo(best);
        }
      }
    }
    met.assertEachAtLeast(2);
  }

  @Test
  void provesThatNoRestorableDesignIsLeftBesideAValidOne() {
    try (Method restorable = new IlpRestorable()) {
      BorderlineDesigns.stream(1)
          .filter(each -> !Verifier.verify(each.instance(), each.design()).darkLinks().isEmpty())
          .limit(TestSize.scaled(20))
          .forEach(
              each -> {
                IntStream arcs = IntStream.range(0, each.instance().network().arcCount());
                TakenArcs others =
                    TakenArcs.of(arcs.filter(arc -> !each.design().contains(arc)).toArray());

                assertThat(Optima.provedCost(restorable, each.instance().withTaken(others)))
                    .isEqualTo(NONE);
              });
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NODE", "SRLG"})
  void agreeWithTheCompactModel(Protection protection) {
    try (Method ilp = new Ilp();
        Method restorable = new IlpRestorable()) {
      for (int round = 0; round < TestSize.scaled(400); round++) {
        Instance instance =
            random.withTakenArcs(random.instance(8, 7, protection, Costs.SYMMETRIC));
        double valid = Optima.provedCost(ilp, instance);
        if (valid < NONE && round % 20 != 0) {
          continue;
        }

        assertThat(valid).isEqualTo(CompactFailureModel.optimum(instance, false));
        assertThat(Optima.provedCost(restorable, instance))
            .isEqualTo(CompactFailureModel.optimum(instance, true));
        met.note("paths without a design", valid == NONE);
        met.note("a design", valid < NONE);
      }
    }
    met.assertEachAtLeast(1);
  }
}
