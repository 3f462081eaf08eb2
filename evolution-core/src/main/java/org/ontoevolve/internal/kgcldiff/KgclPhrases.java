package org.ontoevolve.internal.kgcldiff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kgcl.KgclVocabulary;

/**
 * The ways in which KGCL might add, delete, replace or point out one statement, from what an editor
 * would write to the plainest. None is sure to do that, so each has to be tried.
 */
final class KgclPhrases {
  private static final Node COMMENT = BuiltInTerms.rdfs("comment");

  /** What a statement is to an editor, in the order in which a term's statements are written. */
  enum StatementRole {
    DECLARATION,
    LABEL,
    DEFINITION,
    SYNONYM,
    COMMENT,
    XREF,
    SUBSET,
    ANNOTATION,
    EDGE,
    LOGICAL_DEFINITION,
    AXIOM
  }

  private final KgclSpelling spelling;
  private final OwlStatement statement;
  private final Node predicate;
  private final StatementRole role;
  private final String term;
  private final String relation;
  private final String value;

  KgclPhrases(KgclSpelling spelling, OwlStatement statement) {
    this.spelling = spelling;
    this.statement = statement;
    Triple link = link(statement);
    this.predicate = link.getPredicate();
    this.role = role(statement);
    this.term = spelling.word(link.getSubject());
    this.relation = isParent(predicate) && !spelling.exact() ? "is_a" : spelling.word(predicate);
    this.value = spelling.word(link.getObject());
  }

  private static boolean isParent(Node predicate) {
    return predicate.equals(BuiltInTerms.SUB_CLASS_OF)
        || predicate.equals(BuiltInTerms.SUB_PROPERTY_OF);
  }

  /** The main triple, but for an existential restriction the edge that it stands for. */
  static Triple link(OwlStatement statement) {
    return statement.axiom() instanceof OwlAxiom.SubClassOf it
            && it.sup() instanceof ClassExpression.SomeValuesFrom some
            && some.property() instanceof PropertyExpression.NamedProperty property
            && some.filler() instanceof ClassExpression.NamedClass filler
        ? Triple.create(statement.main().getSubject(), property.iri(), filler.iri())
        : statement.main();
  }

  static StatementRole role(OwlStatement statement) {
    OwlAxiom axiom = statement.axiom();
    Triple link = link(statement);
    if (!link.getSubject().isURI()) {
      return StatementRole.AXIOM;
    }
    if (axiom instanceof OwlAxiom.Declaration) {
      return StatementRole.DECLARATION;
    }
    if (axiom instanceof OwlAxiom.AnnotationAssertion
        || axiom instanceof OwlAxiom.PropertyAssertion) {
      return roleOfValue(link, axiom instanceof OwlAxiom.PropertyAssertion);
    }
    if (link.getObject().isBlank()) {
      return axiom instanceof OwlAxiom.EquivalentClasses
          ? StatementRole.LOGICAL_DEFINITION
          : StatementRole.AXIOM;
    }
    return axiom instanceof OwlAxiom.SubClassOf
            || axiom instanceof OwlAxiom.SubPropertyOf
            || axiom instanceof OwlAxiom.ClassAssertion
        ? StatementRole.EDGE
        : StatementRole.AXIOM;
  }

  private static StatementRole roleOfValue(Triple link, boolean joinsIndividuals) {
    Node property = link.getPredicate();
    if (property.equals(KgclSpelling.XREF)) {
      return StatementRole.XREF;
    }
    if (!link.getObject().isLiteral()) {
      return property.equals(KgclVocabulary.IN_SUBSET)
          ? StatementRole.SUBSET
          : joinsIndividuals || SkosTerms.isEdge(link)
              ? StatementRole.EDGE
              : StatementRole.ANNOTATION;
    }
    if (property.equals(KgclVocabulary.LABEL) || property.equals(SkosTerms.PREF_LABEL)) {
      return StatementRole.LABEL;
    }
    if (property.equals(KgclVocabulary.DEFINITION) || property.equals(SkosTerms.DEFINITION)) {
      return StatementRole.DEFINITION;
    }
    if (scope(property).isPresent()) {
      return StatementRole.SYNONYM;
    }
    return property.equals(COMMENT) ? StatementRole.COMMENT : StatementRole.ANNOTATION;
  }

  /** The word before {@code synonym}, with its space. An alternative label needs none. */
  private static Optional<String> scope(Node property) {
    if (property.equals(SkosTerms.ALT_LABEL) || property.equals(SkosTerms.HIDDEN_LABEL)) {
      return Optional.of(property.equals(SkosTerms.ALT_LABEL) ? "" : "hidden ");
    }
    return KgclVocabulary.SYNONYMS.entrySet().stream()
        .filter(scope -> scope.getValue().equals(property))
        .map(scope -> scope.getKey() + " ")
        .findFirst();
  }

  private String synonym() {
    return scope(predicate).orElse("") + "synonym " + value + " for " + term;
  }

  private String xref() {
    return spelling.xref(statement.main().getObject());
  }

  private String edge() {
    return "edge " + term + " " + relation + " " + value;
  }

  private String annotation() {
    return "annotation " + spelling.word(predicate) + " " + value;
  }

  private String axiom() {
    return "axiom " + spelling.axiom(statement.axiom());
  }

  private String expression() {
    return spelling.expression(((OwlAxiom.EquivalentClasses) statement.axiom()).right());
  }

  List<String> additions() {
    String plain = "add " + annotation() + " to " + term;
    return switch (role) {
      case DECLARATION -> List.of("declare " + term + " as " + value);
      case DEFINITION -> List.of("add definition " + value + " to " + term, plain);
      case SYNONYM -> List.of("create " + synonym(), plain);
      case COMMENT -> List.of("add comment " + value + " to " + term, plain);
      case XREF -> List.of("add xref " + xref() + " to " + term, plain);
      case SUBSET -> List.of("add " + term + " to subset " + value, plain);
      case LABEL, ANNOTATION -> List.of(plain, "create " + edge());
      case EDGE -> List.of("create " + edge(), plain, "create " + axiom());
      case LOGICAL_DEFINITION ->
          List.of("add logical definition " + expression() + " to " + term, "create " + axiom());
      case AXIOM -> List.of("create " + axiom(), "create " + edge());
    };
  }

  List<String> deletions() {
    String plain = "remove " + annotation() + " from " + term;
    return switch (role) {
      case DEFINITION -> List.of("remove definition for " + term, plain);
      case SYNONYM -> List.of("remove " + synonym(), plain);
      case COMMENT -> List.of("remove comment " + value + " from " + term, plain);
      case XREF -> List.of("remove xref " + xref() + " from " + term, plain);
      case SUBSET -> List.of("remove " + term + " from subset " + value, plain);
      case LABEL, ANNOTATION -> List.of(plain);
      case DECLARATION, EDGE -> List.of("delete " + edge(), "delete " + axiom(), plain);
      case LOGICAL_DEFINITION ->
          List.of("remove logical definition for " + term, "delete " + axiom());
      case AXIOM -> List.of("delete " + axiom(), "delete " + edge(), plain);
    };
  }

  /** The ways to put another statement of the same role in this one's place. */
  List<String> replacements(KgclPhrases next) {
    String fromTo = " from " + value + " to " + next.value;
    String plain = "change annotation of " + term + " with " + spelling.word(predicate) + fromTo;
    String definition = "change definition of " + term;
    return switch (role) {
      case LABEL -> List.of("rename " + term + fromTo, plain);
      case DEFINITION -> List.of(definition + " to " + next.value, definition + fromTo, plain);
      case SYNONYM ->
          predicate.equals(next.predicate)
              ? List.of("change synonym" + fromTo + " for " + term, plain)
              : List.of(
                  "change scope of synonym %s for %s to %s"
                      .formatted(
                          value,
                          term,
                          scope(next.predicate)
                              .filter(it -> !it.isEmpty())
                              .orElse("exact")
                              .strip()));
      case COMMENT -> List.of("change comment of " + term + fromTo, plain);
      case XREF -> List.of("change xref from %s to %s for %s".formatted(xref(), next.xref(), term));
      case ANNOTATION -> List.of(plain);
      case EDGE -> moves(next, fromTo);
      case LOGICAL_DEFINITION ->
          List.of("change logical definition of " + term + " to " + next.expression());
      case AXIOM -> List.of("change " + axiom() + " to " + spelling.axiom(next.statement.axiom()));
      case DECLARATION, SUBSET -> List.of();
    };
  }

  private List<String> moves(KgclPhrases next, String fromTo) {
    if (!predicate.equals(next.predicate)) {
      return List.of(
          "change relationship between %s and %s from %s to %s"
              .formatted(term, value, relation, next.relation));
    }
    String spelledOut = "move " + term + " " + relation + " " + value + fromTo;
    return isParent(predicate) || predicate.equals(SkosTerms.BROADER)
        ? List.of("move " + term + fromTo, spelledOut)
        : List.of(spelledOut);
  }

  /** The ways to add or remove one of its annotations. */
  List<String> noteEdits(OwlStatement.AxiomAnnotation note, boolean adds) {
    String plain = annotation() + " of " + term;
    List<String> pointers =
        switch (role) {
          case DEFINITION -> List.of("definition of " + term, plain);
          case SYNONYM -> List.of(synonym(), plain);
          case XREF -> List.of("xref " + xref() + " of " + term, plain);
          case COMMENT -> List.of("comment " + value + " of " + term, plain);
          case LABEL, SUBSET, ANNOTATION -> List.of(plain);
          case DECLARATION, EDGE -> List.of(edge(), axiom());
          case LOGICAL_DEFINITION -> List.of("logical definition of " + term, axiom());
          case AXIOM -> List.of(axiom(), edge());
        };
    String words = spelling.note(statement.main(), note);
    String start = adds ? "add " + words + " to " : "remove " + words + " from ";
    return pointers.stream().map(pointer -> fitted(start + pointer)).toList();
  }

  /** Some phrases, each with the clauses for this statement's annotations. */
  List<String> annotated(List<String> phrases, List<List<OwlStatement.AxiomAnnotation>> sets) {
    String clauses =
        sets.stream()
            .map(set -> spelling.clauses(statement.main(), set))
            .collect(Collectors.joining(" again"));
    return phrases.stream().map(phrase -> fitted(phrase + clauses)).toList();
  }

  private String fitted(String phrase) {
    return role.compareTo(StatementRole.EDGE) < 0 ? phrase : KgclSpelling.oneLine(phrase);
  }
}
