package io.twinlight.benchmark;

import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import java.util.Arrays;
import java.util.SplittableRandom;

/** DSH, repeated to take milliseconds, and a thousand times as often on a few sessions. */
public final class UnevenMethod implements Method {
  private static final int USUAL_REPEATS = 100;
  private static final int SLOWDOWN = 1_000;

  /** The slow sessions then make up a third of the work. */
  private static final int SESSIONS_FOR_A_SLOW_ONE = 2_000;

  private final Dsh dsh = new Dsh();

  @Override
  public String name() {
    return "uneven";
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    int repeats = isSlow(instance.session()) ? USUAL_REPEATS * SLOWDOWN : USUAL_REPEATS;
    for (int i = 1; i < repeats; i++) {
      dsh.solve(instance, deadline);
    }
    return dsh.solve(instance, deadline);
  }

  private static boolean isSlow(Session session) {
    long seed = 31L * Arrays.hashCode(session.destinations()) + session.source();
    return new SplittableRandom(seed).nextInt(SESSIONS_FOR_A_SLOW_ONE) == 0;
  }
}
