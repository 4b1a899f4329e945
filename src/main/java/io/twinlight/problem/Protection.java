package io.twinlight.problem;

/** Which failures a design must survive. */
public enum Protection {
  /** Any one link may be cut. */
  LINK("link", 2),
  /** Nothing fails. */
  NONE("none", 1);

  private final String label;
  private final int paths;

  Protection(String label, int paths) {
    this.label = label;
    this.paths = paths;
  }

  /** The name in job files, options and result rows. */
  public String label() {
    return label;
  }

  /** The number of link-disjoint paths that each destination needs. */
  public int paths() {
    return paths;
  }
}
