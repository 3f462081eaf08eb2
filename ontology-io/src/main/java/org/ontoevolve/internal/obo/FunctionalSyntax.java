package org.ontoevolve.internal.obo;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.owlapi.AxiomTriples;
import org.ontoevolve.internal.owlapi.OwlReader;
import org.ontoevolve.internal.owlapi.OwlWriter;
import org.ontoevolve.internal.rdf.BlankScope;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.SyntaxFault;
import org.ontoevolve.internal.rdf.UnwritableContent;

/**
 * Translates between triples and OWL functional syntax, the language of the {@code owl-axioms} tag.
 * Only this class uses the OWL API's model, so that a run without the tag does not load it.
 */
final class FunctionalSyntax {
  private FunctionalSyntax() {}

  /**
   * Sends the triples of a text to a sink. Its header is said of {@code ontologyIri}.
   *
   * @throws IllegalArgumentException if the text is malformed
   */
  static void read(String text, Node ontologyIri, Supplier<Node> blanks, Consumer<Triple> sink) {
    Map<String, Node> individuals = new HashMap<>();
    AxiomTriples triples =
        new AxiomTriples(
            new BlankScope(
                label -> individuals.computeIfAbsent(label, unused -> blanks.get()), blanks),
            sink);
    try {
      triples.addHeader(ontologyIri, OwlReader.axioms(Syntax.FUNCTIONAL, text, triples::add));
    } catch (SyntaxFault e) {
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage()).replaceFirst("^not valid [^:]*: ", ""), e);
    }
  }

  /**
   * The axioms among some triples, without a header. What is no axiom is left out.
   *
   * @throws IllegalArgumentException if one cannot be spelled
   */
  static String write(Collection<Triple> triples) {
    AnnotationFinder remarks = new AnnotationFinder(TripleLookup.of(triples));
    // A clause may hold the triple that an annotation is about.
    Stream<Triple> annotated =
        triples.stream()
            .map(Triple::getSubject)
            .distinct()
            .filter(node -> remarks.triplesAnnotatedBy(node).isEmpty())
            .flatMap(node -> remarks.triplesNamedBy(node).stream());
    List<Quad> quads =
        Stream.concat(triples.stream(), annotated)
            .filter(triple -> !triple.getObject().equals(OboVocabulary.ONTOLOGY))
            .map(triple -> Quad.create(Quad.defaultGraphIRI, triple))
            .toList();
    try {
      return OwlWriter.write(Document.of(quads, Map.of()), Syntax.FUNCTIONAL).text().strip();
    } catch (UnwritableContent e) {
      throw new IllegalArgumentException(e);
    }
  }
}
