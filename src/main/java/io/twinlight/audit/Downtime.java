package io.twinlight.audit;

/** The bounds on the probability that a session is down. */
public record Downtime(double least, double most) {
  static final double HOURS_OF_A_YEAR = 8_760;

  static final Downtime ALWAYS = new Downtime(1, 1);

  /** The search for them ends once they differ by no more than this share. */
  static final double PRECISION = 0.01;

  public double leastAvailability() {
    return 1 - most;
  }

  public double mostAvailability() {
    return 1 - least;
  }

  /** Of outage in a year. */
  public double leastMinutes() {
    return 60 * HOURS_OF_A_YEAR * least;
  }

  public double mostMinutes() {
    return 60 * HOURS_OF_A_YEAR * most;
  }

  public boolean isPrecise() {
    return most - least <= PRECISION * least;
  }
}
