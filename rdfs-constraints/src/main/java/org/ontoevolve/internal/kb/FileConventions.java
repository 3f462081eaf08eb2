package org.ontoevolve.internal.kb;

import static org.ontoevolve.internal.fact.Vocabulary.owl;
import static org.ontoevolve.internal.fact.Vocabulary.rdf;
import static org.ontoevolve.internal.fact.Vocabulary.rdfs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.Relation;
import org.ontoevolve.internal.fact.Vocabulary;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.rdf.NodeOrder;

/** How a file says things, so that new triples look like its own and land in the right graph. */
public final class FileConventions {
  private final Kb kb;
  private final Quads quads;
  private final Node mainGraph;
  private final Map<Node, Integer> typeCounts = new ConcurrentHashMap<>();

  FileConventions(Kb kb) {
    this.kb = kb;
    this.quads = kb.quads();
    this.mainGraph = busiest(quads.graphSizes(), Quad.defaultGraphIRI);
  }

  /** The graph that holds most about a subject; for a new subject, the largest graph. */
  public Node graphFor(Node subject) {
    if (quads.graphSizes().size() < 2) {
      return mainGraph;
    }
    int term = quads.terms().find(subject);
    Int2IntOpenHashMap sizes = new Int2IntOpenHashMap();
    quads.about(term).forEach(row -> sizes.addTo(quads.graph(row), 1));
    if (sizes.isEmpty()) {
      quads.using(term).forEach(row -> sizes.addTo(quads.graph(row), 1));
    }
    return busiest(sizes, mainGraph);
  }

  private Node busiest(Int2IntMap sizes, Node otherwise) {
    return sizes
        .keySet()
        .intStream()
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(graph -> -sizes.get(graph.intValue()))
                .thenComparing(quads.terms()::node, NodeOrder.INSTANCE))
        .map(quads.terms()::node)
        .orElse(otherwise);
  }

  /** A fact as this file would write it. */
  public Triple triple(World world, int fact) {
    Triple plain = Statements.triple(world, fact);
    Relation relation = world.table().relation(fact);
    if (!relation.isDeclaration() || !prefersOwl(relation)) {
      return plain;
    }
    String type =
        switch (relation) {
          case CLASS -> "Class";
          case PROPERTY ->
              hasLiteralValues(world.table().argument(fact, 0))
                  ? "DatatypeProperty"
                  : "ObjectProperty";
          default -> "NamedIndividual";
        };
    return Triple.create(plain.getSubject(), Vocabulary.TYPE, owl(type));
  }

  private boolean prefersOwl(Relation declaration) {
    int lead =
        switch (declaration) {
          case CLASS -> uses(owl("Class")) - uses(rdfs("Class"));
          case PROPERTY ->
              uses(owl("ObjectProperty")) + uses(owl("DatatypeProperty")) - uses(rdf("Property"));
          default -> uses(owl("NamedIndividual")) - uses(rdfs("Resource"));
        };
    if (lead != 0) {
      return lead > 0;
    }
    return declaration == Relation.CLASS
        ? uses(owl("Ontology")) + uses(owl("ObjectProperty")) + uses(owl("DatatypeProperty")) > 0
        : prefersOwl(Relation.CLASS);
  }

  private boolean hasLiteralValues(int property) {
    World world = kb.world();
    return world
            .facts(Relation.LINK, 1, property)
            .intStream()
            .anyMatch(link -> Statements.triple(world, link).getObject().isLiteral())
        || world
            .facts(Relation.RANGE, 0, property)
            .intStream()
            .mapToObj(range -> Statements.triple(world, range).getObject())
            .anyMatch(
                range ->
                    range.equals(rdfs("Literal"))
                        || (range.isURI() && range.getURI().startsWith(Vocabulary.XSD)));
  }

  private int uses(Node type) {
    int verb = quads.terms().find(Vocabulary.TYPE);
    return typeCounts.computeIfAbsent(
        type,
        unused ->
            (int)
                quads
                    .using(quads.terms().find(type))
                    .filter(row -> quads.predicate(row) == verb)
                    .count());
  }
}
