package org.ontoevolve.internal.report.validation;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.ThesaurusContent;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;

/**
 * All that a verdict does not cover. It is counted in the verdict's own line and in the field
 * {@code unchecked}, and changes no status. A new cause needs only a {@link Kind} and its count.
 *
 * @param hint a sentence on how to have more checked, with a space before it; or empty
 */
public record UncheckedParts(List<Part> parts, String hint) {
  private static final List<Node> OBO_MARKS =
      Stream.of("id", "hasOBOFormatVersion")
          .map(
              name -> NodeFactory.createURI("http://www.geneontology.org/formats/oboInOwl#" + name))
          .toList();

  /** Why something went unchecked. */
  public enum Kind {
    SHAPE("shape component", ""),
    CONSTRAINT("constraint", " on carried triples"),
    AXIOM("OWL axiom", " beyond the profile"),
    CONCEPT("concept", " against the conditions of SKOS"),
    BEYOND_REASONER("OWL axiom", " beyond ELK"),
    IMPORT("import", " that could not be read");

    private final String noun;
    private final String qualifier;

    Kind(String noun, String qualifier) {
      this.noun = noun;
      this.qualifier = qualifier;
    }
  }

  /** How many things of one kind were not checked. */
  public record Part(Kind kind, long count) {
    String words() {
      return ReportProse.count(count, kind.noun) + kind.qualifier;
    }
  }

  /** Parts with nothing in them are left out. */
  public UncheckedParts {
    parts = parts.stream().filter(part -> part.count() > 0).toList();
  }

  public static UncheckedParts of(Kb kb) {
    return of(kb, kb.uncheckedAxioms()).andConcepts(kb);
  }

  /** For a change: the axioms are those of the file before, or after if the patch brings more. */
  public static UncheckedParts of(Kb kb, Patch patch) {
    boolean brings = patch.added().stream().map(Quad::asTriple).anyMatch(UncheckedParts::isOwl);
    return of(kb, Math.max(kb.uncheckedAxioms(), brings ? kb.apply(patch).uncheckedAxioms() : 0))
        .andConcepts(kb);
  }

  /** No fact profile knows what a thesaurus must keep. */
  private UncheckedParts andConcepts(Kb kb) {
    WrittenQuads quads = kb.quads();
    int concepts =
        ThesaurusContent.conceptsIfMost(
            term ->
                quads.mentions(term)
                    ? quads
                        .using(quads.terms().find(term))
                        .mapToObj(quads::quad)
                        .map(Quad::asTriple)
                    : Stream.empty());
    return concepts == 0
        ? this
        : new UncheckedParts(
            and(new Part(Kind.CONCEPT, concepts)).parts, " For a thesaurus, use --profile skos.");
  }

  private static UncheckedParts of(Kb kb, int axioms) {
    DedSet fitted = kb.deds();
    long uncompiled = fitted.given().unenforced().size();
    return new UncheckedParts(
        List.of(
            new Part(Kind.SHAPE, uncompiled + dropped(fitted)),
            new Part(Kind.CONSTRAINT, kb.blindSpotCount()),
            new Part(Kind.AXIOM, axioms)),
        axioms == 0 ? "" : " To reason with OWL, use --profile " + reasoningProfile(kb) + ".");
  }

  /** Under a statement profile, with so many axioms that its reasoner cannot judge. */
  static UncheckedParts beyondReasoner(Kb kb, int axioms, int unreadImports) {
    return of(kb, 0)
        .and(new Part(Kind.BEYOND_REASONER, axioms))
        .and(new Part(Kind.IMPORT, unreadImports));
  }

  private static String reasoningProfile(Kb kb) {
    return OBO_MARKS.stream().anyMatch(kb.quads()::mentions) ? "obo" : "el";
  }

  /** These parts, and the imports that were looked for in vain. */
  public UncheckedParts and(ImportedOntologies imports) {
    return and(new Part(Kind.IMPORT, imports.unread().size()));
  }

  private UncheckedParts and(Part part) {
    return new UncheckedParts(Stream.concat(parts.stream(), Stream.of(part)).toList(), hint);
  }

  /** How many shape components lost a dependency because it could only be about carried triples. */
  private static long dropped(DedSet fitted) {
    Map<String, Integer> lost = new HashMap<>();
    fitted.given().deds().forEach(ded -> lost.merge(ded.name(), 1, Integer::sum));
    fitted.deds().forEach(ded -> lost.merge(ded.name(), -1, Integer::sum));
    return lost.values().stream().filter(count -> count > 0).count();
  }

  /** Whether a triple may state an axiom that RDF Schema has no words for. */
  private static boolean isOwl(Triple triple) {
    return OwlTerms.mayStateLogicalAxiom(triple)
        && Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
            .anyMatch(term -> term.isBlank() || OwlTerms.builtInName(term).startsWith("owl:"));
  }

  /** The parts of what was asked for. A profile does not promise to check the axioms it ignores. */
  UncheckedParts promised() {
    return new UncheckedParts(
        parts.stream()
            .filter(part -> part.kind() != Kind.AXIOM && part.kind() != Kind.CONCEPT)
            .toList(),
        "");
  }

  /** A sentence to follow the verdict, with a space before it; empty if all was checked. */
  public String remark() {
    return parts.isEmpty()
        ? ""
        : parts.stream()
            .map(Part::words)
            .collect(Collectors.joining("; ", " Not checked: ", "." + hint));
  }

  /** Adds the field {@code unchecked}, unless all was checked. */
  public void addTo(JsonObject fields) {
    if (!parts.isEmpty()) {
      fields.add("unchecked", JsonValues.array(parts.stream().map(UncheckedParts::json)));
    }
  }

  private static JsonObject json(Part part) {
    JsonObject json = new JsonObject();
    Kind kind = part.kind() == Kind.BEYOND_REASONER ? Kind.AXIOM : part.kind();
    json.addProperty("kind", kind.name().toLowerCase(Locale.ROOT));
    json.addProperty("count", part.count());
    json.addProperty("message", part.words());
    return json;
  }
}
