package org.ontoevolve.internal.idrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;

/**
 * Reads ranges as lines of {@code NAME FIRST-LAST}, and perhaps {@code prefix} and {@code digits}.
 */
final class PlainIdRanges {
  private static final int MAX_LINE = 1000;
  private static final Pattern RANGE =
      Pattern.compile("(?:([^<>\"]*?)[\\h:,;=]++)?(\\d{1,18})\\h*+[-\\u2013,;\\t]\\h*+(\\d{1,18})");
  private static final Pattern PREFIX =
      Pattern.compile("(?i)prefix[\\h:,;=]++<?([a-z][\\w+.-]*+:[^\\s<>\"]++)>?");
  private static final Pattern DIGITS = Pattern.compile("(?i)digits[\\h:,;=]++(1[0-8]|[1-9])");

  private PlainIdRanges() {}

  /** Whether the first line that says anything is one of these. */
  static boolean isPlain(String text) {
    return text.lines()
        .map(PlainIdRanges::content)
        .filter(line -> !line.isEmpty())
        .limit(1)
        .allMatch(
            line ->
                line.length() <= MAX_LINE
                    && (RANGE.matcher(line).matches()
                        || PREFIX.matcher(line).matches()
                        || DIGITS.matcher(line).matches()));
  }

  static IdRangesFile read(String text, String source) {
    List<IdRange> ranges = new ArrayList<>();
    Optional<String> prefix = Optional.empty();
    int width = IdRangesFile.USUAL_WIDTH;
    int number = 0;
    for (String line : text.lines().map(PlainIdRanges::content).toList()) {
      number++;
      Matcher found = RANGE.matcher(line);
      if (line.length() <= MAX_LINE && found.matches()) {
        ranges.add(range(found, source, number));
      } else if (found.usePattern(PREFIX).matches()) {
        prefix = Optional.of(found.group(1));
      } else if (found.usePattern(DIGITS).matches()) {
        width = Integer.parseInt(found.group(1));
      } else if (!line.isEmpty()) {
        throw new InputException(
            source,
            number,
            "expected NAME FIRST-LAST, as in 'curator 5000-5999', or 'prefix IRI', or 'digits' with 1 to 18");
      }
    }
    int digits = width;
    return new IdRangesFile(source, prefix.map(start -> new IdSpace(start, digits)), ranges);
  }

  private static IdRange range(Matcher found, String source, int line) {
    String owner = found.group(1) == null ? "" : found.group(1);
    IdRange range =
        new IdRange(owner, Long.parseLong(found.group(2)), Long.parseLong(found.group(3)));
    if (range.first() > range.last()) {
      throw new InputException(source, line, "the id range " + range + " ends before it begins");
    }
    return range;
  }

  private static String content(String line) {
    return line.replaceFirst("(^|\\s)#.*", "").strip();
  }
}
