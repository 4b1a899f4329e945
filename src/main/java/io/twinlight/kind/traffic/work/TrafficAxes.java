package io.twinlight.kind.traffic.work;

import io.twinlight.input.BadInputException;
import io.twinlight.input.NumberParser;
import io.twinlight.job.Axis;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.Labels;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.session.CountRange;
import io.twinlight.kind.traffic.request.HoldingTime;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.SlotRules;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.List;
import java.util.Locale;

/** The axes that a traffic job adds. Those that shape the requests do not apply to a trace. */
public final class TrafficAxes {
  /** What stands beside every load under truncated holding times. */
  public static final String TRUE_ERLANG =
      String.format(Locale.ROOT, "true Erlang are %.2f of the load", HoldingTime.TRUNCATED.mean());

  private static final int MOST_PATHS = 1000;
  private static final int MOST_WAVELENGTHS = 10_000;
  private static final double MOST_LOAD = 1e9;

  public static final Axis<Integer> WAVELENGTHS =
      Axis.ofCounts("wavelengths", text -> (int) JobValueParser.integer(text, 1, MOST_WAVELENGTHS))
          .key("traffic.wavelengths")
          .requiredAsIn("[16]")
          .inEveryRow()
          .inIdOfDemand()
          .counting("wavelength")
          .tagPrefix("w")
          .build();

  public static final Axis<WavelengthAssignment> ASSIGNMENT =
      Axis.ofChoices("assignment", WavelengthAssignment.values(), WavelengthAssignment::label)
          .key("traffic.assignment")
          .byDefault(WavelengthAssignment.FIRST_FIT)
          .inEveryRow()
          .inIdOfDemand()
          .words(label -> label)
          .build();

  public static final Axis<Pricing> PRICING =
      Axis.ofChoices("pricing", Pricing.values(), Pricing::label)
          .key("traffic.pricing")
          .byDefault(Pricing.COST)
          .inEveryRow()
          .inIdOfDemand()
          .build();

  public static final Axis<CountRange> WIDTH =
      Axis.ofWords("width", CountRange::parse, CountRange::toString)
          .key("traffic.width")
          .byDefault(CountRange.of(1))
          .inIdOfDemand()
          .shapingDemand()
          .tagPrefix("width")
          .build();

  public static final Axis<Double> LOAD =
      Axis.ofNumbers("load", TrafficAxes::load)
          .key("traffic.load")
          .requiredAsIn("[10, 15]")
          .inIdOfDemand()
          .shapingDemand()
          .title("Offered load (Erlang)")
          .words(load -> load + " Erlang")
          .tagPrefix("load")
          .build();

  public static final Axis<CountRange> BIT_RATE =
      Axis.ofWords("bit_rate", TrafficAxes::bitRate, CountRange::toString)
          .key("traffic.bit_rate")
          .rarelySet()
          .shapingDemand()
          .heading("Bit rate (Gb/s)")
          .words(rate -> rate + "\u00a0Gb/s")
          .tagPrefix("rate")
          .build();
  public static final Axis<Integer> GUARD =
      Axis.ofCounts("guard", text -> (int) JobValueParser.integer(text, 0, MOST_WAVELENGTHS))
          .key("traffic.guard")
          .byDefault(0)
          .rarelySet()
          .counting("guard slot")
          .tagPrefix("guard")
          .build();
  public static final Axis<HoldingTime> HOLDING =
      Axis.ofChoices("holding", HoldingTime.values(), HoldingTime::label)
          .key("traffic.holding")
          .byDefault(HoldingTime.EXPONENTIAL)
          .rarelySet()
          .shapingDemand()
          .words(
              label ->
                  label
                      + " holding"
                      + (label.equals(HoldingTime.TRUNCATED.label())
                          ? " (" + TRUE_ERLANG + ")"
                          : ""))
          .build();
  public static final Axis<SlotRules.Direction> DIRECTION =
      Axis.ofChoices("direction", SlotRules.Direction.values(), SlotRules.Direction::label)
          .key("traffic.direction")
          .byDefault(SlotRules.Direction.ONE_WAY)
          .rarelySet()
          .words(label -> label)
          .build();

  /** Only the combinations of {@code ksp-ff} have it, and they always do. */
  public static final Axis<Integer> PATHS =
      Axis.ofCounts("paths", text -> (int) JobValueParser.integer(text, 1, MOST_PATHS))
          .key("traffic.paths")
          .rarelySet()
          .counting("path")
          .tagPrefix("paths")
          .build();

  /** Those that mean something to a method or to a policy, but not to both. */
  public static final List<Axis<?>> OF_METHODS = List.of(ASSIGNMENT, PRICING, PATHS);

  /** Those of the flexible grid, which format version 2 lacks. */
  public static final List<Axis<?>> ELASTIC = List.of(BIT_RATE, GUARD, HOLDING, DIRECTION, PATHS);

  public static final List<Axis<?>> ALL =
      List.of(
          SessionDraws.DESTINATIONS,
          WAVELENGTHS,
          ASSIGNMENT,
          PRICING,
          WIDTH,
          BIT_RATE,
          GUARD,
          HOLDING,
          DIRECTION,
          PATHS,
          LOAD);

  private TrafficAxes() {}

  /**
   * As {@link io.twinlight.job.JobKind#pointFor}. A policy is labelled with what it does: first
   * fit, by cost.
   */
  public static Labels pointFor(boolean policies, Labels point) {
    return policies
        ? point
            .with(ASSIGNMENT, WavelengthAssignment.FIRST_FIT)
            .with(PRICING, Pricing.COST)
            .with(PATHS, point.find(PATHS).orElse(Scenario.USUAL_PATHS))
        : point.without(List.of(PATHS));
  }

  private static CountRange bitRate(String text) {
    String numbers = text.replaceFirst("\\h*(G|Gb/s|Gbit/s|[Gg]bps)$", "");
    if (!numbers.matches("[1-9]\\d{0,8}(\\h*\\.\\.\\h*\\d{1,9})?")) {
      throw new BadInputException(
          "'" + text + "' is not a whole number of Gb/s from 1, or a range such as 25..100");
    }
    return CountRange.parse(numbers);
  }

  private static double load(String text) {
    return NumberParser.plain(text)
        .filter(load -> load > 0 && load <= MOST_LOAD)
        .orElseThrow(
            () ->
                new BadInputException(
                    "'" + text + "' is not a load above zero, in Erlang, such as 12.5"));
  }
}
