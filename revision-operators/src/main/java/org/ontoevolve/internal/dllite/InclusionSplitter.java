package org.ontoevolve.internal.dllite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ontoevolve.internal.dllite.DlLiteExpression.And;
import org.ontoevolve.internal.dllite.DlLiteExpression.AtMostOne;
import org.ontoevolve.internal.dllite.DlLiteExpression.Basic;
import org.ontoevolve.internal.dllite.DlLiteExpression.Not;
import org.ontoevolve.internal.dllite.DlLiteExpression.Only;
import org.ontoevolve.internal.dllite.DlLiteExpression.Or;
import org.ontoevolve.internal.dllite.DlLiteExpression.Under;

/**
 * Breaks one axiom about class expressions into the inclusions of DL-Lite that it implies. Each
 * method adds what it can to the TBox, and tells whether that says it all.
 */
record InclusionSplitter(TBox tbox, TBoxAxiom axiom) {
  boolean equate(DlLiteExpression left, DlLiteExpression right) {
    boolean forward = include(left, right);
    return include(right, left) && forward;
  }

  boolean include(DlLiteExpression sub, DlLiteExpression sup) {
    if (sub.equals(bottom())) {
      return true;
    }
    if (sub instanceof Or union) {
      return all(union.operands(), operand -> include(operand, sup));
    }
    if (sup instanceof And intersection) {
      return all(intersection.operands(), operand -> include(sub, operand));
    }
    if (sup instanceof Under under) {
      include(sub, under.bound());
      return false;
    }
    if (sup instanceof Not not) {
      return not.operand() instanceof Not twice
          ? include(sub, twice.operand())
          : separate(sub, not.operand());
    }
    if (sub.equals(DlLiteExpression.TOP)) {
      return holdEverywhere(sup);
    }
    if (sub instanceof And both && both.operands().size() == 2 && sup.equals(bottom())) {
      return separate(both.operands().get(0), both.operands().get(1));
    }
    if (sub instanceof Basic lower && sup instanceof Basic upper) {
      tbox.include(lower.vertex(), upper.vertex(), axiom);
      return true;
    }
    return false;
  }

  private boolean holdEverywhere(DlLiteExpression expression) {
    if (expression instanceof Only only) {
      return include(new Basic(only.role().inverse().some()), only.filler());
    }
    if (expression instanceof AtMostOne one) {
      tbox.exclude(NegativeAxiom.Kind.FUNCTIONAL, List.of(List.of(one.role())), axiom);
      return true;
    }
    return false;
  }

  private boolean separate(DlLiteExpression left, DlLiteExpression right) {
    if (right instanceof Not not) {
      return include(left, not.operand());
    }
    if (left instanceof Not not) {
      return include(right, not.operand());
    }
    if (left.equals(DlLiteExpression.TOP) || right.equals(DlLiteExpression.TOP)) {
      return include(left.equals(DlLiteExpression.TOP) ? right : left, bottom());
    }
    return separate(List.of(left, right));
  }

  /** Makes the expressions pairwise disjoint. */
  boolean separate(List<DlLiteExpression> expressions) {
    List<List<TBoxVertex>> sides = new ArrayList<>();
    boolean whole = true;
    for (DlLiteExpression expression : expressions) {
      List<TBoxVertex> side = new ArrayList<>();
      whole &= gather(expression, side);
      if (!side.isEmpty()) {
        sides.add(side);
      }
    }
    if (sides.size() > 1) {
      tbox.exclude(NegativeAxiom.Kind.CONCEPTS, sides, axiom);
    }
    return whole;
  }

  private static boolean gather(DlLiteExpression expression, List<TBoxVertex> side) {
    if (expression instanceof Basic basic) {
      return side.add(basic.vertex());
    }
    return expression instanceof Or union && all(union.operands(), each -> gather(each, side));
  }

  private DlLiteExpression bottom() {
    return new Basic(tbox.bottom());
  }

  /** Unlike {@code allMatch}, this goes on after a failure. */
  private static boolean all(List<DlLiteExpression> operands, Predicate<DlLiteExpression> add) {
    boolean whole = true;
    for (DlLiteExpression operand : operands) {
      whole &= add.test(operand);
    }
    return whole;
  }
}
