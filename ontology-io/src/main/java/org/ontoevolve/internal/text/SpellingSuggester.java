package org.ontoevolve.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped word was meant to be. */
public final class SpellingSuggester {
  private SpellingSuggester() {}

  /** The first of the nearest candidates, if it is near enough to be a slip of the fingers. */
  public static Optional<String> closest(String word, Iterable<String> candidates) {
    String lower = word.toLowerCase(Locale.ROOT);
    int best = (word.length() < 3 ? 0 : word.length() < 5 ? 1 : 2) + 1;
    LevenshteinDistance distance = new LevenshteinDistance(best - 1);
    String closest = null;
    for (String candidate : candidates) {
      int found =
          Math.abs(candidate.length() - word.length()) < best
              ? distance.apply(lower, candidate.toLowerCase(Locale.ROOT))
              : -1;
      if (found != 0 && isSwap(lower, candidate.toLowerCase(Locale.ROOT))) {
        found = 1;
      }
      if (found >= 0 && found < best) {
        best = found;
        closest = candidate;
      }
    }
    return Optional.ofNullable(closest);
  }

  /** Two neighbours in the wrong order are one slip, although they take two edits. */
  private static boolean isSwap(String word, String other) {
    if (word.length() != other.length()) {
      return false;
    }
    int at = Arrays.mismatch(word.toCharArray(), other.toCharArray());
    return at >= 0
        && at + 1 < word.length()
        && word.charAt(at) == other.charAt(at + 1)
        && word.charAt(at + 1) == other.charAt(at)
        && word.endsWith(other.substring(at + 2));
  }
}
