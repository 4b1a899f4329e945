package io.twinlight.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.SharedSpark;
import io.twinlight.cli.Cli;
import io.twinlight.job.Jobs;
import io.twinlight.report.latex.Pdflatex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typesets tables as the manual says to, and fails on any error or overfull box. */
@Tag("slow")
@Tag("latex")
class PdflatexTest {
  private static final String MANUALS_LINE = "{\\small\\input{%s}}\n";

  private Jobs jobs;

  @BeforeEach
  void chooseFolder(@TempDir Path folder) {
    jobs = new Jobs(folder);
  }

  static List<Path> shippedJobs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("jobs"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shippedJobs")
  void everyTableOfAShippedJobFits(Path job) throws Exception {
    SharedSpark.session();
    Reported report = new Reported(jobs.folder().resolve("out"));
    List<Object> command = new ArrayList<>(List.of("run", job, "--out", report.out()));
    smaller(job).forEach(change -> command.addAll(List.of("--set", change)));
    Cli run = Cli.run(command.toArray());
    assertThat(run.status()).as(run.err()).isZero();

    assertThat(typesetTables(report)).noneMatch(text -> text.contains("Unfinished"));
  }

  private static List<String> smaller(Path job) throws IOException {
    String text = Files.readString(job);
    if (text.contains("\nplanning:")) {
      return List.of("planning.sets=3", "planning.effort=0.02");
    }
    return text.contains("\ntraffic:")
        ? List.of("traffic.requests=150", "traffic.replications=3")
        : List.of(
            "sessions=" + (job.endsWith("large.yaml") ? 2 : 8),
            "time_limit=1s",
            "placement_sessions=10");
  }

  @Test
  void everyTableOfAnUnfinishedRunWithOddNamesFitsAndSaysSo() throws Exception {
    List<String> networks =
        List.of("Δίκτυο Αθήνας", "東京都千代田区の基幹網", "Łódź_Częstochowa_" + "WM".repeat(50));
    networks.forEach(name -> jobs.write(name + ".csv", Jobs.KITE + "d,a,3\n"));
    Reported report =
        Reported.run(
            jobs,
            "{topologies: ['%s.csv'], splitters: [1, 2], protection: [none, link, node], destinations: [1, 2], sessions: 5, methods: [dsh-plus, ilp]}"
                .formatted(String.join(".csv', '", networks)));
    Path record = report.out().resolve("run.json");
    Files.writeString(record, Files.readString(record).replaceAll("(\"sessions\" : )5\\b", "$110"));
    assertThat(Cli.run("report", report.out()).status()).isZero();

    assertThat(typesetTables(report))
        .allMatch(text -> text.contains("Unfinished run"))
        .anyMatch(text -> text.contains("κτυo") && text.contains("[U+6771]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"10pt", "11pt", "12pt"})
  void anyTableFitsAndLosesNoNumber(String fontSize) throws Exception {
    Random random = new Random(fontSize.hashCode());
    StringBuilder body = new StringBuilder();
    List<String> numbers = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      body.append(MANUALS_LINE.formatted(write(i + ".tex", randomTable(random, numbers))));
    }

    assertThat(typeset(fontSize, body.toString()).split("\\D+")).containsAll(numbers);
  }

  @Test
  void aSplitTableStandsWhereverATabularCould() throws Exception {
    ReportTable.Builder<Integer> table = new ReportTable.Builder<>("wide", List.of(1, 2));
    IntStream.range(0, 20).forEach(i -> table.number("Column", row -> row + "000" + i));
    String file = write("wide.tex", table.build());

    assertThat(
            typeset(
                "10pt",
                """
                \\begin{table}\\centering\\small\\input{%1$s}\\caption{In a float}\\end{table}
                \\noindent\\scalebox{0.5}{\\input{%1$s}}
                """
                    .formatted(file)))
        .contains("In a float", "200019");
  }

  private static ReportTable randomTable(Random random, List<String> numbers) {
    ReportTable.Builder<Integer> table =
        new ReportTable.Builder<>(
            "random", IntStream.rangeClosed(0, random.nextInt(60)).boxed().toList());
    for (int label = random.nextInt(6); label >= 0; label--) {
      List<String> names = Stream.generate(() -> randomText(random)).limit(3).toList();
      int run = 1 + random.nextInt(40);
      table.text(randomText(random), row -> names.get(row / run % names.size()));
    }
    for (int column = random.nextInt(16); column >= 0; column--) {
      table.number(
          random.nextBoolean() ? ReportTable.INTERVAL : randomText(random),
          row -> {
            numbers.add(Integer.toString(numbers.size()));
            return "-" + (numbers.size() - 1);
          });
    }
    return table
        .prose("Message", row -> random.nextInt(30) == 0 ? randomText(random).repeat(30) : "")
        .build();
  }

  private static String randomText(Random random) {
    List<String> pieces =
        List.of("north", "WM", " ", " ", "_", "--", "\\", "[", "*", "%", "{", "&", "ω", "東", "é");
    return random
        .ints(1 + random.nextInt(random.nextInt(4) == 0 ? 40 : 5), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(joining());
  }

  private String write(String file, ReportTable table) {
    jobs.write(file, LatexTable.of(table, "a test", false));
    return file;
  }

  /** The text of each, in a document of its own. */
  private List<String> typesetTables(Reported report) throws Exception {
    List<String> texts = new ArrayList<>();
    for (Path file : report.figures("*.tex")) {
      texts.add(typeset("10pt", MANUALS_LINE.formatted(jobs.folder().relativize(file))));
    }
    assertThat(texts).hasSizeGreaterThan(3);
    return texts;
  }

  private String typeset(String fontSize, String body) throws Exception {
    return Pdflatex.typeset(jobs.folder(), fontSize, body);
  }
}
