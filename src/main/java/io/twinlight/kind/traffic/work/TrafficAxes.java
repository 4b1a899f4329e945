package io.twinlight.kind.traffic.work;

import io.twinlight.input.BadInputException;
import io.twinlight.input.NumberParser;
import io.twinlight.job.Axis;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.session.CountRange;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.List;

/** The axes that a traffic job adds. Those that shape the requests do not apply to a trace. */
public final class TrafficAxes {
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

  public static final List<Axis<?>> ALL =
      List.of(SessionDraws.DESTINATIONS, WAVELENGTHS, ASSIGNMENT, PRICING, WIDTH, LOAD);

  private TrafficAxes() {}

  private static double load(String text) {
    return NumberParser.plain(text)
        .filter(load -> load > 0 && load <= MOST_LOAD)
        .orElseThrow(
            () ->
                new BadInputException(
                    "'" + text + "' is not a load above zero, in Erlang, such as 12.5"));
  }
}
