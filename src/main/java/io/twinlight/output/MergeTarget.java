package io.twinlight.output;

import io.twinlight.input.BadInputException;
import io.twinlight.job.Grid;
import io.twinlight.job.join.GridUnion;
import io.twinlight.output.provenance.RunEntry;
import io.twinlight.output.storage.FolderStorage;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** The folder that a merge writes to, and what the merge must not destroy there. */
final class MergeTarget {
  private final FolderStorage storage;

  MergeTarget(FolderStorage storage) {
    this.storage = storage;
  }

  /** The same text for all names of a folder, also those through links. It ends in a slash. */
  static String place(FolderStorage storage) {
    URI url = storage.root().toUri();
    if (!"file".equals(url.getScheme())) {
      return url + "/";
    }
    try {
      return new File(url.getPath()).getCanonicalPath().replace(File.separatorChar, '/') + "/";
    } catch (IOException e) {
      throw storage.failure("read", "", e);
    }
  }

  void requireApartFrom(FolderStorage part) {
    if (place(storage).startsWith(place(part))
        || place(part).startsWith(place(storage) + OutputFolder.RESULTS + "/")) {
      throw new BadInputException(
          "--out %s would change the part %s. Choose a folder outside the parts."
              .formatted(storage, part));
    }
  }

  void requireFreeFor(Grid grid, boolean overwrite) {
    if (!overwrite && storage.exists(RunRecord.FILE)) {
      throw new BadInputException(
          storage
              + " holds a run already. To keep its rows, name it as a part and choose another"
              + " --out. To delete them, pass --overwrite.");
    }
    ResumptionCheck.check(
        storage, grid, overwrite ? ClaimedFolder.Mode.OVERWRITE : ClaimedFolder.Mode.RESUME);
  }

  /** Refuses to replace results of this experiment that exist nowhere else. */
  void requireNoLoss(
      List<OutputFolder> parts, Grid grid, ToLongFunction<OutputFolder> betterRowsIn) {
    long lost =
        open(storage.root().toString())
            .filter(target -> GridUnion.conflicts(target.grid(), grid).isEmpty())
            .filter(
                target -> !target.record().solvingRuns().allMatch(run -> isElsewhere(run, parts)))
            .map(betterRowsIn::applyAsLong)
            .orElse(0L);
    if (lost > 0) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s holds work that --overwrite would lose: in %,d of its rows it has a result that the parts lack, or a better one. To keep it, name the folder as a part and choose another --out. To give it up, delete the folder.",
              storage,
              lost));
    }
  }

  /** Whether another folder has the rows of a run, or a part has done all its work anew. */
  private boolean isElsewhere(RunEntry run, List<OutputFolder> parts) {
    return parts.stream().anyMatch(part -> has(part, run))
        || run.part()
            .flatMap(MergeTarget::open)
            .filter(origin -> !place(origin.storage()).equals(place(storage)))
            .filter(
                origin -> has(origin, run) || (origin.finishedItsWork() && isAmong(origin, parts)))
            .isPresent();
  }

  private static boolean has(OutputFolder folder, RunEntry run) {
    return folder.record().solvingRuns().anyMatch(run::isSameAs);
  }

  private static boolean isAmong(OutputFolder folder, List<OutputFolder> parts) {
    return parts.stream().anyMatch(part -> place(part.storage()).equals(place(folder.storage())));
  }

  private static Optional<OutputFolder> open(String folder) {
    try {
      return Optional.of(OutputFolder.open(folder));
    } catch (BadInputException goneOrDamaged) {
      return Optional.empty();
    }
  }
}
