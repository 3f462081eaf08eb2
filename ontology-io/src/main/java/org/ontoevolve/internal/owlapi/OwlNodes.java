package org.ontoevolve.internal.owlapi;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.BlankScope;
import org.ontoevolve.internal.rdf.TermProfile;
import org.ontoevolve.internal.rdf.TypedLiterals;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;

/** Makes the RDF terms for the OWL API's names, literals and anonymous individuals. */
final class OwlNodes {
  private final BlankScope blanks;
  private final @Nullable TermProfile checks;
  private final LongSupplier line;
  private final Map<IRI, Node> iris = new HashMap<>();

  OwlNodes(BlankScope blanks) {
    this(blanks, null, () -> 0);
  }

  /** With a profile, bad IRIs and language tags are treated as in every other syntax. */
  OwlNodes(BlankScope blanks, @Nullable TermProfile checks, LongSupplier line) {
    this.blanks = blanks;
    this.checks = checks;
    this.line = line;
  }

  Node blank() {
    return blanks.createBlankNode();
  }

  Node iri(IRI iri) {
    return iris.computeIfAbsent(
        iri,
        unused ->
            checks == null
                ? NodeFactory.createURI(iri.toString())
                : checks.createURI(iri.toString(), line.getAsLong(), 0));
  }

  Node individual(OWLAnonymousIndividual individual) {
    return blanks.createBlankNode(individual.getID().getID().substring("_:".length()));
  }

  Node literal(OWLLiteral literal) {
    String text = literal.getLiteral();
    if (literal.hasLang()) {
      return checks == null
          ? NodeFactory.createLiteralLang(text, literal.getLang())
          : checks.createLangLiteral(text, literal.getLang(), line.getAsLong(), 0);
    }
    return literal.isRDFPlainLiteral() || literal.getDatatype().isString()
        ? NodeFactory.createLiteralString(text)
        : TypedLiterals.of(text, iri(literal.getDatatype().getIRI()).getURI());
  }
}
