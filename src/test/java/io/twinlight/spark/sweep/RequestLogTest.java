package io.twinlight.spark.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Streams;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.kind.traffic.simulation.PlainSimulator;
import io.twinlight.kind.traffic.work.ReplicationTrial;
import io.twinlight.kind.traffic.work.TrafficDemand;
import io.twinlight.method.Deadline;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.network.Network;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.WarmUp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replays the logs of a sweep from their files, with another Parquet reader than ours. */
class RequestLogTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir private static Path folder;
  private static Path out;
  private static Grid grid;

  @BeforeAll
  static void sweep() throws IOException {
    out = folder.resolve("out");
    new TrafficExperiment(folder)
        .run(
            0,
            out,
            "traffic.assignment=[first-fit, most-used, random, cheapest]",
            "traffic.pricing=[cost, load]",
            "traffic.width=[1..2]",
            "traffic.replications=2");
    grid = OutputFolder.open(out.toString()).grid();
  }

  @Test
  void noWavelengthOfAnArcIsHeldTwice() {
    String held =
        """
        WITH arcs AS (SELECT *, unnest(arcs) AS arc FROM %s),
             held AS (SELECT *, unnest(range(wavelength, wavelength + width)) AS w FROM arcs)
        SELECT count(*) FROM held a JOIN held b USING (combination_id, method, replication, arc, w)
        WHERE a.request < b.request AND b.arrival %s a.departure""";

    assertThat(DuckDb.query(out, held.formatted(TrafficExperiment.requests(out), "<")))
        .containsExactly("0");
    assertThat(DuckDb.query(out, held.formatted(TrafficExperiment.requests(out), ">=")))
        .as("released wavelengths are used again")
        .doesNotContain("0");
  }

  @Test
  void theCountsAreThoseOfTheRows() {
    String ofLogs =
        """
        SELECT (combination_id, replication, count(*), count(cause), count(*) FILTER (cause = 'capacity'),
                count(*) FILTER (cause = 'no_design'), round(avg(cost), 4))::VARCHAR
        FROM %s WHERE counted GROUP BY combination_id, replication ORDER BY 1""";
    String ofRows =
        """
        SELECT (combination_id, replication, requests, blocked, blocked_capacity, blocked_no_design,
                round(mean_cost, 4))::VARCHAR FROM results ORDER BY 1""";

    assertThat(DuckDb.query(out, ofLogs.formatted(TrafficExperiment.requests(out))))
        .hasSize(16)
        .isEqualTo(DuckDb.query(out, ofRows));
  }

  /** The plain simulator frees each wavelength at its departure, so a leak would show here. */
  @Test
  void eachDecisionIsTheAssignments() throws IOException {
    Set<String> causes = new HashSet<>();
    for (Combination combination : grid.combinations()) {
      TrafficDemand traffic = TrafficDemand.of(combination);
      Instance template = ReplicationTrial.scenario(combination).template();
      Dsh dsh = new Dsh();
      PlainSimulator plain =
          new PlainSimulator(
              ReplicationTrial.scenario(combination),
              instance -> dsh.solve(instance, Deadline.never()).design(),
              false);
      Supplier<Request> drawn = traffic.source().open(1);
      List<String> log =
          DuckDb.query(
              out,
              "SELECT to_json(r) FROM %s r WHERE combination_id = '%s' AND replication = 1 ORDER BY request"
                  .formatted(TrafficExperiment.requests(out), combination.id()));
      assertThat(log).hasSize(150);
      for (String line : log) {
        JsonNode row = JSON.readTree(line);
        PlainSimulator.Answer answer =
            plain.offer(request(row, template.network(), drawn.get().seed()));
        assertThat(row.get("wavelength").asInt(-1)).as(line).isEqualTo(answer.wavelength());
        assertThat(design(row, template.network())).as(line).isEqualTo(answer.design());
        assertThat(row.get("cause").textValue())
            .isEqualTo(answer.cause() == null ? null : answer.cause().label());
        causes.add(row.get("cause").asText());
      }
    }
    assertThat(causes).contains("null", "capacity", "no_design");
  }

  @Test
  void rowsAndLogsAreTheSameInAnyBatchAndInAChildJvm() {
    String id = grid.combinations().get(3).id();
    Batch both = new Batch("dsh", List.of(new UnitRange(id, 0, 2)), false);
    Recorder together = new Recorder(new HashSet<>());
    Recorder apart = new Recorder(new HashSet<>());
    Duration box = Duration.ofHours(1);

    TimeBoxedBatchRunner.work(grid, both, box, WarmUp.NONE, together, () -> false);
    ChildJvm.run(grid, both.slice(1, 2), box, WarmUp.NONE, apart, () -> false);
    TimeBoxedBatchRunner.work(grid, both.slice(0, 1), box, WarmUp.NONE, apart, () -> false);

    assertThat(apart.lines()).hasSize(302).isEqualTo(together.lines());
  }

  private record Recorder(Set<String> lines) implements RowSink {
    @Override
    public void accept(SweepRow row, long nanos) {
      lines.add(row.toString().replaceFirst("runtimeMs=[^,]*", ""));
    }

    @Override
    public void log(DetailRow request) {
      lines.add(request.toString());
    }
  }

  private static Request request(JsonNode row, Network network, long seed) {
    int[] destinations =
        Streams.stream(row.get("destinations")).mapToInt(name -> node(name, network)).toArray();
    double arrival = row.get("arrival").asDouble();
    return new Request(
        new Session(node(row.get("source"), network), destinations),
        arrival,
        row.get("departure").asDouble(),
        row.get("width").asInt(),
        seed);
  }

  private static Design design(JsonNode row, Network network) {
    return row.get("arcs").isNull()
        ? null
        : Design.of(
            Streams.stream(row.get("arcs"))
                .mapToInt(
                    arc ->
                        network
                            .arc(node(arc.get("from"), network), node(arc.get("to"), network))
                            .orElseThrow())
                .toArray());
  }

  private static int node(JsonNode name, Network network) {
    return network.node(name.asText()).orElseThrow();
  }
}
