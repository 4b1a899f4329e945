package io.twinlight.kind.traffic.work;

import static io.twinlight.spark.sweep.TrafficExperiment.expect;
import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.CasesMet;
import io.twinlight.Networks;
import io.twinlight.PlainFailure;
import io.twinlight.TestSize;
import io.twinlight.check.PlainLightings;
import io.twinlight.job.Jobs;
import io.twinlight.network.Network;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.spark.sweep.DuckDb;
import io.twinlight.spark.sweep.TrafficExperiment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Replays request logs with DuckDB and the plain lightings, which share no code with the simulator.
 */
class SpectrumReplayTest {
  private static final Map<String, Double> REACH =
      Map.of("16QAM", 1500.0, "8QAM", 3000.0, "QPSK", 5000.0, "BPSK", 8000.0);
  private static final String JOB =
      """
      topologies: [nsfnet]
      splitter_nodes: [5, 8]
      protection: [none, link]
      destinations: [1, 2]
      methods: [ksp-ff, dsh, dsh-plus]
      unsupported: skip
      traffic:
        wavelengths: 70
        bit_rate: 25..200
        guard: 1
        modulations: {BPSK: {bits: 1, reach: 8000}, QPSK: {bits: 2, reach: 5000}, 8QAM: {bits: 3, reach: 3000}, 16QAM: {bits: 4, reach: 1500}}
        assignment: [first-fit, least-spectrum]
        load: 40
        warm_up: 0
        requests: %s
        replications: 1
        log: true
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"one-way", "two-way"})
  void noSlotIsSharedAndNoLightGoesPastItsReach(String direction) {
    boolean isTwoWay = direction.equals("two-way");
    Path out = folder.resolve("out");
    expect(
        0,
        "run",
        new Jobs(folder).write("job.yaml", JOB.formatted(TestSize.scaled(80))),
        "--out",
        out,
        "--set",
        "traffic.direction=" + direction,
        "--set",
        isTwoWay ? "destinations=1" : "name=both");
    String log = TrafficExperiment.requests(out);

    assertThat(
            DuckDb.query(
                out,
                """
        WITH held AS (SELECT *, unnest(arcs) AS arc FROM %s)
        SELECT count(*) FROM held a JOIN held b USING (combination_id, method, replication)
        WHERE a.request < b.request AND b.arrival < a.departure
          AND a.wavelength < b.wavelength + b.width AND b.wavelength < a.wavelength + a.width
          AND (a.arc = b.arc OR (%s AND a.arc.from = b.arc.to AND a.arc.to = b.arc.from))"""
                    .formatted(log, isTwoWay)))
        .containsExactly("0");
    assertThat(
            DuckDb.query(
                out,
                """
        SELECT DISTINCT width = 1 + ceil(bit_rate / 12.5 / list_position(['BPSK', 'QPSK', '8QAM', '16QAM'], modulation))
          AND wavelength + width <= 70 FROM %s WHERE cause IS NULL"""
                    .formatted(log)))
        .containsExactly("true");
    assertThat(
            DuckDb.query(
                out,
                """
        SELECT DISTINCT abs(bandwidth_blocking - lost) < 1e-12 AND abs(modulation_shares[3] - qpsk) < 1e-12
        FROM results JOIN (
          SELECT combination_id, method, sum(if(cause IS NULL, 0, bit_rate)) / sum(bit_rate) AS lost,
            count(*) FILTER (modulation = 'QPSK') / count(modulation) AS qpsk FROM %s GROUP BY ALL)
        USING (combination_id, method)"""
                    .formatted(log)))
        .containsExactly("true");
    assertEachDesignIsLit(
        DuckDb.query(
            out,
            """
        SELECT DISTINCT concat_ws(' ', protection, modulation, source, array_to_string(q.destinations, '|'),
          array_to_string(list_transform(arcs, a -> a.from || '>' || a.to), '|'))
        FROM %s q JOIN results USING (combination_id, method) WHERE cause IS NULL"""
                .formatted(log)));
  }

  private static void assertEachDesignIsLit(List<String> designs) {
    Network network = Networks.load("nsfnet");
    CasesMet met = new CasesMet();
    for (String design : designs) {
      String[] cells = design.split(" ", -1);
      Instance protectedOne = Networks.instance(network, cells[2], cells[3], "5|8");
      Instance instance =
          (cells[0].equals("none") ? Networks.unprotected(protectedOne) : protectedOne)
              .withHardware(Hardware.UNLIMITED.withReach(REACH.get(cells[1])));
      int[] arcs = Networks.design(network, cells[4]).arcs();
      assertThat(PlainLightings.exists(instance, arcs, instance.session().destinations()))
          .as(design)
          .isTrue();
      for (PlainFailure failure : PlainFailure.all(instance)) {
        assertThat(PlainLightings.exists(instance, failure.survivors(arcs), failure.needed()))
            .as(design)
            .isTrue();
      }
      REACH
          .keySet()
          .forEach(
              name ->
                  met.note(
                      "protected in " + name, cells[0].equals("link") && cells[1].equals(name)));
    }
    met.assertEachAtLeast(1);
  }
}
