package io.twinlight.kind.single.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.ObjectArrays;
import io.twinlight.cli.Cli;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.output.OutputFolder;
import io.twinlight.report.Reported;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the summary and the report make of rows under limits. */
class LimitEffectsTest {
  private static final String FAST = "dsh-plus";
  private static final String EXACT = "ilp-restorable";

  @TempDir Path folder;

  @Test
  void pricesALimitOnSharedSessionsAndKeepsProofsApartFromOpenSessions() {
    Grid grid = grid("reach=[unlimited, 8000]", "sessions=6", "baseline={reach: 8000}");
    Combination limited = grid.combinations().get(0);
    Combination lifted = grid.combinations().get(1);
    OutputFolder out =
        new SampleRows()
            .series(
                lifted,
                EXACT,
                "optimal 10",
                "optimal 30",
                "optimal 90",
                "optimal 70",
                "infeasible",
                "optimal 50")
            .series(
                limited,
                EXACT,
                "optimal 12",
                "optimal 32",
                "infeasible",
                "timeout",
                "infeasible",
                "infeasible")
            .series(
                lifted,
                FAST,
                "feasible 10",
                "feasible 30",
                "feasible 90",
                "feasible 70",
                "infeasible",
                "not_found")
            .series(
                limited,
                FAST,
                "feasible 15",
                "not_found",
                "not_found",
                "not_found",
                "infeasible",
                "not_found")
            .publish(grid, folder);

    Cli cli = Cli.run("report", out);

    Reported report = new Reported(Path.of(out.toString()));
    assertThat(report.table("price-of-reach"))
        .extracting(
            "Method",
            "Sessions",
            "Infeasible (%)",
            "Open (%)",
            "Designs",
            "Without the limit",
            "Extra cost (%)")
        .containsExactly(
            tuple(FAST, "4", "25.00", "50.00", "1", "10", "50.00"),
            tuple(EXACT, "5", "40.00", "20.00", "2", "20", "10.00"));
    assertThat(report.table("methods").get(0))
        .containsEntry("Reach (km)", "8000")
        .containsEntry("Failed", "2")
        .containsEntry("Rightly not found", "2");
    assertThat(cli.out())
        .contains("4 not_found (2 proved infeasible)", "can be over different sessions");
  }

  @Test
  void withoutALiftedLimitTheShareIsOfAllSessions() {
    Grid grid = grid("fan_out=2", "protection=none", "sessions=4", "methods=" + EXACT);
    OutputFolder out =
        new SampleRows()
            .series(
                grid.combinations().get(0),
                EXACT,
                "optimal 9",
                "infeasible",
                "feasible 9 undecided",
                "optimal 9")
            .publish(grid, folder);

    Cli.run("report", out);

    Reported report = new Reported(Path.of(out.toString()));
    assertThat(report.table("price-of-fan-out").get(0))
        .containsEntry("Infeasible (%)", "25.00")
        .doesNotContainKey("Extra cost (%)");
    assertThat(report.table("methods").get(0))
        .containsEntry("Undecided", "1")
        .containsEntry("Unrestorable", "0");
  }

  @Test
  void underALimitTheBoundOfIlpHoldsForEveryValidDesign() {
    Grid grid = grid("fan_out=[2, unlimited]", "sessions=2", "methods=[ilp, dsh-plus]");
    SampleRows rows = new SampleRows();
    for (Combination each : grid.combinations()) {
      rows.series(each, "ilp", "optimal 10", "infeasible")
          .series(each, FAST, "feasible 9", "feasible 9");
    }

    assertThat(rows.summary(grid, folder).lines())
        .extracting(line -> line.tally().refuted())
        .containsExactly(2L, 0L, 0L, 0L);
  }

  private Grid grid(String... overrides) {
    return new Jobs(folder)
        .grid(ObjectArrays.concat("methods=[dsh-plus, ilp-restorable]", overrides));
  }
}
