package org.ontoevolve.internal.report.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.ontoevolve.internal.report.model.ReportProse;

/** Says what one constraint of a shape asks for, in the words of the person who must supply it. */
final class ShapeRequirements {
  private static final int MEMBERS_NAMED = 6;
  private static final String SUFFIX = "ConstraintComponent";

  /** What each parameter asks of a value. */
  private static final Map<String, String> OF_VALUE =
      Map.ofEntries(
          Map.entry("minExclusive", "must be more than %s"),
          Map.entry("minInclusive", "must be at least %s"),
          Map.entry("maxExclusive", "must be less than %s"),
          Map.entry("maxInclusive", "must be at most %s"),
          Map.entry("minLength", "must have a length of at least %s"),
          Map.entry("maxLength", "must have a length of at most %s"),
          Map.entry("pattern", "must match %s"),
          Map.entry("equals", "must have the same values as %s"),
          Map.entry("disjoint", "must share no value with %s"),
          Map.entry("lessThan", "must be less than %s"),
          Map.entry("lessThanOrEquals", "must not be more than %s"),
          Map.entry("node", "must conform to %s"),
          Map.entry("not", "must not conform to %s"));

  /** Likewise for the parameters that take a list. */
  private static final Map<String, String> OF_LIST =
      Map.of(
          "in", "must be one of %s",
          "languageIn", "must be in one of the languages %s",
          "and", "must conform to all of %s",
          "or", "must conform to one of %s",
          "xone", "must conform to exactly one of %s");

  private final ShapeNames names;

  ShapeRequirements(ShapeNames names) {
    this.names = names;
  }

  /** The parameter that names a component of the standard, such as minCount; else empty. */
  private static String parameter(String component) {
    if (!component.startsWith(SHACL.getURI()) || !component.endsWith(SUFFIX)) {
      return "";
    }
    String name =
        component.substring(SHACL.getURI().length(), component.length() - SUFFIX.length());
    return name.equals("SPARQL") ? "sparql" : StringUtils.uncapitalize(name);
  }

  /** The component as it is written in a shape. */
  String component(String component) {
    String parameter = parameter(component);
    return parameter.isEmpty() ? names.term(NodeFactory.createURI(component)) : "sh:" + parameter;
  }

  /** "12 datasets need a dct:title", or "dct:issued must be an xsd:date (2 values)". */
  String headline(Node shape, String component, int nodes, int results) {
    String noun = names.noun(shape);
    String counted = ReportProse.number(nodes) + " " + (nodes == 1 ? noun : plural(noun));
    return need(shape, parameter(component))
        .map(need -> counted + (nodes == 1 ? " needs " : " need ") + need)
        .orElseGet(
            () ->
                names
                    .path(shape)
                    .map(
                        path ->
                            "%s %s (%s%s)"
                                .formatted(
                                    path,
                                    demand(shape, component),
                                    results > nodes
                                        ? ReportProse.number(results) + " times, in "
                                        : "",
                                    counted))
                    .orElseGet(() -> counted + " " + demand(shape, component)));
  }

  /** The same of one node, as a sentence without its full stop. */
  String of(String focus, Node shape, String component) {
    return need(shape, parameter(component))
        .map(need -> focus + " needs " + need)
        .orElseGet(
            () ->
                names.path(shape).map(path -> path + " of ").orElse("")
                    + focus
                    + " "
                    + demand(shape, component));
  }

  /** What is missing, if the constraint asks for more values. */
  private Optional<String> need(Node shape, String parameter) {
    String bound = given(shape, parameter);
    return names
        .path(shape)
        .map(
            path ->
                switch (parameter) {
                  case "minCount" -> atLeast(bound, path);
                  case "qualifiedMinCount" ->
                      atLeast(bound, path)
                          + " conforming to "
                          + given(shape, "qualifiedValueShape");
                  case "hasValue" -> bound + " as " + path;
                  default -> "";
                })
        .filter(need -> !need.isEmpty());
  }

  private static String atLeast(String bound, String path) {
    if (path.matches("\\^[^/|(]+|\\^<[^>]*>")) {
      return (bound.equals("1")
              ? "an incoming %s link"
              : "at least " + bound + " incoming %s links")
          .formatted(path.substring(1));
    }
    return bound.equals("1") ? withArticle(path) : "at least " + bound + " values of " + path;
  }

  private String demand(Node shape, String component) {
    String parameter = parameter(component);
    String given = given(shape, parameter);
    String known = OF_VALUE.getOrDefault(parameter, OF_LIST.get(parameter));
    if (known != null) {
      return known.formatted(given);
    }
    return switch (parameter) {
      case "class", "datatype" -> "must be " + withArticle(given);
      case "nodeKind" -> "must be " + nodeKind(shape);
      case "hasValue" -> "must be " + given;
      case "maxCount" -> atMost(given);
      case "qualifiedMaxCount" ->
          atMost(given) + " conforming to " + given(shape, "qualifiedValueShape");
      case "uniqueLang" -> "may have only one value in each language";
      case "closed" -> "may have only the properties that the shape lists";
      case "sparql" -> "must pass the shape's query";
      default -> "must meet " + component(component);
    };
  }

  private static String atMost(String bound) {
    return switch (bound) {
      case "0" -> "may have no value";
      case "1" -> "may have only one value";
      default -> "may have at most " + bound + " values";
    };
  }

  private String nodeKind(Node shape) {
    return names.values(shape, SHACL.nodeKind).stream()
        .flatMap(kind -> Arrays.stream(kind.getLocalName().split("Or", -1)))
        .map(
            kind ->
                kind.equals("IRI")
                    ? "an IRI"
                    : kind.equals("Literal") ? "a literal" : "a blank node")
        .collect(Collectors.joining(" or "));
  }

  /** A shape may have a parameter several times, and a result does not say which one failed. */
  private String given(Node shape, String parameter) {
    return names.values(shape, NodeFactory.createURI(SHACL.getURI() + parameter)).stream()
        .map(value -> OF_LIST.containsKey(parameter) ? list(value) : names.spelled(value))
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  private String list(Node head) {
    List<Node> members = names.members(head);
    int more = members.size() - MEMBERS_NAMED;
    return members.stream()
            .limit(MEMBERS_NAMED)
            .map(names::spelled)
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + ReportProse.number(more) + " more" : "");
  }

  private static String withArticle(String name) {
    return (name.matches("(?is)([aeio]|xsd|rdf).*") ? "an " : "a ") + name;
  }

  private static String plural(String noun) {
    if (noun.endsWith("series")) {
      return noun;
    }
    return noun.matches(".*(s|x|ch|sh)")
        ? noun + "es"
        : noun.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
  }
}
