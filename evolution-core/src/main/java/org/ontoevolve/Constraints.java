package org.ontoevolve;

import java.nio.file.Path;
import org.ontoevolve.internal.operation.KbConstraints;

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

  KbConstraints constraints() {
    return constraints;
  }
}
