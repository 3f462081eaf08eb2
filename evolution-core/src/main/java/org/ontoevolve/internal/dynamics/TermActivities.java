package org.ontoevolve.internal.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.rdf.TermDictionary;

/** The track of each named class and property that the history has had. */
final class TermActivities {
  private final TermDictionary terms;
  private final PresentIndividuals individuals;
  private final Map<Node, TermActivity> classes = new HashMap<>();
  private final Map<Node, TermActivity> properties = new HashMap<>();
  private final List<TermActivity> touched = new ArrayList<>();

  TermActivities(TermDictionary terms, PresentIndividuals individuals) {
    this.terms = terms;
    this.individuals = individuals;
  }

  /** The term's track, which is made if need be. A blank or built-in term has none. */
  @Nullable TermActivity declare(TermKind kind, Node term) {
    return term.isURI() && !BuiltInTerms.isBuiltIn(term)
        ? (kind == TermKind.CLASS ? classes : properties)
            .computeIfAbsent(term, unused -> new TermActivity(kind, term, terms.intern(term)))
        : null;
  }

  boolean has(Node term) {
    return classes.containsKey(term) || properties.containsKey(term);
  }

  Stream<TermActivity> all() {
    return Stream.concat(classes.values().stream(), properties.values().stream());
  }

  /** Counts reasons for a fact: triples that state it or imply it. */
  void count(TermActivity track, int subject, int value, int change) {
    individuals.describe(subject, change);
    if (track.kind == TermKind.PROPERTY && !terms.node(value).isLiteral()) {
      individuals.mention(value, change);
    }
    if (track.count(subject, value, change)) {
      touched.add(track);
    }
  }

  /** Ends a step. */
  void settle(int step) {
    touched.forEach(track -> track.settle(step, terms, individuals));
    touched.clear();
  }
}
