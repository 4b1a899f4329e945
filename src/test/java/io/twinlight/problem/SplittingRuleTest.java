package io.twinlight.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.Networks;
import io.twinlight.network.Network;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplittingRuleTest {
  private static final int SOURCE = 4;

  private final Network torus = Networks.load("torus:rows=3,columns=3");
  private final Instance instance =
      new Instance(torus, Splitters.of(0, 1, 8), new Session(SOURCE, 1, 2), Protection.LINK);
  private final Instance limited =
      instance.withHardware(
          Hardware.UNLIMITED.withFanOut(2).withNonSplitters(NonSplitters.DROP_OR_CONTINUE));
  private final SplittingRule rule = instance.splittingRule();

  @Test
  void onlyTheSourceAndTheSplittersFeedMoreThanTheyTake() {
    assertThat(nodes().filter(node -> rule.canFeed(node, 1, 4))).containsExactly(0, 1, SOURCE, 8);
    assertThat(nodes().filter(node -> rule.canFeed(node, 2, 3))).containsExactly(0, 1, SOURCE, 8);
    assertThat(nodes().filter(node -> rule.canFeed(node, 2, 2))).hasSize(9);
  }

  @Test
  void aRoundTripPaysOnlyFromAPlainNodeToASplitter() {
    assertThat(rule.gainsByRoundTrip(2, 0)).isTrue();
    assertThat(rule.gainsByRoundTrip(0, 2)).isFalse();
    assertThat(rule.gainsByRoundTrip(1, 0)).isFalse();
    assertThat(rule.gainsByRoundTrip(2, 5)).isFalse();
  }

  @Test
  void aFanOutLimitsEachInputOfASplitterButNotTheSource() {
    SplittingRule narrow = limited.splittingRule();

    assertThat(nodes().filter(node -> narrow.canFeed(node, 1, 2))).containsExactly(0, 1, SOURCE, 8);
    assertThat(nodes().filter(node -> narrow.canFeed(node, 1, 3))).containsExactly(SOURCE);
    assertThat(nodes().filter(node -> narrow.canFeed(node, 2, 4))).containsExactly(0, 1, SOURCE, 8);
    assertThat(nodes().filter(narrow::isUnlimited)).containsExactly(SOURCE);
  }

  @Test
  void onlyAReceiverThatCannotSplitKeepsAnInput() {
    SplittingRule both = limited.splittingRule();
    SplittingRule withoutTwo = limited.splittingRule(new int[] {1});

    assertThat(nodes().filter(node -> !both.canFeed(node, 2, 2))).containsExactly(2);
    assertThat(both.canFeed(2, 2, 1)).isTrue();
    assertThat(nodes().filter(node -> !withoutTwo.canFeed(node, 2, 2))).isEmpty();
  }

  @Test
  void aRoundTripPaysFromASplitterWhoseSplitIsLimitedOrLosesPower() {
    Instance lossy = instance.withHardware(Hardware.UNLIMITED.withPowerBudget(5, 0));

    for (Instance each : List.of(limited, lossy)) {
      assertThat(each.splittingRule().gainsByRoundTrip(0, 2)).isTrue();
      assertThat(each.splittingRule().gainsByRoundTrip(SOURCE, 5)).isFalse();
    }
  }

  @Test
  void theBalanceRowHoldsJustWhereTheInputsFeedTheOutputs() {
    checkBalanceRows(rule);
    checkBalanceRows(limited.splittingRule());
  }

  private void checkBalanceRows(SplittingRule rule) {
    for (int node = 0; node < torus.nodeCount(); node++) {
      for (int chosen = 0; chosen < 1 << 8; chosen++) {
        double[] values = new double[torus.arcCount()];
        for (int i = 0; i < 4; i++) {
          values[torus.outArc(node, i)] = chosen >> i & 1;
          values[Network.opposite(torus.outArc(node, i))] = chosen >> (4 + i) & 1;
        }

        assertThat(rule.balanceRow(node).stream().allMatch(row -> row.slack(values) >= 0))
            .isEqualTo(
                rule.canFeed(node, Integer.bitCount(chosen >> 4), Integer.bitCount(chosen & 15)));
      }
    }
  }

  private IntStream nodes() {
    return IntStream.range(0, torus.nodeCount());
  }
}
