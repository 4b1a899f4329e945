package io.twinlight.method.heuristic;

import java.util.function.IntToDoubleFunction;

/** What a search asks of its designs beyond validity. Adding arcs never breaks it. */
interface DraftCondition {
  DraftCondition NONE =
      new DraftCondition() {
        @Override
        public boolean holds() {
          return true;
        }

        @Override
        public boolean establish(IntToDoubleFunction prices, double limit) {
          return true;
        }
      };

  /** Whether the draft was shown to meet it. */
  boolean holds();

  /** Adds cheap arcs until it holds, or gives up, at the latest once the cost passes the limit. */
  boolean establish(IntToDoubleFunction prices, double limit);
}
