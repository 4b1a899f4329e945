package io.twinlight.method.heuristic;

import static io.twinlight.method.heuristic.Draft.NONE;

import io.twinlight.method.Deadline;
import io.twinlight.method.Outcome;
import io.twinlight.problem.Instance;
import java.util.function.IntPredicate;

/**
 * The Dual-route Sparse-splitting Heuristic of Constantinou, Manousakis and Ellinas (Survivable
 * Multicasting in Sparse-Splitting Optical Networks, section IV): add the cheapest path that some
 * destination still needs, until none needs one or none can be found.
 *
 * <p>A step that costs nothing, because the destination has the path already, changes nothing and
 * is skipped. At most 2k steps remain, each a search in O(m log m).
 */
final class DualRoute {
  /** Where a path may start, besides the source and the splitters in the design. */
  enum OriginRule {
    FREE_INPUT,
    NO_OUTPUT
  }

  private DualRoute() {}

  static Outcome solve(Instance instance, OriginRule rule, Deadline deadline) {
    Draft draft = new Draft(instance);
    Regions regions = new Regions(draft);
    ClosestPathSearch search = new ClosestPathSearch(draft, regions);
    IntPredicate isOrigin =
        switch (rule) {
          case FREE_INPUT -> draft::hasSpareInput;
          case NO_OUTPUT -> node -> draft.canSplit(node) || draft.outputs(node) == 0;
        };
    for (int node = regions.firstUnserved(); node != NONE; node = regions.firstUnserved()) {
      if (deadline.hasPassed()) {
        return Outcome.timeout();
      }
      if (!search.reserveClosest(isOrigin)) {
        String path = regions.of(node) == Regions.UNREACHED ? "first" : "second";
        return Outcome.notFound(
            "no " + path + " path is left for destination " + instance.network().name(node));
      }
    }
    return Outcome.feasible(draft.toDesign());
  }
}
