package io.twinlight.output;

import com.google.common.base.Suppliers;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageList;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.job.shard.Shard;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.trial.AssignedWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Decides whether a job may use a folder. A folder's rows always belong to its recorded job. */
final class ResumptionCheck {
  private static final String MAKE_ROOM = "Choose another --out, or move that away.";

  private ResumptionCheck() {}

  /** The folder's record, if it has one that can be read. Refuses a folder that we may not use. */
  static Optional<RunRecord> check(FolderStorage storage, Grid grid, ClaimedFolder.Mode mode) {
    boolean overwrite = mode == ClaimedFolder.Mode.OVERWRITE;
    if (storage.isFile("")) {
      throw new BadInputException(storage + " is a file, not a folder. Choose another --out.");
    }
    Optional<RunRecord> record;
    try {
      record = RunRecord.read(storage);
    } catch (BadInputException damaged) {
      if (!overwrite || !hasOurResults(storage)) {
        throw damaged;
      }
      record = Optional.empty();
    }
    if (record.isEmpty() && !hasOurResults(storage)) {
      requireNoneInTheWay(storage, grid, entry -> true, MAKE_ROOM);
      return record;
    }
    if (!overwrite) {
      Grid earlier = record.orElseThrow(() -> unknownJob(storage)).grid(storage);
      requireExtension(storage, earlier, continued(storage, record, grid), mode);
      ColumnMigration.requireKnownColumns(storage, grid);
    }
    requireRoom(storage, grid, MAKE_ROOM);
    return record;
  }

  static boolean hasOurResults(FolderStorage storage) {
    return storage.list(OutputFolder.RESULTS).contains(ResultPublisher.SCHEMA_FILE);
  }

  /**
   * The job with what earlier runs have added: the answers of searches, and units for a precision.
   */
  static Grid continued(FolderStorage storage, Optional<RunRecord> record, Grid grid) {
    if (record.isEmpty() || (!grid.mayGrow() && grid.searches().isEmpty())) {
      return grid;
    }
    Grid earlier = record.get().grid(storage);
    Map<String, Long> sizes = sizes(earlier);
    return grid.placed(earlier.searchResults()).grownTo(each -> sizes.getOrDefault(each.id(), 0L));
  }

  private static Map<String, Long> sizes(Grid grid) {
    return grid.combinations().stream()
        .collect(Collectors.toMap(Combination::id, Combination::size));
  }

  private static BadInputException unknownJob(FolderStorage storage) {
    return new BadInputException(
        "%s has results but no %s, so their job is unknown. Choose another --out, or pass --overwrite to delete them."
            .formatted(storage, RunRecord.FILE));
  }

  /** Refuses a folder of ours in which a user's file has a name that the job needs. */
  static void requireRoom(FolderStorage storage, Grid grid, String remedy) {
    DerivedFiles derived = new DerivedFiles(storage, grid);
    requireNoneInTheWay(
        storage,
        grid,
        entry ->
            entry.isFolder()
                ? storage.isFile(entry.fileName())
                : entry.role() != FolderEntry.Role.ADDED_TABLE && !derived.includes(entry),
        remedy);
  }

  /** The record tells by its content whose it is, and a claim comes before it. */
  private static void requireNoneInTheWay(
      FolderStorage storage, Grid grid, Predicate<FolderEntry> isTheUsers, String remedy) {
    List<String> inTheWay =
        FolderEntry.of(grid).stream()
            .filter(
                entry -> !entry.equals(FolderEntry.RECORD) && !entry.equals(FolderEntry.PRIVATE))
            .filter(entry -> storage.exists(entry.fileName()) && isTheUsers.test(entry))
            .map(FolderEntry::fileName)
            .toList();
    if (!inTheWay.isEmpty()) {
      throw new BadInputException(
          "%s holds %s, which Twinlight did not write and will not overwrite. %s"
              .formatted(storage, String.join(" and ", inTheWay), remedy));
    }
  }

  private static void requireExtension(
      FolderStorage storage, Grid earlier, Grid grid, ClaimedFolder.Mode mode) {
    requireSameShard(storage, earlier.shard(), grid.shard());
    List<String> conflicts = new ArrayList<>(GridConflicts.between(earlier, grid));
    if (grid.allowsMoreTimeThan(earlier) && GridConflicts.inInstances(earlier, grid).isEmpty()) {
      if (mode == ClaimedFolder.Mode.RETRY_FAILED) {
        conflicts.clear();
      } else {
        conflicts.add(
            "--retry-failed takes a higher limit, and redoes the rows that were cut short");
      }
    }
    if (!conflicts.isEmpty()) {
      throw refusal(storage + " holds rows that this job's could not be compared with", conflicts);
    }
    List<String> losses = losses(storage, earlier, grid);
    if (!losses.isEmpty()) {
      throw refusal(storage + " holds a larger job, and a job can only grow", losses);
    }
    if (!grid.shard().isWhole()
        && !keepsItsShare(new AssignedWork(earlier), new AssignedWork(grid))) {
      throw new BadInputException(
          "%s holds shard %s of a job with other %ss or axis values, whose shards differ. Undo the change, or merge the shards and run the changed job on the merged folder."
              .formatted(storage, grid.shard(), grid.kind().unit()));
    }
  }

  /** A forgotten option must not set one task of an array to solve the whole job. */
  private static void requireSameShard(FolderStorage storage, Shard earlier, Shard now) {
    if (!earlier.equals(now)) {
      throw new BadInputException(
          "%s holds %s, not %s. To go on with it, %s. Otherwise choose another --out%s."
              .formatted(
                  storage,
                  words(earlier),
                  words(now),
                  earlier.isWhole() ? "leave out --shard" : "give --shard " + earlier,
                  now.isWhole()
                      ? ", or merge the shards and run the job on the merged folder"
                      : ""));
    }
  }

  private static String words(Shard shard) {
    return shard.isWhole() ? "the whole job" : "shard " + shard;
  }

  private static boolean keepsItsShare(AssignedWork earlier, AssignedWork now) {
    return earlier.grid().combinations().stream()
        .allMatch(each -> now.units(each).enclosesAll(earlier.units(each)));
  }

  private static List<String> losses(FolderStorage storage, Grid earlier, Grid grid) {
    List<String> losses = new ArrayList<>();
    // A merge pairs every part's methods with every part's combinations, also where they cannot
    // run.
    Supplier<RowInventory> rows =
        Suppliers.memoize(() -> RowInventory.of(storage, new ResultFiles(storage, earlier)));
    for (Combination combination : earlier.combinations()) {
      for (String method : earlier.methodsOf(combination)) {
        if (grid.unsupported().includes(method, combination.id())) {
          if (rows.get().rowCount(method, combination.id()) > 0) {
            losses.add("%s is skipped on %s, where it has rows".formatted(method, combination));
          }
        } else if (!grid.methods().contains(method)) {
          losses.add("the method " + method + " is left out");
        }
      }
    }
    Map<String, Long> sizes = sizes(grid);
    for (Combination combination : earlier.combinations()) {
      Long count = sizes.get(combination.id());
      if (count == null) {
        losses.add(combination + " is left out");
      } else if (count < combination.size()) {
        losses.add(
            "the number of %ss was %s and is now %s"
                .formatted(grid.kind().unit(), combination.size(), count));
      }
    }
    return losses.stream().distinct().toList();
  }

  private static BadInputException refusal(String headline, List<String> differences) {
    return new BadInputException(
        "%s:%s\nUndo the change, choose another --out, or pass --overwrite to start again."
            .formatted(headline, MessageList.of(differences)));
  }
}
