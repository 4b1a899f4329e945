package io.twinlight.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.twinlight.Networks;
import io.twinlight.input.BadInputException;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HardwareTest {
  private static final Hardware ALL =
      new Hardware(NonSplitters.DROP_OR_CONTINUE, 4, 1000, 10, 0.005);

  @ParameterizedTest
  @EnumSource
  void eachLimitIsSetAndLeftOutByItself(Limit limit) {
    Hardware only = ALL;
    for (Limit other : EnumSet.complementOf(EnumSet.of(limit))) {
      only = only.without(other);
    }

    assertThat(only.limits()).containsExactly(limit);
    assertThat(only.isUnlimited()).isFalse();
    assertThat(only.limitsRoutes()).isEqualTo(!limit.isLocal());
    assertThat(only.without(limit)).isEqualTo(Hardware.UNLIMITED).matches(Hardware::isUnlimited);
  }

  @Test
  void aRouteMayUseUpALimitButNotPassIt() {
    assertThat(ALL.brokenBy(1000, 5)).isEmpty();
    assertThat(ALL.brokenBy(1000, 5 + 1e-10)).isEmpty();
    assertThat(ALL.brokenBy(1000, 5 + 1e-8)).contains(Limit.POWER_BUDGET);
    assertThat(ALL.brokenBy(1000.000001, 0)).contains(Limit.REACH);
    assertThat(ALL.brokenBy(3000, 0)).contains(Limit.REACH);
    assertThat(Hardware.UNLIMITED.withReach(0.3).allows(0.1 + 0.2, 0)).isTrue();
  }

  @Test
  void noHardwareAllowsARouteThatDoesNotExist() {
    assertThat(Hardware.UNLIMITED.allows(1e300, 1e300)).isTrue();
    assertThat(Hardware.UNLIMITED.allows(Double.POSITIVE_INFINITY, 0)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0", "2, 3.0103", "4, 6.0206", "10, 10"})
  void aSplitSharesThePowerEqually(int outputs, double db) {
    assertThat(Hardware.splittingLoss(outputs)).isCloseTo(db, within(1e-4));
  }

  @Test
  void anAttenuationNeedsABudget() {
    assertThatThrownBy(() -> ALL.withPowerBudget(Double.POSITIVE_INFINITY, 0.1))
        .isInstanceOf(BadInputException.class)
        .hasMessage("attenuation counts only towards power_budget, which is not set");
  }

  @Test
  void onlyAReachAndAnAttenuationNeedLengths() {
    Instance instance = Networks.instance(Networks.of("a-b|b-c|c-a"), "a", "b", "");
    Hardware noReach = ALL.without(Limit.REACH);

    assertThatThrownBy(() -> instance.withHardware(ALL))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("reach needs the links' lengths");
    assertThatThrownBy(() -> instance.withHardware(noReach))
        .hasMessageStartingWith("attenuation needs the links' lengths");
    assertThat(instance.withHardware(noReach.withPowerBudget(10, 0)).hardware().limits())
        .hasSize(3);
  }
}
