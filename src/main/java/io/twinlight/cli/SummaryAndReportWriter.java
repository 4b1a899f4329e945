package io.twinlight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.twinlight.command.ExitStatus;
import io.twinlight.command.Warnings;
import io.twinlight.kind.Conclusions;
import io.twinlight.kind.Kind;
import io.twinlight.output.FolderEntry;
import io.twinlight.output.OutputFolder;
import io.twinlight.query.RowEngine;
import io.twinlight.report.PlacementSections;
import io.twinlight.report.ReportPage;
import io.twinlight.report.contrast.ContrastCsv;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;

/** What {@code run} ends with and {@code report} repeats: all that derives from a folder's rows. */
final class SummaryAndReportWriter {
  private SummaryAndReportWriter() {}

  /** Writes and prints the summary, then writes the report, and returns the exit status. */
  static int write(OutputFolder folder, RowEngine engine, int mostFigures, CommandLine command) {
    PrintWriter err = command.getErr();
    folder.requireRoomForReport();
    Conclusions conclusions = Kind.of(folder.grid()).conclude(folder, engine);
    conclusions.summaries().forEach((name, csv) -> folder.write(name, csv.getBytes(UTF_8)));
    folder.write(
        FolderEntry.CONTRASTS.fileName(),
        ContrastCsv.of(folder.grid(), conclusions.contrasts()).getBytes(UTF_8));
    command.getOut().println(conclusions.text().stripTrailing());
    List<String> faults = conclusions.faults();
    faults.forEach(err::println);
    err.println("The results are in " + folder + ".");

    ReportPage page =
        new ReportPage(
            folder,
            conclusions.scope(),
            conclusions.isFinished(),
            mostFigures,
            conclusions.alerts());
    new PlacementSections(folder.grid())
        .addTo(page, () -> conclusions.quantities().get(0), conclusions.contrasts());
    conclusions.fill(page);
    Warnings.print(page.write(), command.getCommandSpec());
    err.println("The report is " + folder + "/" + ReportPage.FILE + ".");
    Warnings.print(folder.warningOfFilesNotWritten().stream().toList(), command.getCommandSpec());
    return faults.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }
}
