package io.twinlight.results;

/** What a CSV file must mind because people open it in a spreadsheet. */
public final class Spreadsheets {
  private Spreadsheets() {}

  /** The name, with a leading {@code '} if a spreadsheet would run it as a formula. */
  public static String inert(String name) {
    return name.matches("(?s)\\s*[=+@-].*") ? "'" + name : name;
  }
}
