package io.twinlight.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.common.primitives.Ints;
import io.twinlight.CasesMet;
import io.twinlight.PlainFailure;
import io.twinlight.TestSize;
import io.twinlight.check.DarkDestination.Cause;
import io.twinlight.check.Lighting.Arrival;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Protection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;

/** The verifier and the lightings agree with the definition under every limit. */
@Execution(CONCURRENT)
class LimitedVerifierTest {
  private final CasesMet met = new CasesMet();

  @Test
  void agreesWithEveryAssignmentOfFeeds() {
    for (Protection protection : Protection.values()) {
      LimitedDesigns.stream(protection.ordinal(), protection)
          .limit(TestSize.scaled(protection.hasFailures() ? 200 : 500))
          .forEach(each -> check(each.instance(), each.design()));
    }
    met.assertEachAtLeast(3);
  }

  private void check(Instance instance, Design design) {
    Verdict verdict = Verifier.verify(instance, design);
    assertThat(verdict.valid()).as("%s %s", instance, design).isEqualTo(isValid(instance, design));
    boolean isLitWhole =
        PlainLightings.exists(instance, design.arcs(), instance.session().destinations());
    List<Failure> dark = darkFailures(instance, design);
    UnmetFailures unmet = UnmetFailures.of(instance, design, verdict);
    assertThat(unmet.dark()).as("%s %s", instance, design).isEqualTo(dark);
    assertThat(unmet.undecided()).isEmpty();
    assertThat(unmet.whole() == Verdict.Whole.DARK)
        .isEqualTo(!isLitWhole && !instance.hardware().isUnlimited());
    double worstLoss = checkLightings(instance, design, isLitWhole, dark);
    met.note("invalid", !verdict.valid());
    if (!verdict.valid()) {
      return;
    }
    boolean isRestorable = isLitWhole && dark.isEmpty();
    assertThat(verdict.darkWhenWhole()).isEqualTo(!isLitWhole);
    assertThat(verdict.passed()).isEqualTo(isRestorable);
    assertThat(verdict.restorable())
        .isEqualTo(Optional.of(isRestorable).filter(is -> instance.asksRestorability()));
    assertThat(verdict.worstLossDb())
        .isEqualTo(
            isRestorable && instance.hardware().has(Limit.POWER_BUDGET)
                ? OptionalDouble.of(worstLoss)
                : OptionalDouble.empty());
    checkOtherBudgets(instance, design, verdict);
    met.note("dark when whole", !isLitWhole);
    met.note("lit whole, but not after a failure", isLitWhole && !dark.isEmpty());
    met.note("restorable under " + instance.protection().label(), isRestorable);
    noteExcuses(instance, design, dark);
  }

  /** Without a first try, counting comes before the trails. With little work, nothing is wrong. */
  private void checkOtherBudgets(Instance instance, Design design, Verdict full) {
    Verdict counted = Verifier.verify(instance, design, new WorkBudget(Long.MAX_VALUE, 2));
    assertThat(counted)
        .extracting(Verdict::whole, Verdict::darkLinks, Verdict::darkNodesOrGroups)
        .containsExactly(full.whole(), full.darkLinks(), full.darkNodesOrGroups());
    Verdict hasty = Verifier.verify(instance, design, new WorkBudget(300, 1_000));
    assertThat(hasty.restorable()).isEqualTo(full.restorable().filter(is -> !hasty.undecided()));
    assertThat(hasty.passed()).isEqualTo(full.passed() && !hasty.undecided());
    assertThat(full.darkLinks().containsAll(hasty.darkLinks())).isTrue();
    met.note("undecided", hasty.undecided());
    met.note("undecided when whole", hasty.whole() == Verdict.Whole.UNDECIDED);
  }

  /** Returns the greatest loss in them. */
  private double checkLightings(
      Instance instance, Design design, boolean isLitWhole, List<Failure> dark) {
    LightingFinder finder = new LightingFinder(instance, design);
    assertThat(finder.intact().dark().isEmpty()).isEqualTo(isLitWhole);
    double worst = checkLighting(instance, design.arcs(), finder.intact());
    for (PlainFailure failure : PlainFailure.all(instance)) {
      Lighting lighting = finder.after(failure.failure());
      assertThat(lighting.dark().isEmpty()).isEqualTo(!dark.contains(failure.failure()));
      assertThat(lighting.arrivals().size() + lighting.dark().size())
          .isEqualTo(failure.needed().length);
      worst = Math.max(worst, checkLighting(instance, failure.survivors(design.arcs()), lighting));
    }
    return worst;
  }

  private double checkLighting(Instance instance, int[] arcs, Lighting lighting) {
    assertThat(Ints.asList(arcs).containsAll(lighting.arcs())).isTrue();
    PlainLightings.assertSound(instance, lighting);
    lighting.dark().forEach(dark -> checkCause(instance, arcs, lighting, dark));
    if (instance.hardware().limitsRoutes()) {
      List<Integer> heads = lighting.arcs().stream().map(instance.network()::head).toList();
      List<Integer> twice =
          heads.stream().filter(n -> Collections.frequency(heads, n) > 1).toList();
      met.note("light passes a node twice", passesANodeTwice(instance.network(), lighting));
      met.note("a splitter has two lit inputs", twice.stream().anyMatch(instance::canSplit));
    }
    return lighting.arrivals().stream().mapToDouble(Arrival::lossDb).max().orElse(0);
  }

  private void checkCause(Instance instance, int[] arcs, Lighting lighting, DarkDestination dark) {
    int[] alone = {dark.node()};
    boolean hasPath = PlainFailure.reached(instance, arcs).get(dark.node());
    Cause expected = PlainLightings.exists(instance, arcs, alone) ? Cause.CONFLICT : Cause.TOO_FAR;
    assertThat(dark.cause()).isEqualTo(hasPath ? expected : Cause.NO_PATH);
    Hardware named = instance.hardware();
    for (Limit limit : Limit.values()) {
      named = dark.limits().contains(limit) ? named : named.without(limit);
      met.note(limit + " binds", dark.cause() == Cause.CONFLICT && dark.limits().contains(limit));
    }
    int[] served = lighting.arrivals().stream().mapToInt(Arrival::destination).toArray();
    int[] receivers = dark.cause() == Cause.CONFLICT ? Ints.concat(served, alone) : alone;
    assertThat(PlainLightings.exists(instance.withHardware(named), arcs, receivers)).isFalse();
    met.note("too far", dark.cause() == Cause.TOO_FAR);
  }

  private static boolean passesANodeTwice(Network network, Lighting lighting) {
    Map<Integer, BitSet> passed = new HashMap<>();
    for (Lighting.Feed feed : lighting.feeds()) {
      BitSet nodes = (BitSet) passed.getOrDefault(feed.input().orElse(-1), new BitSet()).clone();
      if (nodes.get(network.head(feed.output()))) {
        return true;
      }
      nodes.set(network.head(feed.output()));
      passed.put(feed.output(), nodes);
    }
    return false;
  }

  /** An excuse matters beyond the lost paths where a failure is survived but the whole is dark. */
  private void noteExcuses(Instance instance, Design design, List<Failure> dark) {
    boolean isDarkWhole = Verifier.verify(instance, design).darkWhenWhole();
    met.note(
        "a node's excuse matters",
        isDarkWhole
            && instance.failures().all().stream()
                .anyMatch(it -> it.kind() == Failure.Kind.NODE && !dark.contains(it)));
  }

  private static List<Failure> darkFailures(Instance instance, Design design) {
    return PlainFailure.all(instance).stream()
        .filter(it -> !PlainLightings.exists(instance, it.survivors(design.arcs()), it.needed()))
        .map(PlainFailure::failure)
        .toList();
  }

  private static boolean isValid(Instance instance, Design design) {
    Network network = instance.network();
    Hardware hardware = instance.hardware();
    for (int node = 0; node < network.nodeCount(); node++) {
      long in =
          Collections.frequency(
              Arrays.stream(design.arcs()).mapToObj(network::head).toList(), node);
      long out =
          Collections.frequency(
              Arrays.stream(design.arcs()).mapToObj(network::tail).toList(), node);
      boolean keepsOne =
          hardware.nonSplitters() == NonSplitters.DROP_OR_CONTINUE
              && Ints.contains(instance.session().destinations(), node);
      long most =
          instance.splitters().contains(node) ? in * hardware.fanOut() : in - (keepsOne ? 1 : 0);
      if (node != instance.session().source() && out > most) {
        return false;
      }
    }
    return Verifier.verify(instance.withHardware(Hardware.UNLIMITED), design).valid();
  }
}
