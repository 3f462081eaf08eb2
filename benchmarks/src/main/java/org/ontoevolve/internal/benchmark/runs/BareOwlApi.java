package org.ontoevolve.internal.benchmark.runs;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.io.FileDocumentSource;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;

/** The yardstick of an edit to OBO or functional syntax: the OWL API loads a file and saves it. */
public final class BareOwlApi {
  private BareOwlApi() {}

  /** Takes a file without imports, and the file to write. Each is OBO if its name says so. */
  public static void main(String[] arguments) throws IOException, OWLException {
    OWLOntology ontology =
        OWLManager.createOWLOntologyManager()
            .loadOntologyFromOntologyDocument(
                new FileDocumentSource(new File(arguments[0]), format(arguments[0])));
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
      boolean sameSyntax = arguments[0].endsWith(".obo") == arguments[1].endsWith(".obo");
      ontology.saveOntology(sameSyntax ? ontology.getNonnullFormat() : format(arguments[1]), out);
    }
  }

  private static OWLDocumentFormat format(String name) {
    return name.endsWith(".obo") ? new OBODocumentFormat() : new FunctionalSyntaxDocumentFormat();
  }
}
