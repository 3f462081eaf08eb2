package org.ontoevolve.internal.splice.functional;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives equal keys to the spellings of one statement. A key leaves out the kind of each property,
 * which triples do not tell when its declaration is in an import.
 */
final class AxiomKeys {
  private static final Pattern KIND = Pattern.compile("Object|Data(?!type)|Annotation(?=Property)");
  private static final Set<String> TOP =
      Set.of(FunctionalSpelling.OWL + "Thing", FunctionalSpelling.RDFS + "Literal");

  private static final Set<String> ENTITIES =
      Set.of("ObjectProperty", "DataProperty", "AnnotationProperty");

  private AxiomKeys() {}

  static String of(FunctionalNode node) {
    return switch (node.form()) {
      case NAME -> "<" + node.value() + ">";
      case ANONYMOUS -> "_:" + node.value();
      case NUMBER -> node.value().replaceFirst("^0+(?=.)", "");
      case LITERAL -> literal(node.value(), node.qualifier());
      case CALL -> call(node);
    };
  }

  private static String call(FunctionalNode node) {
    List<FunctionalNode> operands = node.operands();
    if (node.is("ObjectPropertyAssertion") && !operands.get(0).isName()) {
      operands = List.of(operands.get(0).operand(0), operands.get(2), operands.get(1));
    } else if (node.value().endsWith("Cardinality")
        && operands.size() == 3
        && TOP.contains(operands.get(2).value())) {
      operands = operands.subList(0, 2);
    }
    int ordered = node.is("DisjointUnion") || node.is("DatatypeRestriction") ? 1 : operands.size();
    if (node.isUnordered()) {
      ordered = 0;
    }
    return Stream.of(
            unordered(node.annotations()),
            operands.subList(0, ordered).stream().map(AxiomKeys::of),
            unordered(operands.subList(ordered, operands.size())))
        .flatMap(keys -> keys)
        .collect(Collectors.joining(" ", keyword(node) + "(", ")"));
  }

  private static Stream<String> unordered(List<FunctionalNode> nodes) {
    return nodes.stream().map(AxiomKeys::of).distinct().sorted();
  }

  /** A call's keyword without the kind of its property. */
  private static String keyword(FunctionalNode call) {
    if (call.is("AnnotationAssertion")) {
      return "PropertyAssertion";
    }
    boolean entity = ENTITIES.contains(call.value());
    return entity ? call.value() : KIND.matcher(call.value()).replaceFirst("");
  }

  private static String literal(String text, String qualifier) {
    int language = text.lastIndexOf('@');
    if (qualifier.equals(FunctionalSpelling.RDF + "PlainLiteral")) {
      return language < 0
          ? literal(text, "")
          : literal(
              text.substring(0, language), text.endsWith("@") ? "" : text.substring(language));
    }
    return text.length()
        + "\""
        + text
        + (qualifier.startsWith("@") ? qualifier.toLowerCase(Locale.ROOT) : qualifier);
  }
}
