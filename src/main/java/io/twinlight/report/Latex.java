package io.twinlight.report;

import static java.util.stream.Collectors.joining;

import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import io.twinlight.report.Table.Entry;
import io.twinlight.report.Table.Style;
import java.util.List;
import java.util.stream.Stream;

/** A table as a LaTeX {@code tabular}, to {@code \input} into a document that uses booktabs. */
final class Latex {
  private static final Escaper TEXT =
      Escapers.builder()
          .addEscape('\\', "\\textbackslash{}")
          .addEscape('{', "\\{")
          .addEscape('}', "\\}")
          .addEscape('#', "\\#")
          .addEscape('$', "\\$")
          .addEscape('%', "\\%")
          .addEscape('&', "\\&")
          .addEscape('_', "\\_")
          .addEscape('^', "\\textasciicircum{}")
          .addEscape('~', "\\textasciitilde{}")
          .addEscape('<', "\\textless{}")
          .addEscape('>', "\\textgreater{}")
          .addEscape('|', "\\textbar{}")
          .addEscape('[', "{[}") // After a row's end, these two would be read as its options.
          .addEscape('*', "{*}")
          .addEscape('–', "--")
          .addEscape('\u00a0', "~")
          .build();

  private Latex() {}

  /** The table under a comment that says what it is of. */
  static String of(Table table, String subject) {
    return Stream.concat(
                Stream.of(subject, "Needs \\usepackage{booktabs}."), table.notes().stream())
            .map(note -> "% " + oneLine(note) + "\n")
            .collect(joining())
        + table.header().stream()
            .map(entry -> entry.style() == Style.NUMBER ? "r" : "l")
            .collect(joining("", "\\begin{tabular}{", "}\n\\toprule\n"))
        + line(table.header())
        + "\\midrule\n"
        + table.rows().stream().map(row -> line(row.entries())).collect(joining())
        + "\\bottomrule\n\\end{tabular}\n";
  }

  private static String line(List<Entry> entries) {
    return entries.stream().map(Latex::entry).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String entry(Entry entry) {
    String text = TEXT.escape(oneLine(entry.text()));
    return entry.style() == Style.NUMBER ? text.replaceAll("-(?=\\d)", "\\$-\\$") : text;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}|\\R", " ");
  }
}
