package org.ontoevolve.internal.statementded;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Triple;

/** One row of a {@link TupleRelation}. It stays there when it ceases to hold. */
final class Tuple {
  final TupleRelation relation;
  final int[] terms;
  boolean holds;

  /** The written triples that state it, each by itself. */
  private List<Triple> sources = List.of();

  Tuple(TupleRelation relation, int[] terms) {
    this.relation = relation;
    this.terms = terms;
  }

  List<Triple> sources() {
    return sources;
  }

  void addSource(Triple triple) {
    if (sources.isEmpty()) {
      sources = List.of(triple);
    } else if (!sources.contains(triple)) {
      editableSources().add(triple);
    }
  }

  void removeSource(Triple triple) {
    editableSources().remove(triple);
  }

  private List<Triple> editableSources() {
    if (!(sources instanceof ArrayList)) {
      sources = new ArrayList<>(sources);
    }
    return sources;
  }
}
