package io.twinlight.kind.planning.work;

import io.twinlight.input.BadInputException;
import io.twinlight.input.NumberParser;
import io.twinlight.job.Axis;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.SessionDraws;
import io.twinlight.kind.planning.planner.PlanRequest;
import io.twinlight.kind.planning.planner.Planner;
import io.twinlight.problem.HardwareParser;
import java.util.List;

/** The axes that a planning job adds. */
public final class PlanningAxes {
  /** Of one set. */
  public static final int MOST_SESSIONS = 100_000;

  private static final double MOST_EFFORT = 1_000_000;

  /** The size of a set. That of a demands file follows from its rows. */
  public static final Axis<Integer> SESSIONS =
      Axis.ofCounts("sessions", text -> (int) JobValueParser.integer(text, 1, MOST_SESSIONS))
          .key("planning.sessions")
          .requiredAsIn("[30, 100]")
          .inEveryRow()
          .inIdOfDemand()
          .shapingDemand()
          .counting("session")
          .tagPrefix("n")
          .build();

  public static final Axis<Planner> PLANNER =
      Axis.ofWords("planner", PlanningAxes::planner, Planner::label)
          .key("planning.planner")
          .byDefault(Planner.SEARCH)
          .inEveryRow()
          .inIdOfDemand()
          .words(label -> label)
          .build();

  /** How many each arc has. */
  public static final Axis<Integer> WAVELENGTHS =
      Axis.ofCounts("wavelengths", PlanningAxes::wavelengths)
          .limit(PlanRequest.UNLIMITED)
          .key("planning.wavelengths")
          .heading("Available")
          .counting("available wavelength")
          .title("Available wavelengths")
          .tagPrefix("w")
          .build();

  public static final Axis<Double> EFFORT =
      Axis.ofNumbers("effort", PlanningAxes::effort)
          .key("planning.effort")
          .byDefault(1.0)
          .tagPrefix("effort")
          .build();

  public static final List<Axis<?>> ALL =
      List.of(SessionDraws.DESTINATIONS, SESSIONS, WAVELENGTHS, PLANNER, EFFORT);

  private PlanningAxes() {}

  public static Planner planner(String text) {
    return JobValueParser.oneOf(text, Planner.values(), Planner::label);
  }

  public static int wavelengths(String text) {
    return text.equalsIgnoreCase(HardwareParser.UNLIMITED)
        ? PlanRequest.UNLIMITED
        : (int) JobValueParser.integer(text, 1, MOST_SESSIONS);
  }

  public static double effort(String text) {
    return NumberParser.plain(text)
        .filter(effort -> effort > 0 && effort <= MOST_EFFORT)
        .orElseThrow(
            () ->
                new BadInputException(
                    "'"
                        + text
                        + "' is not a factor above zero and up to a million, such as 0.5 or 10"));
  }
}
