package io.twinlight.command;

import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.HardwareParser;
import io.twinlight.problem.NonSplitters;
import picocli.CommandLine.Option;

/** The options that set the limits of the hardware, as the job keys of the same names do. */
final class HardwareOptions {
  @Option(
      names = "--non-splitters",
      paramLabel = "RULE",
      description =
          "What other nodes do with an input: drop-and-continue (default) or drop-or-continue.")
  private String nonSplitters = HardwareParser.UNLIMITED;

  @Option(
      names = "--fan-out",
      paramLabel = "N",
      description = "The most outputs that a splitter feeds from one input. Default: unlimited.")
  private String fanOut = HardwareParser.UNLIMITED;

  @Option(
      names = "--reach",
      paramLabel = "KM",
      description = "The most km that light travels to a destination. Default: unlimited.")
  private String reach = HardwareParser.UNLIMITED;

  @Option(
      names = "--power-budget",
      paramLabel = "DB",
      description = "The most dB that it loses in splitters and fibres. Default: unlimited.")
  private String powerBudget = HardwareParser.UNLIMITED;

  @Option(
      names = "--attenuation",
      paramLabel = "DB_PER_KM",
      description = "The dB lost in each km, towards --power-budget. Default: 0.")
  private String attenuation = HardwareParser.UNLIMITED;

  /** Throws a {@link BadInputException} that names the option and its key. */
  Hardware hardware() {
    NonSplitters rule =
        InputErrorContext.parse("--non-splitters", nonSplitters, HardwareParser::nonSplitters);
    int outputs = InputErrorContext.parse("--fan-out", fanOut, HardwareParser::fanOut);
    double km = InputErrorContext.parse("--reach", reach, HardwareParser::reach);
    double db = InputErrorContext.parse("--power-budget", powerBudget, HardwareParser::powerBudget);
    double dbPerKm =
        InputErrorContext.parse("--attenuation", attenuation, HardwareParser::attenuation);
    return InputErrorContext.on(
        "--attenuation", () -> new Hardware(rule, outputs, km, db, dbPerKm));
  }
}
