package io.twinlight.audit;

import java.util.Locale;

/** A kind of failure that designs are held to. */
public enum FailureClass {
  LINK("links"),
  NODE("nodes"),
  SRLG("risk groups"),
  /** Two links at once. */
  PAIRS("links in pairs");

  private final String causes;

  FailureClass(String causes) {
    this.causes = causes;
  }

  /** What {@link Darkness#causes} are, for a sentence. */
  public String causes() {
    return causes;
  }

  /** The name in options, and the start of those of its columns. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
