package org.ontoevolve.internal.translation;

import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;

/** Ground facts over integers, as text. */
final class AspFactText {
  private final StringBuilder text = new StringBuilder();

  void comment(String sentence) {
    text.append("\n% ").append(sentence).append('\n');
  }

  /** Says that a predicate is input, so that it may have no facts. */
  void declare(String predicate, int arity) {
    text.append("#defined ").append(predicate).append('/').append(arity).append(".\n");
  }

  void add(String predicate, int... arguments) {
    text.append(predicate);
    for (int i = 0; i < arguments.length; i++) {
      text.append(i == 0 ? '(' : ',').append(arguments[i]);
    }
    text.append(arguments.length == 0 ? ".\n" : ").\n");
  }

  /** Says something of a fact of the table; further arguments follow the fact's own. */
  void add(String role, FactTable table, int fact, int... further) {
    FactRelation relation = table.relation(fact);
    int[] arguments = new int[relation.arity() + further.length];
    for (int position = 0; position < relation.arity(); position++) {
      arguments[position] = table.argument(fact, position);
    }
    System.arraycopy(further, 0, arguments, relation.arity(), further.length);
    text.append(role).append('_');
    add(relation.keyword(), arguments);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
