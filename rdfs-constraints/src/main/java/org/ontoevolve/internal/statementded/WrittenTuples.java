package org.ontoevolve.internal.statementded;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.ded.StatementRelation;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.statement.StatementGraph;

/** Reads from the triples of one graph the tuples that a program can use. */
final class WrittenTuples {
  private static final Set<Node> COMPARISONS =
      Stream.of(
              "equivalentClass",
              "disjointWith",
              "equivalentProperty",
              "sameAs",
              "differentFrom",
              "inverseOf")
          .map(BuiltInTerms::owl)
          .collect(Collectors.toUnmodifiableSet());
  private static final Set<Node> PROPERTY_AXIOMS =
      Set.of(BuiltInTerms.SUB_PROPERTY_OF, BuiltInTerms.DOMAIN, BuiltInTerms.RANGE);

  private final StatementGraph graph;
  private final TripleLookup triples;
  private final TupleDemand demand;
  private final StatementFinder statements;
  private final EntityKinds kinds;
  private final BlankStructures structures;
  private final BiConsumer<Tuple, Triple> sink;
  private final Map<Node, EntityKinds.PropertyKind> propertyKinds = new HashMap<>();
  private Node lastPart = Node.ANY;

  /** The sink takes each tuple with the triple that states it. */
  WrittenTuples(StatementGraph graph, TupleDemand demand, BiConsumer<Tuple, Triple> sink) {
    this.graph = graph;
    this.triples = graph.triples();
    this.demand = demand;
    this.statements = graph.statements();
    this.kinds = new EntityKinds(triples);
    this.structures = new BlankStructures(triples);
    this.sink = sink;
  }

  void read(Triple triple) {
    Node subject = triple.getSubject();
    emit(
        StatementRelation.TRIPLE.keyword(),
        triple,
        subject,
        triple.getPredicate(),
        triple.getObject());
    if (subject.isBlank() && isPart(triple)) {
      readRemark(triple);
      return;
    }
    boolean annotation = isAnnotation(triple);
    if (subject.isURI()) {
      readDescription(triple, annotation);
    }
    if (!annotation && isLogical(triple)) {
      readAxiom(triple);
    }
    if (demand.wantsFacts()) {
      readFact(triple);
    }
  }

  /** The triples of one blank node mostly come together, and share the answer. */
  private boolean isPart(Triple triple) {
    if (triple.getSubject().equals(lastPart) && !OwlTerms.mayStateLogicalAxiom(triple)) {
      return true;
    }
    boolean part = statements.isPart(triple);
    lastPart = part ? triple.getSubject() : Node.ANY;
    return part;
  }

  /** As in OWL, a property that nobody declared has no logical meaning. */
  private boolean isAnnotation(Triple triple) {
    Node predicate = triple.getPredicate();
    return switch (kindOf(predicate)) {
      case OBJECT, DATA -> false;
      case ANNOTATION ->
          !predicate.equals(BuiltInTerms.TYPE) && !OwlTerms.mayStateLogicalAxiom(triple);
      case UNDECLARED -> true;
    };
  }

  private EntityKinds.PropertyKind kindOf(Node property) {
    return propertyKinds.computeIfAbsent(property, kinds::ofProperty);
  }

  private boolean isLogical(Triple triple) {
    Node predicate = triple.getPredicate();
    if (predicate.equals(BuiltInTerms.TYPE)) {
      return !BuiltInTerms.isBuiltIn(triple.getObject())
          || triple.getObject().equals(BuiltInTerms.THING)
          || OwlTerms.mayStateLogicalAxiom(triple);
    }
    return !PROPERTY_AXIOMS.contains(predicate)
        || kindOf(triple.getSubject()) != EntityKinds.PropertyKind.ANNOTATION;
  }

  private void readDescription(Triple triple, boolean annotation) {
    Node predicate = triple.getPredicate();
    if (annotation) {
      emit(
          StatementRelation.ANNOTATION.keyword(),
          triple,
          triple.getSubject(),
          predicate,
          triple.getObject());
    }
    if (!predicate.equals(BuiltInTerms.TYPE)
        && !COMPARISONS.contains(predicate)
        && !graph.isImported(triple)) {
      emit(StatementRelation.DESCRIBED.keyword(), triple, triple.getSubject());
    }
  }

  private void readRemark(Triple remark) {
    Node node = remark.getSubject();
    Node property = remark.getPredicate();
    String relation = StatementRelation.AXIOM_ANNOTATION.keyword();
    if (property.equals(BuiltInTerms.TYPE)
        || OwlTerms.identifiesAnnotated(property)
        || !demand.wants(relation, Node.ANY, Node.ANY, Node.ANY, property, remark.getObject())) {
      return;
    }
    for (Node source : triples.objects(node, OwlTerms.ANNOTATED_SOURCE)) {
      for (Node predicate : triples.objects(node, OwlTerms.ANNOTATED_PROPERTY)) {
        for (Node target : triples.objects(node, OwlTerms.ANNOTATED_TARGET)) {
          emit(relation, remark, source, predicate, target, property, remark.getObject());
        }
      }
    }
  }

  private void readAxiom(Triple main) {
    Node subject = main.getSubject();
    Node object = main.getObject();
    emit(StatementRelation.AXIOM.keyword(), main, subject, main.getPredicate(), object);
    if (subject.isURI()
        && object.isBlank()
        && main.getPredicate().equals(BuiltInTerms.SUB_CLASS_OF)) {
      Optional<Node> relation = triples.object(object, OwlTerms.ON_PROPERTY).filter(Node::isURI);
      Optional<Node> filler = triples.object(object, OwlTerms.SOME_VALUES_FROM).filter(Node::isURI);
      if (relation.isPresent() && filler.isPresent()) {
        emit(StatementRelation.EDGE.keyword(), main, subject, relation.get(), filler.get());
      }
    }
    if (demand.wants(StatementRelation.MENTIONS.keyword(), subject, Node.ANY)) {
      mention(main, main.getPredicate());
      mention(main, object);
      for (Node end : List.of(subject, object)) {
        if (end.isBlank()) {
          structures.triplesOf(end).stream()
              .filter(part -> BuiltInTerms.isBuiltIn(part.getPredicate()))
              .forEach(part -> mention(main, part.getObject()));
        }
      }
    }
  }

  private void mention(Triple main, Node term) {
    if (term.isURI() && !BuiltInTerms.isBuiltIn(term)) {
      emit(StatementRelation.MENTIONS.keyword(), main, main.getSubject(), term);
    }
  }

  private void readFact(Triple triple) {
    Node subject = triple.getSubject();
    Node predicate = triple.getPredicate();
    Node object = triple.getObject();
    FactRelation relation = FactTriples.relation(predicate, object);
    if (relation != null && relation.isDeclaration()) {
      if (!BuiltInTerms.isBuiltIn(subject) && !structures.isStructure(subject)) {
        emit(relation.keyword(), triple, subject);
      }
    } else if (relation != null && relation != FactRelation.TYPE) {
      boolean trivial = relation.isHierarchy() && subject.equals(object);
      if (subject.isURI() && object.isURI() && !trivial && isLogical(triple)) {
        emit(relation.keyword(), triple, subject, object);
      }
    } else if (predicate.equals(BuiltInTerms.TYPE)) {
      if (object.isURI() && relation == FactRelation.TYPE) {
        emit(FactRelation.TYPE.keyword(), triple, subject, object);
      }
    } else if (!BuiltInTerms.isBuiltIn(predicate)
        && (demand.namesLink(predicate) || !kinds.isAnnotation(triple))) {
      emit(FactRelation.LINK.keyword(), triple, subject, predicate, object);
    }
  }

  private void emit(String predicate, Triple source, Node... terms) {
    if (demand.wants(predicate, terms)) {
      sink.accept(demand.tuple(predicate, terms), source);
    }
  }
}
