package org.ontoevolve.internal.dllite;

import java.util.List;

/** An OWL class expression, as far as DL-Lite can make use of it. */
sealed interface DlLiteExpression {
  DlLiteExpression TOP = new And(List.of());

  /** An expression of which nothing can be used. */
  DlLiteExpression UNKNOWN = new Under(TOP);

  /** A class, owl:Nothing included, or ∃R. */
  record Basic(TBoxVertex vertex) implements DlLiteExpression {}

  record Not(DlLiteExpression operand) implements DlLiteExpression {}

  record And(List<DlLiteExpression> operands) implements DlLiteExpression {}

  record Or(List<DlLiteExpression> operands) implements DlLiteExpression {}

  record Only(TBoxVertex role, DlLiteExpression filler) implements DlLiteExpression {}

  record AtMostOne(TBoxVertex role) implements DlLiteExpression {}

  /** Something that DL-Lite cannot say, and that is known to lie under a bound. */
  record Under(DlLiteExpression bound) implements DlLiteExpression {}
}
