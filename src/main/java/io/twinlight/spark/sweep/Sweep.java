package io.twinlight.spark.sweep;

import com.google.common.base.Stopwatch;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.kind.Kind;
import io.twinlight.output.ClaimedFolder;
import io.twinlight.output.ResultPublisher;
import io.twinlight.output.TaskOutput;
import io.twinlight.output.provenance.Machine;
import io.twinlight.placement.PlacementSearch;
import io.twinlight.problem.Splitters;
import io.twinlight.spark.SparkRuntime;
import io.twinlight.trial.AssignedWork;
import io.twinlight.trial.SweepRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** One run of a job: it solves the rows that the output folder lacks, and publishes them. */
public final class Sweep {
  private static final Duration TICK = Duration.ofMillis(100);
  private static final Duration WAIT_FOR_EXECUTORS = Duration.ofSeconds(30);

  private final JavaSparkContext spark;
  private final ClaimedFolder folder;
  private final ResultPublisher publisher;

  private final Backlog backlog;
  private final SweepProgress progress;
  private final List<Batch> underWay = new ArrayList<>();
  private final Set<Machine> executors = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Stopwatch age = Stopwatch.createStarted();
  private AssignedWork work;
  private boolean finished;

  private Sweep(SparkContext context, ClaimedFolder folder, SweepProgress progress) {
    this.folder = folder;
    this.progress = progress;
    spark = JavaSparkContext.fromSparkContext(context);
    publisher = folder.publisher();
    work = folder.atStart().assignedWork();
    backlog = new Backlog(MissingRows.in(work, folder.atStart().inventory()));
    backlog.suspect(RunningBatchJournal.ofTheDead(folder));
  }

  /**
   * Runs the job of a folder that has {@linkplain ClaimedFolder#begin begun}. However this ends,
   * the rows of all finished batches are published if the file system allows it.
   *
   * @param stop polled several times a second; once it is true the solvers are stopped
   * @return whether the folder now has every row of its job, or of its shard
   */
  public static boolean run(
      SparkRuntime spark, ClaimedFolder folder, SweepProgress progress, BooleanSupplier stop) {
    return new Sweep(spark.context(), folder, progress).run(stop);
  }

  private boolean run(BooleanSupplier stop) {
    try (Conclusion conclusion = this::conclude) {
      if (!placeSplitters(stop)) {
        return false;
      }
      finishOrGrow();
      progress.started(work.rowCount() - backlog.unsolvedRows(), work.rowCount());
      if (!finished) {
        for (String code : folder.otherCode()) {
          progress.warn(
              folder + " has rows from " + code + ". --overwrite would solve them again.");
        }
        folder.deleteDerivedFiles();
        do {
          solve(stop);
          publisher.flush();
          if (finishOrGrow()) {
            progress.grew(work.rowCount());
          }
        } while (backlog.hasWaitingRows()
            && !stop.getAsBoolean()
            && !Thread.currentThread().isInterrupted());
      }
    }
    return finished;
  }

  /**
   * Runs the searches that no earlier run has, and records each answer. False if it was stopped.
   */
  private boolean placeSplitters(BooleanSupplier stop) {
    List<Combination> searches =
        work.grid().searches().stream().filter(each -> each.setting().awaitsSearch()).toList();
    if (searches.isEmpty()) {
      return true;
    }
    IntConsumer roundsDone = progress.startSearches(searches.size() * PlacementSearch.MOST_ROUNDS);
    Broadcast<byte[]> grid = spark.broadcast(SweepCodec.encode(work.grid()));
    try {
      for (Combination each : searches) {
        spark.setJobDescription("Place the splitters: " + each.describeSearch());
        Splitters chosen =
            PlacementSearch.run(
                each.placementSample(),
                each.setting().splitters().count(),
                new SparkPlacementWorkers(spark, grid, each.id(), stop),
                roundsDone);
        growTo(work.grid().placed(Map.of(each.searchId().orElseThrow(), chosen)));
      }
      return true;
    } catch (CancellationException stopped) {
      return false;
    }
  }

  /** Once every row is published, a job is finished or gains units. True if it gains. */
  private boolean finishOrGrow() {
    if (folder.atStart().inventory().rowCount() + publisher.published() < work.rowCount()) {
      return false;
    }
    Grid larger = Kind.of(work.grid()).grown(folder.contents());
    finished = larger.rowCount() == work.grid().rowCount();
    if (!finished) {
      growTo(larger);
    }
    return !finished;
  }

  private void growTo(Grid larger) {
    folder.growTo(larger);
    for (int i = 0; i < larger.combinations().size(); i++) {
      Combination before = work.grid().combinations().get(i);
      long count = larger.combinations().get(i).size();
      if (count > before.size()) {
        backlog.add(new UnitRange(before.id(), before.size(), count));
      }
    }
    work = new AssignedWork(larger);
  }

  /** A last step whose failure must not hide an earlier one, as it would in {@code finally}. */
  private interface Conclusion extends AutoCloseable {
    @Override
    void close();
  }

  private void conclude() {
    work.grid().external().endProcesses();
    publisher.flush();
    folder.end(finished, executors);
  }

  private void solve(BooleanSupplier stop) {
    try (BatchDispatcher dispatcher = new BatchDispatcher(spark, work.grid(), publisher)) {
      while (!stop.getAsBoolean() && (backlog.hasWaitingRows() || !underWay.isEmpty())) {
        fillSlots(dispatcher);
        dispatcher.await(TICK).ifPresent(ending -> settle(ending, dispatcher.cores()));
        publisher.flushIfDue();
        warnIfWithoutExecutors();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void fillSlots(BatchDispatcher dispatcher) {
    int slots = dispatcher.slots();
    List<Backlog.Assignment> assignments = new ArrayList<>();
    while (underWay.size() < slots && mayStartBatch()) {
      Backlog.Assignment next = backlog.next(age.elapsed(), slots);
      assignments.add(next);
      underWay.add(next.batch());
    }
    if (spark.isLocal() && !assignments.isEmpty()) {
      RunningBatchJournal.write(folder, underWay);
    }
    assignments.forEach(dispatcher::start);
  }

  /** An embedded driver must outlive the suspects of its predecessor, or it learns nothing. */
  private boolean mayStartBatch() {
    return backlog.hasWaitingRows() && !(spark.isLocal() && backlog.awaitsVerdict(underWay));
  }

  private void settle(BatchDispatcher.Ending ending, int cores) {
    Batch batch = ending.batch();
    underWay.remove(batch);
    if (ending instanceof BatchDispatcher.Failed failed) {
      throw failed.cause();
    } else if (ending instanceof BatchDispatcher.Solved solved) {
      executors.add(solved.result().machine());
      book(batch, solved.result());
    } else if (batch.size() > 1 || !batch.suspect()) {
      backlog.split(batch);
    } else {
      giveUp(batch);
    }
    Duration timeLeft = Duration.ofMillis((long) (backlog.unsolvedNanos() / cores / 1e6));
    folder.expectEndIn(timeLeft);
    progress.advanced(work.rowCount() - backlog.unsolvedRows(), timeLeft);
  }

  private void book(Batch batch, BatchResult result) {
    backlog.settle(batch, result);
    if (result.crashed()) {
      warnOnce(batch.method() + " crashed a JVM, so it now solves in JVMs of its own.");
    }
  }

  /** For a row that kills executors even from a JVM of its own, as by taking all their memory. */
  private void giveUp(Batch single) {
    Grid grid = work.grid();
    SweepRow row =
        Kind.of(grid).errorRow(single.tasks(grid).next(), "every attempt lost its executor");
    TaskOutput parcel = new TaskOutput(List.of(), 0, List.of(row));
    publisher.publish(parcel);
    List<BatchResult.Effort> effort = List.of(new BatchResult.Effort(1, 0));
    book(single, new BatchResult(parcel, effort, true, true, Machine.current()));
  }

  private void warnIfWithoutExecutors() {
    if (executors.isEmpty()
        && !spark.isLocal()
        && age.elapsed().compareTo(WAIT_FOR_EXECUTORS) > 0
        && spark.sc().statusTracker().getExecutorInfos().length <= 1) { // The driver is one.
      warnOnce(
          "still waiting for an executor. Check that the cluster has free cores, and as much"
              + " memory as spark.executor.memory asks for.");
    }
  }

  private void warnOnce(String message) {
    if (warnings.add(message)) {
      progress.warn(message);
    }
  }
}
