package io.twinlight.kind.planning.planner;

import io.twinlight.method.support.IntList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** One wavelength of a {@link PlanDraft}. As a function, it gives the price of each arc on it. */
final class DraftWavelength implements IntToDoubleFunction {
  private final double[] basePrices;
  private final double[] penalties;
  private final int[] users;
  private final IntList sessions = new IntList();
  private final IntList clashes = new IntList();

  /** A free arc has its base price, and a busy one a penalty on top. */
  DraftWavelength(double[] basePrices, double penalty) {
    this.basePrices = basePrices;
    users = new int[basePrices.length];
    penalties = new double[basePrices.length];
    Arrays.fill(penalties, penalty);
  }

  @Override
  public double applyAsDouble(int arc) {
    return users[arc] == 0 ? basePrices[arc] : basePrices[arc] + users[arc] * penalties[arc];
  }

  double price(IntList arcs) {
    double price = 0;
    for (int i = 0; i < arcs.size(); i++) {
      price += applyAsDouble(arcs.get(i));
    }
    return price;
  }

  /** Not a copy. */
  IntList sessions() {
    return sessions;
  }

  /** The arcs that have several users. Not a copy. */
  IntList clashes() {
    return clashes;
  }

  void add(int session, IntList arcs) {
    sessions.add(session);
    for (int i = 0; i < arcs.size(); i++) {
      if (++users[arcs.get(i)] == 2) {
        clashes.add(arcs.get(i));
      }
    }
  }

  void remove(int session, IntList arcs) {
    sessions.swapRemoveValue(session);
    for (int i = 0; i < arcs.size(); i++) {
      if (--users[arcs.get(i)] == 1) {
        clashes.swapRemoveValue(arcs.get(i));
      }
    }
  }

  void raisePenaltiesOfClashes(double step) {
    for (int i = 0; i < clashes.size(); i++) {
      penalties[clashes.get(i)] += step;
    }
  }
}
