package io.twinlight.problem;

/** What a node that cannot split does with an input. */
public enum NonSplitters {
  /** It may receive the input and pass it on as well. */
  DROP_AND_CONTINUE("drop-and-continue"),
  /** It either receives the input or passes it on. */
  DROP_OR_CONTINUE("drop-or-continue");

  private final String label;

  NonSplitters(String label) {
    this.label = label;
  }

  /** The name in job files, options and result rows. */
  public String label() {
    return label;
  }
}
