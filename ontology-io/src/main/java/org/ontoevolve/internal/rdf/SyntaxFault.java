package org.ontoevolve.internal.rdf;

import org.ontoevolve.error.InputException;

/** A parser's refusal. It becomes an input error once no other syntax is left to try. */
public final class SyntaxFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public static final String HTML_GIVEN =
      "this is an HTML page, not RDF; if it was downloaded, get the raw file instead";

  private final long line;
  private final String reason;

  public SyntaxFault(long line, String reason) {
    super(reason, null, false, false);
    this.line = line;
    this.reason = reason;
  }

  static SyntaxFault tooDeep(long line) {
    return new SyntaxFault(
        line, "the nesting is too deep to read; give some of the nested nodes labels");
  }

  public long line() {
    return line;
  }

  String reason() {
    return reason;
  }

  public InputException in(String source) {
    return new InputException(source, line, reason);
  }
}
