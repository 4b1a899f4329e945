package io.twinlight.kind.planning.bound;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import io.twinlight.method.Deadline;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Finds the weights on the arcs that prove the most wavelengths, by column generation.
 *
 * <p>Each round finds every session's lightest design, which gives {@link SessionShares} and so a
 * bound. The designs join a {@link LoadProgram}, whose duals show where to move the weights. They
 * move only part of the way from the best so far, as duals alone leave most arcs free and swing
 * widely (Wentges, International Transactions in Operational Research 4, 1997). A bound rests on
 * its own round alone, so the linear program's precision bears only on how good it is.
 */
final class WeightSearch implements AutoCloseable {
  private static final double STEP = 0.2;
  private static final int MOST_ROUNDS = 300;
  private static final long WORK_FOR_A_SESSION = 50_000;

  /** More sessions share the rows of the linear program, which keeps it small. */
  private static final int MOST_GROUPS = 100;

  /** Whole weights add up exactly, and let a solver round its bounds. */
  private static final double HEAVIEST = 1 << 16;

  private final List<Multiset.Entry<Instance>> distinct;
  private final int arcCount;
  private final int groups;
  private final Supplier<Deadline> deadlines;
  private final LightestDesigns designs;
  private final LoadProgram program;
  private boolean programWasCutShort;
  private double[] bestWeights;
  private SessionShares bestShares;

  WeightSearch(List<Instance> sessions, Supplier<Deadline> deadlines) {
    this.deadlines = deadlines;
    distinct =
        LinkedHashMultiset.create(sessions).entrySet().stream()
            .sorted(Comparator.comparingInt(each -> each.getElement().session().source()))
            .toList();
    arcCount = sessions.get(0).network().arcCount();
    groups = Math.min(MOST_GROUPS, distinct.size());
    designs = new LightestDesigns(sessions.get(0), deadlines);
    program = new LoadProgram(arcCount, groups);
    bestWeights = new double[arcCount];
    Arrays.fill(bestWeights, 1);
    bestShares = new SessionShares(new double[sessions.size()]);
  }

  /**
   * Ends once no weights can pass the rounded bound or one that is known, or on a count of work.
   */
  void run(int known) {
    double[] weights = bestWeights;
    for (int round = 0;
        round < MOST_ROUNDS && designs.work() < WORK_FOR_A_SESSION * distinct.size();
        round++) {
      tryWeights(weights);
      Deadline deadline = deadlines.get();
      OptionalDouble ceiling = program.solve(deadline);
      programWasCutShort = ceiling.isEmpty() && deadline.isOutOfTime();
      if (ceiling.isEmpty()
          || Math.max(known, SessionShares.roundUp(bestShares.sum()))
              >= SessionShares.roundUp(ceiling.getAsDouble())) {
        return;
      }
      weights = new double[arcCount];
      Arrays.setAll(
          weights, arc -> (1 - STEP) * bestWeights[arc] + STEP * arcCount * program.dual(arc));
    }
  }

  /** The best so far. Their mean is about 1. */
  double[] weights() {
    return bestWeights;
  }

  SessionShares shares() {
    return bestShares;
  }

  /** Whether the clock has ended a solve. */
  boolean cutShort() {
    return programWasCutShort || designs.cutShort();
  }

  private void tryWeights(double[] weights) {
    double unit = Doubles.max(weights) / HEAVIEST;
    double[] whole = Arrays.stream(weights).map(weight -> Math.rint(weight / unit)).toArray();
    double total = Arrays.stream(whole).sum();
    DoubleStream.Builder shares = DoubleStream.builder();
    for (int group = 0; group < groups; group++) {
      int[] loads = new int[arcCount];
      boolean isServed = true;
      for (Multiset.Entry<Instance> alike : distinct.subList(start(group), start(group + 1))) {
        LightestDesigns.Lightest lightest = designs.of(alike.getElement(), whole);
        Collections.nCopies(alike.getCount(), lightest.weight() / total).forEach(shares::add);
        isServed &= lightest.design().isPresent();
        for (int arc : lightest.design().map(Design::arcs).orElse(new int[0])) {
          loads[arc] += alike.getCount();
        }
      }
      if (isServed) {
        program.add(group, loads);
      }
    }
    SessionShares tried = new SessionShares(shares.build().toArray());
    if (tried.sum() > bestShares.sum()) {
      bestWeights = weights;
      bestShares = tried;
    }
  }

  private int start(int group) {
    return group * distinct.size() / groups;
  }

  @Override
  public void close() {
    designs.close();
    program.close();
  }
}
