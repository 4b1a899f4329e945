package io.twinlight.cli;

import static io.twinlight.spark.sweep.TrafficExperiment.expect;
import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.job.Jobs;
import io.twinlight.spark.sweep.DuckDb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code audit DIR}. */
class AuditRunTest {
  private static final Path STORED = Path.of("src/test/resources/io/twinlight");

  @TempDir Path folder;

  @Test
  void linkDarkIsZeroExactlyForRestorableRowsAndTheSummaryAddsThemUp() throws IOException {
    Path run =
        run(
            "{topologies: usnet, splitters: 4, destinations: [3, 12], sessions: 130, methods: [dsh, opp-sdp]}");
    Path audit = folder.resolve("run-audit");
    List<String> before = DuckDb.rows(run);

    Cli cli =
        expect(0, "audit", run, "--against", "link,pairs", "--cuts", "2.5", "--repair", "12h");

    assertThat(
            DuckDb.query(
                audit,
                """
        SELECT DISTINCT concat_ws(' ', restorable, link_dark = 0, r.cost = a.cost)
        FROM results a FULL JOIN (FROM '%s/results/*.parquet' WHERE cost IS NOT NULL) r USING (instance_id, method)"""
                    .formatted(run)))
        .containsExactlyInAnyOrder("true true true", "false false true");
    assertThat(
            DuckDb.query(
                audit,
                """
        SELECT designs = n AND abs(link_survival - share) + abs(s.outage_minutes_max - minutes) < 1e-6 AND node_survival IS NULL
        FROM '%s/summary.csv' s JOIN (
          SELECT k, method, count(*) AS n, avg((link_dark = 0)::INT) AS share, avg(outage_minutes_max) AS minutes
          FROM results GROUP BY ALL) USING (k, method)"""
                    .formatted(audit)))
        .containsExactly("true", "true", "true", "true");
    assertThat(
            DuckDb.query(
                audit,
                "SELECT concat_ws(' ', method, name, darkened) FROM '%s/ranking.csv' WHERE class = 'link'"
                    .formatted(audit)))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            DuckDb.query(
                audit,
                "SELECT concat_ws(' ', method, name, count(*)) FROM (SELECT method, unnest(dark_links) AS name FROM results) GROUP BY method, name"));
    assertThat(cli.out()).contains("Survival", "What darkens most");
    assertThat(audit.resolve("report.html"))
        .content()
        .contains("Outage against cost", "links in pairs");
    assertThat(DuckDb.rows(run)).isEqualTo(before);
  }

  @Test
  void aFolderKeepsItsNetworksGroupsAndAvailabilities() throws IOException {
    Path network =
        new Jobs(folder)
            .write(
                "net.csv",
                "source,target,km,srlg,availability\na,b,1,duct,0.9\nb,c,1,,0.9\nc,a,1,duct,0.9\n");
    Path run =
        run(
            "{topologies: net.csv, splitters: 0, protection: none, destinations: 1, sessions: 3, methods: dsh}");
    Files.delete(network);

    expect(0, "audit", run);

    assertThat(
            DuckDb.query(
                folder.resolve("run-audit"),
                "SELECT DISTINCT concat_ws(' ', round(availability_min, 9), srlg_dark) FROM results"))
        .containsExactly("0.9 0");
  }

  @Test
  void takesEachCarriedSessionOfAPlan() {
    Path run =
        run(
            "{topologies: nsfnet, splitters: 2, destinations: 3, methods: dsh-plus, planning: {sessions: 6, sets: 2, wavelengths: 2, planner: first-fit}}");
    Path audit = folder.resolve("elsewhere");

    expect(0, "audit", run, "--out", audit);

    String columns = "concat_ws(' ', set, session, source, cost)";
    assertThat(DuckDb.query(audit, "SELECT %s FROM results WHERE link_dark = 0".formatted(columns)))
        .hasSizeBetween(2, 11)
        .containsExactlyInAnyOrderElementsOf(
            DuckDb.query(
                audit,
                "SELECT %s FROM '%s/plans/*.parquet' WHERE cause IS NULL".formatted(columns, run)));
  }

  @Test
  void replacesAnEarlierAuditOfAReleasedFolderButNoFileOfTheUsers() throws IOException {
    Path run = STORED.resolve("version-1/drawn");
    Path audit = folder.resolve("audit");
    expect(0, "audit", run, "--out", audit, "--cuts", "2.5", "--repair", "12h");
    List<String> count = DuckDb.query(audit, "SELECT count(availability_min) FROM results");
    Path notes = Files.writeString(audit.resolve("figures/notes.txt"), "mine");

    expect(0, "audit", run, "--out", audit, "--against", "node");

    assertThat(
            DuckDb.query(
                audit,
                "SELECT count(*) FROM results WHERE availability_min IS NULL AND node_dark >= 0"))
        .isEqualTo(count)
        .doesNotContain("0");
    assertThat(audit.resolve("figures")).isDirectoryNotContaining("glob:**/outage*");
    assertThat(notes).hasContent("mine");
    assertThat(expect(2, "audit", run, "--out", folder).err())
        .contains("neither empty nor an earlier audit");
    assertThat(expect(2, "audit", run, "--out", audit, "--reach", "100").err())
        .contains("--reach is only for --designs");
    assertThat(expect(2, "audit", run, "--out", audit, "--topology", "nsfnet").err())
        .contains("no network of");
    assertThat(expect(2, "audit", STORED.resolve("version-2/traffic")).err())
        .contains("hold no designs");
  }

  private Path run(String job) {
    Path out = folder.resolve("run");
    expect(0, "run", new Jobs(folder).write("job.yaml", job), "--out", out);
    return out;
  }
}
