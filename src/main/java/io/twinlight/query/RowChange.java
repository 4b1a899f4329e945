package io.twinlight.query;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How a row of the new run stands to the base run's. The first that applies is the one. */
public enum RowChange {
  MISSING("missing rows", true),
  /** Two proofs disagree, or one run has a design below the other's proved bound. */
  CHANGED_OPTIMUM("changed optimum", true),
  WORSE_STATUS("worse status", true),
  WORSE_CAPACITY("fewer sessions or more wavelengths", true),
  WORSE_COST("worse cost", true),
  LOST_RESTORABILITY("lost restorability", true),
  /** The method met the same input and came to other counts, for better or worse. */
  CHANGED_COUNTS("changed counts", true),
  /** Worse, but the time limit ended one of the two, so the machine may be the cause. */
  CUT_SHORT_WORSE("cut short by the time limit, and worse", false),
  CUT_SHORT("cut short by the time limit", false),
  IMPROVED("improved", false),
  ADDED("new rows", false),
  SAME("same", false);

  private final String phrase;
  private final boolean regression;

  RowChange(String phrase, boolean regression) {
    this.phrase = phrase;
    this.regression = regression;
  }

  /** Those that every kind of row can show, and these, in their order. */
  public static List<RowChange> commonAnd(RowChange... own) {
    Set<RowChange> all =
        EnumSet.of(MISSING, WORSE_STATUS, CUT_SHORT_WORSE, CUT_SHORT, IMPROVED, ADDED, SAME);
    all.addAll(List.of(own));
    return List.copyOf(all);
  }

  /** The name in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String phrase() {
    return phrase;
  }

  public boolean isRegression() {
    return regression;
  }

  /** Whether a comparison names the rows, and does not just count them. */
  public boolean isListed() {
    return this != ADDED && this != SAME;
  }
}
