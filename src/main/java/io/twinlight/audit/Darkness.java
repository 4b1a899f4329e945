package io.twinlight.audit;

import java.util.List;

/**
 * What the failures of one class do to a design.
 *
 * @param dark how many leave it without a lighting
 * @param undecided how many more may
 * @param causes the ids of the links, nodes or groups that do. For pairs, the links that do with
 *     some other, though neither does alone
 */
public record Darkness(long dark, long undecided, List<Integer> causes) {
  public boolean isSurvived() {
    return dark + undecided == 0;
  }
}
