package io.twinlight.job.session;

import io.twinlight.input.TextFile;
import io.twinlight.input.UserFiles;
import io.twinlight.input.workbook.Sheet;
import io.twinlight.input.workbook.Workbook;
import io.twinlight.topology.model.TopologySpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Finds the text of a table, which may be one sheet of a workbook.
 *
 * @param content for messages, such as "sessions"
 * @param shape for messages: what such a table has
 * @param search finds such a table in a sheet's text
 * @param likelyName fits the sheet that a message suggests
 */
public record TableSheet(
    String content, String shape, Function<TextFile, Optional<?>> search, Pattern likelyName) {
  private static final Pattern LINKS = Pattern.compile("(?i)links?|edges?|fib(er|re)s?");

  /** Opens a location, which may end in {@code :sheet=NAME}. */
  public TextFile open(UserFiles files, String location) {
    TopologySpec spec =
        files.exists(location)
            ? new TopologySpec(location, Map.of())
            : TopologySpec.parse(location);
    spec.allowOnly(List.of("sheet"));
    byte[] bytes = files.readBytes(spec.base());
    if (Workbook.matches(bytes)) {
      // A trace reads the units of its times, and refuses other words.
      Workbook workbook = Workbook.read(spec.base(), bytes, word -> true);
      return spec.option("sheet")
          .map(workbook::select)
          .orElseGet(() -> guess(workbook, spec))
          .text();
    }
    if (spec.option("sheet").isPresent()) {
      throw spec.error("sheet is for workbooks, and this is a text file");
    }
    return TextFile.decode(spec.base(), bytes);
  }

  private Sheet guess(Workbook workbook, TopologySpec spec) {
    List<Sheet> filled = workbook.filledSheets();
    if (filled.size() == 1) {
      return filled.get(0);
    }
    // A table of links has a source and a target too.
    List<Sheet> headed =
        filled.stream()
            .filter(sheet -> !LINKS.matcher(sheet.name()).matches())
            .filter(sheet -> sheet.satisfies(search))
            .toList();
    if (headed.isEmpty()) {
      throw spec.error(
          "found no sheet of %s, with %s, among %s"
              .formatted(content, shape, Workbook.names(filled)));
    }
    if (headed.size() > 1) {
      Sheet example =
          headed.stream()
              .filter(it -> likelyName.matcher(it.name()).find())
              .findFirst()
              .orElse(headed.get(0));
      throw spec.error(
          "the %s may be on any of the sheets %s. Name one, as in %s"
              .formatted(content, Workbook.names(headed), spec.with(workbook.optionFor(example))));
    }
    return headed.get(0);
  }
}
