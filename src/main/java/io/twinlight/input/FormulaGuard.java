package io.twinlight.input;

import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps a user's name in a CSV file from being run as a formula by a spreadsheet. */
public final class FormulaGuard {
  /** What makes a spreadsheet take the rest of a cell as text. */
  public static final String PREFIX = "'";

  private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+@-]");

  private FormulaGuard() {}

  /** The name, behind {@link #PREFIX} if it starts like a formula. */
  public static String asText(String name) {
    return FORMULA_START.matcher(name).lookingAt() ? PREFIX + name : name;
  }

  /** The name that {@link #asText} has put behind the prefix, if this is such a cell. */
  public static Optional<String> guardedIn(String cell) {
    return Optional.of(cell)
        .filter(text -> text.startsWith(PREFIX))
        .map(text -> text.substring(PREFIX.length()))
        .filter(name -> asText(name).equals(cell));
  }
}
