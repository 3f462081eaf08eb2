package org.ontoevolve.internal.owlapi;

import java.io.Writer;
import java.util.Optional;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxObjectRenderer;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.util.DefaultPrefixManager;

/** The OWL API's writer, with each term's prefixed name and label in the comment above it. */
final class FunctionalWriter extends FunctionalSyntaxObjectRenderer {
  private FunctionalWriter(OWLOntology ontology, PrefixDocumentFormat format, Writer out) {
    super(ontology, format, out);
    DefaultPrefixManager prefixes = new DefaultPrefixManager();
    prefixes.copyPrefixesFrom(format);
    setPrefixManager(prefixes);
    setAddMissingDeclarations(false);
    labelMaker = Optional.of(term -> label(term, ontology).orElse(prefixes.getShortForm(term)));
  }

  static void write(OWLOntology ontology, PrefixDocumentFormat format, Writer out) {
    ontology.accept(new FunctionalWriter(ontology, format, out));
  }

  private static Optional<String> label(OWLEntity term, OWLOntology ontology) {
    return ontology
        .annotationAssertionAxioms(term.getIRI())
        .filter(note -> note.getProperty().isLabel())
        .flatMap(note -> note.getValue().asLiteral().stream())
        .map(OWLLiteral::getLiteral)
        .map(label -> label.replaceAll("\\R|\\x00", " "))
        .sorted()
        .findFirst();
  }
}
