package io.twinlight.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.input.BadInputException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardwareParserTest {
  private static final Map<String, Function<String, Object>> PARSERS =
      Map.of(
          "non_splitters", HardwareParser::nonSplitters,
          "fan_out", HardwareParser::fanOut,
          "reach", HardwareParser::reach,
          "power_budget", HardwareParser::powerBudget,
          "attenuation", HardwareParser::attenuation);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reach        | 1250           | 1250
          reach        | 1250km         | 1250
          reach        | ' 1250 KM '    | 1250
          reach        | '\u00a01250\u00a0km\u00a0' | 1250
          reach        | 1 250 km       | 1250
          reach        | 1\u202f250 km  | 1250
          reach        | 1,250.5        | 1250.5
          reach        | 1250,5         | 1250.5
          reach        | 1.25e3         | 1250
          reach        | 1.250          | 1.25
          reach        | 1000 miles     | 1609.344
          reach        | 80000 m        | 80
          reach        | Unlimited      | Infinity
          power_budget | 20 dB          | 20
          power_budget | 20db           | 20
          power_budget | 6,5            | 6.5
          power_budget | unlimited      | Infinity
          attenuation  | 0.02 dB/km     | 0.02
          attenuation  | 0,025          | 0.025
          attenuation  | .2 dB per km   | 0.2
          attenuation  | 0              | 0
          attenuation  | unlimited      | 0
          fan_out      | 2              | 2
          fan_out      | 4.0            | 4
          fan_out      | unlimited      | 2147483647
          """)
  void readsAValueAsItIsMeant(String key, String text, double value) {
    assertThat(((Number) parse(key, text)).doubleValue()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "drop-or-continue,  DROP_OR_CONTINUE",
    "Drop_Or Continue,  DROP_OR_CONTINUE",
    "drop-and-continue, DROP_AND_CONTINUE",
    "unlimited,         DROP_AND_CONTINUE"
  })
  void readsTheRuleInAnySpelling(String text, NonSplitters rule) {
    assertThat(HardwareParser.nonSplitters(text)).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reach         | 0           | more than 0 km, not 0
          reach         | -5 km       | more than 0 km, not -5
          reach         | 1,250       | may group digits or start decimals
          reach         | 1,250 km    | may group digits or start decimals
          reach         | 20 dB       | a length such as
          reach         | 1250 km km  | a length such as
          reach         | 1e999       | a length such as
          reach         | NaN         | a length such as
          reach         | ''          | a length such as
          power_budget  | 0 dB        | more than 0 dB, not 0
          power_budget  | -3          | more than 0 dB, not -3
          power_budget  | 20 dBm      | a loss such as
          power_budget  | 20 km       | a loss such as
          attenuation   | -0.1        | 0 dB/km or more, not -0.1
          attenuation   | 0.2 dB      | a loss for each km
          attenuation   | 0.2 dB/m    | a loss for each km
          fan_out       | 1           | 2 or more, not 1
          fan_out       | 0           | 2 or more, not 0
          fan_out       | -2          | 2 or more, not -2
          fan_out       | 2.5         | a whole number
          fan_out       | 1:4         | a whole number
          fan_out       | 3000000000  | a whole number
          non_splitters | drop        | drop-or-continue or drop-and-continue
          """)
  void namesTheKeyOfABadValue(String key, String text, String complaint) {
    assertThatThrownBy(() -> parse(key, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(key)
        .hasMessageContaining(complaint);
  }

  private static Object parse(String key, String text) {
    return Objects.requireNonNull(PARSERS.get(key)).apply(text);
  }
}
