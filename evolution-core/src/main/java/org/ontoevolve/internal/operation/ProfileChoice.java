package org.ontoevolve.internal.operation;

import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.ThesaurusContent;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.obo.RepeatedStanza;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * The profile that {@code auto} picks for a document.
 *
 * @param reason what in the document speaks for it, as the end of a sentence
 */
public record ProfileChoice(String profile, String reason) {
  private static final Pattern OBO_TERM =
      Pattern.compile("http://purl\\.obolibrary\\.org/obo/[A-Za-z][A-Za-z0-9_]*_\\w+");

  private static final Set<String> ENTITIES = Set.of("owl:Class", "owl:ObjectProperty");

  /**
   * {@code obo} if most classes and relations have OBO identifiers, {@code skos} if most terms are
   * concepts, {@code el} for any other ontology in OWL, and else {@code rdfs}.
   */
  public static ProfileChoice of(Document document) {
    if (ThesaurusContent.conceptsIfMost(term -> using(document, term)) > 0) {
      return new ProfileChoice("skos", "most terms are SKOS concepts");
    }
    TermDictionary terms = document.terms();
    int type = terms.find(BuiltInTerms.TYPE);
    int id = terms.find(RepeatedStanza.ID_PROPERTY);
    BitSet entities = new BitSet();
    BitSet identified = new BitSet();
    boolean owl = false;
    for (int row = 0; row < document.size(); row++) {
      int subject = document.subject(row);
      if (document.predicate(row) == id) {
        identified.set(subject);
      } else if (document.predicate(row) == type) {
        String kind = OwlTerms.builtInName(terms.node(document.object(row)));
        if (ENTITIES.contains(kind) && terms.node(subject).isURI()) {
          entities.set(subject);
        }
        owl |= kind.startsWith("owl:") && !kind.equals("owl:Ontology");
      } else {
        owl |= isAxiom(OwlTerms.builtInName(terms.node(document.predicate(row))));
      }
    }
    long obo =
        entities.stream()
            .filter(
                term ->
                    identified.get(term) || OBO_TERM.matcher(terms.node(term).getURI()).matches())
            .count();
    if (2 * obo > entities.cardinality()) {
      return new ProfileChoice("obo", "most terms have OBO identifiers");
    }
    return owl
        ? new ProfileChoice("el", "the ontology uses OWL")
        : new ProfileChoice("rdfs", "there is no OWL class, property or axiom");
  }

  private static Stream<Triple> using(Document document, Node term) {
    int id = document.terms().find(term);
    return IntStream.range(0, id == TermDictionary.NONE ? 0 : document.size())
        .filter(row -> document.predicate(row) == id || document.object(row) == id)
        .mapToObj(row -> document.quad(row).asTriple());
  }

  private static boolean isAxiom(String predicate) {
    return switch (predicate) {
      case "owl:disjointWith", "owl:equivalentClass", "owl:onProperty", "owl:imports" -> true;
      default -> false;
    };
  }

  /** What was picked and why, for the user. */
  public String sentence() {
    return "the profile is " + profile + ", since " + reason;
  }
}
