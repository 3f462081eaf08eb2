package org.ontoevolve.internal.opinion;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The three parts of an opinion, and how they are read from text. */
public enum OpinionDegree {
  BELIEF,
  DISBELIEF,
  UNCERTAINTY;

  private static final int MAX_PLACES = 60;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?");

  /** The name of its column, and the local name of its property. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public BigDecimal of(Opinion opinion) {
    return switch (this) {
      case BELIEF -> opinion.belief();
      case DISBELIEF -> opinion.disbelief();
      case UNCERTAINTY -> opinion.uncertainty();
    };
  }

  /** The opinion with these three texts, in the order of the degrees. */
  static Opinion opinion(List<String> texts) {
    BigDecimal[] degrees = new BigDecimal[values().length];
    int at = 0;
    for (OpinionDegree degree : values()) {
      try {
        degrees[at] = number(texts.get(at), "the " + degree.word());
      } catch (OpinionFault e) {
        throw new OpinionFault(e.reason(), degree);
      }
      at++;
    }
    BigDecimal sum = degrees[0].add(degrees[1]).add(degrees[2]);
    if (sum.compareTo(BigDecimal.ONE) != 0) {
      throw new OpinionFault(
          "belief, disbelief and uncertainty must add up to exactly 1, but %s + %s + %s is %s"
              .formatted(texts.get(0), texts.get(1), texts.get(2), sum.toPlainString()));
    }
    return new Opinion(degrees[0], degrees[1]);
  }

  /** A number from 0 to 1. In that range a comma can only be a decimal one. */
  static BigDecimal number(String text, String what) {
    if (text.isEmpty()) {
      throw new OpinionFault(what + " is missing");
    }
    boolean percent = text.endsWith("%");
    String digits = percent ? TableCells.trim(text.substring(0, text.length() - 1)) : text;
    if (digits.length() > 2 * MAX_PLACES) {
      throw tooLong(what);
    }
    if (!NUMBER.matcher(digits).matches()) {
      throw new OpinionFault(
          what + " " + OpinionFault.quote(text) + " is not a number such as 0.25");
    }
    BigDecimal value = new BigDecimal(digits.replace(',', '.')).movePointLeft(percent ? 2 : 0);
    if (value.signum() < 0 || value.compareTo(BigDecimal.ONE) > 0) {
      throw new OpinionFault(what + " " + text + " is not between 0 and 1");
    }
    if (value.scale() > MAX_PLACES) {
      throw tooLong(what);
    }
    return value;
  }

  private static OpinionFault tooLong(String what) {
    return new OpinionFault(what + " has more than " + MAX_PLACES + " decimal places");
  }
}
