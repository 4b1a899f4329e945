package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.twinlight.command.ExitStatus;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.kind.traffic.work.ReplicationRow;
import io.twinlight.kind.traffic.work.TrafficDemand;
import io.twinlight.method.Status;
import io.twinlight.output.ClaimedFolder;
import io.twinlight.output.Folders;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.TaskOutput;
import io.twinlight.query.DriverRowEngine;
import io.twinlight.report.Reported;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The summary and report of rows that are made up here. Student's quantile for n = 3 is 4.3027. */
@Execution(CONCURRENT)
class TrafficReportTest {
  private static final String JOB =
      """
      topologies: [kite.csv]
      splitters: [1]
      destinations: [1]
      methods: [dsh, ilp]
      traffic: {wavelengths: [8], load: [20, 10], requests: 1000, replications: 3}
      """;
  private static final int HIGH = 0;
  private static final int LOW = 1;
  private static final int FAILS = -1;

  private final List<ReplicationRow> rows = new ArrayList<>();
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Jobs jobs;
  private Grid grid;
  private Reported report;

  @BeforeEach
  void writeNetwork(@TempDir Path folder) {
    jobs = new Jobs(folder);
    jobs.write("kite.csv", Jobs.KITE);
    job();
  }

  @Test
  void givesTheFiguresOfAFinishedRun() {
    add(LOW, "dsh", 4, 5, 6);
    add(HIGH, "dsh", 18, 20, 22);
    add(LOW, "ilp", 0, 0, 0);
    add(HIGH, "ilp", 15, 16, 17);

    assertThat(write()).isZero();

    Map<String, String> low = csv("summary.csv").get(2);
    assertThat(low)
        .containsEntry("load", "10")
        .containsEntry("blocking", "0.005")
        .containsEntry("blocked_capacity", "12")
        .containsEntry("blocked_no_design", "3")
        .containsEntry("utilisation", "0.2")
        .containsEntry("unrestorable", "6")
        .containsEntry("undecided", "1")
        .containsEntry("solves_per_request", "1.1");
    assertNear(low, "blocking_ci_low", 0.002515862);
    assertNear(low, "blocking_ci_high", 0.007484138);
    assertNear(low, "mean_cost", (10 * 996 + 20 * 995 + 30 * 994) / 2985.0);

    Map<String, String> difference = csv("differences.csv").get(0);
    assertThat(difference).containsEntry("baseline", "dsh").containsEntry("difference", "-0.004");
    assertNear(difference, "difference_ci_high", -0.001515862);

    // Both loads move the result by 5 / ln 4 times their relative change, 1/15 and 1/30.
    Map<String, String> load = csv("loads.csv").get(0);
    assertThat(load).containsEntry("offered_load", "15").containsEntry("carried_load", "14.85");
    assertNear(load, "offered_load_ci_high", 15 + 4.30265273 * Math.sqrt(3) * 0.5 / Math.log(4));

    assertThat(out.toString())
        .containsPattern("10 +dsh +0.5 +0.252 to 0.748 +15 +3,000 +3 +6 +1\n")
        .containsPattern("Replications +Unrestorable +Undecided")
        .containsPattern("20 +ilp +dsh +-0.4 +-0.648 to -0.152")
        .contains("none blocked at 10, over 1% at 20");
    assertThat(err.toString()).doesNotContain("warning");
    assertThat(Reported.read(report.figures("blocking.tex").get(0)))
        .contains("20 & dsh & 2 & 1.5 to 2.5 & 60", "Unrestorable: 6; Undecided: 1");
    assertThat(report.table("loads").get(0)).containsEntry("Between loads", "10 and 20");
    assertThat(report.points("blocking"))
        .extracting(point -> point.get("load") + " " + point.get("blocking_percent"))
        .containsExactly("10 0.5", "20 2", "20 1.6");
    assertThat(Reported.read(report.figures("blocking_*.svg").get(0)))
        .as("the axis holds the bars, from 0.25 to 2.5")
        .contains(">0.2<", ">5<");
    assertThat(report.points("utilisation").get(1))
        .containsEntry("from", "b")
        .containsEntry("to", "a")
        .containsEntry("load", "20")
        .containsEntry("utilisation", "0.02");
    assertThat(report.figures("*.pdf")).hasSize(7).hasSameSizeAs(report.page().select("img"));
  }

  @Test
  void claimsNoCertaintyWhereNoneWasBlockedOrNothingVaried() {
    add(HIGH, "dsh", 7, 7, 7);
    add(HIGH, "ilp", 0, 0, 9);
    add(LOW, "dsh", 0, 0, 0);
    add(LOW, "ilp", 0, 0, 0);
    write();

    assertThat(csv("summary.csv"))
        .extracting(row -> row.get("blocking_ci_low") + "|" + row.get("note"))
        .containsExactly(
            "|equal in all replications",
            "|too few replications blocked any",
            "|none blocked",
            "|none blocked");
    assertThat(csv("differences.csv").get(1)).containsEntry("difference_ci_low", "");
    assertThat(out.toString()).doesNotContain("0 to 0");
    assertThat(report.page().text()).contains("Left out, as none was blocked");
    assertThat(Reported.read(report.figures("blocking*.svg").get(0)))
        .doesNotContain("NaN", "Infinity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5  | 80 | 12.5 | ''
          5  | 10 | 20   | ''
          10 | 30 | 10   | ''
          2  | 9  | ''   | under 1% at the highest load, 20
          11 | 30 | ''   | over 1% at the lowest load, 10
          11 | 9  | ''   | over 1% at the lowest load, 10
          """)
  void interpolatesTheLogarithmAndNeverExtrapolates(int low, int high, String load, String note) {
    job("traffic.replications=1", "methods=[dsh]");
    add(LOW, "dsh", low);
    add(HIGH, "dsh", high);
    write();

    assertThat(csv("loads.csv").get(0))
        .containsEntry("offered_load", load)
        .containsEntry("offered_load_ci_low", "")
        .containsEntry("note", note);
    assertThat(csv("summary.csv").get(0)).containsEntry("note", "one replication");
  }

  @Test
  void pairsOnlySharedReplicationsAndOwnsUpToTheRest() {
    add(HIGH, "dsh", 100, 20, 30);
    add(HIGH, "ilp", FAILS, 10, 26);
    add(LOW, "dsh", 3);

    assertThat(write()).isEqualTo(ExitStatus.FAILED);

    assertThat(csv("differences.csv"))
        .singleElement()
        .satisfies(
            pair ->
                assertThat(pair)
                    .containsEntry("replications", "2")
                    .containsEntry("baseline_blocking", "0.025")
                    .containsEntry("difference", "-0.007"));
    assertThat(csv("summary.csv"))
        .extracting(row -> row.get("blocking") + " " + row.get("failed") + " " + row.get("missing"))
        .containsExactly("0.05 0 0", "0.018 1 0", "0.003 0 2", " 0 3");
    assertThat(err.toString()).contains("it broke", "lacks 5 of 12", "1 replication failed");
    assertThat(out.toString()).contains("UNFINISHED");
    assertThat(report.figures("*.svg"))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(Reported.read(file)).contains("Unfinished run"));
  }

  @Test
  void countsMissingReplicationsAndThoseCutShort() {
    job("traffic.replications=5", "methods=[dsh]", "traffic.load=[20]");
    add(HIGH, "dsh", 18, 20, 22, 24, 26);
    rows.remove(1);

    write();

    assertThat(csv("summary.csv").get(0))
        .containsEntry("replications", "4")
        .containsEntry("missing", "1")
        .containsEntry("cut_short", "1");
  }

  @Test
  void givesTheLoadAnIntervalFromTwoReplicationsThatDiffer() {
    job("traffic.replications=2");
    add(LOW, "dsh", 4, 6);
    add(HIGH, "dsh", 18, 22);
    add(LOW, "ilp", 5, 5);
    add(HIGH, "ilp", 20, 20);

    write();

    // Both loads move the result by 5 / ln 4 times their relative change, 1/10 and 1/20.
    List<Map<String, String>> loads = csv("loads.csv");
    assertNear(loads.get(0), "offered_load_ci_high", 15 + 12.70620474 * 2 * 0.75 / Math.log(4));
    assertThat(loads.get(1))
        .containsEntry("offered_load", "15")
        .containsEntry("offered_load_ci_high", "");
  }

  @Test
  void saysWhereThePrecisionWasNotReached() {
    job("traffic.precision=20%", "traffic.max_replications=3");
    add(HIGH, "dsh", 18, 20, 22); // 24.8%
    add(HIGH, "ilp", 15, 16, 17); // 15.5%
    add(LOW, "dsh", 0, 0, 0);
    add(LOW, "ilp", 0, 0, 0);
    write();

    assertThat(csv("summary.csv"))
        .extracting(row -> row.get("precision_reached"))
        .containsExactly("false", "true", "false", "false");
    assertThat(report.page().select(".alert").text()).contains("not reached in 3 of 4 rows");
  }

  @Test
  void equalCountsReachNoPrecision() {
    job(
        "traffic.precision=20%",
        "traffic.replications=2", "traffic.max_replications=2", "traffic.load=[20]");
    add(HIGH, "dsh", 7, 7);
    add(HIGH, "ilp", 700, 701);

    write();

    assertThat(csv("summary.csv"))
        .extracting(row -> row.get("precision_reached") + " " + row.get("note"))
        .containsExactly("false equal in all replications; precision not reached", "true ");
  }

  @Test
  void givesTheLoadNoIntervalWhereAReplicationBlockedNone() {
    job("methods=[dsh]");
    add(LOW, "dsh", 0, 0, 15);
    add(HIGH, "dsh", 18, 20, 22);

    write();

    assertThat(csv("loads.csv").get(0))
        .containsEntry("offered_load", "15")
        .containsEntry("offered_load_ci_low", "")
        .containsEntry("note", "some replications blocked none");
    assertThat(report.page().text())
        .contains("No bar, as too few replications blocked a request: 1 point.");
  }

  @Test
  void doesNotDependOnTheOrderOfRows() {
    job("traffic.replications=40", "traffic.load=[20]");
    Random random = new Random(1);
    grid.methods().forEach(method -> add(HIGH, method, random.ints(40, 0, 99).toArray()));
    write();
    List<Map<String, String>> first = csv("summary.csv");
    String page = report.page().select("section:not(#provenance)").html();

    Collections.shuffle(rows, random);
    write();

    assertThat(csv("summary.csv")).isEqualTo(first);
    assertThat(report.page().select("section:not(#provenance)").html()).isEqualTo(page);
  }

  @Test
  void reportsATraceAndKeepsNamesAsText() {
    jobs.write("=<i>k_.csv", Jobs.KITE.replace("\na,", "\n=<b>,").replace(",a,", ",=<b>,"));
    jobs.write("trace.csv", "source,destinations,arrival,holding\nb,c,0,9\nc,b,1,9\n");
    Path job =
        jobs.write(
            "trace.yaml",
            """
            topologies: ["=<i>k_.csv"]
            splitters: [1]
            methods: [dsh]
            traffic: {wavelengths: [1], trace: trace.csv}
            """);
    grid = Jobs.resolve(job);
    add(0, "dsh", 1);
    write();

    assertThat(csv("summary.csv").get(0))
        .containsEntry("topology", "'=<i>k_")
        .containsEntry("load", "")
        .containsEntry("blocking", "0.5");
    assertThat(csv("loads.csv")).isEmpty();
    assertThat(csv("figures/blocking.csv").get(0)).containsEntry("blocking_percent", "50");
    assertThat(report.points("utilisation").get(0)).containsEntry("from", "'=<b>");
    assertThat(Reported.read(report.figures("utilisation*.svg").get(0))).contains("=&lt;b&gt;");
    assertThat(report.page().select("i, b b, #load")).isEmpty();
    assertThat(report.page().text()).contains("=<i>k_", "2 requests of a trace");
  }

  @Test
  void reportsAFolderWithoutRows() {
    assertThat(write()).isZero();
    assertThat(report.table("blocking-by-setting"))
        .hasSize(4)
        .allSatisfy(row -> assertThat(row).containsEntry("Note", "no complete replication"));
  }

  private void job(String... changes) {
    grid = Jobs.resolve(jobs.write("job.yaml", JOB), changes);
  }

  /** Adds replications 0, 1 and so on, which block so many requests. */
  private void add(int combination, String method, int... blocked) {
    for (int index = 0; index < blocked.length; index++) {
      rows.add(row(grid.combinations().get(combination), method, index, blocked[index]));
    }
  }

  /** The summary takes the axes from the grid, and so they are left blank. */
  private static ReplicationRow row(Combination of, String method, int index, long blocked) {
    long requests = TrafficDemand.of(of).requests();
    boolean ran = blocked != FAILS;
    long noDesign = Math.min(1, blocked);
    List<Double> arcs =
        IntStream.range(0, of.topology().network().arcCount())
            .mapToObj(arc -> 0.01 * arc * (index % 3 + 1))
            .toList();
    return new ReplicationRow(
        of.id(),
        of.labels(),
        method,
        index,
        ran ? Status.FEASIBLE : Status.ERROR,
        requests,
        ran ? blocked : null,
        ran ? 0L : null,
        ran ? blocked - noDesign : null,
        ran ? noDesign : null,
        ran ? 0L : null,
        ran ? (double) blocked / requests : null,
        ran ? 10.0 * (index + 1) : null,
        ran ? 0.1 * (index % 3 + 1) : null,
        ran ? arcs : null,
        ran ? 2L : null,
        ran ? 1100L : null,
        1,
        ran ? null : "it broke",
        index == 4,
        ran && index == 0 ? 1L : null,
        null,
        null,
        null,
        null);
  }

  private int write() {
    Path folder = jobs.folder().resolve(report == null ? "out" : "again");
    try (ClaimedFolder claimed =
        ClaimedFolder.claim(
            folder.toString(), new Configuration(false), grid, ClaimedFolder.Mode.RESUME)) {
      claimed.begin(Folders.provenance());
      claimed.publisher().publish(new TaskOutput(List.of(), 0, List.copyOf(rows)));
      claimed.publisher().flush();
    }
    report = new Reported(folder);
    CommandLine command =
        new CommandLine(CommandSpec.create())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err));
    return SummaryAndReportWriter.write(
        OutputFolder.open(folder.toString()), new DriverRowEngine(), 12, command);
  }

  private List<Map<String, String>> csv(String name) {
    return Reported.csv(report.out().resolve(name));
  }

  private static void assertNear(Map<String, String> row, String column, double expected) {
    assertThat(Double.parseDouble(row.get(column))).as(column).isCloseTo(expected, within(1e-7));
  }
}
