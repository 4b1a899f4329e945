package io.twinlight.output;

import io.twinlight.input.BadInputException;
import io.twinlight.job.Grid;
import io.twinlight.job.join.GridUnion;
import io.twinlight.output.FolderStatus.State;
import io.twinlight.trial.AssignedWork;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/**
 * How far the runs in several folders have come, each and together. Reading it changes nothing.
 *
 * @param unreadable why some of the folders have no status
 * @param whole empty if none has recorded a job, or they are not parts of one experiment
 */
public record JointStatus(
    List<FolderStatus> folders,
    List<String> unreadable,
    Optional<Whole> whole,
    List<String> warnings) {

  /**
   * The job that {@code merge} would make of the folders.
   *
   * @param rows those that at least one folder has
   * @param absentShards in words, those that no folder holds
   * @param lacking a line for each combination with missing rows, or that only its axes call for
   */
  public record Whole(
      State state,
      String name,
      long rows,
      long expectedRows,
      Optional<String> absentShards,
      List<String> lacking) {}

  /** Reads the folders at these paths or URLs. One that cannot be read hides no other. */
  public static JointStatus of(List<String> locations) {
    List<FolderStatus> folders = new ArrayList<>();
    List<OutputFolder> parts = new ArrayList<>();
    List<String> unreadable = new ArrayList<>();
    for (String location : new LinkedHashSet<>(locations)) {
      try {
        folders.add(FolderStatus.of(location, parts::add));
      } catch (BadInputException e) {
        unreadable.add(String.valueOf(e.getMessage()));
      }
    }
    List<String> warnings = new ArrayList<>();
    folders.forEach(each -> warnings.addAll(each.warnings()));
    Optional<Whole> whole = Optional.empty();
    try {
      if (!parts.isEmpty()) {
        whole = Optional.of(whole(parts, folders));
      }
    } catch (BadInputException notOneExperiment) {
      warnings.add(String.valueOf(notOneExperiment.getMessage()));
    }
    return new JointStatus(folders, unreadable, whole, warnings);
  }

  private static Whole whole(List<OutputFolder> parts, List<FolderStatus> folders) {
    Grid grid = MergePlan.union(parts);
    List<RemainingWork.Shortfall> missing =
        RemainingWork.missing(
            new AssignedWork(grid), parts.stream().map(OutputFolder::inventory).toList());
    List<String> lacking = new ArrayList<>(RemainingWork.describe(missing));
    lacking.addAll(GridUnion.gaps(grid));
    // Only a run can tell that a precision asks for no more rows.
    boolean mayGrow = grid.mayGrow() && !parts.stream().allMatch(OutputFolder::finishedItsWork);
    State idle = lacking.isEmpty() && !mayGrow ? State.FINISHED : State.STOPPED;
    return new Whole(
        folders.stream().anyMatch(each -> each.state() == State.RUNNING) ? State.RUNNING : idle,
        grid.name(),
        grid.rowCount() - missing.stream().mapToLong(RemainingWork.Shortfall::count).sum(),
        grid.rowCount(),
        MergePlan.absentShards(parts),
        lacking);
  }
}
