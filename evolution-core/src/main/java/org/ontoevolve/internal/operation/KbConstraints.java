package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.shacl.ConstraintFiles;

/** The rules and constraints that a knowledge base keeps: a profile, and any of one's own. */
public final class KbConstraints {
  private final DedSet deds;

  private KbConstraints(DedSet deds) {
    this.deds = deds;
  }

  /**
   * A built-in profile: {@code rdfs}, {@code strict}, or {@code owl}, which also keeps a knowledge
   * base's own axioms. With {@code ,ontoclean} after its name, it also keeps OntoClean's rules.
   */
  public static KbConstraints profile(String name) {
    return new KbConstraints(DedSet.profile(name));
  }

  /** These constraints, and those of a {@code .ded} file or of SHACL shapes in any RDF syntax. */
  public KbConstraints with(Path file) {
    return new KbConstraints(ConstraintFiles.add(deds, file));
  }

  /** These constraints, and those of a text in the {@code .ded} language or with SHACL shapes. */
  public KbConstraints withText(String text) {
    return new KbConstraints(ConstraintFiles.add(deds, text, "constraints"));
  }

  DedSet deds() {
    return deds;
  }
}
