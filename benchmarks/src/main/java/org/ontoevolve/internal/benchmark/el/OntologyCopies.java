package org.ontoevolve.internal.benchmark.el;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.util.OWLObjectDuplicator;

/** Makes an ontology larger by copies that have classes of their own, and share the properties. */
final class OntologyCopies {
  private OntologyCopies() {}

  /** Writes an ontology with its imports as one file, so many times. The first keeps its names. */
  static Path write(OWLOntology ontology, int times, Path file) throws IOException, OWLException {
    OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
    OWLOntology all = manager.createOntology(ontology.axioms(Imports.INCLUDED));
    for (int copy = 1; copy < times; copy++) {
      String suffix = "_" + copy;
      Map<IRI, IRI> names =
          ontology
              .classesInSignature(Imports.INCLUDED)
              .filter(type -> !type.isBuiltIn())
              .map(OWLClass::getIRI)
              .distinct()
              .collect(Collectors.toMap(iri -> iri, iri -> IRI.create(iri + suffix)));
      OWLObjectDuplicator duplicator = new OWLObjectDuplicator(manager, names);
      all.addAxioms(ontology.axioms(Imports.INCLUDED).map(duplicator::duplicateObject));
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      all.saveOntology(new FunctionalSyntaxDocumentFormat(), out);
    }
    return file;
  }
}
