package io.twinlight.spark.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.CasesMet;
import io.twinlight.SharedSpark;
import io.twinlight.cli.Cli;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.kind.single.SingleSessions;
import io.twinlight.kind.single.report.SummaryCsv;
import io.twinlight.kind.single.summary.GapReference;
import io.twinlight.kind.single.summary.RowAggregator;
import io.twinlight.kind.single.summary.SampleRows;
import io.twinlight.kind.single.summary.Summary;
import io.twinlight.kind.single.summary.SweepAggregates;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.Status;
import io.twinlight.output.ClaimedFolder;
import io.twinlight.output.Folders;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.TaskOutput;
import io.twinlight.query.DriverRowEngine;
import io.twinlight.query.RowEngine;
import io.twinlight.spark.sweep.DuckDb;
import io.twinlight.statistics.ExactSum;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the answers of the driver to those of Spark. */
class RowEnginesTest {
  private static final Path VERSION_ONE = Path.of("src/test/resources/io/twinlight/version-1");
  private static final int ROWS_IN_A_BATCH = 70;

  @TempDir Path folder;
  private final RowEngine driver = new DriverRowEngine();
  private final SingleSessions kind = new SingleSessions();

  @Test
  void agreesWithSparkOnRandomRows() {
    Grid grid =
        SampleRows.with(
            new Jobs(folder).grid("splitters=[2,4]", "protection=[link,none]", "sessions=20"),
            "a",
            "b",
            "c");
    List<List<Status>> mixes =
        List.of(
            List.of(Status.values()),
            List.of(Status.FEASIBLE, Status.FEASIBLE, Status.TIMEOUT, Status.INVALID),
            List.of(Status.FEASIBLE, Status.NOT_FOUND));
    Random random = new Random(1);
    CasesMet cases = new CasesMet();
    for (int mix = 0; mix < mixes.size(); mix++) {
      List<ResultRow> rows = randomRows(grid, mixes.get(mix), mix < 2, random);
      OutputFolder out = publish(grid, rows, "mix-" + mix);
      List<String> ids = rows.stream().limit(4).map(ResultRow::instanceId).toList();

      Summary summary = assertSameAnswers(out, ids);

      assertThat(rowsOf(driver, out, ids))
          .containsExactlyInAnyOrderElementsOf(
              rows.stream().filter(row -> ids.contains(row.instanceId())).toList());
      Optional<GapReference> reference = summary.gapBasis();
      cases.note("a reference with proofs", reference.filter(GapReference::hasProofs).isPresent());
      cases.note("a reference of bounds", reference.filter(one -> !one.hasProofs()).isPresent());
      cases.note("no reference", reference.isEmpty());
      cases.note("faults", rows.stream().anyMatch(SweepRow::isFault));
      cases.note("no fault", rows.stream().noneMatch(SweepRow::isFault));
      cases.note("missing rows", rows.size() < grid.rowCount());
    }
    cases.assertEachAtLeast(1);
  }

  @Test
  void readsAllOfAResumedFolderOfVersionOne() throws IOException {
    SharedSpark.session();
    PathUtils.copyDirectory(VERSION_ONE, folder);
    Path out = folder.resolve("drawn");
    Cli resumed = Cli.run("run", folder.resolve("drawn.yaml"), "--out", out, "--set", "sessions=6");
    assertThat(resumed.status()).as(resumed.err()).isZero();
    List<String> ids = DuckDb.query(out, "SELECT DISTINCT instance_id FROM results");
    OutputFolder both = OutputFolder.open(out.toString());

    Summary summary = assertSameAnswers(both, ids);

    assertThat(summary.lines()).hasSize(2).allMatch(line -> line.tally().rows() == 6);
    assertThat(rowsOf(driver, both, ids))
        .hasSize(12)
        .allSatisfy(row -> assertThat(row.excused()).isEqualTo(row.session() < 4 ? null : 0));
  }

  @Test
  void leavesToSparkWhatExceedsTheLimit() {
    Grid grid = new Jobs(folder).grid("sessions=30");
    List<ResultRow> rows = randomRows(grid, List.of(Status.FEASIBLE), false, new Random(2));
    OutputFolder out = publish(grid, rows, "out");
    RowTable<?> slim = kind.table().withoutLists();
    String limit = "twinlight.small-folder.rows";
    try {
      System.setProperty(limit, "" + rows.size());
      assertThat(DriverRowEngine.suits(List.of(out), slim)).isTrue();
      assertThat(DriverRowEngine.suits(List.of(out, out), slim)).isFalse();
      assertThat(DriverRowEngine.suits(List.of(out), kind.table())).as("with designs").isFalse();
      System.setProperty(limit, "" + (rows.size() - 1));
      assertThat(DriverRowEngine.suits(List.of(out), slim)).isFalse();
    } finally {
      System.clearProperty(limit);
    }
  }

  private Summary assertSameAnswers(OutputFolder out, List<String> ids) {
    RowEngine large = new SparkRowEngine(SharedSpark.session());
    SweepAggregates actual = RowAggregator.aggregate(out, driver);
    SweepAggregates expected = RowAggregator.aggregate(out, large);
    Summary summary = actual.summary(out.grid());

    assertThat(SummaryCsv.lines(summary)).isEqualTo(SummaryCsv.lines(expected.summary(out.grid())));
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((one, other) -> one.value() == other.value(), ExactSum.class)
        .isEqualTo(expected);
    assertThat(rowsOf(driver, out, ids))
        .containsExactlyInAnyOrderElementsOf(rowsOf(large, out, ids));
    return summary;
  }

  private List<ResultRow> rowsOf(RowEngine engine, OutputFolder out, List<String> ids) {
    return engine.rowsWhere(out, kind.table(), "instance_id", Set.copyOf(ids));
  }

  private OutputFolder publish(Grid grid, List<ResultRow> rows, String name) {
    String location = folder.resolve(name).toString();
    try (ClaimedFolder out =
        ClaimedFolder.claim(location, new Configuration(), grid, ClaimedFolder.Mode.RESUME)) {
      out.begin(Folders.provenance());
      for (int from = 0; from < rows.size(); from += ROWS_IN_A_BATCH) {
        List<SweepRow> batch =
            List.copyOf(rows.subList(from, Math.min(rows.size(), from + ROWS_IN_A_BATCH)));
        out.publisher().publish(new TaskOutput(List.of(), 0, batch));
        out.publisher().flush();
      }
      return out.contents();
    }
  }

  /** Nine in ten of the grid's rows, in no order. */
  private static List<ResultRow> randomRows(
      Grid grid, List<Status> statuses, boolean bounds, Random random) {
    List<ResultRow> rows = new ArrayList<>();
    for (Combination combination : grid.combinations()) {
      for (long session = 0; session < combination.size(); session++) {
        for (String method : grid.methods()) {
          Status status = statuses.get(random.nextInt(statuses.size()));
          rows.add(randomRow(combination, session, method, status, bounds, random));
        }
      }
    }
    Collections.shuffle(rows, random);
    return rows.subList(0, rows.size() * 9 / 10);
  }

  private static ResultRow randomRow(
      Combination combination,
      long session,
      String method,
      Status status,
      boolean bounds,
      Random random) {
    boolean solved = status == Status.OPTIMAL || status == Status.FEASIBLE;
    Double cost = solved ? 100 + 50 * random.nextDouble() : null;
    Double bound = bounds && random.nextBoolean() ? 100 * random.nextDouble() : null;
    return new ResultRow(
        combination.unitId(session),
        combination.labels(),
        method,
        session,
        "0",
        List.of("1", "2", "3"),
        status,
        cost,
        status == Status.OPTIMAL ? cost : bound,
        solved ? List.of(new NamedArc("0", "" + random.nextInt(9))) : null,
        solved ? random.nextInt(4) > 0 : null,
        10 * random.nextDouble(),
        random.nextBoolean() ? null : "message " + random.nextInt(),
        combination.id(),
        random.nextInt(5) == 0,
        random.nextInt(3),
        random.nextDouble(),
        null,
        null,
        null);
  }
}
