package org.ontoevolve.internal.shaperepair;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.engine.TargetType;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapes.ShapeValidator;
import org.ontoevolve.internal.statement.EditOffers;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statement.ViolationConditions;
import org.ontoevolve.internal.time.Deadline;

/** Tells new and worse results from old ones, and starts the grounding of their conditions. */
final class ShapeConditions implements ViolationConditions {
  private record TargetNode(Shape shape, Node focus) {}

  /** The clashes of two languages are one violation with two counts; only the language differs. */
  private record CountedThing(StatementViolation violation, String language) {
    static CountedThing of(ShapeResult result) {
      return new CountedThing(result.violation(), result.language());
    }
  }

  private final ShapeValidator validator;
  private final Predicate<ShapeResult> counts;
  private final ShapeStructure structure;
  private final AtomicReference<@Nullable ShapeViolations> lastCounted = new AtomicReference<>();

  ShapeConditions(ShapeValidator validator, Predicate<ShapeResult> counts) {
    this.validator = validator;
    this.counts = counts;
    this.structure = new ShapeStructure(validator.shapes());
  }

  /** How many values a shape has in each language at a node. */
  static Map<String, Long> languages(
      StatementGraph graph, Shape shape, Node focus, Deadline deadline) {
    return ShaclPaths.valueNodes(
            ShapeValidator.view(graph, deadline), focus, ((PropertyShape) shape).getPath())
        .stream()
        .map(CountConditions::language)
        .filter(language -> !language.isEmpty())
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    return new ShapeViolations(validator.results(graph, deadline), counts, lastCounted);
  }

  @Override
  public Set<StatementViolation> brought(
      StatementGraph before, Set<StatementViolation> had, StatementGraph graph, Deadline deadline) {
    ShapeValidator.ResultChanges changes = validator.changes(before, graph, deadline);
    Map<CountedThing, ShapeResult> ended = new HashMap<>();
    changes.ended().forEach(result -> ended.put(CountedThing.of(result), result));
    Set<StatementViolation> brought = new LinkedHashSet<>();
    for (ShapeResult result : changes.begun()) {
      ShapeResult old = ended.get(CountedThing.of(result));
      boolean worse =
          old == null
              ? isLanguageClash(result) || !had.contains(result.violation())
              : isWorse(result, old);
      if (worse && counts.test(result)) {
        brought.add(result.violation());
      }
    }
    return brought;
  }

  @Override
  public List<Justification> escaped(
      StatementGraph start, StatementGraph graph, Deadline deadline) {
    Set<TargetNode> suspects = new LinkedHashSet<>();
    graph.since(start).deleted().forEach(triple -> addTargets(triple, start, suspects));
    return suspects.stream()
        .flatMap(it -> validator.resultsOf(graph, it.shape(), it.focus(), deadline).stream())
        .filter(counts)
        .sorted(ShapeResult.ORDER)
        .map(result -> ShapeFinding.justify(result, graph, this))
        .toList();
  }

  @Override
  public Grounders search(EditOffers offers) {
    ValueProposals proposals = new ValueProposals(structure, offers);
    return deadline -> new ShapeGrounder(validator, structure, proposals, offers, deadline);
  }

  private static boolean isLanguageClash(ShapeResult result) {
    return result.component().equals(SHACL.UniqueLangConstraintComponent);
  }

  private static boolean isWorse(ShapeResult result, ShapeResult old) {
    return CountConditions.isMinimum(result.component())
        ? result.count() < old.count()
        : result.count() > old.count();
  }

  /** Adds the targets that a triple of the start makes. */
  private void addTargets(Triple triple, StatementGraph start, Set<TargetNode> found) {
    Node predicate = triple.getPredicate();
    TripleLookup triples = start.triples();
    addTargets(predicate, EnumSet.of(TargetType.targetSubjectsOf), triple.getSubject(), found);
    addTargets(predicate, EnumSet.of(TargetType.targetObjectsOf), triple.getObject(), found);
    boolean edge = predicate.equals(RDFS.Nodes.subClassOf);
    if (!edge && !predicate.equals(RDF.Nodes.type)) {
      return;
    }
    Set<TargetType> byClass = EnumSet.of(TargetType.targetClass, TargetType.implicitClass);
    for (Node type :
        closure(triple.getObject(), it -> triples.objects(it, RDFS.Nodes.subClassOf))) {
      if (!edge) {
        addTargets(type, byClass, triple.getSubject(), found);
      } else if (!structure.targetedBy(type).isEmpty()) {
        closure(triple.getSubject(), it -> triples.subjects(RDFS.Nodes.subClassOf, it)).stream()
            .flatMap(lower -> triples.subjects(RDF.Nodes.type, lower).stream())
            .forEach(node -> addTargets(type, byClass, node, found));
      }
    }
  }

  private void addTargets(Node term, Set<TargetType> kinds, Node focus, Set<TargetNode> found) {
    for (Shape shape : structure.targetedBy(term)) {
      if (shape.getTargets().stream()
          .anyMatch(it -> kinds.contains(it.getTargetType()) && it.getObject().equals(term))) {
        found.add(new TargetNode(shape, focus));
      }
    }
  }

  private static Set<Node> closure(Node start, Function<Node, List<Node>> step) {
    Set<Node> seen = new LinkedHashSet<>(List.of(start));
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      step.apply(pending.remove()).stream().filter(seen::add).forEach(pending::add);
    }
    return seen;
  }
}
