package io.twinlight.output;

import io.twinlight.input.BadInputException;
import io.twinlight.job.Grid;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * An output folder that this driver alone may change, until it closes it. A run goes through {@link
 * #claim}, {@link #begin}, the {@link #publisher} and {@link #end}, and may die anywhere between.
 */
public final class ClaimedFolder implements AutoCloseable {
  private final Storage storage;
  private final Grid grid;
  private final Mode mode;
  private final Claim claim;
  private final Publisher publisher;
  private volatile @Nullable RunRecord record;
  private boolean closed;

  /** What becomes of the rows that are in the folder. */
  public enum Mode {
    /** All are kept. */
    RESUME,
    /** Those with the status {@code error} or {@code timeout} are deleted. */
    RETRY_FAILED,
    /** All are deleted. */
    OVERWRITE
  }

  private ClaimedFolder(Storage storage, Grid grid, Mode mode) {
    this.storage = storage;
    this.grid = grid;
    this.mode = mode;
    claim = Claim.take(storage, Claim.PATIENCE);
    publisher = new Publisher(storage, claim);
  }

  /** Claims the folder for the job, or refuses with the reason. No result is touched yet. */
  public static ClaimedFolder claim(String folder, Configuration hadoop, Grid grid, Mode mode) {
    Storage storage = Storage.at(folder, hadoop);
    try {
      Resumption.check(storage, grid, mode == Mode.OVERWRITE);
      return new ClaimedFolder(storage, grid, mode);
    } catch (UncheckedIOException e) {
      throw new BadInputException(e.getMessage() + ". Choose another --out.", e);
    }
  }

  /** Deletes the rows that the mode gives up, and records the job and the start of this run. */
  public void begin(Provenance provenance) {
    claim.confirm();
    // Checked again, since another run may have ended while we waited for the claim.
    Optional<RunRecord> earlier = Resumption.check(storage, grid, mode == Mode.OVERWRITE);
    List<String> doomed =
        storage.list(OutputFolder.RESULTS).stream().filter(this::givesUp).toList();
    if (!doomed.isEmpty() || mode == Mode.OVERWRITE) {
      earlier.ifPresent(old -> old.unfinished().write(storage));
      deleteDerivedFiles();
      doomed.forEach(name -> storage.deleteFile(OutputFolder.RESULTS + "/" + name));
    }
    record =
        RunRecord.starting(grid, provenance, mode == Mode.OVERWRITE ? Optional.empty() : earlier);
    record.write(storage);
    publisher.publishSchema();
  }

  private boolean givesUp(String resultFile) {
    return (mode != Mode.RESUME && RowKind.FAILED.includes(resultFile))
        || (mode == Mode.OVERWRITE && RowKind.SETTLED.includes(resultFile));
  }

  /** Whether any row is published. If not, there is no need to read them. */
  public boolean hasRows() {
    return !List.of(Publisher.SCHEMA_FILE).containsAll(storage.list(OutputFolder.RESULTS));
  }

  /** The code other than this run's that wrote rows here, such as "another version of my.jar". */
  public List<String> otherCode() {
    return hasRows() ? begun().codeChanges() : List.of();
  }

  /** Deletes the summary and the report, before new rows make them wrong. */
  public void deleteDerivedFiles() {
    new DerivedFiles(storage).deleteAll();
  }

  public Publisher publisher() {
    return publisher;
  }

  /** Leaves a note, in place of the last, for the next run to find if this driver dies. */
  public void leaveNote(String note) {
    claim.leaveNote(note);
  }

  /** The last notes of drivers that died on this folder. */
  public List<String> notesOfTheDead() {
    return mode == Mode.OVERWRITE ? List.of() : claim.notesOfTheDead();
  }

  /** Records the end of this run, and whether the folder now has every row of the job. */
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
