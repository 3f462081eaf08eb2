package org.ontoevolve.internal.obo;

import java.io.StringWriter;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxObjectRenderer;
import org.semanticweb.owlapi.io.RDFLiteral;
import org.semanticweb.owlapi.io.RDFNode;
import org.semanticweb.owlapi.io.RDFResource;
import org.semanticweb.owlapi.io.RDFResourceBlankNode;
import org.semanticweb.owlapi.io.RDFResourceIRI;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.model.SetOntologyID;
import org.semanticweb.owlapi.rdf.model.RDFTranslator;
import org.semanticweb.owlapi.rdf.turtle.parser.OWLRDFConsumerAdapter;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NonConcurrentOWLOntologyBuilder;

/**
 * Translates between triples and OWL functional syntax, the language of the {@code owl-axioms} tag.
 * Only this class uses the OWL API's model, so that a run without the tag does not load it.
 */
final class FunctionalSyntax {
  private final OWLOntology ontology = emptyOntology();
  private final AtomicInteger counter = new AtomicInteger();
  private final Map<OWLAnonymousIndividual, RDFResourceBlankNode> individuals = new HashMap<>();
  private final Map<RDFNode, Node> blankNodes = new HashMap<>();

  private FunctionalSyntax() {}

  /**
   * Sends the triples of a text to a sink. Its header is said of {@code ontologyIri}.
   *
   * @throws IllegalArgumentException if the text is malformed
   */
  static void read(String text, Node ontologyIri, Supplier<Node> blanks, Consumer<Triple> sink) {
    try {
      new FunctionalSyntax().translate(text, ontologyIri, blanks, sink);
    } catch (OWLRuntimeException e) {
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage())
              .lines()
              .findFirst()
              .orElse("")
              .replaceFirst("^\\S+Exception: ", ""),
          e);
    }
  }

  private void translate(
      String text, Node ontologyIri, Supplier<Node> blanks, Consumer<Triple> sink) {
    new OWLFunctionalSyntaxOWLParser()
        .parse(new StringDocumentSource(text), ontology, new OWLOntologyLoaderConfiguration());
    Consumer<OWLAxiom> translation = axiom -> new AxiomTranslator(blanks, sink).translate(axiom);
    ontology.axioms().forEach(translation);
    IRI subject = IRI.create(ontologyIri.getURI());
    var factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    ontology
        .annotations()
        .map(
            note ->
                factory.getOWLAnnotationAssertionAxiom(
                    note.getProperty(), subject, note.getValue(), note.annotationsAsList()))
        .forEach(translation);
    ontology
        .importsDeclarations()
        .forEach(
            one ->
                sink.accept(
                    Triple.create(
                        ontologyIri,
                        OboVocabulary.IMPORTS,
                        OboVocabulary.iri(one.getIRI().toString()))));
  }

  /**
   * The axioms that the OWL API finds in some triples. It may overlook or misread some.
   *
   * @throws IllegalArgumentException if it gives up
   */
  static String write(Collection<Triple> triples) {
    OWLOntology ontology = emptyOntology();
    StringWriter text = new StringWriter();
    try {
      var consumer = new OWLRDFConsumerAdapter(ontology, new OWLOntologyLoaderConfiguration());
      consumer.setOntologyFormat(new TurtleDocumentFormat());
      triples.forEach(triple -> feed(triple, consumer));
      consumer.handleEnd();
      ontology.applyChange(new SetOntologyID(ontology, new OWLOntologyID()));
      var renderer =
          new FunctionalSyntaxObjectRenderer(ontology, new FunctionalSyntaxDocumentFormat(), text);
      renderer.setAddMissingDeclarations(false);
      ontology.accept(renderer);
    } catch (RuntimeException e) {
      // Triples that are no OWL make its parser fail in many ways, not all of them declared.
      throw new IllegalArgumentException(e);
    }
    return text.toString().replace(System.lineSeparator(), "\n").strip();
  }

  private static void feed(Triple triple, OWLRDFConsumerAdapter consumer) {
    IRI subject = iri(triple.getSubject());
    IRI predicate = iri(triple.getPredicate());
    Node object = triple.getObject();
    if (!object.isLiteral()) {
      consumer.handleTriple(subject, predicate, iri(object));
    } else if (object.getLiteralLanguage().isEmpty()) {
      consumer.handleTriple(
          subject,
          predicate,
          object.getLiteralLexicalForm(),
          IRI.create(object.getLiteralDatatypeURI()));
    } else {
      consumer.handleTriple(
          subject, predicate, object.getLiteralLexicalForm(), object.getLiteralLanguage());
    }
  }

  private static IRI iri(Node node) {
    return IRI.create(node.isBlank() ? "_:genid-" + node.getBlankNodeLabel() : node.getURI());
  }

  private static OWLOntology emptyOntology() {
    OWLOntologyManager manager = new OfflineManager();
    manager
        .getOntologyFactories()
        .add(new OWLOntologyFactoryImpl(new NonConcurrentOWLOntologyBuilder()));
    try {
      return manager.createOntology();
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Notes an import, and never loads it. */
  private static final class OfflineManager extends OWLOntologyManagerImpl {
    private static final long serialVersionUID = 1L;

    OfflineManager() {
      super(new OWLDataFactoryImpl(), new NoOpReadWriteLock());
    }

    @Override
    public void makeLoadImportRequest(OWLImportsDeclaration declaration) {}

    @Override
    public void makeLoadImportRequest(
        OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration configuration) {}
  }

  /** Translates one axiom. Two axioms share no blank node but an anonymous individual. */
  private final class AxiomTranslator extends RDFTranslator {
    private final Supplier<Node> blanks;
    private final Consumer<Triple> sink;

    AxiomTranslator(Supplier<Node> blanks, Consumer<Triple> sink) {
      super(
          ontology.getOWLOntologyManager(),
          ontology,
          new TurtleDocumentFormat(),
          false,
          individual -> true,
          axiom -> false,
          counter,
          new IdentityHashMap<>(),
          new HashSet<>());
      this.blanks = blanks;
      this.sink = sink;
    }

    @Override
    protected RDFResourceBlankNode getAnonymousNode(Object key) {
      return key instanceof OWLAnonymousIndividual individual
          ? individuals.computeIfAbsent(individual, super::getAnonymousNode)
          : super.getAnonymousNode(key);
    }

    @Override
    protected void addTriple(RDFResource subject, RDFResourceIRI predicate, RDFNode object) {
      sink.accept(Triple.create(node(subject), node(predicate), node(object)));
    }

    private Node node(RDFNode node) {
      if (node instanceof RDFLiteral literal) {
        return literal.hasLang()
            ? NodeFactory.createLiteralLang(literal.getLexicalValue(), literal.getLang())
            : literal.isPlainLiteral()
                ? OboVocabulary.text(literal.getLexicalValue())
                : OboVocabulary.typed(literal.getLexicalValue(), literal.getDatatype().toString());
      }
      return node.isAnonymous()
          ? blankNodes.computeIfAbsent(node, unused -> blanks.get())
          : OboVocabulary.iri(node.getIRI().toString());
    }
  }
}
