package org.ontoevolve.internal.dlgp;

import java.util.List;
import java.util.function.UnaryOperator;

/** A predicate with its arguments, or an equality of two terms. */
public record DlgpAtom(DlgpTerm predicate, List<DlgpTerm> terms) {
  private static final DlgpTerm EQUALS = new DlgpTerm(DlgpTerm.Kind.LITERAL, "=");

  static DlgpAtom equality(DlgpTerm left, DlgpTerm right) {
    return new DlgpAtom(EQUALS, List.of(left, right));
  }

  public boolean isEquality() {
    return predicate.equals(EQUALS);
  }

  /** The atom with each argument replaced. */
  public DlgpAtom map(UnaryOperator<DlgpTerm> replace) {
    return new DlgpAtom(predicate, terms.stream().map(replace).toList());
  }
}
