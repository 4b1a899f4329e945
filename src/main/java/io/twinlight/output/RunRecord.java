package io.twinlight.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import io.twinlight.input.BadInputException;
import io.twinlight.input.TimeLimits;
import io.twinlight.job.Grid;
import io.twinlight.job.GridJson;
import io.twinlight.output.provenance.Machine;
import io.twinlight.output.provenance.Provenance;
import io.twinlight.output.provenance.Revisions;
import io.twinlight.output.provenance.RunEntry;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.trial.AssignedWork;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The content of {@code run.json}: the resolved job, and an entry for each run on the folder. */
final class RunRecord {
  static final String FILE = FolderEntry.RECORD.fileName();

  /**
   * For all that the releases of versions 1 and 2 would misread in a kind of job that they know.
   */
  private static final int EXTENDED_VERSION = 3;

  /** Version 4 is read as 3 and never written. */
  private static final int LATEST_READ = 5;

  private static final String VERSION_KEY = "format_version";
  private static final String KIND_REVISION = "kind_revision";
  private static final String TIME_LIMIT = "time_limit";
  private static final String FINISHED = "finished";
  private static final String EXPECTED_ROWS = "expected_rows";
  private static final String SHARD_FINISHED = "shard_finished";
  private static final String SHARD_ROWS = "shard_rows";
  private static final String JARS = "/request/jars";
  private static final ObjectMapper JSON =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  private final ObjectNode root;

  private RunRecord(ObjectNode root) {
    this.root = root;
  }

  /** The folder's record, or empty if it has none. One that we cannot use is bad input. */
  static Optional<RunRecord> read(FolderStorage storage) {
    return storage.read(FILE).map(bytes -> parse(bytes, storage.describe(FILE)));
  }

  private static RunRecord parse(byte[] content, String file) {
    JsonNode json;
    try {
      json = JSON.readTree(content);
    } catch (IOException e) {
      throw new BadInputException(file + " is damaged: " + FolderStorage.firstLine(e), e);
    }
    int version = json.path(VERSION_KEY).asInt();
    if (version > LATEST_READ) {
      throw new BadInputException(
          "%s has format version %s, and this release reads up to %s. Use a newer Twinlight."
              .formatted(file, version, LATEST_READ));
    }
    if (version < 1 || !json.path("job").isObject() || !json.at("/runs/0").isObject()) {
      throw new BadInputException(file + " is damaged, or was not written by Twinlight.");
    }
    return new RunRecord((ObjectNode) json);
  }

  /**
   * The record of a run that starts now, after those of the earlier record.
   *
   * @param kept the rows that the run finds in the folder and keeps
   */
  static RunRecord starting(
      Grid grid, Provenance provenance, Optional<RunRecord> earlier, RowInventory kept) {
    ObjectNode root = JSON.createObjectNode();
    JsonNode job = GridJson.write(grid);
    FolderKind<?> kind = FolderKind.of(grid);
    root.put(VERSION_KEY, formatVersion(grid, job));
    root.put("name", grid.name());
    root.put(FINISHED, false);
    putRowCounts(grid, root);
    ArrayNode runs = root.putArray("runs");
    earlier.ifPresent(record -> runs.addAll(record.runsWithTimeLimits()));
    ObjectNode run = runs.addObject();
    run.put("started_at", now())
        .putNull("ended_at")
        .setAll(JSON.<ObjectNode>valueToTree(provenance));
    run.put(TIME_LIMIT, TimeLimits.format(grid.timeLimit()));
    run.put(KIND_REVISION, kind.revision());
    if (!grid.shard().isWhole()) {
      run.put("shard", grid.shard().toString());
    }
    new RunEntry(run)
        .putRevisions(
            provenance.methodRevisions(),
            earlier.map(record -> record.rowRevisions(kept.methods())).orElse(Map.of()));
    root.set("job", job);
    RunRecord started = new RunRecord(root);
    started.addRevisionsOfMissingRows(grid, kept);
    return started;
  }

  /** Before any such row is written, as a run that is killed cannot record it later. */
  private void addRevisionsOfMissingRows(Grid grid, RowInventory kept) {
    RemainingWork.missing(new AssignedWork(grid), List.of(kept)).stream()
        .flatMap(shortfall -> shortfall.rows().keySet().stream())
        .distinct()
        .forEach(new RunEntry(latestRun())::addRowsOf);
  }

  /** The lowest whose releases read the folder rightly. They take a shard for an unfinished run. */
  private static int formatVersion(Grid grid, JsonNode job) {
    boolean isExtended =
        grid.hasLimits()
            || !grid.external().isEmpty()
            || grid.leavesPairsOut()
            || !grid.searches().isEmpty()
            || FolderKind.of(grid).extendsFormat(grid)
            || GridJson.hasPackedList(job);
    return Math.max(FolderKind.of(grid).formatVersion(), isExtended ? EXTENDED_VERSION : 1);
  }

  /** A shard has keys of its own, so that no script takes it for the whole job. */
  private static void putRowCounts(Grid grid, ObjectNode root) {
    root.put(EXPECTED_ROWS, grid.rowCount());
    if (!grid.shard().isWhole()) {
      root.put(SHARD_FINISHED, false);
      root.put(SHARD_ROWS, new AssignedWork(grid).rowCount());
    }
  }

  /** Records that the job has gained units of work, or the answer of a search. */
  void growTo(Grid grid, RowInventory keptAtStart) {
    putRowCounts(grid, root);
    addRevisionsOfMissingRows(grid, keptAtStart);
    root.set("job", GridJson.write(grid));
  }

  /** Copies of the entries. One without a time limit is from when the job's could not change. */
  private List<ObjectNode> runsWithTimeLimits() {
    List<ObjectNode> copies = new ArrayList<>();
    for (JsonNode run : runs()) {
      ObjectNode copy = run.deepCopy();
      copy.putIfAbsent(TIME_LIMIT, root.path("job").path(TIME_LIMIT));
      copies.add(copy);
    }
    return copies;
  }

  /** Makes the latest run a merge, which follows the runs of its parts and has their faults. */
  void mergeOf(List<OutputFolder> parts) {
    ObjectNode merge = latestRun();
    ArrayNode names = merge.putArray(RunEntry.MERGED_FROM);
    List<ObjectNode> all = new ArrayList<>();
    for (OutputFolder part : parts) {
      names.add(part.toString());
      for (ObjectNode run : part.record().runsWithTimeLimits()) {
        run.putIfAbsent(RunEntry.PART, TextNode.valueOf(part.toString()));
        all.add(run);
      }
    }
    all.sort(Comparator.comparing(run -> run.path("started_at").asText()));
    runs().removeAll().addAll(all).add(merge);
    Map<String, Revisions> ofRows = OutputFolder.revisionsIn(parts);
    new RunEntry(merge).putRevisions(Maps.transformValues(ofRows, Revisions::highest), ofRows);
  }

  /** The builds of Twinlight that solved rows. */
  Stream<JsonNode> builds() {
    return solvingRuns().map(run -> run.json().path("twinlight"));
  }

  /** The processors that solved rows. Memory and host names say little about runtimes. */
  SortedSet<String> hardware() {
    return solvingRuns()
        .flatMap(run -> solvers(run.json()))
        .map(each -> "%s (cores: %s)".formatted(each.path("cpu").asText(), each.path("cores")))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A run that was killed has recorded no executors, but an embedded driver is its own. */
  private static Stream<JsonNode> solvers(JsonNode run) {
    return !run.has("executors") && run.at("/spark/spark.master").asText().startsWith("local")
        ? Stream.of(run.path("driver"))
        : Streams.stream(run.path("executors"));
  }

  /** The runs that may have solved rows. */
  Stream<RunEntry> solvingRuns() {
    return entries().filter(RunEntry::mayHaveSolvedRows);
  }

  private Stream<RunEntry> entries() {
    return Streams.stream(runs())
        .filter(JsonNode::isObject)
        .map(run -> new RunEntry((ObjectNode) run));
  }

  /** Completes the entry of the latest run. */
  void end(boolean finished, long rowsWritten, Collection<Machine> executors) {
    markFinished(finished);
    ObjectNode run = latestRun();
    run.put("ended_at", now());
    run.put("rows_written", rowsWritten);
    run.set("executors", JSON.valueToTree(executors));
  }

  private void markFinished(boolean workIsDone) {
    boolean isShard = root.has(SHARD_ROWS);
    if (isShard) {
      root.put(SHARD_FINISHED, workIsDone);
    }
    boolean solvesAll =
        !isShard || root.path(SHARD_ROWS).asLong() == root.path(EXPECTED_ROWS).asLong();
    root.put(FINISHED, workIsDone && solvesAll);
  }

  /** What has changed in the code between the runs that may have written rows and the latest. */
  List<String> codeChanges() {
    JsonNode latest = latestRun();
    Set<String> changes = new LinkedHashSet<>();
    for (JsonNode run : solvingRuns().map(RunEntry::json).toList()) {
      if (!run.path("twinlight").equals(latest.path("twinlight"))) {
        changes.add("another build of Twinlight");
      }
      for (Map.Entry<String, JsonNode> jar : run.at(JARS).properties()) {
        JsonNode checksum = latest.at(JARS).get(jar.getKey());
        if (checksum != null && !checksum.equals(jar.getValue())) {
          changes.add("another version of " + jar.getKey());
        }
      }
    }
    return List.copyOf(changes);
  }

  /** The revisions that the rows of each of these methods may stem from, sorted by method. */
  Map<String, Revisions> rowRevisions(Set<String> methodsWithRows) {
    Map<String, Revisions> all = new TreeMap<>();
    List<RunEntry> runs = entries().toList();
    methodsWithRows.forEach(method -> all.put(method, RunEntry.revisionsOfRows(method, runs)));
    return all;
  }

  /** A run that records no revision had 1. */
  boolean hasRowsFromBefore(int kindRevision) {
    return solvingRuns().anyMatch(run -> run.json().path(KIND_REVISION).asInt(1) < kindRevision);
  }

  /** This record as it should read while rows are deleted. */
  RunRecord unfinished() {
    RunRecord copy = new RunRecord(root.deepCopy());
    copy.markFinished(false);
    return copy;
  }

  void write(FolderStorage storage) {
    storage.replace(
        FILE,
        storage.attempt(
            "write", FILE, () -> JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root)));
  }

  Grid grid(FolderStorage storage) {
    try {
      return GridJson.read(root.get("job"));
    } catch (RuntimeException e) {
      throw new BadInputException(
          storage.describe(FILE) + " is damaged: " + FolderStorage.firstLine(e), e);
    }
  }

  boolean finished() {
    return root.path(FINISHED).asBoolean();
  }

  boolean finishedItsWork() {
    return root.path(SHARD_FINISHED).asBoolean(finished());
  }

  JsonNode json() {
    return root.deepCopy();
  }

  ObjectNode latestRun() {
    return (ObjectNode) runs().get(runs().size() - 1);
  }

  private ArrayNode runs() {
    return (ArrayNode) root.get("runs");
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
  }
}
