package org.ontoevolve.internal.kb;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdf;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.NodeOrder;

/** How a file says things, so that new triples look like its own and land in the right graph. */
public final class FileConventions {
  private final Kb kb;
  private final WrittenQuads quads;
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
    if (sizes.keySet().intStream().allMatch(this::isImport)) {
      quads.using(term).forEach(row -> sizes.addTo(quads.graph(row), 1));
    }
    return busiest(sizes, mainGraph);
  }

  private Node busiest(Int2IntMap sizes, Node otherwise) {
    return sizes
        .keySet()
        .intStream()
        .filter(graph -> !isImport(graph))
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(graph -> -sizes.get(graph.intValue()))
                .thenComparing(quads.terms()::node, NodeOrder.INSTANCE))
        .map(quads.terms()::node)
        .orElse(otherwise);
  }

  /** A fact as this file would write it. */
  public Triple triple(FactOverlay world, int fact) {
    Triple plain = FactTriples.triple(world, fact);
    FactRelation relation = world.table().relation(fact);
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
    return Triple.create(plain.getSubject(), BuiltInTerms.TYPE, owl(type));
  }

  private boolean prefersOwl(FactRelation declaration) {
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
    return declaration == FactRelation.CLASS
        ? uses(owl("Ontology")) + uses(owl("ObjectProperty")) + uses(owl("DatatypeProperty")) > 0
        : prefersOwl(FactRelation.CLASS);
  }

  private boolean hasLiteralValues(int property) {
    FactOverlay world = kb.world();
    return world
            .facts(FactRelation.LINK, 1, property)
            .intStream()
            .anyMatch(link -> FactTriples.triple(world, link).getObject().isLiteral())
        || world
            .facts(FactRelation.RANGE, 0, property)
            .intStream()
            .mapToObj(range -> FactTriples.triple(world, range).getObject())
            .anyMatch(
                range ->
                    range.equals(rdfs("Literal"))
                        || (range.isURI() && range.getURI().startsWith(BuiltInTerms.XSD)));
  }

  private boolean isImport(int graph) {
    return ImportGraphs.isImport(quads.terms().node(graph));
  }

  private int uses(Node type) {
    int verb = quads.terms().find(BuiltInTerms.TYPE);
    return typeCounts.computeIfAbsent(
        type,
        unused ->
            (int)
                quads
                    .using(quads.terms().find(type))
                    .filter(row -> quads.predicate(row) == verb && !isImport(quads.graph(row)))
                    .count());
  }
}
