package org.ontoevolve.internal.owlapi;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.SyntaxFault;
import org.ontoevolve.internal.rdf.UnwritableContent;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.AddOntologyAnnotation;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLRuntimeException;
import org.semanticweb.owlapi.model.SetOntologyID;
import org.semanticweb.owlapi.owlxml.renderer.OWLXMLRenderer;

/** Writes the three OWL syntaxes, and reads the text back to see what it fails to say. */
public final class OwlWriter {
  /** A text, and the triples that it lacks: the main one of each statement. */
  public record OwlDraft(String text, List<Triple> lost) {}

  private final OWLOntology ontology = OfflineManager.emptyOntology();
  private final Map<OWLObject, Triple> sources = new LinkedHashMap<>();
  private final List<Triple> lost = new ArrayList<>();
  private final TripleLookup triples;
  private final StatementAxioms translator;
  private final Node header;

  private OwlWriter(TripleLookup triples) {
    this.triples = triples;
    this.translator = new StatementAxioms(triples);
    this.header = headerOf(triples).orElse(Node.ANY);
  }

  /** The node that an OWL file's header is about: the ontology that nothing imports, if any. */
  public static Optional<Node> headerOf(TripleLookup triples) {
    return triples.subjects(OwlTerms.TYPE, OwlTerms.owl("Ontology")).stream()
        .min(
            Comparator.<Node, Boolean>comparing(
                    node -> !triples.subjects(OwlTerms.owl("imports"), node).isEmpty())
                .thenComparing(NodeOrder.INSTANCE));
  }

  /** Throws {@link UnwritableContent} if the text cannot be read at all. */
  public static OwlDraft write(Document document, Syntax syntax) {
    OwlWriter writer = new OwlWriter(TripleLookup.of(document));
    List<Triple> all =
        IntStream.range(0, document.size()).mapToObj(row -> document.quad(row).asTriple()).toList();
    new StatementFinder(writer.triples).statementsOf(all).forEach(writer::add);
    String text = writer.render(syntax, document.prefixes());
    writer.readBack(syntax, text);
    return new OwlDraft(text, writer.lost.stream().distinct().toList());
  }

  private void add(OwlStatement statement) {
    Triple main = statement.main();
    boolean inHeader = main.getSubject().equals(header);
    if (statement.annotations().isEmpty()
        && (inHeader ? addToHeader(main) : declaresVariable(main))) {
      return;
    }
    List<OWLAxiom> axioms = translator.writtenAxioms(statement);
    if (axioms.isEmpty()) {
      lost.add(main);
    }
    for (OWLAxiom axiom : axioms) {
      if (inHeader && axiom instanceof OWLAnnotationAssertionAxiom note) {
        OWLAnnotation annotation =
            VerbatimDataFactory.INSTANCE.getOWLAnnotation(
                note.getProperty(), note.getValue(), note.annotationsAsList());
        ontology.applyDirectChange(new AddOntologyAnnotation(ontology, annotation));
        sources.put(annotation, main);
      } else {
        ontology.applyDirectChange(new AddAxiom(ontology, axiom));
        sources.put(axiom, main);
      }
    }
  }

  /** A variable is written where a rule uses it, and says nothing by itself. */
  private static boolean declaresVariable(Triple triple) {
    return triple.getPredicate().equals(OwlTerms.TYPE)
        && OwlTerms.builtInName(triple.getObject()).equals("swrl:Variable");
  }

  private boolean addToHeader(Triple triple) {
    Node object = triple.getObject();
    String predicate = object.isURI() ? OwlTerms.builtInName(triple.getPredicate()) : "";
    if (predicate.equals("owl:imports")) {
      ontology.applyDirectChange(
          new AddImport(
              ontology,
              VerbatimDataFactory.INSTANCE.getOWLImportsDeclaration(IRI.create(object.getURI()))));
      return true;
    }
    Optional<Node> version =
        triples
            .object(header, OwlTerms.owl("versionIRI"))
            .filter(node -> node.isURI() && header.isURI());
    if (predicate.equals("rdf:type") && OwlTerms.builtInName(object).equals("owl:Ontology")) {
      if (header.isURI()) {
        ontology.applyDirectChange(
            new SetOntologyID(
                ontology,
                new OWLOntologyID(
                    Optional.of(IRI.create(header.getURI())),
                    version.map(node -> IRI.create(node.getURI())))));
      }
      return true;
    }
    return predicate.equals("owl:versionIRI") && version.equals(Optional.of(object));
  }

  private String render(Syntax syntax, Map<String, String> prefixes) {
    PrefixDocumentFormat format =
        syntax == Syntax.OWLXML ? new OWLXMLDocumentFormat() : new FunctionalSyntaxDocumentFormat();
    prefixes.forEach((name, namespace) -> format.setPrefix(name + ":", namespace));
    format.setAddMissingTypes(false);
    ontology.getOWLOntologyManager().setOntologyFormat(ontology, format);
    if (syntax == Syntax.MANCHESTER) {
      return ManchesterWriter.write(ontology, format.getPrefixName2PrefixMap())
              .replace("\r\n", "\n")
              .stripTrailing()
          + "\n";
    }
    StringWriter text = new StringWriter();
    try {
      if (syntax == Syntax.OWLXML) {
        OWLXMLRenderer.render(ontology, new PrintWriter(text), format);
      } else {
        FunctionalWriter.write(ontology, format, text);
      }
    } catch (OWLException | OWLRuntimeException e) {
      throw new UnwritableContent(String.valueOf(e.getMessage()));
    }
    return text.toString().replace("\r\n", "\n").stripTrailing() + "\n";
  }

  private void readBack(Syntax syntax, String text) {
    try {
      OwlReader.axioms(syntax, text, sources::remove).annotations().forEach(sources::remove);
    } catch (SyntaxFault fault) {
      String line = text.lines().skip(Math.max(0, fault.line() - 1)).findFirst().orElse("");
      throw new UnwritableContent(
          "it cannot spell this, which an RDF syntax would keep:\n  "
              + line.strip().replaceAll("\\p{Cntrl}", "?"));
    }
    lost.addAll(sources.values());
  }
}
