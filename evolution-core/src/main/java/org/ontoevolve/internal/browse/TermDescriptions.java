package org.ontoevolve.internal.browse;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** Terms as JSON: one in full, or many in brief. */
public final class TermDescriptions {
  private static final int MAX_TRIPLES = 1000;
  private static final Map<String, String> QUANTIFIERS =
      Map.of("someValuesFrom", " some ", "allValuesFrom", " only ", "hasValue", " ");

  private record Labelled(String label, int term) {}

  private final Kb kb;
  private final WrittenQuads quads;
  private final BrowsedHierarchy hierarchy;
  private final TermDisplay names;

  public TermDescriptions(Kb kb) {
    this.kb = kb;
    this.quads = kb.quads();
    this.hierarchy = new BrowsedHierarchy(kb);
    this.names = new TermDisplay(kb, List.of());
  }

  /** Some of the terms in brief, and how many there are in all. */
  public JsonObject page(IntStream terms, int offset, int limit) {
    int[] all = terms.toArray();
    JsonArray page = new JsonArray();
    IntStream.of(all).skip(offset).limit(limit).forEach(term -> page.add(brief(node(term))));
    JsonObject json = new JsonObject();
    json.addProperty("total", all.length);
    json.add("terms", page);
    return json;
  }

  public IntStream byLabel(IntStream terms) {
    return terms
        .mapToObj(term -> new Labelled(label(node(term)).toLowerCase(Locale.ROOT), term))
        .sorted(Comparator.comparing(Labelled::label).thenComparingInt(Labelled::term))
        .mapToInt(Labelled::term);
  }

  /** A term's names and its place. One that the knowledge base lacks has no kinds. */
  public JsonObject brief(Node node) {
    int term = kb.terms().find(node);
    JsonObject json = new JsonObject();
    json.addProperty("term", NTriples.term(node));
    json.addProperty("name", node.isURI() ? names.abbreviate(node.getURI()) : NTriples.term(node));
    json.addProperty("label", label(node));
    json.add(
        "kinds", strings(hierarchy.kinds(term).stream().map(kind -> kind.declaration().keyword())));
    json.add("parents", strings(hierarchy.parents(term).mapToObj(this::node).map(NTriples::term)));
    json.addProperty("children", hierarchy.children(term).count());
    return json;
  }

  /**
   * A term in brief, with what is written and implied of it, and what it is a domain or range of.
   */
  public JsonObject full(int term) {
    FactOverlay world = kb.world();
    JsonObject json = brief(node(term));
    json.addProperty("instances", hierarchy.instances(term).count());
    json.addProperty("truncated", false);
    add(json, "written", quads.about(term).mapToObj(row -> quads.quad(row).asTriple()).distinct());
    add(
        json,
        "implied",
        FactRelation.ALL.stream()
            .flatMapToInt(relation -> world.facts(relation, 0, term).intStream())
            .filter(fact -> !kb.isWritten(fact))
            .mapToObj(fact -> FactTriples.triple(world, fact)));
    add(
        json,
        "uses",
        Stream.of(FactRelation.DOMAIN, FactRelation.RANGE)
            .flatMapToInt(relation -> world.facts(relation, 1, term).intStream())
            .mapToObj(fact -> FactTriples.triple(world, fact)));
    return json;
  }

  private static void add(JsonObject json, String field, Stream<Triple> triples) {
    List<Triple> first = triples.limit(MAX_TRIPLES + 1).toList();
    json.add(field, strings(first.stream().limit(MAX_TRIPLES).map(NTriples::line)));
    if (first.size() > MAX_TRIPLES) {
      json.addProperty("truncated", true);
    }
  }

  private String label(Node node) {
    return node.isBlank() ? restriction(node).orElseGet(() -> ownLabel(node)) : ownLabel(node);
  }

  private String ownLabel(Node node) {
    if (node.isLiteral()) {
      return node.getLiteralLexicalForm();
    }
    String label = names.label(node);
    if (label != null && !label.isBlank()) {
      return label;
    }
    return node.isURI() ? TermIdentifiers.localName(node.getURI()) : "something unnamed";
  }

  /** An OWL restriction in words, such as "part of some cell". */
  private Optional<String> restriction(Node node) {
    return value(node, "onProperty")
        .flatMap(
            property ->
                QUANTIFIERS.entrySet().stream()
                    .flatMap(
                        quantifier ->
                            value(node, quantifier.getKey()).stream()
                                .map(filler -> property + quantifier.getValue() + filler))
                    .sorted()
                    .findFirst());
  }

  private Optional<String> value(Node node, String owlProperty) {
    int predicate = kb.terms().find(BuiltInTerms.owl(owlProperty));
    return quads
        .about(kb.terms().find(node))
        .filter(row -> quads.predicate(row) == predicate)
        .mapToObj(row -> ownLabel(node(quads.object(row))))
        .findFirst();
  }

  private Node node(int term) {
    return kb.terms().node(term);
  }

  private static JsonArray strings(Stream<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
