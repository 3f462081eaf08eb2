package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.time.Deadline;

/** The ancestors of classes in one graph, from ELK's hierarchy and the written links. */
final class HierarchyView {
  private static final Node PART_OF =
      NodeFactory.createURI("http://purl.obolibrary.org/obo/BFO_0000050");
  private static final Set<String> PART_OF_NAMES = Set.of("partof", "ispartof");

  private final TripleLookup triples;
  private final Function<Node, List<ClassLink>> inferred;
  private final Function<Node, List<ClassLink>> written;
  private final PropertyRules rules;
  private final PropertyPaths paths;
  private final Map<Node, List<Node>> partOfRelations = new HashMap<>();
  private final Map<Node, Set<Node>> ancestors = new HashMap<>();

  HierarchyView(
      TripleLookup triples,
      PropertyRules rules,
      Function<Node, List<ClassLink>> inferred,
      Function<Node, List<ClassLink>> written,
      Deadline deadline) {
    this.triples = triples;
    this.rules = rules;
    this.paths =
        new PropertyPaths(
            rules,
            (term, relation) -> targets(ancestorsOrSelf(term), relation, link -> true),
            deadline);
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
    for (Node relation : relations) {
      for (Node whole : paths.ends(term, relation)) {
        if (!wholes.contains(whole)) {
          wholes.addAll(ancestorsOrSelf(whole));
        }
      }
    }
    return wholes;
  }

  /** Whether a link can make a class part of something, alone or in a chain. */
  boolean leadsToWholes(ClassLink link) {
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
    boolean far = rules.isTransitive(relation);
    return ElTerms.reach(
        targets(ancestorsOrSelf(term), relation, usable),
        each -> {
          List<Node> next = parents(each);
          if (far) {
            next.addAll(targets(Set.of(each), relation, usable));
          }
          return next;
        });
  }

  private List<Node> targets(Set<Node> subjects, Node relation, Predicate<ClassLink> usable) {
    List<Node> targets = new ArrayList<>();
    for (Node subject : subjects) {
      for (ClassLink link : writtenFrom(subject)) {
        Node property = link.property();
        if (property != null && rules.atOrAbove(property).contains(relation) && usable.test(link)) {
          targets.add(link.target());
        }
      }
    }
    return targets;
  }

  private List<Node> parents(Node term) {
    List<Node> parents = new ArrayList<>();
    inferred.apply(term).forEach(link -> parents.add(link.target()));
    return parents;
  }

  private List<Node> partOfRelationsOf(ClassLink link) {
    Node property = link.property();
    return property == null
        ? List.of()
        : partOfRelations.computeIfAbsent(
            property, unused -> rules.fedBy(property).stream().filter(this::meansPartOf).toList());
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
