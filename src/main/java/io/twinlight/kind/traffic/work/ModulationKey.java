package io.twinlight.kind.traffic.work;

import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.NumberParser;
import io.twinlight.input.Spelling;
import io.twinlight.job.Job;
import io.twinlight.problem.HardwareParser;
import io.twinlight.wavelength.Modulation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The job key that lists the modulation formats. */
final class ModulationKey {
  static final String KEY = "traffic.modulations";

  private static final String EXAMPLE = "{QPSK: {bits: 2, reach: 2500}, BPSK: {bits: 1}}";
  private static final String BITS = "bits";
  private static final String REACH = "reach";

  private ModulationKey() {}

  /** The job's or else the usual ones, the densest first. */
  static List<Modulation> read(Job job) {
    return job.settings().entries(KEY, EXAMPLE, ModulationKey::parse).orElse(Modulation.USUAL);
  }

  private static List<Modulation> parse(Map<String, Map<String, String>> entries) {
    return entries.entrySet().stream()
        .map(
            entry ->
                InputErrorContext.on(entry.getKey(), () -> parse(entry.getKey(), entry.getValue())))
        .sorted(Comparator.comparingDouble(Modulation::bits).reversed())
        .toList();
  }

  private static Modulation parse(String name, Map<String, String> fields) {
    List<String> known = List.of(BITS, REACH);
    for (String field : fields.keySet()) {
      if (!known.contains(field)) {
        throw new BadInputException(
            "unknown field '%s'.%s The fields are bits and reach"
                .formatted(field, Spelling.hint(field, known)));
      }
    }
    double bits =
        NumberParser.plain(fields.getOrDefault(BITS, ""))
            .filter(number -> number > 0 && Double.isFinite(number))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "it needs 'bits', a number above zero, as in " + EXAMPLE));
    return new Modulation(
        name, bits, HardwareParser.reach(fields.getOrDefault(REACH, HardwareParser.UNLIMITED)));
  }
}
