package org.ontoevolve.internal.statementded;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.statement.StatementGraph;

/** Finds the triples that may state other tuples in one graph than in another. */
final class TouchedTriples {
  private TouchedTriples() {}

  static Set<Triple> between(StatementGraph before, StatementGraph after) {
    StatementGraph.TripleChanges changes = after.since(before);
    List<Triple> changed =
        Stream.concat(changes.deleted().stream(), changes.added().stream()).toList();
    Set<Triple> touched = new LinkedHashSet<>(changed);
    for (StatementGraph graph : List.of(before, after)) {
      StatementFinder statements = graph.statements();
      Set<Node> blanks = new HashSet<>();
      for (Triple triple : changed) {
        Node subject = triple.getSubject();
        if (subject.isBlank() && blanks.add(subject)) {
          for (Triple sibling : graph.triples().about(subject)) {
            touched.add(sibling);
            touched.addAll(statements.mainTriplesOf(sibling));
          }
          graph
              .triples()
              .pointingAt(subject)
              .forEach(above -> touched.addAll(statements.mainTriplesOf(above)));
        } else if (declares(triple)) {
          // What a term is declared as tells its annotations from its links.
          touched.addAll(graph.triples().about(subject));
          graph.triples().pointingAt(subject).stream()
              .filter(use -> !BuiltInTerms.isBuiltIn(use.getPredicate()))
              .forEach(touched::add);
        }
      }
    }
    Set<Node> properties = reclassified(changed, before, after);
    if (!properties.isEmpty()) {
      after.stream()
          .filter(triple -> properties.contains(triple.getPredicate()))
          .forEach(touched::add);
    }
    return touched;
  }

  private static Set<Node> reclassified(
      List<Triple> changed, StatementGraph before, StatementGraph after) {
    EntityKinds was = new EntityKinds(before.triples());
    EntityKinds is = new EntityKinds(after.triples());
    return changed.stream()
        .filter(TouchedTriples::declares)
        .map(Triple::getSubject)
        .filter(term -> was.ofProperty(term) != is.ofProperty(term))
        .collect(Collectors.toSet());
  }

  private static boolean declares(Triple triple) {
    return triple.getPredicate().equals(BuiltInTerms.TYPE)
        && BuiltInTerms.isBuiltIn(triple.getObject());
  }
}
