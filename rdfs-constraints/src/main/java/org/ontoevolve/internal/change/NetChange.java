package org.ontoevolve.internal.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** What is left of a change when it is read in order, sorted so that order no longer matters. */
public final class NetChange {
  /** Triples by subject, predicate and object. */
  public static final Comparator<Triple> TRIPLE_ORDER =
      Comparator.comparing(Triple::getSubject, NodeOrder.INSTANCE)
          .thenComparing(Triple::getPredicate, NodeOrder.INSTANCE)
          .thenComparing(Triple::getObject, NodeOrder.INSTANCE);

  /** The last word on one triple. */
  static final class Fate {
    final Triple triple;
    final List<Node> addedTo = new ArrayList<>(0);
    final List<Node> deletedFrom = new ArrayList<>(0);
    boolean addedAnywhere;
    boolean deletedEverywhere;

    private Fate(Triple triple) {
      this.triple = triple;
    }

    boolean isAdded() {
      return addedAnywhere || !addedTo.isEmpty();
    }

    private void add(@Nullable Node graph) {
      if (graph == null) {
        addedAnywhere = true;
        deletedEverywhere = false;
        deletedFrom.clear();
      } else if (!addedTo.contains(graph)) {
        addedTo.add(graph);
        deletedFrom.remove(graph);
      }
    }

    private void delete(@Nullable Node graph) {
      addedAnywhere = false;
      if (graph == null) {
        deletedEverywhere = true;
        addedTo.clear();
      } else {
        deletedFrom.add(graph);
        addedTo.remove(graph);
      }
    }

    boolean leaves(Node graph) {
      return (deletedEverywhere || deletedFrom.contains(graph)) && !addedTo.contains(graph);
    }
  }

  private final List<Fate> fates;
  private final SortedSet<Node> deletedTerms = new TreeSet<>(NodeOrder.INSTANCE);

  private final Set<Node> emptiedGraphs = new HashSet<>();
  private final boolean forgetsUnusedTerms;

  NetChange(List<RequestedEdit> edits) {
    Map<Triple, Fate> byTriple = new HashMap<>();
    Map<Node, List<Triple>> declarations = new HashMap<>();
    for (RequestedEdit edit : edits) {
      if (edit instanceof RequestedEdit.Add add) {
        byTriple.computeIfAbsent(add.triple(), Fate::new).add(add.graph());
        if (FactTriples.isDeclaration(add.triple())) {
          deletedTerms.remove(add.triple().getSubject());
          declarations
              .computeIfAbsent(add.triple().getSubject(), term -> new ArrayList<>())
              .add(add.triple());
        }
      } else if (edit instanceof RequestedEdit.Delete delete) {
        byTriple.computeIfAbsent(delete.triple(), Fate::new).delete(delete.graph());
      } else if (edit instanceof RequestedEdit.DeleteTerm delete) {
        deletedTerms.add(delete.term());
        declarations.getOrDefault(delete.term(), List.of()).forEach(byTriple::remove);
      } else if (edit instanceof RequestedEdit.EmptyGraph empty) {
        emptiedGraphs.add(empty.graph());
      }
    }
    forgetsUnusedTerms = edits.contains(new RequestedEdit.ForgetUnusedTerms());
    fates = new ArrayList<>(byTriple.values());
    fates.sort(Comparator.comparing(fate -> fate.triple, TRIPLE_ORDER));
  }

  List<Fate> fates() {
    return fates;
  }

  Collection<Node> deletedTerms() {
    return deletedTerms;
  }

  Set<Node> emptiedGraphs() {
    return emptiedGraphs;
  }

  boolean forgetsUnusedTerms() {
    return forgetsUnusedTerms;
  }

  List<Triple> additions() {
    List<Triple> additions = new ArrayList<>();
    for (Fate fate : fates) {
      if (fate.isAdded()) {
        additions.add(fate.triple);
      }
    }
    return additions;
  }
}
