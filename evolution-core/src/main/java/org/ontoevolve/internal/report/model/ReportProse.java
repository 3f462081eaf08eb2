package org.ontoevolve.internal.report.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and users' text as every report writes them. */
public final class ReportProse {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private ReportProse() {}

  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A number with a noun whose plural ends in s. */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Some parts as "a, b and c". */
  public static String series(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  /** Text from a file, made unable to start a line or steer a terminal. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}
