package org.ontoevolve.internal.convert;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.owlapi.StatementAxioms;
import org.ontoevolve.internal.rdf.Document;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;

/**
 * Finds the statements of one document that another does not make. A syntax of axioms may turn a
 * symmetric one round or sort its operands, which changes triples but no statement.
 */
final class StatementSurplus {
  private static final Pattern BLANK_LABEL = Pattern.compile("(?<=[ (])_:[\\w-]+");

  private final TripleLookup triples;
  private final StatementFinder finder;
  private final StatementAxioms translator;
  private final List<Quad> unmatched;
  private final List<OwlStatement> statements;

  /** One side of a comparison, with its quads that the other side lacks. */
  StatementSurplus(Document document, List<Quad> unmatched) {
    this.triples = TripleLookup.of(document);
    this.finder = new StatementFinder(triples);
    this.translator = new StatementAxioms(triples);
    this.unmatched = unmatched;
    this.statements = finder.statementsOf(unmatched.stream().map(Quad::asTriple).toList());
  }

  /** The unmatched quads of the statements that the other side has in no spelling. */
  List<Quad> over(StatementSurplus other) {
    List<Triple> nearby =
        statements.stream()
            .map(OwlStatement::main)
            .filter(main -> main.getObject().isBlank() || OwlTerms.mayStateLogicalAxiom(main))
            .flatMap(main -> Stream.of(main.getSubject(), main.getObject()))
            .filter(Node::isURI)
            .distinct()
            .flatMap(term -> other.triples.about(term).stream())
            .toList();
    Set<String> said =
        Stream.concat(other.statements.stream(), other.finder.statementsOf(nearby).stream())
            .flatMap(statement -> other.axioms(statement).stream())
            .collect(Collectors.toSet());
    Set<Triple> surplus =
        statements.stream()
            .filter(statement -> !isAmong(said, axioms(statement)))
            .flatMap(statement -> statement.triples().stream())
            .collect(Collectors.toSet());
    return unmatched.stream().filter(quad -> surplus.contains(quad.asTriple())).toList();
  }

  private static boolean isAmong(Set<String> said, List<String> axioms) {
    return !axioms.isEmpty() && said.containsAll(axioms);
  }

  /** The label of an anonymous individual changes with anything near it, so it does not count. */
  private List<String> axioms(OwlStatement statement) {
    return translator.writtenAxioms(statement).stream().map(StatementSurplus::key).toList();
  }

  private static String key(OWLAxiom axiom) {
    // Of the symmetric axioms, only this one prints its operands in the order given.
    String text =
        axiom instanceof OWLInverseObjectPropertiesAxiom inverse
            ? "Inverse" + inverse.annotationsAsList() + inverse.operands().sorted().toList()
            : axiom.toString();
    return axiom.anonymousIndividuals().findAny().isEmpty()
        ? text
        : BLANK_LABEL.matcher(text).replaceAll("_:");
  }
}
