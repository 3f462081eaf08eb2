package org.ontoevolve.internal.report.model;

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

  /** Text from a file, made unable to start a line or steer a terminal. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}
