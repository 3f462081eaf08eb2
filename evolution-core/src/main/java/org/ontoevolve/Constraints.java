package org.ontoevolve;

import java.nio.file.Path;
import java.util.List;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.shapes.ShapeSet;

/** The rules and constraints that a knowledge base keeps: a profile, and any of one's own. */
public final class Constraints {
  private final KbConstraints constraints;

  private Constraints(KbConstraints constraints) {
    this.constraints = constraints;
  }

  /**
   * A built-in profile: {@code rdfs}, {@code strict}, or {@code owl}, which also keeps a knowledge
   * base's own axioms. With {@code ,ontoclean} after its name, it also keeps OntoClean's rules.
   * {@code el} judges the written statements as the reasoner ELK does, and {@code obo} adds the
   * checks of an OBO ontology. {@code auto} picks {@code obo}, {@code el} or {@code rdfs} by the
   * content; under it, a fault in one's own constraints shows when the knowledge base is read.
   *
   * @throws org.ontoevolve.error.InputException if there is no such profile
   */
  public static Constraints profile(String name) {
    return new Constraints(KbConstraints.profile(name));
  }

  /**
   * These constraints, and those of a {@code .ded} file or of SHACL shapes in any RDF syntax.
   *
   * @throws org.ontoevolve.error.InputException if the file is missing or malformed
   */
  public Constraints with(Path file) {
    return new Constraints(constraints.with(file));
  }

  /**
   * These constraints, and those of a text in the {@code .ded} language or with SHACL shapes.
   *
   * @throws org.ontoevolve.error.InputException if the text is malformed
   */
  public Constraints withText(String text) {
    return new Constraints(constraints.withText(text));
  }

  /**
   * These constraints, and standard SHACL validation of the written triples by the shapes of some
   * files. The profile must be {@code shacl}, {@code skos}, {@code el}, {@code obo} or {@code
   * auto}. Under {@code shacl} without any, the knowledge base's own shapes are used.
   *
   * @throws org.ontoevolve.error.InputException if a file is missing or malformed, or the profile
   *     is another
   */
  public Constraints withShapes(Path... files) {
    return new Constraints(constraints.withShapes(ShapeSet.read(List.of(files))));
  }

  /** Like {@link #withShapes}, with the shapes of a text in any RDF syntax. */
  public Constraints withShapesText(String rdf) {
    return new Constraints(constraints.withShapes(ShapeSet.parse(rdf, "shapes")));
  }

  /**
   * These constraints, with the lowest severity that counts among the results of shapes: {@code
   * info}, {@code warning} or {@code violation}. Otherwise a validation counts all results, and a
   * change or repair only violations.
   *
   * @throws org.ontoevolve.error.InputException if there is no such severity
   */
  public Constraints withSeverity(String lowest) {
    return new Constraints(constraints.withSeverity(lowest));
  }

  KbConstraints constraints() {
    return constraints;
  }
}
