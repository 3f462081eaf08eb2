package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyTrait;
import org.ontoevolve.internal.axiom.TripleLookup;

/** The ancestors of classes in one graph, from ELK's hierarchy and the written links. */
final class HierarchyView {
  private static final Node PART_OF =
      NodeFactory.createURI("http://purl.obolibrary.org/obo/BFO_0000050");
  private static final Set<String> PART_OF_NAMES = Set.of("partof", "ispartof");

  private final TripleLookup triples;
  private final Function<Node, List<ClassLink>> inferred;
  private final Function<Node, List<ClassLink>> written;
  private final Map<Node, Set<Node>> superProperties = new HashMap<>();
  private final Map<Node, List<Node>> partOfRelations = new HashMap<>();
  private final Map<Node, Set<Node>> ancestors = new HashMap<>();
  private final Map<Node, Boolean> transitive = new HashMap<>();

  HierarchyView(
      TripleLookup triples,
      Function<Node, List<ClassLink>> inferred,
      Function<Node, List<ClassLink>> written) {
    this.triples = triples;
    this.inferred = inferred;
    this.written = written;
  }

  List<ClassLink> writtenFrom(Node term) {
    return written.apply(term);
  }

  /** A class and all that it is under. */
  Set<Node> ancestorsOrSelf(Node term) {
    return ancestors.computeIfAbsent(term, start -> ElTerms.reach(List.of(start), this::parents));
  }

  /** All that a class is part of. */
  Set<Node> wholes(Node term) {
    Set<Node> relations = new HashSet<>();
    for (Node ancestor : ancestorsOrSelf(term)) {
      writtenFrom(ancestor).forEach(link -> relations.addAll(partOfRelationsOf(link)));
    }
    Set<Node> wholes = new HashSet<>();
    relations.forEach(relation -> wholes.addAll(values(term, relation, link -> true)));
    return wholes;
  }

  boolean isPartOf(ClassLink link) {
    return !partOfRelationsOf(link).isEmpty();
  }

  /** Whether other links lead to an edge's target. They may themselves follow from the edge. */
  boolean hasDetour(ClassLink edge) {
    Node property = edge.property();
    if (property != null) {
      return values(edge.subject(), property, link -> !link.equals(edge)).contains(edge.target());
    }
    return Stream.concat(
            inferred.apply(edge.subject()).stream()
                .filter(link -> !link.target().equals(edge.target())),
            writtenFrom(edge.subject()).stream()
                .filter(link -> link.property() == null && !link.equals(edge)))
        .anyMatch(link -> ancestorsOrSelf(link.target()).contains(edge.target()));
  }

  /** The classes C for which some links put a term under {@code relation some C}. */
  private Set<Node> values(Node term, Node relation, Predicate<ClassLink> usable) {
    BiConsumer<Node, List<Node>> addTargets =
        (subject, targets) -> {
          for (ClassLink link : writtenFrom(subject)) {
            if (propertiesOf(link).contains(relation) && usable.test(link)) {
              targets.add(link.target());
            }
          }
        };
    List<Node> nearest = new ArrayList<>();
    ancestorsOrSelf(term).forEach(ancestor -> addTargets.accept(ancestor, nearest));
    boolean far = transitive.computeIfAbsent(relation, this::isTransitive);
    return ElTerms.reach(
        nearest,
        each -> {
          List<Node> next = parents(each);
          if (far) {
            addTargets.accept(each, next);
          }
          return next;
        });
  }

  private List<Node> parents(Node term) {
    List<Node> parents = new ArrayList<>();
    inferred.apply(term).forEach(link -> parents.add(link.target()));
    return parents;
  }

  private boolean isTransitive(Node relation) {
    return triples.objects(relation, OwlTerms.TYPE).contains(PropertyTrait.TRANSITIVE.type());
  }

  private List<Node> partOfRelationsOf(ClassLink link) {
    Node property = link.property();
    return property == null
        ? List.of()
        : partOfRelations.computeIfAbsent(
            property, unused -> propertiesOf(link).stream().filter(this::meansPartOf).toList());
  }

  private Set<Node> propertiesOf(ClassLink link) {
    Node property = link.property();
    return property == null
        ? Set.of()
        : superProperties.computeIfAbsent(
            property, start -> ElTerms.reach(List.of(start), this::directlyAbove));
  }

  private List<Node> directlyAbove(Node property) {
    return Stream.of(
            triples.objects(property, RDFS.Nodes.subPropertyOf),
            triples.objects(property, OWL2.equivalentProperty.asNode()),
            triples.subjects(OWL2.equivalentProperty.asNode(), property))
        .flatMap(List::stream)
        .filter(Node::isURI)
        .toList();
  }

  private boolean meansPartOf(Node property) {
    return property.equals(PART_OF)
        || Stream.concat(
                Stream.of(property.getLocalName()),
                triples.objects(property, RDFS.Nodes.label).stream()
                    .filter(Node::isLiteral)
                    .map(Node::getLiteralLexicalForm))
            .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""))
            .anyMatch(PART_OF_NAMES::contains);
  }
}
