package io.twinlight.check;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer to whether some arcs can be lit so as to serve every destination. */
final class LitSubset {
  /** It is proved that none can. */
  static final LitSubset IMPOSSIBLE = new LitSubset(null, null);

  /** Paths are left to every destination, but the work ran out before the answer was known. */
  static final LitSubset UNDECIDED = new LitSubset(null, null);

  private final boolean @Nullable [] arcs;
  private final @Nullable FeedForest forest;

  private LitSubset(boolean @Nullable [] arcs, @Nullable FeedForest forest) {
    this.arcs = arcs;
    this.forest = forest;
  }

  /** Arcs that are reachable and balanced, which is enough where no route is limited. */
  static LitSubset of(boolean[] arcs) {
    return new LitSubset(arcs, null);
  }

  static LitSubset of(FeedForest forest) {
    return new LitSubset(null, forest);
  }

  boolean isFound() {
    return this != IMPOSSIBLE && this != UNDECIDED;
  }

  /** The lighting, if one was found by a search over feeds. */
  Optional<FeedForest> forest() {
    return Optional.ofNullable(forest);
  }

  /** The arcs to light, if they were found by counting. Not a copy. */
  Optional<boolean[]> arcs() {
    return Optional.ofNullable(arcs);
  }
}
