package org.ontoevolve.testing;

import java.util.Set;
import java.util.TreeSet;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParser;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFXMLParser;

/** What the OWL API reads from a text: its axioms other than declarations, and its header. */
public final class OwlApiJudge {
  private OwlApiJudge() {}

  public static Set<String> readObo(String text) {
    return read(text.replaceAll("(?m)^import:.*\\R", ""), new OBOFormatOWLAPIParser());
  }

  public static Set<String> readRdfXml(String text) {
    return read(text.replaceAll("<owl:imports [^>]*>", ""), new RDFXMLParser());
  }

  public static Set<String> readFunctionalSyntax(String text) {
    return read(text.replaceAll("(?m)^Import\\(.*\\R", ""), new OWLFunctionalSyntaxOWLParser());
  }

  static Set<String> read(String text, OWLParser parser) {
    OWLOntology ontology;
    try {
      ontology = OWLManager.createOWLOntologyManager().createOntology();
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
    parser.parse(new StringDocumentSource(text), ontology, new OWLOntologyLoaderConfiguration());
    Set<String> read = new TreeSet<>();
    ontology
        .axioms()
        .filter(axiom -> !axiom.isOfType(AxiomType.DECLARATION))
        .forEach(axiom -> read.add(axiom.toString()));
    ontology.annotations().forEach(annotation -> read.add(annotation.toString()));
    read.add(ontology.getOntologyID().toString());
    return read;
  }
}
