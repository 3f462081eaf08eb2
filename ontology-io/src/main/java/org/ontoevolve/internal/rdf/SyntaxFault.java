package org.ontoevolve.internal.rdf;

import org.ontoevolve.error.InputException;

/** A parser's refusal. It becomes an input error once no other syntax is left to try. */
final class SyntaxFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final String reason;

  SyntaxFault(long line, String reason) {
    super(reason, null, false, false);
    this.line = line;
    this.reason = reason;
  }

  static SyntaxFault tooDeep(long line) {
    return new SyntaxFault(
        line, "the nesting is too deep to read; give some of the nested nodes labels");
  }

  long line() {
    return line;
  }

  String reason() {
    return reason;
  }

  InputException in(String source) {
    return new InputException(source, line, reason);
  }
}
