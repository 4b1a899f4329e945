package io.twinlight.report.drawing;

/** A point or a direction of a drawing, in which y grows downwards. */
record Vec(double x, double y) {
  static final Vec ZERO = new Vec(0, 0);

  static Vec polar(double length, double angle) {
    return new Vec(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
  }

  Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** The same direction with length 1. The zero vector points right. */
  Vec unit() {
    return length() == 0 ? new Vec(1, 0) : times(1 / length());
  }

  /** Turned a quarter to the right. */
  Vec normal() {
    return new Vec(-y, x);
  }

  double dot(Vec other) {
    return x * other.x + y * other.y;
  }
}
