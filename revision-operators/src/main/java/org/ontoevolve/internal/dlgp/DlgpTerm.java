package org.ontoevolve.internal.dlgp;

/**
 * A variable, a name or a literal. Two spellings of one constant give equal terms.
 *
 * @param text the variable's name, the whole IRI, or the literal as DLGP writes it
 */
public record DlgpTerm(Kind kind, String text) {
  /** What a term is. */
  public enum Kind {
    VARIABLE,
    IRI,
    LITERAL
  }

  public boolean isVariable() {
    return kind == Kind.VARIABLE;
  }
}
