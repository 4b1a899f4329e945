package io.twinlight.kind.single.summary;

import static io.twinlight.kind.single.summary.SampleRows.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.job.shard.Shard;
import io.twinlight.kind.single.report.SummaryCsv;
import io.twinlight.kind.single.report.SummaryText;
import io.twinlight.report.Reported;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Interval;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the sentences and counts of the terminal's summary to the rows. */
class SummaryNotesTest {
  @TempDir Path folder;

  @Test
  void oneLuckyProofDoesNotOutrankAMethodThatProvedEverything() {
    Summary summary =
        summary(
            "dsh: feasible 10, feasible 100",
            "ilp-literal: optimal 10, timeout",
            "ilp-restorable: optimal 10, optimal 90");

    assertThat(summary.reference()).contains("ilp-restorable");
    assertThat(summary.lines().get(0).tally().paired().gapPercent()).hasValue(10);
    assertThat(SummaryText.of(summary)).doesNotContain("over all solved", "no proof");
  }

  @Test
  void bracketsTheGapWhereSessionsAreUnproved() {
    Summary summary =
        summary(
            "dsh: feasible 10, feasible 110", "ilp: optimal 10, feasible 90 bound 70 cut-short");

    assertThat(SummaryText.of(summary))
        .contains("20.00 to 50.00", "0.00 to 25.00", "ilp has no proof for 1 of 2 instances");
    assertThat(Stream.of(SummaryCsv.lines(summary), SummaryCsv.totals(summary)))
        .allSatisfy(
            csv ->
                assertThat(csv)
                    .contains(
                        ",gap_all_min,gap_all_max,gap_all_sessions,gap_all_reference,risk_groups,excused,",
                        ",20,50,2,ilp,,0,"));
  }

  @Test
  void doesNotCallTheSessionsOfOtherShardsUnproved() {
    Grid grid = new Jobs(folder).grid("methods=ilp", "sessions=4").with(new Shard(1, 2));
    SampleRows rows =
        new SampleRows()
            .series(grid.combinations().get(0), "ilp", "optimal 10", "-", "-", "timeout");

    assertThat(SummaryText.of(rows.summary(grid, folder)))
        .contains("ilp has no proof for 1 of 2 instances", "only shard 1/2")
        .doesNotContain("repeat its command");
  }

  @Test
  void saysWhereTheReferenceIsSkipped() {
    Grid grid =
        new Jobs(folder)
            .grid(
                "methods=[ilp, dsh-plus]",
                "reach=[9000, unlimited]",
                "sessions=1",
                "unsupported=skip");
    SampleRows rows =
        new SampleRows()
            .series(grid.combinations().get(0), "dsh-plus", "feasible 15")
            .series(grid.combinations().get(1), "dsh-plus", "feasible 11")
            .series(grid.combinations().get(1), "ilp", "optimal 10");

    assertThat(SummaryText.of(rows.summary(grid, folder)))
        .containsSubsequence(
            "ilp solved 1 of 1", "dsh-plus solved 2 of 2", "is skipped on 1 of 2 combinations")
        .doesNotContain("missing", "no proof", "different sessions");
  }

  @Test
  void bracketsTheGapWithoutAnyProof() {
    Summary summary =
        summary("dsh: feasible 12, not_found", "ilp: feasible 10 bound 8 cut-short, timeout");

    assertThat(summary.reference()).isEmpty();
    assertThat(SummaryText.of(summary))
        .contains("20.00 to 50.00", "lower bounds on the optimum of ilp");
  }

  @ParameterizedTest
  @CsvSource({
    "optimal 19,                        optimal 16,  1",
    "optimal 16,                        optimal 16,  0",
    "optimal 16.000000001,              optimal 16,  0",
    "optimal 19,                        feasible 16, 1",
    "feasible 20 bound 17 cut-short,    optimal 16,  1",
    "feasible 20 bound 16.000001 cut-short, optimal 16, 0",
    "infeasible,                        optimal 16,  1",
    "infeasible,                        timeout,     0"
  })
  void callsAProofThatADesignOfItsModelRefutesAnError(String claim, String rival, int refuted) {
    Summary summary = summary("ilp-literal: optimal 5, " + claim, "ilp: optimal 5, " + rival);

    assertThat(summary.lines().stream().mapToLong(line -> line.tally().refuted()).sum())
        .isEqualTo(refuted);
    assertThat(firstOfTotals(summary)).containsEntry("refuted", "" + refuted);
    assertThat(SummaryText.of(summary).contains("Error: proofs disagree. In 1 row of ilp-literal,"))
        .isEqualTo(refuted > 0);
  }

  @Test
  void takesNoGapAgainstARefutedProof() {
    Summary summary =
        summary(
            "dsh: feasible 11, feasible 20",
            "ilp: optimal 10, optimal 19",
            "ilp-literal: optimal 10, optimal 16");

    assertThat(firstOfTotals(summary))
        .containsEntry("mean_sessions", "1")
        .containsEntry("gap_percent", "10")
        .containsEntry("gap_all_max", "19.2307692308");
  }

  @Test
  void onlyARestorableDesignRefutesTheRestorableOptimum() {
    assertThat(
            summary(
                    "dsh: feasible 9 unrestorable, feasible 9",
                    "ilp: optimal 8 undecided, optimal 8 unrestorable",
                    "ilp-restorable: optimal 10, optimal 10")
                .lines())
        .extracting(line -> line.tally().refuted())
        .containsExactly(0L, 0L, 1L);
  }

  @Test
  void countsUndecidedDesignsApart() {
    Summary summary = summary("dsh: feasible 9 undecided, feasible 9 unrestorable");

    assertThat(SummaryText.of(summary))
        .contains("1 unrestorable, 1 undecided", "They may be unrestorable");
    assertThat(firstOfTotals(summary))
        .containsEntry("unrestorable", "1")
        .containsEntry("undecided", "1");
  }

  @Test
  void saysWhyAGapHasNoIntervalAndPrintsNoNegativeZero() {
    Summary summary =
        summary("dsh: feasible 99999, feasible 100000", "ilp: optimal 100000, optimal 100000");

    assertThat(SummaryText.of(summary))
        .containsPattern(" 0.00 +too few differ")
        .contains("An interval needs 5 sessions")
        .doesNotContain("-0.00");
    assertThat(firstOfTotals(summary))
        .containsEntry("gap_ci_low", "")
        .containsEntry("gap_differing", "1")
        .containsEntry("gap_ci_note", "too few differ");
    assertThat(NumberFormats.interval(new Estimate(0, Optional.of(new Interval(-0.004, 0.006)), 9)))
        .isEqualTo("0.00 to 0.01");
  }

  @Test
  void countsTheRowsCutShortAsTheCsvFilesDo() {
    Summary summary = summary("ilp: timeout, feasible 9 cut-short");

    assertThat(summary.lines().get(0).tally().cutShort()).isEqualTo(2);
    assertThat(SummaryText.of(summary))
        .contains("ilp solved 1 of 2: 1 timeout, 2 cut short (timeouts included)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dsh: infeasible, infeasible | ilp: infeasible, infeasible | Every row is infeasible         | ilp proves
          dsh: -, -                   | ilp: -, -                   | no rows yet                     | ilp proves
          dsh: not_found, infeasible  | ilp: timeout, infeasible    | No design was found             | ilp proves
          dsh: feasible 1, feasible 2 | ilp: timeout, timeout       | time_limit may let ilp finish   | ilp proves
          dsh: feasible 1, feasible 2 | ilp: error, -               | No optimum was proved           | time_limit
          dsh: feasible 1, not_found  | own: not_found, feasible 2  | The method ilp proves optima    | common_mean_cost
          dsh: feasible 1, feasible 2 | ilp: optimal 1, -           | no proof for 1 of 2             | different sets
          dsh: feasible 1, feasible 2 | ilp: optimal 2, optimal 2   | constraint (9)                  | unfinished
          dsh: feasible 1, feasible 2 | own: optimal 2, optimal 2   | its proofs are wrong            | constraint (9)
          own: optimal 1, optimal 3   | ilp: optimal 1, optimal 2   | own calls optimal cost more     | Error
          own: optimal 1, feasible 3  | ilp: optimal 1, optimal 2   | own solved 2 of 2               | calls optimal
          """)
  void saysOnlyWhatIsTrue(String first, String second, String said, String unsaid) {
    assertThat(SummaryText.of(summary(first, second))).contains(said).doesNotContain(unsaid);
  }

  private Map<String, String> firstOfTotals(Summary summary) {
    return Reported.csv(new Jobs(folder).write("totals.csv", SummaryCsv.totals(summary))).get(0);
  }

  /** Each argument is a method with its results on two sessions. */
  private Summary summary(String... methods) {
    Grid grid =
        with(
            new Jobs(folder).grid("sessions=2"),
            Stream.of(methods).map(each -> each.split(": ")[0]).toArray(String[]::new));
    Combination only = grid.combinations().get(0);
    SampleRows rows = new SampleRows();
    for (String method : methods) {
      rows.series(only, method.split(": ")[0], method.split(": ")[1].split(", "));
    }
    return rows.summary(grid, folder);
  }
}
