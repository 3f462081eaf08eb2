package org.ontoevolve.internal.report.statement;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlExpression;
import org.ontoevolve.internal.axiom.TripleLookup;

/**
 * Writes OWL as its owner would: {@code part of some leaf}. Terms go by their labels, and the
 * identifiers that the labels do not give away follow in parentheses.
 */
final class AxiomText {
  private final TermDisplay names;
  private final TripleLookup triples;

  AxiomText(TermDisplay names, TripleLookup triples) {
    this.names = names;
    this.triples = triples;
  }

  /** A writer of one line, in which expressions stand in brackets. */
  BlankNodeText line() {
    return new BlankNodeText(triples, names::term, this::expression);
  }

  String axiom(OwlAxiom axiom) {
    return print(printer -> printer.print(axiom));
  }

  /** An axiom without the term that it names first: {@code SubClassOf leaf}. */
  String withoutSubject(OwlAxiom axiom) {
    Set<String> identifiers = new LinkedHashSet<>();
    AtomicBoolean first = new AtomicBoolean(true);
    String text =
        ManchesterPrinter.unabridged(term -> first.getAndSet(false) ? "" : name(term, identifiers))
            .print(axiom);
    return followedBy(text.strip().replaceFirst(":$", ""), identifiers);
  }

  private Optional<String> expression(Node node) {
    return Optional.of(node)
        .filter(new BlankStructures(triples)::isStructure)
        .map(new AxiomDecoder(triples)::expression)
        .filter(expression -> !(expression instanceof OwlExpression.Unreadable))
        .map(expression -> print(printer -> "[" + printer.print(expression) + "]"));
  }

  private String print(Function<ManchesterPrinter, String> part) {
    Set<String> identifiers = new LinkedHashSet<>();
    String text = part.apply(ManchesterPrinter.unabridged(term -> name(term, identifiers)));
    return followedBy(text, identifiers);
  }

  private static String followedBy(String text, Set<String> identifiers) {
    return identifiers.isEmpty() ? text : text + " (" + String.join(", ", identifiers) + ")";
  }

  private String name(Node term, Set<String> identifiers) {
    if (term.isBlank()) {
      return new BlankNodeText(triples, names::term, node -> Optional.empty()).term(term);
    }
    String label = term.isURI() ? names.shortLabel(term) : null;
    if (label == null) {
      return names.term(term);
    }
    String identifier = names.abbreviate(term.getURI());
    // A name made of words says more than a label in a language that the reader may not know.
    if (names.hasOnlyForeignLabels(term) && identifier.chars().noneMatch(Character::isDigit)) {
      return identifier;
    }
    if (!TermDisplay.tells(identifier, label)) {
      identifiers.add(identifier);
    }
    return label;
  }
}
