package io.twinlight.method.heuristic;

import static io.twinlight.method.heuristic.DesignDraft.NONE;

import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Instance;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The Dual-route Sparse-splitting Heuristic of Constantinou, Manousakis and Ellinas (Survivable
 * Multicasting in Sparse-Splitting Optical Networks, section IV): add the cheapest path that some
 * destination still needs, until none needs one or none can be found.
 *
 * <p>A step that costs nothing, because the destination has the path already, changes nothing and
 * is skipped. At most 2k steps remain, each a search in O(m log m).
 */
final class DshProcedure {
  /** Where a path may start, besides the source and the splitters in the design. */
  enum OriginRule {
    FREE_INPUT,
    NO_OUTPUT
  }

  /** Which of the missing paths compete in a step. */
  enum PathOrder {
    CLOSEST_FIRST,
    PRIMARY_FIRST
  }

  /** Kept while the network stays the same, since setting it up sorts all its arcs. */
  private record Workspace(
      DesignDraft draft, SingleEntryRegions regions, ClosestPathSearch search) {}

  private final OriginRule rule;
  private final PathOrder order;
  private @Nullable Workspace workspace;

  DshProcedure(OriginRule rule, PathOrder order) {
    this.rule = rule;
    this.order = order;
  }

  Outcome solve(Instance instance, Deadline deadline) {
    Workspace work = workspaceFor(instance);
    SingleEntryRegions regions = work.regions();
    for (int node = regions.firstUnserved(); node != NONE; node = regions.firstUnserved()) {
      if (deadline.hasPassed()) {
        return Outcome.timeout();
      }
      int unreached = order == PathOrder.PRIMARY_FIRST ? regions.firstUnreached() : NONE;
      if (!work.search().reserveClosest(/* primaryOnly= */ unreached != NONE)) {
        int stuck = unreached == NONE ? node : unreached;
        String path = regions.of(stuck) == SingleEntryRegions.UNREACHED ? "first" : "second";
        return Outcome.notFound(
            "no " + path + " path is left for destination " + instance.network().name(stuck));
      }
    }
    return Outcome.feasible(work.draft().toDesign());
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the content would cost more than it saves.
  private Workspace workspaceFor(Instance instance) {
    if (workspace != null && workspace.draft().network() == instance.network()) {
      workspace.draft().restart(instance);
      workspace.regions().rebuild();
    } else {
      DesignDraft draft = new DesignDraft(instance);
      SingleEntryRegions regions = new SingleEntryRegions(draft);
      workspace =
          new Workspace(draft, regions, new ClosestPathSearch(draft, regions, originsIn(draft)));
    }
    return workspace;
  }

  private IntPredicate originsIn(DesignDraft draft) {
    return switch (rule) {
      case FREE_INPUT -> draft::canFeedAnother;
      case NO_OUTPUT -> node -> draft.rule().isUnlimited(node) || draft.outputs(node) == 0;
    };
  }
}
