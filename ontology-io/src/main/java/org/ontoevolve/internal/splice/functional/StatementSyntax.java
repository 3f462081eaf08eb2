package org.ontoevolve.internal.splice.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.owlapi.FunctionalAxiomPrinter;
import org.ontoevolve.internal.owlapi.OwlReader;
import org.ontoevolve.internal.owlapi.StatementAxioms;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.functional.FunctionalNode.NodeForm;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Spells the statements of a file, as it is before or after a change, in functional syntax. */
final class StatementSyntax {
  private static final Node VERSION = OwlTerms.owl("versionIRI");

  private final Node ontology;
  private final TripleLookup triples;
  private final StatementAxioms translator;
  private final Map<String, String> writtenLabels;
  private final FunctionalAxiomPrinter printer = new FunctionalAxiomPrinter();

  /**
   * A speller for some triples.
   *
   * @param ontology what the header is about, or {@link Node#ANY}
   * @param writtenLabels the file's labels of anonymous individuals, by those of their nodes
   */
  StatementSyntax(TripleLookup triples, Node ontology, Map<String, String> writtenLabels) {
    this.triples = triples;
    this.ontology = ontology;
    this.translator = new StatementAxioms(triples);
    this.writtenLabels = writtenLabels;
  }

  /** The ontology's IRI and its version's, as far as it has them. */
  List<String> identifiers() {
    return ontology.isURI()
        ? Stream.concat(
                Stream.of(ontology), triples.object(ontology, VERSION).filter(Node::isURI).stream())
            .map(Node::getURI)
            .toList()
        : List.of();
  }

  /** A statement's axioms, which differ in their annotations. What needs none has none. */
  List<FunctionalNode> of(OwlStatement statement) {
    Triple main = statement.main();
    String type =
        main.getPredicate().equals(OwlTerms.TYPE) ? OwlTerms.builtInName(main.getObject()) : "";
    boolean identifies =
        main.getSubject().equals(ontology)
            && (type.equals("owl:Ontology")
                || (main.getPredicate().equals(VERSION)
                    && main.getObject().isURI()
                    && identifiers().contains(main.getObject().getURI())));
    if (identifies || type.equals("swrl:Variable")) {
      return List.of();
    }
    List<OWLAxiom> axioms = translator.writtenAxioms(statement);
    if (axioms.isEmpty()) {
      throw new CannotSplice("OWL has no axiom for " + NTriples.line(main));
    }
    return axioms.stream().map(this::node).map(this::inHeader).toList();
  }

  /** An annotation of the ontology as the header has it, and any other axiom as it is. */
  FunctionalNode inHeader(FunctionalNode axiom) {
    if (!axiom.is("AnnotationAssertion") || !isOntology(axiom.operand(1))) {
      return axiom;
    }
    if (axiom.operand(0).value().equals(FunctionalSpelling.OWL + "imports")
        && axiom.operand(2).isName()
        && axiom.annotations().isEmpty()) {
      return FunctionalNode.call("Import", List.of(axiom.operand(2)));
    }
    List<FunctionalNode> children = new ArrayList<>(axiom.children());
    children.remove(children.size() - 2);
    return FunctionalNode.call(FunctionalNode.ANNOTATION, children);
  }

  private boolean isOntology(FunctionalNode subject) {
    return subject.isName()
        ? ontology.hasURI(subject.value())
        : ontology.isBlank() && ontology.getBlankNodeLabel().equals(subject.value());
  }

  /** The operands of a written axiom, in the order in which reading it links each to the next. */
  List<FunctionalNode> linkedOperands(FunctionalFile file, WrittenAxiom axiom) {
    List<OWLAxiom> read = new ArrayList<>();
    OwlReader.axioms(
        Syntax.FUNCTIONAL,
        file.text.substring(0, file.opening) + axiom.span().in(file.text) + ")",
        read::add);
    return node(read.get(0)).operands();
  }

  private FunctionalNode node(OWLAxiom axiom) {
    FunctionalNode node =
        new FunctionalTokens(printer.print(axiom), 0, new FunctionalSpelling()).node();
    return writtenLabels.isEmpty() ? node : relabelled(node);
  }

  private FunctionalNode relabelled(FunctionalNode node) {
    return new FunctionalNode(
        node.form(),
        node.form() == NodeForm.ANONYMOUS
            ? writtenLabels.getOrDefault(node.value(), node.value())
            : node.value(),
        node.qualifier(),
        node.children().stream().map(this::relabelled).toList(),
        node.span());
  }
}
