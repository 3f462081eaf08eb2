package org.ontoevolve.internal.opinion;

import org.jspecify.annotations.Nullable;

/** A fault in an opinion or a name, on its way to the reader that knows the place. */
final class OpinionFault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED = 80;

  private final String reason;
  private final @Nullable OpinionDegree degree;

  OpinionFault(String reason) {
    this(reason, null);
  }

  OpinionFault(String reason, @Nullable OpinionDegree degree) {
    super(reason, null, false, false);
    this.reason = reason;
    this.degree = degree;
  }

  String reason() {
    return reason;
  }

  /** The degree that is at fault, if it is one alone. */
  @Nullable OpinionDegree degree() {
    return degree;
  }

  /** A user's text in a message: short, and on one line. */
  static String quote(String text) {
    String start = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
  }
}
