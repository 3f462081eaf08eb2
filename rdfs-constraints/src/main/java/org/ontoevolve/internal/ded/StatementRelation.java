package org.ontoevolve.internal.ded;

import java.util.Arrays;
import java.util.Optional;

/** The atoms that only the statement profiles have, beside the nine kinds of fact. */
public enum StatementRelation {
  /** Any written triple. */
  TRIPLE("triple", 3),
  /** {@code A subClassOf R some B}, with three names. */
  EDGE("edge", 3),
  /** The main triple of a logical axiom. */
  AXIOM("axiom", 3),
  /** A logical axiom whose subject is the first term names the second elsewhere. */
  MENTIONS("mentions", 2),
  /** A triple without logical meaning about a named term. */
  ANNOTATION("annotation", 3),
  /** A triple, and the property and value of a remark on it. */
  AXIOM_ANNOTATION("axiomAnnotation", 5),
  /** The user's own files say more of a term than that it exists. This is never a premise. */
  DESCRIBED("described", 1),
  /** Before the change, the files wrote so many percent of two inverses' links from both ends. */
  PAIRED("paired", 3),
  /** A literal's text, or an IRI's, as a plain string. */
  TEXT("text", 2),
  /** That text in lower case. */
  LOWERCASE("lowercase", 2),
  /** A literal's language tag in lower case, or the empty string. */
  LANGUAGE("language", 2);

  private final String keyword;
  private final int arity;

  StatementRelation(String keyword, int arity) {
    this.keyword = keyword;
    this.arity = arity;
  }

  /** The relation with this name in the constraint language. */
  public static Optional<StatementRelation> named(String keyword) {
    return Arrays.stream(values()).filter(each -> each.keyword.equals(keyword)).findFirst();
  }

  public String keyword() {
    return keyword;
  }

  int arity() {
    return arity;
  }

  /** Whether the second argument is worked out from the first, and not looked up. */
  public boolean isComputed() {
    return this == TEXT || this == LOWERCASE || this == LANGUAGE;
  }
}
