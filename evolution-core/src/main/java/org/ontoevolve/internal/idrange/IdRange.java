package org.ontoevolve.internal.idrange;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;

/**
 * The numbers from which someone may mint, both ends included.
 *
 * @param owner to whom they are allotted, or empty
 */
public record IdRange(String owner, long first, long last) {
  private static final Pattern NUMBERS = Pattern.compile("(\\d{1,18})\\s*-\\s*(\\d{1,18})");

  /** The range that a text gives as FIRST-LAST; none if the text is a name. */
  static Optional<IdRange> parse(String text) {
    Matcher numbers = NUMBERS.matcher(text);
    if (!numbers.matches()) {
      if (text.matches("[\\d\\s-]*")) {
        throw new InputException(
            "an id range is FIRST-LAST, such as 5000-5999, or a name, unlike '" + text + "'");
      }
      return Optional.empty();
    }
    IdRange range =
        new IdRange("", Long.parseLong(numbers.group(1)), Long.parseLong(numbers.group(2)));
    if (range.first > range.last) {
      throw new InputException("the id range " + range + " ends before it begins");
    }
    return Optional.of(range);
  }

  boolean contains(long number) {
    return first <= number && number <= last;
  }

  @Override
  public String toString() {
    return first + "-" + last + (owner.isEmpty() ? "" : " of " + owner);
  }
}
