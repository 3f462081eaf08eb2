package org.ontoevolve.internal.fact;

/** What a term is taken to be in an argument position. */
public enum TermKind {
  CLASS,
  PROPERTY,
  INDIVIDUAL;

  /** The relation that declares a term to be of this kind. */
  public FactRelation declaration() {
    return switch (this) {
      case CLASS -> FactRelation.CLASS;
      case PROPERTY -> FactRelation.PROPERTY;
      case INDIVIDUAL -> FactRelation.INDIVIDUAL;
    };
  }
}
