package io.twinlight.kind.planning.planner;

import io.twinlight.method.support.IntList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cheapest place offered so far to a session. One object serves move after move. */
final class Move {
  private final IntList arcs = new IntList();
  private @Nullable DraftWavelength wavelength;
  private int session;
  private double price;

  /** Starts a choice in which only offers below this price count. */
  void reset(double priceToBeat) {
    wavelength = null;
    price = priceToBeat;
  }

  /** Takes a place that is cheaper than {@link #price}. The caller fills the list with its arcs. */
  IntList accept(int mover, DraftWavelength place, double lowerPrice) {
    session = mover;
    wavelength = place;
    price = lowerPrice;
    arcs.clear();
    return arcs;
  }

  boolean exists() {
    return wavelength != null;
  }

  double price() {
    return price;
  }

  int session() {
    return session;
  }

  DraftWavelength wavelength() {
    return Objects.requireNonNull(wavelength);
  }

  IntList arcs() {
    return arcs;
  }
}
