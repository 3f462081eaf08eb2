package org.ontoevolve.internal.shacl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.SourceGraph;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;

/** The shapes of one file, as SHACL's vocabulary describes them. */
final class ShapesGraph {
  static final String SH = "http://www.w3.org/ns/shacl#";

  private static final Node RDFS_CLASS = BuiltInTerms.rdfs("Class");
  private static final Node OWL_CLASS = BuiltInTerms.owl("Class");

  /** What is read along with a constraint, or takes no part in validation. */
  private static final Set<String> NO_CONSTRAINTS =
      Set.of(
          "",
          "path",
          "flags",
          "ignoredProperties",
          "deactivated",
          "message",
          "severity",
          "name",
          "description",
          "order",
          "group",
          "defaultValue",
          "prefixes",
          "declare",
          "qualifiedMinCount",
          "qualifiedMaxCount",
          "qualifiedValueShapesDisjoint");

  /** One value of one of a shape's parameters, such as {@code minCount} with 1. */
  record Parameter(Node shape, String name, Node value) {}

  final SourceGraph graph;
  private final Map<Node, List<Parameter>> parameters = new LinkedHashMap<>();

  ShapesGraph(Document document) {
    this.graph = new SourceGraph(document);
    graph
        .triples()
        .filter(ShapesGraph::usesShacl)
        .distinct()
        .forEach(
            triple ->
                parameters
                    .computeIfAbsent(triple.getSubject(), unused -> new ArrayList<>())
                    .add(
                        new Parameter(
                            triple.getSubject(),
                            local(triple.getPredicate()),
                            triple.getObject())));
    parameters.values().forEach(list -> list.sort(Comparator.comparing(Parameter::name)));
  }

  static Node sh(String name) {
    return NodeFactory.createURI(SH + name);
  }

  /** The name of a term of SHACL, and otherwise the empty string. */
  static String local(Node term) {
    return term.isURI() && term.getURI().startsWith(SH) ? term.getURI().substring(SH.length()) : "";
  }

  static boolean usesShacl(Triple triple) {
    return !local(triple.getPredicate()).isEmpty() || !local(triple.getObject()).isEmpty();
  }

  Set<Node> all() {
    return parameters.keySet();
  }

  List<Node> targeted() {
    return all().stream().filter(shape -> !targets(shape).isEmpty()).toList();
  }

  List<Parameter> targets(Node shape) {
    List<Parameter> targets =
        new ArrayList<>(parameters(shape).filter(p -> p.name().startsWith("target")).toList());
    if (isA(shape, RDFS_CLASS) || isA(shape, OWL_CLASS)) {
      targets.add(new Parameter(shape, "targetClass", shape));
    }
    return targets.stream().distinct().toList();
  }

  /** Why the dependencies may mean something else than the standard says, whatever the data. */
  Optional<String> departure() {
    return all().stream()
        .filter(shape -> !constraints(shape).isEmpty())
        .map(this::departure)
        .flatMap(Optional::stream)
        .sorted()
        .findFirst();
  }

  private Optional<String> departure(Node shape) {
    if (!values(shape, "severity").stream().allMatch(sh("Violation")::equals)) {
      return Optional.of("every sh:severity counts as a violation here");
    }
    if (values(shape, "path").contains(BuiltInTerms.TYPE)) {
      return Optional.of("the path rdf:type also leads to inherited types here");
    }
    return isA(shape, OWL_CLASS)
            && !isA(shape, RDFS_CLASS)
            && !values(shape, "targetClass").contains(shape)
        ? Optional.of("a shape that is an owl:Class targets its instances here")
        : Optional.empty();
  }

  private boolean isA(Node shape, Node metaclass) {
    return shape.isURI()
        && graph.objects(shape, BuiltInTerms.TYPE).stream()
            .anyMatch(type -> isBelow(type, metaclass, new HashSet<>()));
  }

  private boolean isBelow(Node type, Node metaclass, Set<Node> seen) {
    return type.equals(metaclass)
        || (seen.add(type)
            && graph.objects(type, BuiltInTerms.SUB_CLASS_OF).stream()
                .anyMatch(above -> isBelow(above, metaclass, seen)));
  }

  /** The constraints of a shape; a deactivated one has none. */
  List<Parameter> constraints(Node shape) {
    if (values(shape, "deactivated").stream().anyMatch(ShapesGraph::isTrue)) {
      return List.of();
    }
    return parameters(shape)
        .filter(p -> !NO_CONSTRAINTS.contains(p.name()) && !p.name().startsWith("target"))
        .filter(p -> !Set.of("closed", "uniqueLang").contains(p.name()) || isTrue(p.value()))
        .toList();
  }

  List<Node> values(Node shape, String name) {
    return parameters(shape).filter(p -> p.name().equals(name)).map(Parameter::value).toList();
  }

  /** The path of a property shape, and null for a node shape. */
  @Nullable PropertyPath path(Node shape) {
    if (values(shape, "path").isEmpty()) {
      return null;
    }
    return simplePath(shape)
        .orElseThrow(
            () -> new UnsupportedShape("its path is neither a predicate nor the inverse of one"));
  }

  Optional<PropertyPath> simplePath(Node shape) {
    List<Node> paths = values(shape, "path");
    boolean inverse = paths.size() == 1 && paths.get(0).isBlank();
    List<Node> predicates = inverse ? values(paths.get(0), "inversePath") : paths;
    return predicates.size() == 1 && predicates.get(0).isURI()
        ? Optional.of(new PropertyPath(predicates.get(0), inverse))
        : Optional.empty();
  }

  List<Node> list(Node head) {
    return graph
        .list(head)
        .orElseThrow(() -> new UnsupportedShape("its value is no well-formed list"));
  }

  /** The properties that a closed shape allows. */
  Set<Node> allowed(Node shape) {
    Set<Node> allowed = new HashSet<>();
    values(shape, "ignoredProperties").forEach(head -> allowed.addAll(list(head)));
    values(shape, "property").forEach(property -> allowed.addAll(values(property, "path")));
    return allowed;
  }

  /** The constraints on a shape's own values, with those of its nested node shapes. */
  List<Parameter> onValues(Node shape, boolean alternatives) {
    List<Parameter> found = new ArrayList<>(constraints(shape));
    Set<Node> seen = new HashSet<>(Set.of(shape));
    for (int i = 0; i < found.size(); i++) {
      Parameter next = found.get(i);
      boolean listed = next.name().equals("and") || (alternatives && next.name().equals("or"));
      List<Node> nested =
          listed
              ? graph.list(next.value()).orElse(List.of())
              : next.name().equals("node") ? List.of(next.value()) : List.of();
      nested.stream()
          .filter(inner -> values(inner, "path").isEmpty() && seen.add(inner))
          .forEach(inner -> found.addAll(constraints(inner)));
    }
    return found;
  }

  private Stream<Parameter> parameters(Node shape) {
    return parameters.getOrDefault(shape, List.of()).stream();
  }

  private static boolean isTrue(Node value) {
    return value.isLiteral() && value.getLiteralLexicalForm().equals("true");
  }
}
