package io.twinlight.kind.planning.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.twinlight.command.LocalOutput;
import io.twinlight.input.BadInputException;
import io.twinlight.kind.planning.report.PlanPage;
import io.twinlight.kind.planning.report.PlanView;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * The folder into which {@code plan --out} writes. It never replaces a file that is not a plan's.
 */
record PlanFolder(Path folder) {
  private static final int BYTES_READ = 4096;

  /** A file, and how an earlier plan's starts. */
  private record Entry(String name, String start, Function<PlanView, String> content) {}

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(
              "plan.csv",
              "session,session_name,source,destinations,splitters,wavelength,cause,",
              PlanView::sessionsCsv),
          new Entry("plan-links.csv", "from,to,wavelengths,wavelengths_back", PlanView::linksCsv),
          new Entry(
              "plan.html",
              " · Twinlight</title>",
              plan -> PlanPage.html(plan.combination().topology().name(), plan)));

  /** Refuses before any work is done. */
  PlanFolder {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(
          "--out: " + folder + " is a file. Name a folder, such as out/plan");
    }
    for (Entry entry : ENTRIES) {
      Path file = folder.resolve(entry.name());
      if (Files.exists(file) && !startOf(file).contains(entry.start())) {
        throw new BadInputException(
            "--out: %s is no plan of Twinlight's, and will not be overwritten. Choose another folder, or move it away"
                .formatted(file));
      }
    }
  }

  private static String startOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(BYTES_READ), UTF_8);
    } catch (IOException e) {
      throw new BadInputException("--out: " + file + " is in the way: " + e.getMessage(), e);
    }
  }

  /** Returns the files that it wrote. */
  List<Path> write(PlanView plan) {
    ENTRIES.forEach(
        entry -> LocalOutput.write(folder.resolve(entry.name()), entry.content().apply(plan)));
    return ENTRIES.stream().map(entry -> folder.resolve(entry.name())).toList();
  }
}
