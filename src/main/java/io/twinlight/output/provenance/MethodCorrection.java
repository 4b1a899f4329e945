package io.twinlight.output.provenance;

import io.twinlight.output.storage.FolderStorage;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A mended fault that made a built-in method write wrong rows, which older folders may still hold.
 *
 * @param revision the first of the method that is free of it. A run that records none had 1
 * @param fault what may be wrong with an older row
 */
public record MethodCorrection(String method, int revision, String fault) {
  /** The latest correction of each method that has had one. */
  public static final List<MethodCorrection> ALL =
      List.of(
          new MethodCorrection(
              "ilp", 2, "a design may break constraint (9), and cost less than the true optimum"),
          new MethodCorrection(
              "ilp-literal",
              2,
              "a cost or a lower bound may be too high if the links' costs span many orders of magnitude"),
          new MethodCorrection("ilp-restorable", 2, "a cost or a lower bound may be too high"));

  /** These revisions with each corrected method, at no less than that of its correction. */
  public static SortedMap<String, Integer> appliedTo(Map<String, Integer> revisions) {
    SortedMap<String, Integer> all = new TreeMap<>(revisions);
    ALL.forEach(each -> all.merge(each.method, each.revision, Math::max));
    return all;
  }

  /** The corrections that came after some of these rows. */
  public static List<MethodCorrection> dueFor(Map<String, Revisions> ofRows) {
    return ALL.stream()
        .filter(
            each -> ofRows.getOrDefault(each.method, Revisions.NONE).hasAnyBefore(each.revision))
        .toList();
  }

  public String warning(FolderStorage folder) {
    return "%s has rows of %s from an earlier release, in which %s. To redo them, run the job with another --out, or with --overwrite. See \"Upgrading\" in docs/output.md."
        .formatted(folder, method, fault);
  }
}
