package org.ontoevolve.internal.benchmark.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Figures as text, the same in every locale. */
public final class FigureFormat {
  private FigureFormat() {}

  /** A time in the unit that suits it. */
  public static String time(double seconds) {
    return seconds < 1 ? rounded(seconds * 1000) + " ms" : rounded(seconds) + " s";
  }

  public static String bytes(long bytes) {
    return rounded(bytes / (double) (1 << 20)) + " MB";
  }

  public static String ratio(double ratio) {
    return rounded(ratio) + "×";
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** All the digits of a value, and no needless zero. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** Three digits, or the whole number if it has more. */
  private static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "?";
    }
    return value >= 1000
        ? count(Math.round(value))
        : plain(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
  }
}
