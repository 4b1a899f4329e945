package io.twinlight.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Matches words that people typed with the words they meant. */
public final class Spelling {
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int MAX_EDITS = 3;

  private Spelling() {}

  /** The word in lower case without accents, spaces and punctuation. */
  public static String fold(String word) {
    String decomposed = Normalizer.normalize(word, Normalizer.Form.NFKD);
    return NOT_ALPHANUMERIC.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The first of the known words that are fewest edits away, if it is close enough to be meant. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String folded = fold(typed);
    int allowed = Math.min(MAX_EDITS, Math.min(folded.length() / 2, folded.length() / 4 + 1));
    String nearest = null;
    for (String word : known) {
      int edits =
          allowed < 0 ? -1 : new DamerauLevenshteinDistance(allowed).apply(folded, fold(word));
      if (edits >= 0) {
        nearest = word;
        allowed = edits - 1;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** {@code " Did you mean 'x'?"} to put after a sentence, or nothing where no word is close. */
  public static String hint(String typed, Collection<String> known) {
    return nearest(typed, known).map(word -> " Did you mean '" + word + "'?").orElse("");
  }
}
