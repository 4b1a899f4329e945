package io.twinlight.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.SharedSpark;
import io.twinlight.job.Jobs;
import io.twinlight.job.NetworkSetting;
import io.twinlight.kind.single.SingleSessions;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.method.Status;
import io.twinlight.output.parquet.ResultSchema;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.spark.query.RowDataset;
import io.twinlight.spark.sweep.DuckDb;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.SweepRow;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.datasources.parquet.ParquetToSparkSchemaConverter;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultPublisherTest {
  @TempDir Path folder;
  private FolderStorage storage;
  private FolderClaim claim;
  private ResultPublisher publisher;

  /** Rows that go through every status, and every way for a value to be absent or empty. */
  static ResultRow row(int i) {
    List<NamedArc> arcs =
        IntStream.range(0, i % 4).mapToObj(a -> new NamedArc("007", "São " + a)).toList();
    return new ResultRow(
        "id-" + i,
        Folders.SOME_LABELS
            .with(SessionDemand.K, 1 + i % 2)
            .with(NetworkSetting.RISK_GROUPS, i % 3 == 2 ? "ducts.csv" : null),
        "dsh",
        i,
        "NO",
        i % 2 == 0 ? List.of("東京") : List.of("a", ""),
        Status.values()[i % Status.values().length],
        i % 3 == 0 ? null : i / 8.0,
        i % 5 == 0 ? null : 0.0,
        i % 9 == 1 ? null : arcs,
        i % 3 == 1 ? null : i % 2 == 0,
        i / 4.0,
        i % 2 == 0 ? null : "why\n" + i,
        "c1",
        i % 5 == 1,
        i % 7 == 3 ? null : i % 2,
        i % 7 == 3 ? null : i % 2 / 8.0,
        i % 4 == 1 ? "video " + i : null,
        null,
        null);
  }

  @BeforeEach
  void claim() {
    storage = FolderStorage.at(folder.toString(), new Configuration());
    claim = FolderClaim.take(storage, FolderClaim.PATIENCE);
    publisher = new ResultPublisher(storage, claim, new SingleSessions());
    publisher.publishSchema(false);
  }

  @AfterEach
  void release() {
    claim.close();
  }

  @Test
  void givesReadersTheColumnsBeforeTheFirstRow() {
    StructType inferred =
        new ParquetToSparkSchemaConverter(new SQLConf())
            .convert(ResultSchema.of(new SingleSessions().table()));
    assertThat(inferred.asNullable()).isEqualTo(RowDataset.columns(new SingleSessions().table()));
    assertThat(spark().count()).isZero();
    assertThat(
            DuckDb.query(
                folder, "SELECT column_name || ' ' || column_type FROM (DESCRIBE results)"))
        .containsExactly(
            "instance_id VARCHAR",
            "topology VARCHAR",
            "placement VARCHAR",
            "protection VARCHAR",
            "method VARCHAR",
            "splitters INTEGER",
            "k INTEGER",
            "session BIGINT",
            "source VARCHAR",
            "destinations VARCHAR[]",
            "status VARCHAR",
            "cost DOUBLE",
            "lower_bound DOUBLE",
            "arcs STRUCT(\"from\" VARCHAR, \"to\" VARCHAR)[]",
            "restorable BOOLEAN",
            "runtime_ms DOUBLE",
            "message VARCHAR",
            "combination_id VARCHAR",
            "cut_short BOOLEAN",
            "risk_groups VARCHAR",
            "excused INTEGER",
            "excused_share DOUBLE",
            "session_name VARCHAR",
            "non_splitters VARCHAR",
            "fan_out INTEGER",
            "reach DOUBLE",
            "power_budget DOUBLE",
            "attenuation DOUBLE",
            "longest_km DOUBLE",
            "worst_loss_db DOUBLE");
    assertThat(DuckDb.rows(folder)).isEmpty();
  }

  @Test
  void keepsEveryValueOfStagedAndLooseRows() {
    List<ResultRow> rows = IntStream.range(0, 4_000).mapToObj(ResultPublisherTest::row).toList();
    TaskOutput parcel = spool(rows.stream());
    assertThat(parcel.stagedFiles()).hasSize(1);
    assertThat(parcel.looseRows())
        .isNotEmpty()
        .allMatch(row -> ResultFileKind.of(row) == ResultFileKind.FAILED);

    publisher.publish(parcel);
    publisher.flush();

    assertThat(publisher.published()).isEqualTo(rows.size());
    assertThat(
            spark().orderBy("session").collectAsList().stream()
                .map(RowDataset.reader(new SingleSessions().table())))
        .isEqualTo(rows);
    assertThat(
            DuckDb.query(
                folder, "SELECT arcs::VARCHAR FROM results WHERE session < 3 ORDER BY session"))
        .containsExactly("[]", null, "[{'from': 007, 'to': São 0}, {'from': 007, 'to': São 1}]");
  }

  @Test
  void showsNothingOfAnAttemptThatIsNotPublished() {
    TaskOutput winner = spool(IntStream.range(0, 3_000).mapToObj(ResultPublisherTest::row));
    TaskOutput zombie = spool(IntStream.range(0, 3_000).mapToObj(ResultPublisherTest::row));
    assertThat(zombie.stagedFiles()).isNotEmpty();
    assertThat(DuckDb.rows(folder)).isEmpty();

    publisher.publish(winner);
    publisher.flush();

    assertThat(DuckDb.rows(folder)).hasSize(3_000).doesNotHaveDuplicates();
  }

  @Test
  void joinsTheRowsOfManySmallTasksInOneFile() {
    for (int i = 0; i < 50; i++) {
      publisher.publish(spool(Stream.of(row(7 * i))));
    }
    publisher.flush();

    assertThat(storage.list(OutputFolder.RESULTS)).hasSize(2).contains(ResultPublisher.SCHEMA_FILE);
    assertThat(DuckDb.rows(folder)).hasSize(50);
  }

  @Test
  void streamsALargeFileInSeveralRowGroups() {
    int rows = 16_000;
    Random random = new Random(1);
    SolveTask task = new SolveTask(new Jobs(folder).grid().combinations().get(0), 0, "dsh");
    publisher.publish(
        spool(
            Stream.<SweepRow>generate(() -> new SingleSessions().errorRow(task, noise(random)))
                .limit(rows)));

    String groups = "SELECT max(row_group_id) FROM parquet_metadata('%s/results/failed-*')";
    assertThat(DuckDb.query(folder, groups.formatted(folder))).doesNotContain("0");
    assertThat(DuckDb.query(folder, "SELECT count(DISTINCT message) FROM results"))
        .containsExactly("" + rows);
  }

  /** Text that takes 2 kB and hardly compresses. */
  private static String noise(Random random) {
    return new String(random.ints(900, 0x10000, 0x10ffff).toArray(), 0, 900).substring(0, 1000);
  }

  private TaskOutput spool(Stream<? extends SweepRow> rows) {
    try (RowSpool spool = publisher.stagingArea().open(storage.settings())) {
      rows.forEach(spool);
      return spool.finish();
    }
  }

  private Dataset<Row> spark() {
    return SharedSpark.session()
        .read()
        .schema(RowDataset.columns(new SingleSessions().table()))
        .parquet(folder + "/results");
  }
}
