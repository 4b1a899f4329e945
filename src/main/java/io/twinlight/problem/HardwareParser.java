package io.twinlight.problem;

import com.google.common.base.CharMatcher;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageText;
import io.twinlight.input.NumberParser;
import io.twinlight.input.Spelling;
import io.twinlight.topology.assembly.LengthUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the values of the hardware keys as people type them, in job files and options alike. A bad
 * one gets a {@link BadInputException} that names its key.
 */
public final class HardwareParser {
  /** Leaves a limit out. */
  public static final String UNLIMITED = "unlimited";

  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("(?s)(.*[\\p{N}.])\\h*+(\\p{L}[\\p{L}/\\h]*+)?");

  private HardwareParser() {}

  public static NonSplitters nonSplitters(String text) {
    for (NonSplitters rule : NonSplitters.values()) {
      if (Spelling.fold(rule.label()).equals(Spelling.fold(text))) {
        return rule;
      }
    }
    if (isUnlimited(text)) {
      return Hardware.UNLIMITED.nonSplitters();
    }
    throw bad("non_splitters", text, "drop-or-continue or drop-and-continue");
  }

  public static int fanOut(String text) {
    if (isUnlimited(text)) {
      return Hardware.ANY_FAN_OUT;
    }
    String wanted = "a whole number of outputs, 2 or more, or " + UNLIMITED;
    double outputs = quantity("fan_out", text, wanted, unit -> Optional.empty());
    if (outputs != Math.rint(outputs) || Math.abs(outputs) >= Hardware.ANY_FAN_OUT) {
      throw bad("fan_out", text, wanted);
    }
    return Hardware.UNLIMITED.withFanOut((int) outputs).fanOut();
  }

  /** In km, whatever unit of length the text has. */
  public static double reach(String text) {
    if (isUnlimited(text)) {
      return Hardware.UNLIMITED.reach();
    }
    String wanted = "a length such as 1250 or 1250 km, or " + UNLIMITED;
    double km = quantity("reach", text, wanted, unit -> LengthUnit.named(unit).map(u -> u.toKm(1)));
    return Hardware.UNLIMITED.withReach(km).reach();
  }

  public static double powerBudget(String text) {
    if (isUnlimited(text)) {
      return Hardware.UNLIMITED.powerBudget();
    }
    String wanted = "a loss such as 20 or 20 dB, or " + UNLIMITED;
    double db = quantity("power_budget", text, wanted, only("db"));
    return Hardware.UNLIMITED.withPowerBudget(db, 0).powerBudget();
  }

  public static double attenuation(String text) {
    if (isUnlimited(text)) {
      return Hardware.UNLIMITED.attenuation();
    }
    String wanted = "a loss for each km, such as 0.02 or 0.02 dB/km";
    double dbPerKm = quantity("attenuation", text, wanted, only("dbkm", "dbperkm"));
    return Hardware.UNLIMITED.withPowerBudget(1, dbPerKm).attenuation();
  }

  private static boolean isUnlimited(String text) {
    return withPlainSpaces(text).equalsIgnoreCase(UNLIMITED);
  }

  /** Figures copied from a data sheet bring no-break and thin spaces. */
  private static String withPlainSpaces(String text) {
    return CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
  }

  private static Function<String, Optional<Double>> only(String... foldedUnits) {
    return unit ->
        List.of(foldedUnits).contains(Spelling.fold(unit)) ? Optional.of(1.0) : Optional.empty();
  }

  /** A finite number, times the factor of the unit that may follow it. */
  private static double quantity(
      String key, String text, String wanted, Function<String, Optional<Double>> factors) {
    Matcher parts = NUMBER_AND_UNIT.matcher(withPlainSpaces(text));
    if (!parts.matches()) {
      throw bad(key, text, wanted);
    }
    String digits = parts.group(1);
    Optional<Double> factor =
        parts.group(2) == null ? Optional.of(1.0) : factors.apply(parts.group(2));
    if (digits.contains(",") && isAmbiguous(digits)) {
      throw new BadInputException(
          "%s: the comma in %s may group digits or start decimals. Leave it out, or write a point"
              .formatted(key, MessageText.quote(text)));
    }
    return NumberParser.any(digits)
        .flatMap(number -> factor.map(times -> number * times))
        .filter(Double::isFinite)
        .orElseThrow(() -> bad(key, text, wanted));
  }

  private static boolean isAmbiguous(String digits) {
    return Arrays.stream(NumberParser.Notation.values())
            .flatMap(notation -> notation.parse(digits).stream())
            .distinct()
            .count()
        > 1;
  }

  private static BadInputException bad(String key, String text, String wanted) {
    return new BadInputException(
        "%s must be %s, not %s".formatted(key, wanted, MessageText.quote(text)));
  }
}
