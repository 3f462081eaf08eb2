package org.ontoevolve.internal.owlapi;

import java.io.StringWriter;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxObjectRenderer;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Spells single axioms in functional syntax, with no prefixes but the built-in ones. */
public final class FunctionalAxiomPrinter {
  private final StringWriter text = new StringWriter();
  private final FunctionalSyntaxObjectRenderer renderer =
      new FunctionalSyntaxObjectRenderer(
          OfflineManager.emptyOntology(), new FunctionalSyntaxDocumentFormat(), text);

  public String print(OWLAxiom axiom) {
    text.getBuffer().setLength(0);
    axiom.accept(renderer);
    return text.toString();
  }
}
