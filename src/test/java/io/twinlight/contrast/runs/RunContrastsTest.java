package io.twinlight.contrast.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.twinlight.SharedSpark;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.kind.single.SingleSessions;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.Status;
import io.twinlight.output.Folders;
import io.twinlight.output.OutputFolder;
import io.twinlight.query.DriverRowEngine;
import io.twinlight.query.RowEngine;
import io.twinlight.query.SharesRowEngine;
import io.twinlight.report.runs.RunContrastJson;
import io.twinlight.spark.query.SparkRowEngine;
import io.twinlight.spark.sweep.DuckDb;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the pairs and their figures to DuckDB's, on made-up costs. */
class RunContrastsTest {
  private static final List<String> NODES = List.of("a", "b", "c", "d", "e");
  private static final String RING = "ab bc cd de ea";

  /** Each run's rows, numbered among those of their session, and joined. */
  private static final String JOINED =
      """
      WITH both_runs AS (
        SELECT 0 AS run, * FROM results UNION ALL SELECT 1, * FROM '%s/results/**/*.parquet'),
      numbered AS (
        SELECT run, method, k, source, list_sort(destinations) AS targets, cost, instance_id,
          row_number() OVER (PARTITION BY run, method, source, targets ORDER BY session) AS nth
        FROM both_runs),
      joined AS (
        SELECT method, k, nth, b.cost AS y, n.cost AS x, b.instance_id AS base_id, n.instance_id AS id
        FROM (FROM numbered WHERE run = 0) b FULL JOIN (FROM numbered WHERE run = 1) n
        USING (method, k, source, targets, nth))
      """;

  private static final List<String> FIGURES =
      List.of(
          "in_both",
          "pairs",
          "only_value",
          "only_base",
          "mean",
          "base_mean",
          "difference",
          "percent");
  private static final String SUMS =
      """
      SELECT concat_ws(' ', count(id || base_id), count(x - y), count(x) - count(x - y),
        count(y) - count(x - y), avg(x + 0 * y), avg(y + 0 * x), avg(x - y),
        100 * sum(x - y) / sum(y + 0 * x))
      FROM joined WHERE method = %s AND k = coalesce(%s, k)
      """;

  @TempDir Path folder;

  private final Random random = new Random(1);
  private final SingleSessions kind = new SingleSessions();

  @Test
  @Tag("slow")
  void pairsAFilesSessionsOnANetworkWithAnotherLinkAndItsNodesInAnotherOrder() throws IOException {
    OutputFolder base = run("base", NODES, RING, randomSessions(150));
    OutputFolder next =
        run("next", List.of("e", "c", "a", "d", "b"), RING + " ac", randomSessions(120));

    JsonNode json = assertAgreesWithDuckDb(base, next);

    assertThat(json.get("contrasts")).hasSize(6);
    assertThat(json.get("totals")).hasSize(2);
    assertThat(json.get("changed_settings").findValuesAsText("setting"))
        .contains("links", "node_order");
    assertThat(json(base, next, new SparkRowEngine(SharedSpark.session()))).isEqualTo(json);
  }

  @Test
  void pairsTheSessionsThatTwoSeedsDrewByChance() throws IOException {
    OutputFolder base = run("base", NODES, RING, "destinations: [1, 2], sessions: 200");
    OutputFolder next = run("next", NODES, RING, "destinations: [1, 2], sessions: 60, seed: 2");

    assertThat(assertAgreesWithDuckDb(base, next).get("notes").toString()).contains("by chance");
  }

  @Test
  void pairsDrawnSessionsWithThoseOfAFile() throws IOException {
    OutputFolder base = run("base", NODES, RING, "destinations: [1, 2], sessions: 40");
    OutputFolder next = run("next", NODES, RING, randomSessions(150));

    JsonNode json = assertAgreesWithDuckDb(base, next);

    assertThat(json.get("unpaired_settings").findValuesAsText("k")).containsExactly("3", "3");
  }

  private JsonNode assertAgreesWithDuckDb(OutputFolder base, OutputFolder next) throws IOException {
    JsonNode json = json(base, next, new DriverRowEngine());
    assertThat(json(base, next, new SharesRowEngine(3))).isEqualTo(json);
    for (String list : List.of("contrasts", "totals")) {
      for (JsonNode line : json.get(list)) {
        String method = "'" + line.at("/new/method").asText() + "'";
        String[] expected =
            ask(base, next, SUMS.formatted(method, line.at("/new/k"))).get(0).split(" ", -1);
        for (int i = 0; i < FIGURES.size(); i++) {
          assertThat(line.get(FIGURES.get(i)).asDouble())
              .as("%s of %s", FIGURES.get(i), line)
              .isCloseTo(Double.parseDouble(expected[i]), withinPercentage(1e-8));
        }
        for (String figure : List.of("difference", "percent")) {
          assertThat(line.get(figure).asDouble())
              .isStrictlyBetween(
                  line.get(figure + "_ci_low").asDouble(),
                  line.get(figure + "_ci_high").asDouble());
        }
      }
    }
    assertThat(ids(json.get("changed_most")))
        .isEqualTo(
            ask(
                base,
                next,
                "SELECT base_id || id FROM joined WHERE x <> y ORDER BY abs(x - y) DESC LIMIT 100"));
    assertThat(ids(json.get("one_sided")))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            ask(
                base,
                next,
                "SELECT base_id || id FROM joined WHERE base_id || id > '' AND (x IS NULL) <> (y IS NULL)"));
    assertThat(ask(base, next, "SELECT id FROM joined WHERE nth > 1 AND x <> y"))
        .as("repeats")
        .isNotEmpty();
    return json;
  }

  private static List<String> ids(JsonNode changes) {
    List<String> ids = new ArrayList<>();
    changes.forEach(each -> ids.add(String.join("", each.findValuesAsText("instance_id"))));
    return ids;
  }

  private static List<String> ask(OutputFolder base, OutputFolder next, String select) {
    return DuckDb.query(Path.of(base.toString()), JOINED.formatted(next) + select);
  }

  private JsonNode json(OutputFolder base, OutputFolder next, RowEngine engine) throws IOException {
    RunContrast contrast =
        new RunContrasts<>(kind, kind.rules().units(), base, next).by(kind.measures(), engine);
    return new ObjectMapper().readTree(RunContrastJson.of(contrast));
  }

  /** The job key of a file whose sessions repeat, with their destinations in any order. */
  private String randomSessions(int count) {
    StringBuilder text = new StringBuilder("source,destinations\n");
    List<String> nodes = new ArrayList<>(NODES);
    for (int i = 0; i < count; i++) {
      Collections.shuffle(nodes, random);
      text.append(nodes.get(0) + "," + String.join("|", nodes.subList(1, 2 + i % 3)) + "\n");
    }
    new Jobs(folder).write("sessions.csv", text.toString());
    return "sessions_file: sessions.csv";
  }

  /** A run in which one row in ten has no cost. */
  private OutputFolder run(String name, List<String> nodes, String links, String keys) {
    Jobs jobs = new Jobs(folder);
    jobs.write(
        "net.gml",
        Stream.concat(
                nodes.stream()
                    .map(node -> "node [id %d label \"%s\"]".formatted((int) node.charAt(0), node)),
                Stream.of(links.split(" "))
                    .map(
                        ends ->
                            "edge [source %d target %d]"
                                .formatted((int) ends.charAt(0), (int) ends.charAt(1))))
            .collect(Collectors.joining("\n", "graph [\n", "]")));
    Grid grid =
        Jobs.resolve(
            jobs.write(
                "job.yaml", "{topologies: net.gml, methods: [dsh, dsh-plus], " + keys + "}"));
    List<ResultRow> rows = new ArrayList<>();
    for (Object blank : Folders.rows(grid, Status.FEASIBLE, Map.of())) {
      Double cost = random.nextInt(10) == 0 ? null : 100 + 50 * random.nextDouble();
      rows.add(
          kind.table()
              .rowOf(column -> column.name().equals("cost") ? cost : column.valueIn(blank)));
    }
    Collections.shuffle(rows, random);
    return Folders.resume(folder.resolve(name), grid, rows);
  }
}
