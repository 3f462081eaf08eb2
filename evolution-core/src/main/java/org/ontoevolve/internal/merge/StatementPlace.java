package org.ontoevolve.internal.merge;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.fact.BuiltInTerms;

/**
 * Where a statement stands among those that could take its place. A link that can be written from
 * both ends has the same place either way: {@code narrower} counts as {@code broader}, and a term's
 * {@code alt_id} as the {@code replaced_by} of the term that was merged into it.
 *
 * @param qualifier what divides a slot: a text's language, or an edge's relation
 * @param value the value; for an edge, the parent
 */
record StatementPlace(Slot slot, ValueKind kind, Node property, String qualifier, Node value) {

  /**
   * The statements of one subject that are of one family, such as its edges or its synonyms.
   *
   * @param subject {@link Node#ANY} for a general axiom, which belongs to no one term
   */
  record Slot(Node graph, Node subject, String family) {}

  /** How the values of a slot relate to each other. */
  enum ValueKind {
    /** There is one for each qualifier. */
    SINGLE,
    PARENT,
    SYNONYM,
    /** A new value has nothing to do with an old one, unless it looks like it. */
    COLLECTED,
    /** Nothing is known. */
    OTHER
  }

  private static final Set<Node> HIERARCHIES =
      Set.of(BuiltInTerms.SUB_CLASS_OF, BuiltInTerms.SUB_PROPERTY_OF, SkosTerms.BROADER);

  /**
   * The place of a statement of a document.
   *
   * @param identity gives a blank node the name that it has in all three documents
   */
  static StatementPlace of(
      KeyedStatement statement,
      MergeInput input,
      UnaryOperator<Node> identity,
      Predicate<Node> isFunctional) {
    Triple link = fromItsOwner(statement.statement().main(), input);
    Node subject = link.getSubject();
    Node property = link.getPredicate();
    Node value = link.getObject();
    boolean general = subject.isBlank() && !input.isBlankIndividual(subject);
    Function<String, Slot> slot =
        family -> new Slot(statement.graph(), general ? Node.ANY : identity.apply(subject), family);
    String language = value.isLiteral() ? value.getLiteralLanguage() : "";
    if (general) {
      return new StatementPlace(
          slot.apply(property.getURI()), ValueKind.COLLECTED, property, "", value);
    }
    Optional<Triple> edge = edge(link, statement.statement().axiom());
    if (edge.isPresent()) {
      Node relation = edge.get().getPredicate();
      return new StatementPlace(
          slot.apply("edges"),
          ValueKind.PARENT,
          relation,
          relation.getURI(),
          edge.get().getObject());
    }
    if (MergeVocabulary.SYNONYMS.contains(property)) {
      return new StatementPlace(
          slot.apply("synonyms"), ValueKind.SYNONYM, property, language, value);
    }
    if (value.isBlank() && statement.statement().axiom() instanceof OwlAxiom.EquivalentClasses) {
      return new StatementPlace(
          slot.apply("definition"), ValueKind.SINGLE, MergeVocabulary.EQUIVALENT, "", value);
    }
    if (SkosTerms.namesReplacement(property)) {
      Node replacement = input.termNamedBy(value).orElse(value);
      return new StatementPlace(
          slot.apply("replacement"), ValueKind.SINGLE, property, "", replacement);
    }
    return isFunctional.test(property)
        ? new StatementPlace(slot.apply(property.getURI()), ValueKind.SINGLE, property, "", value)
        : new StatementPlace(
            slot.apply(property.getURI()), kindOf(property), property, language, value);
  }

  private static ValueKind kindOf(Node property) {
    if (MergeVocabulary.LABELS.contains(property)
        || MergeVocabulary.DEFINITIONS.contains(property)) {
      return ValueKind.SINGLE;
    }
    return MergeVocabulary.collects(property) ? ValueKind.COLLECTED : ValueKind.OTHER;
  }

  /** A main triple, turned round if it is written from the other end. */
  static Triple fromItsOwner(Triple main, MergeInput input) {
    if (main.getPredicate().equals(MergeVocabulary.ALTERNATIVE_ID)) {
      return input
          .termNamedBy(main.getObject())
          .map(merged -> Triple.create(merged, MergeVocabulary.REPLACED_BY, main.getSubject()))
          .orElse(main);
    }
    return SkosTerms.owner(main).equals(main.getSubject())
        ? main
        : SkosTerms.inverse(main).orElse(main);
  }

  private static Optional<Triple> edge(Triple link, OwlAxiom axiom) {
    if (axiom instanceof OwlAxiom.SubClassOf below
        && below.sup() instanceof ClassExpression.SomeValuesFrom some
        && some.property() instanceof PropertyExpression.NamedProperty relation
        && relation.iri().isURI()
        && some.filler() instanceof ClassExpression.NamedClass parent) {
      return Optional.of(Triple.create(link.getSubject(), relation.iri(), parent.iri()));
    }
    boolean isEdge =
        HIERARCHIES.contains(link.getPredicate())
            || (link.getPredicate().equals(OwlTerms.TYPE)
                && !BuiltInTerms.isBuiltIn(link.getObject()));
    return Optional.of(link).filter(unused -> isEdge && link.getObject().isURI());
  }
}
