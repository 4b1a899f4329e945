package io.twinlight.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import io.twinlight.input.BadInputException;
import io.twinlight.job.Baseline;
import io.twinlight.job.Grid;
import io.twinlight.output.parquet.ResultRowReader;
import io.twinlight.output.provenance.MethodCorrection;
import io.twinlight.output.provenance.Revisions;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.output.storage.HadoopSettings;
import io.twinlight.trial.AssignedWork;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;

/** The output folder of a sweep, which may be finished, interrupted or still running. */
public final class OutputFolder {
  static final String RESULTS = FolderEntry.RESULTS.fileName();

  private final FolderStorage storage;
  private final RunRecord record;
  private final Grid grid;
  private final Supplier<AssignedWork> assignedWork;
  private final DerivedFiles derived;
  private final Supplier<RowInventory> inventory;

  OutputFolder(FolderStorage storage, RunRecord record, Grid grid) {
    this(storage, record, grid, () -> RowInventory.of(storage, new ResultFiles(storage, grid)));
  }

  OutputFolder(
      FolderStorage storage, RunRecord record, Grid grid, Supplier<RowInventory> inventory) {
    this.inventory = Suppliers.memoize(inventory::get);
    this.storage = storage;
    this.record = record;
    this.grid = grid;
    assignedWork = Suppliers.memoize(() -> new AssignedWork(grid));
    derived = new DerivedFiles(storage, grid);
  }

  /** Opens the folder at a path or URL. This does not start Spark. */
  public static OutputFolder open(String folder) {
    return open(folder, HadoopSettings.of(Map.of()));
  }

  public static OutputFolder open(String folder, Configuration hadoop) {
    FolderStorage storage = FolderStorage.at(folder, hadoop);
    try {
      RunRecord record = RunRecord.read(storage).orElseThrow(() -> notAnOutputFolder(storage));
      return new OutputFolder(storage, record, record.grid(storage));
    } catch (UncheckedIOException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static BadInputException notAnOutputFolder(FolderStorage storage) {
    return new BadInputException(
        storage
            + (storage.exists("") ? " has no " + RunRecord.FILE : " does not exist")
            + ". Name a folder that 'twinlight run' wrote, such as out/paper.");
  }

  /** The resolved job, with its networks and sessions. */
  public Grid grid() {
    return grid;
  }

  /** This folder, read as if its job had named these bases. */
  public OutputFolder with(Baseline bases) {
    return new OutputFolder(storage, record, grid.with(bases), inventory);
  }

  /** What this folder has to solve of it. */
  public AssignedWork assignedWork() {
    return assignedWork.get();
  }

  /** Whether every row of its {@link #assignedWork} was there when the folder was opened. */
  boolean finishedItsWork() {
    return record.finishedItsWork();
  }

  /** Whether every row of the whole job was there when the folder was opened. */
  public boolean finished() {
    return record.finished();
  }

  /** The processors of the machines that solved the rows, as far as they were recorded. */
  public SortedSet<String> hardware() {
    return record.hardware();
  }

  /** The revisions that its rows stem from, for each method that has rows. */
  public Map<String, Revisions> revisions() {
    return record.rowRevisions(inventory().methods());
  }

  /** The {@link #revisions} of all these folders together. */
  static Map<String, Revisions> revisionsIn(List<OutputFolder> folders) {
    Map<String, Revisions> all = new TreeMap<>();
    for (OutputFolder folder : folders) {
      folder.revisions().forEach((method, its) -> all.merge(method, its, Revisions::plus));
    }
    return all;
  }

  /** The methods that have rows from before their latest correction. */
  public List<String> outdatedMethods() {
    return MethodCorrection.dueFor(revisions()).stream().map(MethodCorrection::method).toList();
  }

  RunRecord record() {
    return record;
  }

  /** The whole of {@code run.json}. */
  public JsonNode runJson() {
    return record.json();
  }

  /**
   * The rows that were published when this was first asked.
   *
   * @throws BadInputException if a row is there twice, or a file is damaged
   */
  public RowInventory inventory() {
    return inventory.get();
  }

  /**
   * What a reader of the rows must be told: that they are a shard, files that are left out, and
   * rows that may be wrong or stem from different revisions.
   *
   * @throws BadInputException as {@link #inventory} does
   */
  public List<String> warnings() {
    return Stream.concat(warningOfShard().stream(), warningsOfRows().stream()).toList();
  }

  /** Whether it lacks only other shards' rows, which biases no figure. */
  public boolean isCompleteShard() {
    return !grid.shard().isWhole() && inventory().rowCount() >= assignedWork().rowCount();
  }

  private Optional<String> warningOfShard() {
    return grid.shard().isWhole()
        ? Optional.empty()
        : Optional.of(
            "%s holds only shard %s of its job, so its figures count the other shards' rows as missing. 'twinlight merge' joins the shards."
                .formatted(storage, grid.shard()));
  }

  List<String> warningsOfRows() {
    List<String> warnings = new ArrayList<>(inventory().warnings());
    inventory().warningOfMixedColumns().ifPresent(warnings::add);
    Map<String, Revisions> revisions = revisions();
    MethodCorrection.dueFor(revisions).forEach(each -> warnings.add(each.warning(storage)));
    Maps.filterValues(revisions, Revisions::areMixed)
        .forEach(
            (method, mixed) ->
                warnings.add(
                    "%s mixes %s of %s, whose results may differ. For rows of one revision, run the job with another --out, or with --overwrite. See \"Upgrading\" in docs/output.md."
                        .formatted(storage, mixed.words(), method)));
    warnings.addAll(FolderKind.of(grid).warnings(this));
    return warnings;
  }

  /** Whether a run from before a {@link FolderKind#revision} may have solved rows. */
  public boolean hasRowsFromBefore(int revision) {
    return record.hasRowsFromBefore(revision);
  }

  /** The {@linkplain DetailLogs#stem stems} of the logs that it has now. */
  public Set<String> logs() {
    return DetailLogs.of(storage, FolderKind.of(grid)).map(DetailLogs::stems).orElse(Set.of());
  }

  /** Reads all rows, so it is for a kind that has few. */
  public long countResultsWithoutLog(RowTable<? extends SweepRow> table) {
    List<SweepRow> rows = new ArrayList<>();
    forEachRow(table, rows::add); // First, as a run may be adding both.
    Set<String> logs = logs();
    return rows.stream()
        .filter(row -> row.isResult() && !logs.contains(DetailLogs.stem(row)))
        .count();
  }

  /** The steps that are logged beside a row, which are none if it has no log. */
  public <D extends DetailRow> List<D> logOf(SweepRow row, RowTable<D> table) {
    String name =
        DetailLogs.of(storage, FolderKind.of(grid)).orElseThrow().file(DetailLogs.stem(row));
    List<D> steps = new ArrayList<>();
    if (storage.exists(name)) {
      read(name, file -> file.forEach(table, steps::add));
    }
    return steps;
  }

  /** Reads the table's columns of every row in this JVM. */
  public <R> void forEachRow(RowTable<R> table, Consumer<R> action) {
    forEachFile(file -> file.forEach(table, action));
  }

  /** Reads the rows that have one of these values in a column of text, in this JVM. */
  public <R> List<R> rowsWhere(RowTable<R> table, String column, Set<String> values) {
    List<R> rows = new ArrayList<>();
    forEachFile(file -> file.forEachWhere(column, values, table, rows::add));
    return rows;
  }

  private interface FileAction {
    void read(ResultRowReader file) throws IOException;
  }

  private void forEachFile(FileAction action) {
    inventory().jobFiles().forEach(name -> read(name, action));
  }

  private void read(String name, FileAction action) {
    try {
      for (FileStatus file : storage.statuses(name)) {
        action.read(new ResultRowReader(storage, file));
      }
    } catch (IOException | RuntimeException e) { // Parquet reports most damage unchecked.
      throw ResultFiles.unreadable(storage.describe(name), e);
    }
  }

  public FolderStorage storage() {
    return storage;
  }

  /**
   * The URLs of the files and folders that hold the job's rows and no others. That is one folder
   * where possible, which is quicker to list than each of its files.
   *
   * @throws BadInputException as {@link #inventory} does
   */
  public List<String> rowLocations() {
    List<String> files = inventory().jobFiles();
    List<String> names = files.isEmpty() || inventory().leavesFilesOut() ? files : List.of(RESULTS);
    return names.stream().map(name -> storage.path(name).toString()).toList();
  }

  /** Refuses to go on if a user's file has the name of a table or of the page. */
  public void requireRoomForReport() {
    ResumptionCheck.requireRoom(storage, grid, "Move that away, and run 'twinlight report'.");
  }

  /**
   * Writes a file that is derived from the rows, such as {@code figures/gap.svg}. It appears whole,
   * and a run that changes the rows deletes it. A user's file of that name stays as it is.
   *
   * @param name one that a {@link FolderEntry} of this job covers
   */
  public void write(String name, byte[] content) {
    derived.write(name, content);
  }

  /** Names the files that {@link #write} has left to the user. */
  public Optional<String> warningOfFilesNotWritten() {
    return derived.warning();
  }

  /** The folder as the user named it. */
  @Override
  public String toString() {
    return storage.toString();
  }
}
