package io.twinlight.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.twinlight.job.Axis;
import io.twinlight.job.Grid;
import io.twinlight.output.FolderEntry;
import io.twinlight.output.OutputFolder;
import io.twinlight.report.FigureFolder.Plate;
import io.twinlight.report.HtmlPage.Part;
import io.twinlight.report.chart.ChartRenderer;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.ShellCommands;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A folder's page under construction. It writes a section's files as the section is added. */
public final class ReportPage {
  /** Its name in the output folder. */
  public static final String FILE = FolderEntry.PAGE.fileName();

  /** How many figures a section has at most, unless the user asks for another number. */
  public static final int USUAL_FIGURES = 12;

  private final OutputFolder folder;
  private final BiConsumer<String, byte[]> files;
  private final String scope;
  private final boolean finished;
  private final int mostFigures;
  private final List<String> warnings;
  private final FigureFolder figures;
  private final List<Part> parts = new ArrayList<>();

  /**
   * Starts an empty page.
   *
   * @param scope what all its figures are over
   * @param finished if not, every figure says so
   * @param mostFigures for each section
   * @param alerts what a reader must know before trusting the page
   */
  public ReportPage(
      OutputFolder folder, String scope, boolean finished, int mostFigures, List<String> alerts) {
    this(folder, folder::write, scope, finished, mostFigures, alerts);
  }

  /** The same for a page about the folder whose files go elsewhere. */
  public ReportPage(
      OutputFolder folder,
      BiConsumer<String, byte[]> files,
      String scope,
      boolean finished,
      int mostFigures,
      List<String> alerts) {
    this.files = files;
    this.scope = scope;
    this.finished = finished;
    this.folder = folder;
    this.mostFigures = mostFigures;
    warnings = new ArrayList<>(alerts);
    figures = new FigureFolder(files, plotter());
  }

  /** Adds a section, unless it is empty. Give it whole tables: the page shows their first rows. */
  public void add(Section whole) {
    Section section = whole.limitedTo(mostFigures);
    if (!section.isEmpty()) {
      List<Plate> plates = section.figures().stream().map(figures::write).toList();
      List<PageTable> tables = section.tables().stream().map(this::write).toList();
      parts.add(
          new Part(section.id(), section.title(), section.text(), tables, plates, List.of(), null));
    }
  }

  /** Adds a section of clickable designs, which the page's template reads by name. */
  public void addExhibits(String id, String title, String text, List<?> exhibits) {
    if (!exhibits.isEmpty()) {
      parts.add(new Part(id, title, text, List.of(), List.of(), exhibits, null));
    }
  }

  public void add(String id, String title, String text, Widget widget) {
    parts.add(Part.of(id, title, text, widget));
  }

  /** Adds a section of illustrations, unless there are none. */
  public void addIllustrations(String id, String title, String text, List<Illustration> all) {
    if (!all.isEmpty()) {
      List<Plate> plates = Section.spread(all, mostFigures).stream().map(figures::write).toList();
      String notice = Section.limitNotice(all.size(), mostFigures);
      parts.add(new Part(id, title, text + notice, List.of(), plates, List.of(), null));
    }
  }

  private PageTable write(ReportTable table) {
    String latex = LatexTable.of(table, subject(folder.grid(), scope, finished), finished);
    return new PageTable(table, figures.writeLatex(table.file(), latex));
  }

  /** How many methods and combinations a job has, and what all of those share. */
  public static String extent(Grid grid) {
    String setting =
        grid.combinations().get(0).labels().words(Axis.others(grid.axes(), grid.varyingAxes()));
    return "%s in %s%s."
        .formatted(
            NumberFormats.count(grid.methods().size(), "method"),
            NumberFormats.count(grid.combinations().size(), "combination"),
            setting.isEmpty() ? "" : " (" + setting + ")");
  }

  public static String subject(Grid grid, String scope, boolean finished) {
    return grid.name() + ": " + scope + (finished ? "" : " UNFINISHED RUN.");
  }

  /**
   * Writes the page, which starts with the folder's warnings and its own alerts. Returns the
   * latter, as a command prints the former before it reads any row.
   */
  public List<String> write() {
    add(ProvenanceSection.of(folder));
    List<String> alerts = Stream.concat(folder.warnings().stream(), warnings.stream()).toList();
    HtmlPage page = new HtmlPage(folder.grid().name(), scope, alerts, parts);
    files.accept(FILE, page.html().getBytes(UTF_8));
    return List.copyOf(warnings);
  }

  private Optional<ChartRenderer> plotter() {
    try {
      return Optional.of(new ChartRenderer(folder.grid().methods(), finished));
    } catch (ChartRenderer.UnavailableException e) {
      warnings.add(
          "The charts are missing, as this Java cannot use fonts (%s). Their numbers are in figures/. Install fontconfig, FreeType and a font (Debian: apt install fontconfig), and run: twinlight report %s"
              .formatted(e.getMessage(), ShellCommands.quote(folder.toString())));
      return Optional.empty();
    }
  }
}
