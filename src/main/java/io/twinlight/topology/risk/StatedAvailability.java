package io.twinlight.topology.risk;

import static io.twinlight.input.MessageText.quote;

import io.twinlight.input.ColumnHeadings;
import io.twinlight.input.NumberParser;
import io.twinlight.topology.assembly.NetworkDraft;
import io.twinlight.topology.assembly.NetworkDraft.Link;
import io.twinlight.topology.model.RiskFacts.Availability;
import io.twinlight.topology.model.RiskFacts.Remarks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads the link attributes {@code availability} and {@code unavailability}. */
final class StatedAvailability {
  private static final ColumnHeadings UP =
      ColumnHeadings.named("availability", "link availability");
  private static final ColumnHeadings DOWN =
      ColumnHeadings.named("unavailability", "link unavailability");
  private static final Pattern MISSING = Pattern.compile("(?i)|-|na|n/a|nan|null|none");

  private StatedAvailability() {}

  /**
   * A link with several values, such as one for each direction, gets the worst.
   *
   * @param links gives the link that the record at a position stands for, if any
   */
  static Availability of(NetworkDraft draft, IntFunction<OptionalInt> links) {
    List<String> keys =
        draft.links().stream()
            .flatMap(link -> link.attributes().keySet().stream())
            .distinct()
            .filter(key -> UP.matches(key) || DOWN.matches(key))
            .toList();
    Map<Integer, Double> down = new HashMap<>();
    List<Link> differing = new ArrayList<>();
    for (int position = 0; position < draft.links().size() && !keys.isEmpty(); position++) {
      Link record = draft.links().get(position);
      OptionalInt link = links.apply(position);
      for (String key :
          keys.stream().filter(each -> !MISSING.matcher(record.value(each)).matches()).toList()) {
        Optional<Double> value = probabilityOfDown(key, record.value(key));
        if (value.isEmpty()) {
          String fault =
              "the %s %s of %s is not from 0 to 1, or a percentage such as 99.99%%"
                  .formatted(key, quote(record.value(key)), record.describe());
          return new Availability(
              Map.of(),
              Remarks.refusal(
                  Objects.requireNonNull(draft.file().error(record.line(), fault).getMessage())));
        }
        if (link.isPresent()) {
          if (!down.getOrDefault(link.getAsInt(), value.get()).equals(value.get())) {
            differing.add(record);
          }
          down.merge(link.getAsInt(), value.get(), Math::max);
        }
      }
    }
    return new Availability(
        down,
        differing.isEmpty()
            ? Remarks.NONE
            : Remarks.warning(
                "%s, line %s: a link with several availabilities has the lowest"
                    .formatted(draft.file().location(), differing.get(0).line())));
  }

  /**
   * No probability groups its digits, so a comma is a decimal one. Decimals keep 1 - 0.9999 exact.
   */
  private static Optional<Double> probabilityOfDown(String key, String text) {
    boolean isPercentage = text.endsWith("%") || key.contains("%");
    return NumberParser.plain(StringUtils.stripEnd(text, "% ").replace(',', '.'))
        .filter(number -> number >= 0 && number <= (isPercentage ? 100 : 1))
        .map(number -> BigDecimal.valueOf(number).movePointLeft(isPercentage ? 2 : 0))
        .map(share -> (UP.matches(key) ? BigDecimal.ONE.subtract(share) : share).doubleValue());
  }
}
