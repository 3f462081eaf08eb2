package org.ontoevolve.internal.splice.functional;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.OwlTerms;

/** The headings under which the OWL API lists the terms of each kind, in its order. */
enum EntityHeading {
  ANNOTATION_PROPERTIES("AnnotationProperty", "Annotation Property", "Annotation Properties"),
  OBJECT_PROPERTIES("ObjectProperty", "Object Property", "Object Properties"),
  DATA_PROPERTIES("DataProperty", "Data Property", "Data Properties"),
  DATATYPES("Datatype", "Datatype", "Datatypes"),
  CLASSES("Class", "Class", "Classes"),
  INDIVIDUALS("NamedIndividual", "Individual", "Named Individuals");

  /** The line above and below a heading. */
  static final String RULE = "############################\n";

  private final String keyword;
  private final String singular;
  private final String plural;

  EntityHeading(String keyword, String singular, String plural) {
    this.keyword = keyword;
    this.singular = singular;
    this.plural = plural;
  }

  static EntityHeading ofDeclaration(FunctionalNode declaration) {
    return Stream.of(values())
        .filter(kind -> declaration.operand(0).is(kind.keyword))
        .findFirst()
        .orElse(CLASSES);
  }

  /** The kind that a type declares. */
  static Optional<EntityHeading> ofType(Node type) {
    String name = OwlTerms.builtInName(type).replace("DatatypeProperty", "DataProperty");
    return Stream.of(values())
        .filter(kind -> name.equals((kind == DATATYPES ? "rdfs:" : "owl:") + kind.keyword))
        .findFirst();
  }

  /** The kind of the term that an axiom with this keyword is about, if the keyword tells. */
  static Optional<EntityHeading> ofAxiom(String keyword) {
    if (keyword.equals("AnnotationAssertion")) {
      return Optional.empty();
    }
    if (keyword.endsWith("Assertion") || keyword.contains("Individual")) {
      return Optional.of(INDIVIDUALS);
    }
    return Stream.of(ANNOTATION_PROPERTIES, OBJECT_PROPERTIES, DATA_PROPERTIES, DATATYPES)
        .filter(kind -> keyword.contains(kind.keyword.replace("Property", "Propert")))
        .findFirst()
        .or(() -> Optional.of(CLASSES));
  }

  /** The three lines of the heading. */
  String lines() {
    return RULE + "#   " + plural + "\n" + RULE;
  }

  /** What the banner of each term begins with. */
  String bannerStart() {
    return "# " + singular + ": ";
  }
}
