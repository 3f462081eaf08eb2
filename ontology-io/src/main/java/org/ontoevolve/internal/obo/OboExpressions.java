package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.QualifierValue;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.ClassExpression.AllValuesFrom;
import org.ontoevolve.internal.axiom.ClassExpression.Cardinality;
import org.ontoevolve.internal.axiom.ClassExpression.CardinalityBound;
import org.ontoevolve.internal.axiom.ClassExpression.ComplementOf;
import org.ontoevolve.internal.axiom.ClassExpression.HasValue;
import org.ontoevolve.internal.axiom.ClassExpression.IntersectionOf;
import org.ontoevolve.internal.axiom.ClassExpression.NamedClass;
import org.ontoevolve.internal.axiom.ClassExpression.SomeValuesFrom;
import org.ontoevolve.internal.axiom.ClassExpression.UnionOf;
import org.ontoevolve.internal.axiom.DataRange.NamedDatatype;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.PropertyExpression.NamedProperty;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.axiom.ValueRange;

/**
 * Spells decoded class expressions as the values and qualifiers of clauses, where that can be done.
 */
final class OboExpressions {
  /**
   * A class or a restriction, as a clause says it.
   *
   * @param size how many triples, other than types, reading that clause makes of it
   */
  record Operand(List<String> values, List<QualifierValue> qualifiers, int size) {}

  /** The members of an intersection or a union, with the tag that lists them. */
  record Combination(String tag, List<Operand> members) {}

  private static final Set<Node> TYPES =
      Set.of(OboVocabulary.CLASS, OboVocabulary.RESTRICTION, OboVocabulary.LIST);

  private final RowCoverage coverage;
  private final OboIds ids;
  private final TripleLookup triples;
  private final AxiomDecoder decoder;
  private final BlankStructures structures;

  OboExpressions(RowCoverage coverage, OboIds ids, TripleLookup triples) {
    this.coverage = coverage;
    this.ids = ids;
    this.triples = triples;
    this.decoder = new AxiomDecoder(triples);
    this.structures = new BlankStructures(triples);
  }

  @Nullable Operand operand(Node node) {
    Operand operand = operand(decoder.classExpression(node));
    return operand != null && hasSize(node, operand.size()) ? operand : null;
  }

  @Nullable Combination combination(Node node) {
    ClassExpression expression = decoder.classExpression(node);
    Combination combination = null;
    if (expression instanceof IntersectionOf all) {
      combination = new Combination("intersection_of", operands(all.operands()));
    } else if (expression instanceof UnionOf any
        && any.operands().stream().allMatch(NamedClass.class::isInstance)) {
      combination = new Combination("union_of", operands(any.operands()));
    }
    return combination != null
            && !combination.members().isEmpty()
            && hasSize(node, size(combination.members()))
        ? combination
        : null;
  }

  /** The identifiers in a chain of two named properties; none for any other. */
  List<String> chain(Node list) {
    List<Node> links = triples.list(list).orElse(List.of());
    return links.size() == 2
            && hasSize(list, 4)
            && links.stream().allMatch(link -> ids.id(link) != null)
        ? links.stream().map(ids::id).toList()
        : List.of();
  }

  /** Marks the rows of an expression that has been spelled. */
  void hold(Node expression) {
    for (Triple part : structures.triplesOf(expression)) {
      coverage.hold(coverage.id(part.getSubject()), part.getPredicate(), part.getObject());
    }
  }

  /** The decoder passes over stray triples, which a clause would lose. */
  private boolean hasSize(Node node, int size) {
    return structures.triplesOf(node).stream()
            .filter(
                part ->
                    !part.getPredicate().equals(OboVocabulary.TYPE)
                        || !TYPES.contains(part.getObject()))
            .count()
        == size;
  }

  private static int size(List<Operand> members) {
    return 1 + members.stream().mapToInt(member -> 2 + member.size()).sum();
  }

  /** All as operands, or none. */
  private List<Operand> operands(List<ClassExpression> expressions) {
    List<Operand> operands = new ArrayList<>();
    for (ClassExpression expression : expressions) {
      Operand operand = operand(expression);
      if (operand == null) {
        return List.of();
      }
      operands.add(operand);
    }
    return operands;
  }

  private @Nullable Operand operand(ClassExpression expression) {
    if (expression instanceof NamedClass named) {
      String id = ids.id(named.iri());
      return id == null ? null : new Operand(List.of(id), List.of(), 0);
    }
    if (expression instanceof SomeValuesFrom some && !isClassLevel(some.property())) {
      return relationship(some.property(), iri(some.filler()), 2);
    }
    if (expression instanceof HasValue value && isClassLevel(value.property())) {
      return relationship(value.property(), value.value(), 2);
    }
    if (expression instanceof AllValuesFrom only) {
      return only.filler() instanceof ComplementOf not
          ? relationship(
              only.property(), iri(not.operand()), 3, new QualifierValue("cardinality", "0"))
          : relationship(
              only.property(), iri(only.filler()), 2, new QualifierValue("all_only", "true"));
    }
    if (expression instanceof Cardinality counted) {
      return cardinality(counted);
    }
    return expression instanceof IntersectionOf both ? twoBounds(both) : null;
  }

  /** A clause with an upper bound of zero is read as another expression. */
  private @Nullable Operand cardinality(Cardinality counted) {
    Optional<ValueRange> filler = counted.filler().filter(NamedClass.class::isInstance);
    if (filler.isEmpty() || (counted.count() == 0 && counted.bound() != CardinalityBound.MIN)) {
      return null;
    }
    String name =
        switch (counted.bound()) {
          case MIN -> "minCardinality";
          case MAX -> "maxCardinality";
          case EXACTLY -> "cardinality";
        };
    return relationship(
        counted.property(),
        iri(filler.get()),
        3,
        new QualifierValue(name, Integer.toString(counted.count())));
  }

  /** Two restrictions that one clause says: a least and a greatest count, or some and only. */
  private @Nullable Operand twoBounds(IntersectionOf intersection) {
    List<Operand> both = operands(intersection.operands());
    if (both.size() != 2
        || !both.get(0).values().equals(both.get(1).values())
        || intersection.operands().stream()
            .anyMatch(one -> one instanceof HasValue || one instanceof IntersectionOf)) {
      return null;
    }
    List<QualifierValue> qualifiers = new ArrayList<>(both.get(0).qualifiers());
    qualifiers.addAll(both.get(1).qualifiers());
    List<String> names = qualifiers.stream().map(QualifierValue::getQualifier).sorted().toList();
    if (names.equals(List.of("all_only"))) {
      qualifiers.add(new QualifierValue("all_some", "true"));
    } else if (!names.equals(List.of("maxCardinality", "minCardinality"))) {
      return null;
    }
    return new Operand(both.get(0).values(), qualifiers, size(both));
  }

  private @Nullable Operand relationship(
      PropertyExpression property, Node filler, int size, QualifierValue... qualifiers) {
    if (!(property instanceof NamedProperty named)
        || coverage.has(
            coverage.id(named.iri()), OboVocabulary.TYPE, OboVocabulary.ANNOTATION_PROPERTY)) {
      return null;
    }
    String relation = ids.id(named.iri());
    String target = ids.id(filler);
    return relation == null || target == null
        ? null
        : new Operand(List.of(relation, target), List.of(qualifiers), size);
  }

  private boolean isClassLevel(PropertyExpression property) {
    return property instanceof NamedProperty named
        && coverage.has(coverage.id(named.iri()), OboVocabulary.CLASS_LEVEL, OboVocabulary.TRUE);
  }

  /** The name of a range, or {@link Node#ANY}. OBO uses a datatype's name as it does a class's. */
  private static Node iri(ValueRange range) {
    if (range instanceof NamedDatatype datatype) {
      return datatype.iri();
    }
    return range instanceof NamedClass named ? named.iri() : Node.ANY;
  }
}
