package org.ontoevolve.internal.owlapi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.internal.rdf.SyntaxFault;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxParserImpl;
import org.semanticweb.owlapi.manchestersyntax.renderer.ParserException;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OntologyConfigurator;

/** Parses a Manchester text, or frames made of its parts, with the names that the text has. */
public final class ManchesterReader {
  private final ManchesterNames names;
  private final ManchesterOWLSyntaxParserImpl parser =
      new ManchesterOWLSyntaxParserImpl(
          new OntologyConfigurator().withRemapAllAnonymousIndividualsIds(false),
          VerbatimDataFactory.INSTANCE);

  public ManchesterReader(ManchesterOutline outline) {
    names = new ManchesterNames(outline);
    parser.setOWLEntityChecker(names);
    outline.prefixes().forEach(parser.getPrefixManager()::setPrefix);
  }

  /** The IRI that a word stands for, if it is a name. */
  public Optional<IRI> iri(String word) {
    return names.iri(word);
  }

  /** The axioms of some frames, in no order. */
  public List<OWLAxiom> axioms(String frames) {
    List<OWLAxiom> axioms = new ArrayList<>();
    parse(frames, OfflineManager.passingOn(axioms::add));
    return axioms;
  }

  void parse(String text, OWLOntology target) {
    try {
      // The parser would take the end of the text after a header for a version IRI.
      parser.setStringToParse(text + "\nPrefix: end-of-text: <urn:x:>\n");
      parser.parseOntology(target);
    } catch (ParserException e) {
      String found = e.getCurrentToken();
      throw new SyntaxFault(
          Math.min(
              text.lines().count(),
              1 + text.chars().limit(e.getStartPos()).filter(c -> c == '\n').count()),
          "not valid Manchester syntax: "
              + (e.getStartPos() >= text.length()
                  ? "the file ends too early"
                  : "did not expect " + found));
    }
  }
}
