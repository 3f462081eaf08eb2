package org.ontoevolve.internal.report.shape;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** Shapes, paths and messages as their author would know them, without a blank node's label. */
final class ShapeNames {
  private static final int MAX_DEPTH = 8;
  private static final int MAX_NAME = 50;
  private static final List<Node> TARGETS =
      List.of(SHACL.targetClass, SHACL.targetNode, SHACL.targetSubjectsOf, SHACL.targetObjectsOf);
  private static final Map<Node, String> REPEATS =
      Map.of(SHACL.zeroOrMorePath, "*", SHACL.oneOrMorePath, "+", SHACL.zeroOrOnePath, "?");

  private final TripleLookup triples;
  private final TermDisplay names;

  ShapeNames(Graph shapes, TermDisplay names) {
    this.triples = TripleLookup.matching((s, p, o) -> shapes.find(s, p, o).toList());
    this.names = names;
  }

  /** The values of one of a shape's parameters, in a fixed order. */
  List<Node> values(Node shape, Node parameter) {
    return triples.objects(shape, parameter).stream().sorted(NodeOrder.INSTANCE).toList();
  }

  List<Node> members(Node list) {
    return triples.list(list).orElse(List.of());
  }

  /** A term of the shapes graph. A number or a truth value stands bare. */
  String term(Node term) {
    if (term.isBlank()) {
      return "[]";
    }
    boolean bare =
        term.isLiteral() && term.getLiteralDatatypeURI().matches(".*#(integer|decimal|boolean)");
    return bare ? term.getLiteralLexicalForm() : names.term(term);
  }

  /** Generated shapes have IRIs that fill a line, and whose end says the most. */
  private String shapeTerm(Node shape) {
    String name = term(shape);
    return isUnwieldy(shape) ? name.replaceFirst("^<[^>]*[#/]([^>#/]+)>", "'$1'") : name;
  }

  private boolean isUnwieldy(Node shape) {
    return shape.isURI() && names.abbreviate(shape.getURI()).length() > MAX_NAME;
  }

  /** A shape by its IRI; a blank one by its name, or by the shape or the target that it is for. */
  String shape(Node shape) {
    List<Node> holders = isUnwieldy(shape) ? triples.subjects(SHACL.property, shape) : List.of();
    Node owner = owner(holders.size() == 1 ? holders.get(0) : shape);
    String whole =
        owner.isBlank() ? target(owner).orElse("a shape without a name") : shapeTerm(owner);
    return shape.isBlank()
        ? inUsersLanguage(values(shape, SHACL.name))
            .map(name -> "'" + name + "' of " + whole)
            .orElse(whole)
        : whole;
  }

  private Optional<String> target(Node shape) {
    for (Node kind : TARGETS) {
      List<String> targets = values(shape, kind).stream().limit(3).map(this::term).toList();
      if (!targets.isEmpty()) {
        String words =
            kind.equals(SHACL.targetSubjectsOf)
                ? "subjects of "
                : kind.equals(SHACL.targetObjectsOf) ? "objects of " : "";
        return Optional.of("the shape for " + words + ReportProse.series(targets));
      }
    }
    return Optional.empty();
  }

  /** The nearest shape at or above a node that has an IRI or a target. */
  private Node owner(Node shape) {
    Node at = shape;
    Set<Node> seen = new HashSet<>();
    while (at.isBlank() && target(at).isEmpty() && seen.add(at)) {
      at =
          triples.pointingAt(at).stream()
              .map(Triple::getSubject)
              .min(NodeOrder.INSTANCE)
              .orElse(at);
    }
    return at;
  }

  /** What the focus nodes of a shape are called: "catalog record" for a dcat:CatalogRecord. */
  String noun(Node shape) {
    List<Node> holders =
        values(shape, SHACL.targetClass).isEmpty()
            ? triples.subjects(SHACL.property, shape)
            : List.of(shape);
    List<Node> classes =
        holders.stream().flatMap(it -> values(it, SHACL.targetClass).stream()).distinct().toList();
    String name =
        classes.size() == 1 && classes.get(0).isURI() ? classes.get(0).getLocalName() : "";
    return name.matches("([A-Z][a-z]+)+")
        ? name.replaceAll("(?<=.)([A-Z])", " $1").toLowerCase(Locale.ROOT)
        : "node";
  }

  /** A shape's path as in SPARQL, unless it is a node shape. */
  Optional<String> path(Node shape) {
    return triples.object(shape, SHACL.path).map(path -> path(path, 0));
  }

  private String path(Node path, int depth) {
    if (!path.isBlank() || depth > MAX_DEPTH) {
      return term(path);
    }
    Optional<List<Node>> steps = triples.list(path);
    if (steps.isPresent()) {
      return joined(steps.get(), "/", depth);
    }
    for (Triple part : triples.about(path)) {
      String repeat = REPEATS.get(part.getPredicate());
      if (repeat != null) {
        return path(part.getObject(), depth + 1) + repeat;
      } else if (part.getPredicate().equals(SHACL.inversePath)) {
        return "^" + path(part.getObject(), depth + 1);
      } else if (part.getPredicate().equals(SHACL.alternativePath)) {
        return joined(members(part.getObject()), "|", depth);
      }
    }
    return term(path);
  }

  private String joined(List<Node> paths, String operator, int depth) {
    String text =
        paths.stream().map(each -> path(each, depth + 1)).collect(Collectors.joining(operator));
    return depth == 0 ? text : "(" + text + ")";
  }

  /** A shape that another refers to: its IRI, or else its parameters as in Turtle. */
  String spelled(Node shape) {
    return spelled(shape, 0);
  }

  private String spelled(Node node, int depth) {
    if (!node.isBlank() || depth > 3) {
      return node.isBlank() ? "[...]" : shapeTerm(node);
    }
    return triples
        .list(node)
        .map(
            list ->
                list.stream()
                    .map(it -> spelled(it, depth + 1))
                    .collect(Collectors.joining(" ", "(", ")")))
        .orElseGet(
            () ->
                triples.about(node).stream()
                    .filter(part -> !part.getPredicate().equals(BuiltInTerms.TYPE))
                    .map(
                        part ->
                            term(part.getPredicate()) + " " + spelled(part.getObject(), depth + 1))
                    .sorted()
                    .collect(Collectors.joining("; ", "[", "]")));
  }

  /** The text in the user's language; else one without a language, in English, or the first. */
  static Optional<String> inUsersLanguage(List<Node> texts) {
    List<String> liked = List.of("en", "", Locale.getDefault().getLanguage());
    return texts.stream()
        .filter(Node::isLiteral)
        .min(
            Comparator.<Node>comparingInt(
                    text ->
                        -liked.lastIndexOf(
                            text.getLiteralLanguage()
                                .toLowerCase(Locale.ROOT)
                                .replaceFirst("-.*", "")))
                .thenComparing(NodeOrder.INSTANCE))
        .map(Node::getLiteralLexicalForm);
  }
}
