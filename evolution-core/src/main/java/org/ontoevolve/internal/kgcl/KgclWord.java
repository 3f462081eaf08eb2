package org.ontoevolve.internal.kgcl;

import org.apache.jena.graph.Node;

/**
 * A keyword, a name or a quoted text.
 *
 * @param language the tag of a quoted text, or empty
 * @param datatype the name after the {@code ^^} of a quoted text, or empty
 */
record KgclWord(String text, boolean quoted, String language, String datatype) {
  private static final int MAX_SHOWN = 60;

  static KgclWord bare(String text) {
    return new KgclWord(text, false, "", "");
  }

  boolean is(String keyword) {
    return !quoted && text.equalsIgnoreCase(keyword);
  }

  /** Whether a node is a literal with this text and, if one is given, this language. */
  boolean spells(Node node) {
    return node.isLiteral()
        && node.getLiteralLexicalForm().equals(text)
        && (language.isEmpty() || language.equalsIgnoreCase(node.getLiteralLanguage()));
  }

  @Override
  public String toString() {
    String shown = text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
    return "'" + shown + "'" + (language.isEmpty() ? "" : "@" + language);
  }
}
