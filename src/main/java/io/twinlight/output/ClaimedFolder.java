package io.twinlight.output;

import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageList;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.output.provenance.Machine;
import io.twinlight.output.provenance.Provenance;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.UnitNames;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * An output folder that this driver alone may change, until it closes it. A run goes through {@link
 * #claim}, {@link #begin}, the {@link #publisher} and {@link #end}, and may die anywhere between.
 */
public final class ClaimedFolder implements AutoCloseable {
  private final FolderStorage storage;

  private final Mode mode;
  private final FolderClaim claim;
  private final ResultPublisher publisher;
  private final ExpectedEnd expectedEnd;
  private Grid grid;
  private volatile @Nullable RunRecord record;
  private @Nullable OutputFolder atStart;
  private boolean closed;

  /** What becomes of the rows that are in the folder. */
  public enum Mode {
    /** All are kept. */
    RESUME,
    /**
     * Those with the status {@code error} or {@code timeout} are deleted, and under a higher time
     * limit all that were cut short.
     */
    RETRY_FAILED,
    /** All are deleted. */
    OVERWRITE
  }

  private ClaimedFolder(FolderStorage storage, Grid grid, Mode mode) {
    this.storage = storage;
    this.grid = grid;
    this.mode = mode;
    claim = FolderClaim.take(storage, FolderClaim.PATIENCE);
    publisher = new ResultPublisher(storage, claim, FolderKind.of(grid));
    expectedEnd = new ExpectedEnd(storage, claim.folder());
  }

  /** Claims the folder for the job, or refuses with the reason. No result is touched yet. */
  public static ClaimedFolder claim(String folder, Configuration hadoop, Grid grid, Mode mode) {
    FolderStorage storage = FolderStorage.at(folder, hadoop);
    try {
      ResumptionCheck.check(storage, grid, mode);
      return new ClaimedFolder(storage, grid, mode);
    } catch (UncheckedIOException e) {
      throw new BadInputException(e.getMessage() + ". Choose another --out.", e);
    }
  }

  /** As {@link #begin(Provenance, Consumer)}, in silence. */
  public void begin(Provenance provenance) {
    begin(provenance, note -> {});
  }

  /**
   * Deletes the rows that the mode gives up, gives the others the columns of this release, and
   * records the job and the start of this run. A folder that is refused stays as it was.
   *
   * @param notes is told of a step that may take long
   */
  public void begin(Provenance provenance, Consumer<String> notes) {
    claim.confirm();
    // Checked again, since another run may have ended while we waited for the claim.
    Optional<RunRecord> earlier = ResumptionCheck.check(storage, grid, mode);
    if (mode != Mode.OVERWRITE) {
      grid = ResumptionCheck.continued(storage, earlier, grid);
    }
    RowInventory kept = prepareRows(earlier, notes);
    RunRecord started =
        RunRecord.starting(
            grid, provenance, mode == Mode.OVERWRITE ? Optional.empty() : earlier, kept);
    record = started;
    started.write(storage);
    publisher.publishSchema(kept.rowCount() == 0);
    DetailLogs.keptBy(storage, grid).ifPresent(publisher::publishSchema);
    atStart = new OutputFolder(storage, started, grid, () -> kept);
  }

  /** Returns the rows that stay. */
  private RowInventory prepareRows(Optional<RunRecord> earlier, Consumer<String> notes) {
    List<String> doomed =
        storage.list(OutputFolder.RESULTS).stream()
            .map(name -> OutputFolder.RESULTS + "/" + name)
            .filter(this::givesUp)
            .toList();
    Optional<Grid> recorded =
        earlier.filter(old -> mode != Mode.OVERWRITE).map(old -> old.grid(storage));
    RowInventory rest =
        mode == Mode.OVERWRITE
            ? requireNoRowsBut(doomed)
            : rowsToKeep(recorded.orElse(grid), doomed);
    CutShortRows cutShort = CutShortRows.toRedo(storage, earlier, grid, rest);
    UnitNames names = UnitNames.changedSince(recorded.stream().toList(), grid);
    Map<String, Combination> measured = recorded.map(grid::newlyMeasuredSince).orElse(Map.of());
    boolean changesRows = cutShort.count() > 0 || !names.isEmpty() || !measured.isEmpty();
    new DerivedFiles(storage, grid).keepList();
    if (!doomed.isEmpty() || changesRows || mode == Mode.OVERWRITE) {
      earlier.ifPresent(old -> old.unfinished().write(storage));
      deleteDerivedFiles();
      doomed.forEach(storage::deleteFile);
    }
    migrate(FolderKind.of(grid).table(), rest.filesOfEarlierReleases(), notes);

    update(rest.jobFiles(), FolderKind.of(grid), names, measured, notes);
    cutShort.delete(claim); // Before the record has the higher limit, or a crash would hide them.
    boolean rewritten = changesRows || !rest.filesOfEarlierReleases().isEmpty();
    RowInventory kept = rewritten ? RowInventory.of(storage, new ResultFiles(storage, grid)) : rest;
    if (earlier.isPresent() || ResumptionCheck.hasOurResults(storage)) {
      prepareLogs(earlier, kept, notes);
    }
    return kept;
  }

  /** The folder may have held another kind of job, whose logs go with its rows. */
  private void prepareLogs(Optional<RunRecord> earlier, RowInventory kept, Consumer<String> notes) {
    for (DetailLogs logs :
        FolderKind.all().flatMap(kind -> DetailLogs.of(storage, kind).stream()).toList()) {
      if (storage.exists(logs.folder())) {
        logs.deleteThoseWithoutRows(earlier.flatMap(this::readableJob), kept);
        if (mode == Mode.OVERWRITE) {
          logs.deleteSchema();
        }
      }
    }
    DetailLogs.keptBy(storage, grid)
        .ifPresent(logs -> migrate(logs.table(), logs.filesOfEarlierReleases(), notes));
  }

  private Optional<Grid> readableJob(RunRecord earlier) {
    try {
      return Optional.of(earlier.grid(storage));
    } catch (BadInputException damaged) { // Only --overwrite gets this far with such a record.
      return Optional.empty();
    }
  }

  private void migrate(RowTable<?> table, List<String> files, Consumer<String> notes) {
    if (!files.isEmpty() && mode != Mode.OVERWRITE) {
      notes.accept("Adding this release's columns to the files in " + storage + ".");
      new ColumnMigration(storage, table).migrate(files, claim);
    }
  }

  /** Before the record has the new job, so that the next run repeats what a crash cuts short. */
  private <R extends SweepRow> void update(
      List<String> files,
      FolderKind<R> kind,
      UnitNames names,
      Map<String, Combination> measured,
      Consumer<String> notes) {
    if (files.isEmpty() || (names.isEmpty() && measured.isEmpty())) {
      return;
    }
    if (!names.isEmpty()) {
      notes.accept(
          "Giving the rows in %s the new names of their %ss.".formatted(storage, kind.unit()));
    }
    UnaryOperator<R> change =
        row -> {
          Combination combination = measured.get(row.combinationId());
          return kind.renamed(combination == null ? row : kind.measured(row, combination), names);
        };
    new ColumnMigration(storage, kind.table()).rewrite(files, kind.table(), change, claim);
  }

  private boolean givesUp(String resultFile) {
    return (mode != Mode.RESUME && ResultFileKind.FAILED.includes(resultFile))
        || (mode == Mode.OVERWRITE && ResultFileKind.SETTLED.includes(resultFile));
  }

  /** Holds the rows to the recorded job, so that a job which grows adopts none from elsewhere. */
  private RowInventory rowsToKeep(Grid recorded, List<String> doomed) {
    ResultFiles files = new ResultFiles(storage, recorded);
    RowInventory all = RowInventory.of(storage, files);
    all.requireNoForeignRows();
    files.exclude(doomed);
    return doomed.isEmpty() ? all : RowInventory.of(storage, files);
  }

  /** Files that a user has named are not ours to delete, and their rows must not pass for new. */
  private RowInventory requireNoRowsBut(List<String> doomed) {
    ResultFiles files = new ResultFiles(storage, grid);
    files.exclude(doomed);
    RowInventory rest = RowInventory.of(storage, files);
    rest.requireNoForeignRows();
    if (!rest.jobFiles().isEmpty()) {
      throw new BadInputException(
          "%s holds rows in files that Twinlight did not name and will not delete:%s\nMove these files out of results/."
              .formatted(storage, MessageList.of(rest.jobFiles())));
    }
    return rest;
  }

  /** The folder with the rows that this run found and kept. */
  public OutputFolder atStart() {
    return Objects.requireNonNull(atStart, "the run has not begun");
  }

  /** The code other than this run's that wrote rows here, such as "another version of my.jar". */
  public List<String> otherCode() {
    return atStart().inventory().methods().isEmpty() ? List.of() : begun().codeChanges();
  }

  /** Deletes the summary and the report, before new rows make them wrong. */
  public void deleteDerivedFiles() {
    new DerivedFiles(storage, grid).deleteAll();
  }

  public ResultPublisher publisher() {
    return publisher;
  }

  /**
   * Records the job with more units of work, or a search's answer, before any row rests on them.
   */
  public void growTo(Grid larger) {
    claim.confirm();
    grid = larger;
    begun().growTo(larger, atStart().inventory());
    begun().write(storage);
  }

  /** Records that this run is a merge of these folders. Call it before it publishes their rows. */
  void recordParts(List<OutputFolder> parts) {
    begun().mergeOf(parts);
    begun().write(storage);
  }

  /** Leaves the sweep's estimate where {@code status} finds it. */
  public void expectEndIn(Duration timeLeft) {
    expectedEnd.update(timeLeft);
  }

  /** Leaves a note, in place of the last, for the next run to find if this driver dies. */
  public void leaveNote(String note) {
    claim.leaveNote(note);
  }

  /** The last notes of drivers that died on this folder. */
  public List<String> notesOfTheDead() {
    return mode == Mode.OVERWRITE ? List.of() : claim.notesOfTheDead();
  }

  /** Records the end of this run, and whether the folder now has every row of its assigned work. */
  public void end(boolean finished, Collection<Machine> executors) {
    claim.confirm();
    if (finished && publisher.published() > 0) {
      deleteDerivedFiles(); // A report that was asked for meanwhile lacks rows.
    }
    begun().end(finished, publisher.published(), executors);
    begun().write(storage);
  }

  /** The folder as readers see it. */
  public OutputFolder contents() {
    return new OutputFolder(storage, begun(), grid);
  }

  public boolean hasBegun() {
    return record != null;
  }

  private RunRecord begun() {
    return Objects.requireNonNull(record, "the run has not begun");
  }

  /** Gives up the claim. Any thread may call this, any number of times. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      claim.close();
    }
  }

  /** The folder as the user named it. */
  @Override
  public String toString() {
    return storage.toString();
  }
}
