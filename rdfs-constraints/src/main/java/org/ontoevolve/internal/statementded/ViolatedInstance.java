package org.ontoevolve.internal.statementded;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.AtomGroup;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * A violation, with what is needed to justify it.
 *
 * @param body the tuples that make the constraint's body hold
 * @param binding the constraint's slots; empty for a cycle
 */
record ViolatedInstance(
    StatementViolation violation, StatementDed ded, List<Tuple> body, List<Integer> binding) {
  /** Lists of terms, as in a dictionary. */
  static final Comparator<List<Node>> TERM_ORDER =
      (left, right) ->
          Arrays.compare(left.toArray(Node[]::new), right.toArray(Node[]::new), NodeOrder.INSTANCE);

  /** The options of the head that an edit could bring about. */
  List<AtomGroup> optionsWithAtoms() {
    return ded.head().stream().filter(option -> !option.atoms().isEmpty()).toList();
  }

  int[] slots() {
    return binding.stream().mapToInt(Integer::intValue).toArray();
  }
}
