package org.ontoevolve.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** Small knowledge bases in a shorthand: Turtle, with {@code <} and {@code <<} for hierarchies. */
public final class Fixtures {
  public static final String PREFIXES =
      """
      @prefix : <http://example.org/> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      """;

  private Fixtures() {}

  public static String expand(String shorthand) {
    return shorthand.replace(" << ", " rdfs:subPropertyOf ").replace(" < ", " rdfs:subClassOf ");
  }

  public static Document document(String shorthand) {
    return RdfReader.parse(PREFIXES + expand(shorthand), "kb.ttl", warning -> {});
  }

  /** The profile {@code rdfs} with further dependencies. */
  public static DedSet deds(String text) {
    return DedSet.profile("rdfs").with("prefix : <http://example.org/>\n" + text, "own.ded");
  }

  public static Kb kb(String shorthand) {
    return new Kb(document(shorthand), DedSet.profile("rdfs"));
  }

  /** Edits such as {@code "+:A < :B"} and {@code "-:A"}. */
  public static List<RequestedEdit> edits(Document document, String... lines) {
    List<RequestedEdit> edits = new ArrayList<>();
    for (String line : lines) {
      String turtle = expand(line.substring(1));
      edits.addAll(
          line.startsWith("+")
              ? ChangeReader.addition(turtle, document)
              : ChangeReader.deletion(turtle, document));
    }
    return edits;
  }

  /** Every fact that holds. */
  public static Set<Triple> facts(FactOverlay world) {
    Set<Triple> facts = new HashSet<>();
    IntStream.range(0, world.table().size())
        .filter(world::holds)
        .forEach(fact -> facts.add(FactTriples.triple(world, fact)));
    return facts;
  }

  /** A triple by its local names, such as {@code A < B}. */
  public static String brief(Triple triple) {
    return NTriples.line(triple)
        .replaceAll("<[^> ]*[#/]([^>#/]*)>", "$1")
        .replaceAll("_:\\w+", "_")
        .replace(" subClassOf ", " < ")
        .replace(" subPropertyOf ", " << ")
        .replace(" type ", " a ")
        .replaceFirst(" \\.$", "");
  }
}
