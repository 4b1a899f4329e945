package io.twinlight.method.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.RandomInstances;
import io.twinlight.RandomInstances.Costs;
import io.twinlight.TestSize;
import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Both readings of DSH, and primary-first, give the designs and the failures of the paper's
 * procedure.
 */
@Execution(CONCURRENT)
class DshTest {

  /** Costs are untied, as the paper gives no rule for ties. */
  @ParameterizedTest
  @EnumSource(names = {"LINK", "NONE"})
  void followsTheProcedureOnSmallNetworks(Protection protection) {
    RandomInstances random = new RandomInstances(1);
    CasesMet met = new CasesMet();
    for (int i = 0; i < TestSize.scaled(500); i++) {
      Instance instance = random.instance(16, 12, protection, Costs.UNTIED);
      assertFollowsProcedure(instance);
      Optional<Design> free = new Dsh().solve(instance, Deadline.never()).design();
      Optional<Design> literal = new DshLiteral().solve(instance, Deadline.never()).design();
      met.noteShape(instance);
      if (protection == Protection.LINK) {
        Optional<Design> ordered = new PrimaryFirst().solve(instance, Deadline.never()).design();
        met.note("primary-first gives up", ordered.isEmpty());
        met.note(
            "the order matters", free.isPresent() && ordered.isPresent() && !free.equals(ordered));
        met.note("dsh gives up", free.isEmpty());
        met.note("only dsh-literal gives up", free.isPresent() && literal.isEmpty());
        met.note("two designs", free.isPresent() && literal.isPresent() && !free.equals(literal));
      }
    }
    met.assertEachAtLeast(3);
  }

  @Test
  void followsTheProcedureOnUsnetAndOnALargerNetwork() {
    RandomInstances random = new RandomInstances(1);
    Network usnet = random.untied(Networks.load("usnet"));
    Network larger = random.untied(Networks.load("gabriel:nodes=60,seed=1"));

    random.on(usnet, 4, 12, 100).forEach(DshTest::assertFollowsProcedure);
    random.on(larger, 7, 20, 10).forEach(DshTest::assertFollowsProcedure);
  }

  @Test
  void keepsNothingFromEarlierSolves() {
    RandomInstances random = new RandomInstances(2);
    List<Instance> instances = new ArrayList<>();
    for (Network network : List.of(Networks.load("usnet"), Networks.load("gabriel:nodes=24"))) {
      for (int splitters : new int[] {0, 4}) {
        for (Instance each : random.on(network, splitters, 14, 40)) {
          instances.add(each);
          instances.add(new Instance(network, each.splitters(), each.session(), Protection.NONE));
        }
      }
    }
    Collections.shuffle(instances, new Random(2));
    Dsh reused = new Dsh();

    for (Instance instance : instances) {
      assertThat(reused.solve(instance, Deadline.never()).design())
          .isEqualTo(new Dsh().solve(instance, Deadline.never()).design());
    }
  }

  @Test
  void servesARingFromBothSides() {
    Network ring = Networks.of("s-a-1|a-b-2|b-s-4");
    Instance instance = Networks.instance(ring, "s", "a|b", "");

    assertThat(new Dsh().solve(instance, Deadline.never()).design())
        .contains(Networks.design(ring, "s>a|a>b|s>b|b>a"));
  }

  @Test
  void saysWhyItGivesUp() {
    Instance stuck = new RandomInstances(1).on(Networks.load("usnet"), 0, 23, 1).get(0);
    Outcome outcome = new DshLiteral().solve(stuck, Deadline.never());
    assertThat(outcome.status()).isEqualTo(Status.NOT_FOUND);
    assertThat(outcome.message().orElseThrow()).contains("path is left for destination");
  }

  private static void assertFollowsProcedure(Instance instance) {
    Outcome free = new Dsh().solve(instance, Deadline.never());
    Outcome literal = new DshLiteral().solve(instance, Deadline.never());

    assertThat(free.design()).isEqualTo(PaperProcedure.solve(instance, /* isLiteral= */ false));
    assertThat(literal.design()).isEqualTo(PaperProcedure.solve(instance, /* isLiteral= */ true));
    assertThat(new PrimaryFirst().solve(instance, Deadline.never()).design())
        .isEqualTo(PaperProcedure.solvePrimaryFirst(instance));
  }
}
