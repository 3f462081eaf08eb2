package org.ontoevolve.internal.rdf;

import com.apicatalog.jsonld.lang.LanguageTag;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** Writes flattened JSON-LD: one object for each subject, with the prefixes as its context. */
public final class JsonLdWriter {
  private static final Pattern TERM = Pattern.compile("(?!_$)[^@:/][^:/]*");

  private final Document document;
  private final TextOutput out;
  private final SortedMap<String, String> prefixes;
  private final IriAbbreviator abbreviator;
  private final TermTexts names;
  private final SubjectOrder outline;

  public JsonLdWriter(Document document, TextOutput out) {
    this.document = document;
    this.out = out;
    prefixes = usablePrefixes(document);
    abbreviator =
        new IriAbbreviator(prefixes, local -> !local.isEmpty() && !local.startsWith("//"));
    names =
        new TermTexts(
            document.terms(),
            node -> node.isBlank() ? NTriples.quote(NTriples.term(node)) : name(node.getURI()));
    outline = new SubjectOrder(document);
  }

  /** A prefix named like the scheme of an IRI in use, such as urn, would capture that IRI. */
  private static SortedMap<String, String> usablePrefixes(Document document) {
    SortedMap<String, String> prefixes = new TreeMap<>(document.prefixes());
    prefixes
        .entrySet()
        .removeIf(
            prefix ->
                !TERM.matcher(prefix.getKey()).matches()
                    || IriChecks.fault(prefix.getValue()) != null);
    document.prefixes().values().forEach(namespace -> prefixes.remove(scheme(namespace)));
    for (int id = 0; id < document.terms().size(); id++) {
      Node node = document.terms().node(id);
      if (!node.isBlank()) {
        prefixes.remove(scheme(node.isURI() ? node.getURI() : node.getLiteralDatatypeURI()));
      }
    }
    return prefixes;
  }

  private static String scheme(String iri) {
    return iri.substring(0, Math.max(0, iri.indexOf(':')));
  }

  public void write() throws IOException {
    out.add("{").line(1).add("\"@context\": {");
    context();
    out.line(1).add("},").line(1).add("\"@graph\": [");
    String separator = "";
    for (IntArrayList rows : outline.graphs()) {
      out.add(separator);
      separator = ",";
      int graph = document.graph(rows.getInt(0));
      if (Quad.isDefaultGraph(document.terms().node(graph))) {
        nodes(rows, 2);
      } else {
        out.line(2).add("{").line(3).add("\"@id\": " + names.of(graph) + ",");
        out.line(3).add("\"@graph\": [");
        nodes(rows, 4);
        out.line(3).add("]").line(2).add("}");
      }
    }
    out.line(1).add("]\n}\n");
  }

  private void context() throws IOException {
    String separator = "";
    String vocabulary = document.prefixes().get("");
    if (vocabulary != null && IriChecks.fault(vocabulary) == null) {
      out.line(2).add("\"@vocab\": " + NTriples.quote(vocabulary));
      separator = ",";
    }
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      String namespace = NTriples.quote(prefix.getValue());
      out.add(separator).line(2).add(NTriples.quote(prefix.getKey()) + ": ");
      out.add(
          JsonLdParser.endsLikeNamespace(prefix.getValue())
              ? namespace
              : "{\"@id\": " + namespace + ", \"@prefix\": true}");
      separator = ",";
    }
  }

  private void nodes(IntArrayList graphRows, int depth) throws IOException {
    String separator = "";
    for (SubjectOrder.Block block : outline.blocks(graphRows)) {
      out.add(separator)
          .line(depth)
          .add("{")
          .line(depth + 1)
          .add("\"@id\": " + names.of(block.subject()));
      Map<String, List<String>> properties = new LinkedHashMap<>();
      for (int row : block.rows().toIntArray()) {
        int object = document.object(row);
        boolean type = outline.isType(row) && document.terms().node(object).isURI();
        properties
            .computeIfAbsent(
                type ? "\"@type\"" : names.of(document.predicate(row)), unused -> new ArrayList<>())
            .add(type ? names.of(object) : value(object));
      }
      for (Map.Entry<String, List<String>> property : properties.entrySet()) {
        out.add(",").line(depth + 1).add(property.getKey()).add(": ");
        values(property.getValue(), depth + 1);
      }
      out.line(depth).add("}");
      separator = ",";
    }
  }

  private void values(List<String> values, int depth) throws IOException {
    if (values.size() == 1) {
      out.add(values.get(0));
      return;
    }
    String separator = "[";
    for (String value : values) {
      out.add(separator).line(depth + 1).add(value);
      separator = ",";
    }
    out.line(depth).add("]");
  }

  private String value(int id) {
    Node node = document.terms().node(id);
    if (!node.isLiteral()) {
      return "{\"@id\": " + names.of(id) + "}";
    }
    String text = NTriples.quote(node.getLiteralLexicalForm());
    String language = node.getLiteralLanguage();
    if (!language.isEmpty()) {
      if (node.getLiteralBaseDirection() != null || !LanguageTag.isWellFormed(language)) {
        throw new UnwritableContent(
            "the language tag of " + NTriples.term(node) + " would not read back");
      }
      return "{\"@value\": " + text + ", \"@language\": " + NTriples.quote(language) + "}";
    }
    String datatype = node.getLiteralDatatypeURI();
    return datatype.equals(SyntaxVocabulary.STRING)
        ? text
        : "{\"@value\": " + text + ", \"@type\": " + name(datatype) + "}";
  }

  private String name(String iri) {
    String fault = IriChecks.fault(iri);
    if (fault != null) {
      throw new UnwritableContent(
          "the IRI <" + iri + "> would not read back (" + fault + "); use .ttl or .trig");
    }
    return NTriples.quote(Objects.requireNonNullElse(abbreviator.shorten(iri), iri));
  }
}
