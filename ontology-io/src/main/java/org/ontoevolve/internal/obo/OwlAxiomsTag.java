package org.ontoevolve.internal.obo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.Document;

/** The header's tag for the axioms that no clause can say. */
final class OwlAxiomsTag {
  static final String NAME = "owl-axioms";

  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final Pattern SPECIAL = Pattern.compile("[\\\\\"{}!]");
  private static final Set<Node> ENTITY_TYPES =
      Set.of(
          OboVocabulary.CLASS,
          OboVocabulary.OBJECT_PROPERTY,
          OboVocabulary.ANNOTATION_PROPERTY,
          OboVocabulary.INDIVIDUAL,
          OboVocabulary.owl("DatatypeProperty"));

  private OwlAxiomsTag() {}

  /** The functional syntax that the tag's value spells. */
  static String unescape(String value) {
    return ESCAPE
        .matcher(value)
        .replaceAll(
            match ->
                switch (match.group(1)) {
                  case "n" -> "\n";
                  case "t" -> "\t";
                  case "W" -> " ";
                  default -> Matcher.quoteReplacement(match.group(1));
                });
  }

  /** The value that says all rows that no clause holds, if reading it gives each of them back. */
  static Optional<String> value(RowCoverage coverage, Node ontology) {
    Set<Triple> wanted = withBlankStructures(coverage);
    Set<Triple> given =
        new LinkedHashSet<>(
            List.of(Triple.create(ontology, OboVocabulary.TYPE, OboVocabulary.ONTOLOGY)));
    wanted.forEach(triple -> addDeclarations(coverage, triple, given));
    given.addAll(wanted);
    try {
      Set<String> forms = TripleForms.of(wanted);
      String text = FunctionalSyntax.write(given);
      Set<Triple> read = new HashSet<>();
      FunctionalSyntax.read(text, ontology, NodeFactory::createBlankNode, read::add);
      return ClauseWriter.canSpell(OboVocabulary.text(text))
              && TripleForms.of(read).containsAll(forms)
          ? Optional.of(SPECIAL.matcher(text).replaceAll("\\\\$0").replace("\n", "\\n"))
          : Optional.empty();
    } catch (IllegalArgumentException notOwl) {
      return Optional.empty();
    }
  }

  private static Set<Triple> withBlankStructures(RowCoverage coverage) {
    Document document = coverage.document;
    Set<Triple> triples = new LinkedHashSet<>();
    Deque<Integer> open = new ArrayDeque<>(coverage.rest().boxed().toList());
    while (!open.isEmpty()) {
      int row = open.poll();
      if (triples.add(document.quad(row).asTriple())) {
        IntStream.of(document.subject(row), document.object(row))
            .filter(term -> coverage.node(term).isBlank())
            .flatMap(coverage::rows)
            .forEach(open::add);
      }
    }
    return triples;
  }

  /** What a triple means in OWL depends on the kinds of its terms. */
  private static void addDeclarations(RowCoverage coverage, Triple triple, Set<Triple> triples) {
    for (Node term : List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())) {
      if (term.isURI()) {
        coverage
            .rows(coverage.id(term), OboVocabulary.TYPE)
            .mapToObj(coverage::object)
            .filter(ENTITY_TYPES::contains)
            .forEach(type -> triples.add(Triple.create(term, OboVocabulary.TYPE, type)));
      }
    }
  }
}
