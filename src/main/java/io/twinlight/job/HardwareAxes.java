package io.twinlight.job;

import io.twinlight.problem.Hardware;
import io.twinlight.problem.HardwareParser;
import io.twinlight.problem.Limit;
import io.twinlight.problem.NonSplitters;
import java.util.List;
import java.util.function.UnaryOperator;

/** The axes of the {@link Hardware}, which every kind of job has. */
public final class HardwareAxes {
  public static final Axis<NonSplitters> NON_SPLITTERS =
      Axis.ofWords(Limit.NON_SPLITTERS.key(), HardwareParser::nonSplitters, NonSplitters::label)
          .limit(Hardware.UNLIMITED.nonSplitters())
          .heading("Non-splitters")
          .words(rule -> rule)
          .build();
  public static final Axis<Integer> FAN_OUT =
      Axis.ofCounts(Limit.FAN_OUT.key(), HardwareParser::fanOut)
          .limit(Hardware.UNLIMITED.fanOut())
          .heading("Fan-out")
          .words(amount("fan-out", ""))
          .tagPrefix("fan-out-")
          .build();
  public static final Axis<Double> REACH =
      Axis.ofNumbers(Limit.REACH.key(), HardwareParser::reach)
          .limit(Hardware.UNLIMITED.reach())
          .heading("Reach (km)")
          .words(amount("reach", "\u00a0km"))
          .tagPrefix("reach-")
          .build();
  public static final Axis<Double> POWER_BUDGET =
      Axis.ofNumbers(Limit.POWER_BUDGET.key(), HardwareParser::powerBudget)
          .limit(Hardware.UNLIMITED.powerBudget())
          .heading("Power budget (dB)")
          .words(amount("power budget", "\u00a0dB"))
          .tagPrefix("budget-")
          .build();
  public static final Axis<Double> ATTENUATION =
      Axis.ofNumbers("attenuation", HardwareParser::attenuation)
          .key("attenuation")
          .byDefault(Hardware.UNLIMITED.attenuation())
          .onlyWith(POWER_BUDGET)
          .heading("Attenuation (dB/km)")
          .words(amount("attenuation", "\u00a0dB/km"))
          .tagPrefix("attenuation-")
          .build();

  public static final List<Axis<?>> LIMITS = List.of(NON_SPLITTERS, FAN_OUT, REACH, POWER_BUDGET);

  public static final List<Axis<?>> ALL =
      List.of(NON_SPLITTERS, FAN_OUT, REACH, POWER_BUDGET, ATTENUATION);

  private HardwareAxes() {}

  private static UnaryOperator<String> amount(String name, String unit) {
    return text ->
        text.equals(HardwareParser.UNLIMITED) ? text + " " + name : name + " " + text + unit;
  }

  public static Hardware hardware(Labels labels) {
    return new Hardware(
        labels.get(NON_SPLITTERS),
        labels.get(FAN_OUT),
        labels.get(REACH),
        labels.get(POWER_BUDGET),
        labels.get(ATTENUATION));
  }

  public static Labels labels(Hardware hardware) {
    return Labels.NONE
        .with(NON_SPLITTERS, hardware.nonSplitters())
        .with(FAN_OUT, hardware.fanOut())
        .with(REACH, hardware.reach())
        .with(POWER_BUDGET, hardware.powerBudget())
        .with(ATTENUATION, hardware.attenuation());
  }

  /** Those that count only where this one is set. */
  public static List<Axis<?>> dependingOn(Axis<?> axis) {
    return ALL.stream().filter(each -> each.dependsOn(axis)).toList();
  }

  public static boolean setAnyLimit(Labels labels) {
    return LIMITS.stream().anyMatch(labels::has);
  }

  /**
   * Each hardware that a job asks for, once.
   *
   * @throws BadInputException if it would be ignored, or needs lengths that a network lacks
   */
  static List<Labels> pointsOf(Job job, List<GridTopology> topologies) {
    List<Labels> asked = Labels.product(ALL.stream().map(job::labels).toList());
    if (asked.stream().anyMatch(each -> each.has(ATTENUATION))
        && asked.stream().noneMatch(ATTENUATION::appliesTo)) {
      throw job.settings()
          .error(
              ATTENUATION.column(),
              "it counts only towards 'power_budget', and the job sets none. Add one, as in 'power_budget: 20'");
    }
    List<Labels> points =
        asked.stream()
            .map(each -> ATTENUATION.appliesTo(each) ? each : each.without(List.of(ATTENUATION)))
            .distinct()
            .toList();
    for (Axis<?> axis : List.of(REACH, ATTENUATION)) {
      if (points.stream().anyMatch(each -> each.has(axis))) {
        topologies.forEach(topology -> requireLengths(job, axis, topology));
      }
    }
    return points;
  }

  private static void requireLengths(Job job, Axis<?> axis, GridTopology topology) {
    if (!topology.network().hasKm()) {
      throw job.settings()
          .error(
              axis.column(),
              "it needs the links' lengths in km, and %s has none".formatted(topology.name()));
    }
  }
}
