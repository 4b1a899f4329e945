package io.twinlight.spark.sweep;

import io.twinlight.job.Grid;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.output.RowSpool;
import io.twinlight.output.StagingArea;
import io.twinlight.output.provenance.Machine;
import io.twinlight.spark.CompressionCheck;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.WarmUp;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.apache.spark.util.SerializableConfiguration;
import scala.Function2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;

/** What an executor does with a batch. */
record BatchTask(
    Broadcast<byte[]> grid,
    Broadcast<SerializableConfiguration> hadoop,
    StagingArea staging,
    Duration timeBox)
    implements Function2<TaskContext, Iterator<byte[]>, byte[]>, Serializable {

  /**
   * Runs a batch as a Spark job, and waits for it. With {@code map} and {@code collect}, Spark
   * would parse the byte code around its own lambdas each time, which doubles the cost of a job.
   */
  BatchResult runOn(JavaSparkContext spark, Batch batch) {
    RDD<byte[]> single = spark.parallelize(List.of(SweepCodec.encode(batch)), 1).rdd();
    ClassTag<byte[]> type = ClassTag.apply(byte[].class);
    return SweepCodec.decode(
        ((byte[][]) spark.sc().runJob(single, this, type))[0], BatchResult.class);
  }

  @Override
  public byte[] apply(TaskContext context, Iterator<byte[]> partition) {
    return SweepCodec.encode(solve(context, SweepCodec.decode(partition.next(), Batch.class)));
  }

  private BatchResult solve(TaskContext context, Batch batch) {
    Grid job = SweepCodec.grid(grid.value());
    // Tried here, since a child JVM's failure would pass for a crash of the method.
    CompressionCheck.run();
    MethodCatalogue catalogue =
        job.catalogue(MethodCatalogue.of(Thread.currentThread().getContextClassLoader()));
    catalogue.loadNativeCode(List.of(batch.method()));
    catalogue.provider(batch.method()).requireUsableHere();

    BooleanSupplier cancelled = context::isInterrupted;
    // An earlier attempt may have taken its executor with it.
    boolean isolated = batch.suspect() || context.attemptNumber() > 0;
    BatchEffortCounter tally = new BatchEffortCounter(batch);
    try (RowSpool spool = staging.open(hadoop.value().value())) {
      RowSink sink =
          new RowSink() {
            @Override
            public void accept(SweepRow row, long nanos) {
              spool.accept(row);
              tally.addRow(nanos);
            }

            @Override
            public void log(DetailRow step) {
              spool.log(step);
            }
          };
      boolean crashed = false;
      if (isolated) {
        crashed = IsolatedBatchRunner.work(job, batch, timeBox, sink, cancelled);
      } else {
        TimeBoxedBatchRunner.work(job, batch, timeBox, WarmUp.FULL, sink, cancelled);
      }
      if (cancelled.getAsBoolean()) {
        throw new TaskKilledException("the sweep was stopped");
      }
      return new BatchResult(spool.finish(), tally.efforts(), isolated, crashed, Machine.current());
    }
  }
}
