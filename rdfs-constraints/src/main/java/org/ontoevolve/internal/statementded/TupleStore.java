package org.ontoevolve.internal.statementded;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.ded.StatementRelation;
import org.ontoevolve.internal.fact.TermProperties;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.time.Deadline;

/** The relations of one program, and the numbers of their terms. */
final class TupleStore {
  static final int UNBOUND = -1;

  final TermDictionary terms = new TermDictionary();
  final TermProperties properties = new TermProperties(terms, term -> false);
  private final Map<String, TupleRelation> relations = new HashMap<>();
  private Deadline deadline = Deadline.none();
  private int steps;

  TupleRelation relation(String predicate) {
    return relations.computeIfAbsent(predicate, TupleRelation::new);
  }

  /** A binding that holds a formula's constants alone. */
  int[] constants(StatementDed ded) {
    return ded.slots().stream()
        .mapToInt(
            slot ->
                slot instanceof BindingSlot.Constant fixed ? terms.intern(fixed.term()) : UNBOUND)
        .toArray();
  }

  /** The second argument of a computed atom, given its first; none for a blank node. */
  int compute(StatementRelation function, int term) {
    Node node = terms.node(term);
    if (function == StatementRelation.LANGUAGE) {
      return node.isLiteral()
          ? string(node.getLiteralLanguage().toLowerCase(Locale.ROOT))
          : UNBOUND;
    }
    if (!node.isLiteral() && !node.isURI()) {
      return UNBOUND;
    }
    String text = node.isURI() ? node.getURI() : node.getLiteralLexicalForm();
    return string(function == StatementRelation.TEXT ? text : text.toLowerCase(Locale.ROOT));
  }

  private int string(String text) {
    return terms.intern(NodeFactory.createLiteralString(text));
  }

  void workUntil(Deadline limit) {
    deadline = limit;
  }

  /** Counts a step of work, and now and then looks at the deadline. */
  void step() {
    if ((++steps & 0xfff) == 0) {
      deadline.check();
    }
  }
}
