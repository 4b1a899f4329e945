package io.twinlight.kind;

import io.twinlight.contrast.Measure;
import io.twinlight.job.Grid;
import io.twinlight.job.JobKind;
import io.twinlight.job.JobKinds;
import io.twinlight.method.Status;
import io.twinlight.output.FolderKind;
import io.twinlight.output.OutputFolder;
import io.twinlight.query.RowEngine;
import io.twinlight.query.RowRules;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.Trial;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One kind of job, such as single sessions or traffic. The machinery reads its job file, multiplies
 * its axes, batches, guards and publishes its work, and resumes, merges, compares and reports its
 * folders, without knowing which kind it has.
 *
 * <p>The contract has three parts, each in the package that asks for it: {@link JobKind} for keys
 * and axes, {@link FolderKind} for rows and files, and this one for work and conclusions. A kind is
 * listed in {@code META-INF/services/io.twinlight.job.JobKind}.
 */
public interface Kind<R extends SweepRow> extends FolderKind<R> {
  /**
   * What makes a task's row.
   *
   * @param log takes the steps of a job that keeps them
   */
  Trial<R> trial(SolveTask task, Consumer<DetailRow> log);

  /** The job with the further units that the rows of a folder, which has all, call for. */
  default Grid grown(OutputFolder complete) {
    return complete.grid();
  }

  RowRules<R> rules();

  /** The figures of a row by which its settings are contrasted. */
  List<Measure<R>> measures();

  Conclusions conclude(OutputFolder folder, RowEngine engine);

  /** Empty if its folders keep no designs to audit. */
  default Optional<StoredDesign.Source<R>> designs() {
    return Optional.empty();
  }

  /** Its own commands, as picocli takes them. Each closes the engines that it asks for. */
  default List<Object> commands(Supplier<RowEngine> engines) {
    return List.of();
  }

  /** The row of a task that could not be run, such as one that crashes its JVM. */
  default R errorRow(SolveTask task, String message) {
    return trial(task, step -> {}).failed(Status.ERROR, 0, message);
  }

  static Kind<?> of(Grid grid) {
    return (Kind<?>) grid.kind();
  }

  static Stream<Kind<?>> all() {
    return JobKinds.all().stream().map(kind -> (Kind<?>) kind);
  }
}
