package io.twinlight.output;

import com.fasterxml.jackson.databind.JsonNode;
import io.twinlight.input.BadInputException;
import io.twinlight.job.Grid;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.DataSource;

/** The output folder of a sweep, which may be finished, interrupted or still running. */
public final class OutputFolder {
  static final String RESULTS = "results";

  private final Storage storage;
  private final RunRecord record;
  private final Grid grid;
  private final DerivedFiles derived;

  OutputFolder(Storage storage, RunRecord record, Grid grid) {
    this.storage = storage;
    this.record = record;
    this.grid = grid;
    derived = new DerivedFiles(storage);
  }

  /** Opens the folder at a path or URL. This does not start Spark. */
  public static OutputFolder open(String folder) {
    Storage storage = Storage.at(folder, Spark.hadoopSettings(Map.of()));
    try {
      RunRecord record = RunRecord.read(storage).orElseThrow(() -> notAnOutputFolder(storage));
      return new OutputFolder(storage, record, record.grid(storage));
    } catch (UncheckedIOException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static BadInputException notAnOutputFolder(Storage storage) {
    return new BadInputException(
        storage
            + (storage.exists("") ? " has no " + RunRecord.FILE : " does not exist")
            + ". Name a folder that 'twinlight run' wrote, such as out/paper.");
  }

  /** The resolved job, with its networks and sessions. */
  public Grid grid() {
    return grid;
  }

  /** Whether every row of the job was there when the folder was opened. */
  public boolean finished() {
    return record.finished();
  }

  /** The whole of {@code run.json}. */
  public JsonNode runJson() {
    return record.json();
  }

  /**
   * The rows that are published at this moment, with the columns of {@link ResultSchema}. The
   * session gets as many shuffle partitions as sorting them needs.
   */
  public Dataset<Row> rows(SparkSession spark) {
    Spark.makeRoomToSort(spark, grid.rowCount());
    if (!storage.exists(RESULTS)) {
      return spark.createDataFrame(List.<Row>of(), ResultSchema.columns());
    }
    return spark
        .read()
        .option(DataSource.GLOB_PATHS_KEY(), false) // A folder's name may hold '[' or '*'.
        .schema(ResultSchema.columns())
        .parquet(storage.path(RESULTS).toString());
  }

  /**
   * Writes a file that is derived from the rows, such as {@code figures/gap.svg}. It appears whole,
   * and a run that changes the rows deletes it.
   */
  public void write(String name, byte[] content) {
    derived.write(name, content);
  }

  /** The folder as the user named it. */
  @Override
  public String toString() {
    return storage.toString();
  }
}
