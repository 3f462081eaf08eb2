package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** The terms that a change makes obsolete, and the statements that others lose with them. */
final class RetirementNotes {
  private final Set<Node> retired = new LinkedHashSet<>();
  private final Map<Triple, Node> losses = new LinkedHashMap<>();
  private final Set<Triple> cyclic = new LinkedHashSet<>();

  void closesCycle(Triple main) {
    cyclic.add(main);
  }

  /** Whether any statement was lost or closed a cycle since the last call, which forgets them. */
  boolean takeSideEffects() {
    boolean any = !losses.isEmpty() || !cyclic.isEmpty();
    losses.clear();
    cyclic.clear();
    return any;
  }

  void retired(Node term) {
    retired.add(term);
  }

  void revived(Node term) {
    retired.remove(term);
  }

  void lost(Triple main, Node term) {
    losses.putIfAbsent(main, term);
  }

  /**
   * The notes that still hold when the whole change is read. A statement is not lost if it is put
   * back, if the change itself had added it, or if its own term goes too.
   */
  List<RequestedEdit> edits(Map<Triple, RequestedEdit> made, Set<Node> deletedTerms) {
    List<RequestedEdit> notes = new ArrayList<>();
    retired.forEach(term -> notes.add(new RequestedEdit.RetiredTerm(term)));
    cyclic.forEach(main -> notes.add(new RequestedEdit.CyclicRedirection(main)));
    losses.forEach(
        (main, term) -> {
          Node owner = SkosTerms.owner(main);
          if (made.get(main) instanceof RequestedEdit.Delete
              && !retired.contains(owner)
              && !deletedTerms.contains(owner)) {
            notes.add(new RequestedEdit.LostStatement(main, term));
          }
        });
    return notes;
  }
}
