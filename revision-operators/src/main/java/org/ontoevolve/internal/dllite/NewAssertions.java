package org.ontoevolve.internal.dllite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;

/** Fits a file of new assertions to the knowledge base that it is to join. */
public final class NewAssertions {
  private NewAssertions() {}

  /**
   * The new document without its ontology header, with the prefixes of both, and with blank nodes
   * of its own. A blank node keeps a label of the old document only where it repeats what is there.
   */
  public static Document fit(Document fresh, Document old) {
    Set<Node> headers = new HashSet<>();
    int ontology = fresh.terms().find(BuiltInTerms.owl("Ontology"));
    boolean collides = false;
    for (int row = 0; row < fresh.size(); row++) {
      Quad quad = fresh.quad(row);
      if (fresh.object(row) == ontology && quad.getPredicate().equals(BuiltInTerms.TYPE)) {
        headers.add(quad.getSubject());
      }
      collides |=
          (isShared(quad.getSubject(), old) || isShared(quad.getObject(), old))
              && !TripleRows.contains(old, quad.asTriple());
    }
    Map<String, String> prefixes = new HashMap<>(fresh.prefixes());
    prefixes.values().removeAll(old.prefixes().values());
    prefixes.putAll(old.prefixes());
    if (headers.isEmpty() && !collides) {
      return fresh.withPrefixes(prefixes);
    }
    UnaryOperator<Node> rename = collides ? renaming(fresh, old) : UnaryOperator.identity();
    return Document.of(
        IntStream.range(0, fresh.size())
            .mapToObj(fresh::quad)
            .filter(quad -> !headers.contains(quad.getSubject()))
            .map(
                quad ->
                    Quad.create(
                        rename.apply(quad.getGraph()),
                        rename.apply(quad.getSubject()),
                        quad.getPredicate(),
                        rename.apply(quad.getObject())))
            .toList(),
        prefixes);
  }

  private static boolean isShared(Node term, Document old) {
    return term.isBlank() && old.mentions(term);
  }

  private static UnaryOperator<Node> renaming(Document fresh, Document old) {
    return term -> {
      Node renamed = term;
      for (int n = 2; isShared(renamed, old) || (n > 2 && fresh.mentions(renamed)); n++) {
        renamed = NodeFactory.createBlankNode(term.getBlankNodeLabel() + "_" + n);
      }
      return renamed;
    };
  }

  /**
   * The quads of a fitted document that the old one lacks. One that names no graph goes to that
   * which holds most about its subject.
   */
  public static List<Quad> additions(Document fresh, Document old) {
    boolean hasGraphs = old.hasNamedGraphs();
    Map<Node, Node> homes = new HashMap<>();
    List<Quad> added = new ArrayList<>();
    for (int row = 0; row < fresh.size(); row++) {
      Quad quad = fresh.quad(row);
      List<Quad> present = TripleRows.quads(old, quad.asTriple());
      if (quad.isDefaultGraph() ? present.isEmpty() : !present.contains(quad)) {
        added.add(
            hasGraphs && quad.isDefaultGraph()
                ? Quad.create(
                    homes.computeIfAbsent(quad.getSubject(), term -> home(term, old)),
                    quad.asTriple())
                : quad);
      }
    }
    return hasGraphs ? added.stream().distinct().toList() : added;
  }

  private static Node home(Node subject, Document old) {
    int id = old.terms().find(subject);
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int row = old.firstRow(id); row < old.endRow(id); row++) {
      counts.merge(old.graph(row), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(most -> old.terms().node(most.getKey()))
        .orElse(Quad.defaultGraphIRI);
  }
}
