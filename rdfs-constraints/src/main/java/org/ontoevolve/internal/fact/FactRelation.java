package org.ontoevolve.internal.fact;

import java.util.List;
import java.util.Optional;

/** The nine kinds of fact. */
@SuppressWarnings("ImmutableEnumChecker") // The array of kinds never leaves its constant.
public enum FactRelation {
  CLASS("class", TermKind.CLASS),
  PROPERTY("property", TermKind.PROPERTY),
  INDIVIDUAL("individual", TermKind.INDIVIDUAL),
  SUB_CLASS_OF("subClassOf", TermKind.CLASS, TermKind.CLASS),
  SUB_PROPERTY_OF("subPropertyOf", TermKind.PROPERTY, TermKind.PROPERTY),
  DOMAIN("domain", TermKind.PROPERTY, TermKind.CLASS),
  RANGE("range", TermKind.PROPERTY, TermKind.CLASS),
  TYPE("type", TermKind.INDIVIDUAL, TermKind.CLASS),
  LINK("link", TermKind.INDIVIDUAL, TermKind.PROPERTY, TermKind.INDIVIDUAL);

  /** Every relation, in the order of {@link #index()}. */
  public static final List<FactRelation> ALL = List.of(values());

  private final String keyword;
  private final TermKind[] kinds;

  FactRelation(String keyword, TermKind... kinds) {
    this.keyword = keyword;
    this.kinds = kinds;
  }

  /** The relation with this name in the constraint language. */
  public static Optional<FactRelation> named(String keyword) {
    return ALL.stream().filter(relation -> relation.keyword.equals(keyword)).findFirst();
  }

  public String keyword() {
    return keyword;
  }

  /** A number from 0 for use in tables. It is never stored. */
  @SuppressWarnings("EnumOrdinal")
  public int index() {
    return ordinal();
  }

  public int arity() {
    return kinds.length;
  }

  public TermKind kind(int position) {
    return kinds[position];
  }

  public boolean isDeclaration() {
    return kinds.length == 1;
  }

  public boolean isHierarchy() {
    return this == SUB_CLASS_OF || this == SUB_PROPERTY_OF;
  }
}
