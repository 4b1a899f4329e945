package io.twinlight.spark.sweep;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import com.google.common.util.concurrent.Uninterruptibles;
import io.twinlight.placement.PlacementSearch;
import io.twinlight.placement.ProbedSession;
import io.twinlight.placement.SessionExplorer;
import io.twinlight.problem.Instance;
import io.twinlight.spark.SparkFailure;
import io.twinlight.spark.SparkRuntime;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** Runs each round of a search for splitters as one Spark job. */
final class SparkPlacementWorkers implements PlacementSearch.Workers {
  /** Sessions differ in their effort, and several tasks for each core even that out. */
  private static final int TASKS_PER_SLOT = 4;

  private static final Duration TICK = Duration.ofMillis(100);

  private final JavaSparkContext spark;
  private final Broadcast<byte[]> grid;
  private final String combinationId;
  private final BooleanSupplier stop;

  /** The sessions of one task. */
  record Share(List<ProbedSession> sessions, BitSet splitters) {}

  private record ExploringTask(Broadcast<byte[]> grid, String combinationId)
      implements Function<byte[], byte[]> {
    @Override
    public byte[] call(byte[] encoded) {
      Share share = SweepCodec.decode(encoded, Share.class);
      List<Instance> sample =
          SweepCodec.grid(grid.value()).combination(combinationId).orElseThrow().placementSample();
      List<ProbedSession> explored =
          share.sessions.stream()
              .map(each -> SessionExplorer.explore(sample.get(each.index()), each, share.splitters))
              .toList();
      return SweepCodec.encode(new Share(explored, share.splitters));
    }
  }

  /** Once {@code stop} is true, a round ends in a {@link CancellationException}. */
  SparkPlacementWorkers(
      JavaSparkContext spark, Broadcast<byte[]> grid, String combinationId, BooleanSupplier stop) {
    this.spark = spark;
    this.grid = grid;
    this.combinationId = combinationId;
    this.stop = stop;
  }

  @Override
  public List<ProbedSession> explore(List<ProbedSession> sessions, BitSet splitters) {
    int tasks = TASKS_PER_SLOT * Math.max(2, SparkRuntime.taskSlots(spark.sc()));
    List<byte[]> shares =
        Lists.partition(sessions, IntMath.divide(sessions.size(), tasks, RoundingMode.CEILING))
            .stream()
            .map(some -> SweepCodec.encode(new Share(some, splitters)))
            .toList();
    return await(
            spark
                .parallelize(shares, shares.size())
                .map(new ExploringTask(grid, combinationId))
                .collectAsync())
        .stream()
        .flatMap(encoded -> SweepCodec.decode(encoded, Share.class).sessions.stream())
        .toList();
  }

  private List<byte[]> await(Future<List<byte[]>> round) {
    while (!stop.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      try {
        return Uninterruptibles.getUninterruptibly(round, TICK);
      } catch (TimeoutException expected) {
        // The round is still running.
      } catch (ExecutionException e) {
        throw SparkFailure.explain(Objects.requireNonNullElse(e.getCause(), e));
      }
    }
    round.cancel(true);
    throw new CancellationException("the search was stopped");
  }
}
