package io.twinlight.method.support;

import io.twinlight.problem.Hardware;
import io.twinlight.problem.Limit;
import java.util.EnumSet;
import java.util.Set;

/**
 * A way to leave valid designs out of a search. Each puts in such a design's place another that is
 * no dearer, and is sound under a constraint if that one complies whenever the first does.
 */
public enum Shortcut {
  /** {@link InstanceReduction} drops what lies beyond a bridge and holds no destination. */
  DROP_DEAD_ENDS,

  /** {@link InstanceReduction} makes one link of a chain. */
  CONTRACT_CHAINS,

  /** No arc sends light straight back over the link that it came by, unless a node gains by it. */
  FORBID_ROUND_TRIPS,

  /**
   * Where the cheapest valid design is a Steiner tree, only trees are searched. That search makes
   * reductions of its own and tests no constraint, so every tree must comply.
   */
  STEINER_TREE;

  public static final Set<Shortcut> ALL = Set.of(values());

  /** Those that hardware leaves sound. The two that are always so ask the splitting rule. */
  public static Set<Shortcut> soundOn(Hardware hardware) {
    Set<Shortcut> sound = EnumSet.of(CONTRACT_CHAINS, FORBID_ROUND_TRIPS);
    // Light that comes back from a dead end is a further input, which a limited splitter can use.
    if (!hardware.has(Limit.FAN_OUT) && !hardware.has(Limit.POWER_BUDGET)) {
      sound.add(DROP_DEAD_ENDS);
    }
    if (hardware.isUnlimited()) {
      sound.add(STEINER_TREE);
    }
    return sound;
  }
}
