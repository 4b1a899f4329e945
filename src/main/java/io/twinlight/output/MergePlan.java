package io.twinlight.output;

import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageList;
import io.twinlight.job.Demand;
import io.twinlight.job.Grid;
import io.twinlight.job.join.GridUnion;
import io.twinlight.job.shard.Shard;
import io.twinlight.output.provenance.Provenance;
import io.twinlight.output.provenance.Revisions;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.trial.UnitNames;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/** Folders whose jobs are parts of one experiment, and the job that they make together. */
public final class MergePlan {
  private final List<OutputFolder> parts;
  private final Grid grid;
  private final MergeTarget target;

  private MergePlan(List<OutputFolder> parts, Grid grid, MergeTarget target) {
    this.parts = List.copyOf(parts);
    this.grid = grid;
    this.target = target;
  }

  /**
   * Opens the parts. One that is named twice counts once.
   *
   * @throws BadInputException if their jobs do not fit together, or the target is not free
   */
  public static MergePlan of(
      List<String> folders, String target, Configuration hadoop, boolean overwrite) {
    try {
      MergeTarget out = new MergeTarget(FolderStorage.at(target, hadoop));
      Map<String, OutputFolder> parts = new LinkedHashMap<>();
      for (String folder : folders) {
        FolderStorage storage = FolderStorage.at(folder, hadoop);
        out.requireApartFrom(storage);
        OutputFolder part =
            parts.computeIfAbsent(MergeTarget.place(storage), unused -> OutputFolder.open(folder));
        ColumnMigration.requireKnownColumns(storage, part.grid());
      }
      List<OutputFolder> opened = List.copyOf(parts.values());
      Grid grid = union(opened);
      out.requireFreeFor(grid, overwrite);
      return new MergePlan(opened, grid, out);
    } catch (UncheckedIOException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * Begins the claimed target, which is then ready for the rows of the parts.
   *
   * @param betterRowsIn counts the results in a folder that are better founded than any part's
   * @throws BadInputException before any change, if results that only the target has would be lost
   */
  public void begin(
      ClaimedFolder claimed, ToLongFunction<OutputFolder> betterRowsIn, Provenance provenance) {
    target.requireNoLoss(parts, grid, betterRowsIn);
    claimed.begin(provenance);
    claimed.recordParts(parts);
  }

  /** The job that the parts make together, or a refusal that says why they make none. */
  static Grid union(List<OutputFolder> parts) {
    Grid union = parts.get(0).grid().with(Shard.WHOLE);
    for (int i = 1; i < parts.size(); i++) {
      OutputFolder part = parts.get(i);
      List<String> conflicts = GridUnion.conflicts(union, part.grid());
      if (!conflicts.isEmpty()) {
        String earlier =
            parts.subList(0, i).stream()
                .filter(each -> !GridUnion.conflicts(each.grid(), part.grid()).isEmpty())
                .map(OutputFolder::toString)
                .findFirst()
                .orElse("the parts before it");
        throw new BadInputException(
            "%s and %s are not parts of one experiment. From the first to the second:%s"
                .formatted(earlier, part, MessageList.of(conflicts)));
      }
      union = GridUnion.of(union, part.grid());
    }
    return union;
  }

  public List<OutputFolder> parts() {
    return parts;
  }

  public Grid grid() {
    return grid;
  }

  /** The names that the merged job has for units which some part calls otherwise. */
  public UnitNames newNames() {
    return UnitNames.changedSince(parts.stream().map(OutputFolder::grid).toList(), grid);
  }

  /**
   * What the user should know of the parts, and of the job that they make.
   *
   * @throws BadInputException if a part has a row twice, or a damaged file
   */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (OutputFolder part : parts) {
      warnings.addAll(part.inventory().warnings());
      if (!part.finishedItsWork()) {
        warnings.add("the run in " + part + " is unfinished");
      }
    }
    absentShards(parts).ifPresent(shards -> warnings.add("no part holds " + shards));
    if (parts.stream().anyMatch(part -> part.grid().allowsMoreTimeThan(grid))) {
      warnings.add(
          "the parts had different time limits, and the merged job has the lowest. --retry-failed"
              + " with a higher one solves the rows again that were cut short.");
    }
    if (parts.stream().map(part -> precisions(part.grid())).distinct().count() > 1) {
      warnings.add(
          "the parts asked for different precisions, and each combination keeps that of the part"
              + " with most of its "
              + grid.kind().unit()
              + "s. A run of the whole job gives all its own.");
    }
    if (!newNames().isEmpty()) {
      warnings.add(
          "the parts differ in the names of their %1$ss. All rows get those of the first part that has most %1$ss and names them"
              .formatted(grid.kind().unit()));
    }
    if (parts.stream().flatMap(part -> part.record().builds()).distinct().count() > 1) {
      warnings.add("the parts have rows from different builds of Twinlight; see run.json");
    }
    Maps.filterValues(OutputFolder.revisionsIn(parts), Revisions::areMixed)
        .keySet()
        .forEach(method -> warnings.add(warningOfRevisions(method)));
    List<String> gaps = GridUnion.gaps(grid);
    if (!gaps.isEmpty()) {
      warnings.add(
          "the parts do not cover every combination of their axes. A run of the whole job on the"
              + " merged folder adds what is missing:"
              + MessageList.of(gaps));
    }
    return warnings;
  }

  private String warningOfRevisions(String method) {
    Multimap<String, String> holders = MultimapBuilder.treeKeys().arrayListValues().build();
    for (OutputFolder part : parts) {
      Revisions revisions = part.revisions().get(method);
      if (revisions != null) {
        holders.put(revisions.words(), part.toString());
      }
    }
    return "the parts have rows from different revisions of %s:%s"
        .formatted(
            method,
            MessageList.of(
                holders.asMap().entrySet().stream()
                    .map(
                        each ->
                            each.getKey()
                                + " in "
                                + MessageList.inline(List.copyOf(each.getValue())))
                    .toList()));
  }

  static Optional<String> absentShards(List<OutputFolder> parts) {
    return Shard.absentFrom(parts.stream().map(part -> part.grid().shard()).toList());
  }

  private static Set<Optional<Double>> precisions(Grid grid) {
    return grid.combinations().stream()
        .map(each -> each.demand().growth().map(Demand.Growth::precision))
        .collect(Collectors.toSet());
  }
}
