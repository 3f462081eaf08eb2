package org.ontoevolve.internal.operation;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The profiles that judge written statements, as an editor's reasoner and checks do. */
public enum StatementProfile {
  /** What ELK finds. */
  EL,
  /** That, and the checks of an OBO ontology. */
  OBO,
  /** The integrity conditions of a thesaurus. */
  SKOS,
  /** SHACL shapes alone, on plain RDF data. */
  SHACL;

  /** Whether it reads the triples as OWL axioms, and has ELK reason with them. */
  public boolean reasons() {
    return this == EL || this == OBO;
  }

  /** The name that users write. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The profile of a name, in any letter case. */
  public static Optional<StatementProfile> named(String keyword) {
    return Arrays.stream(values())
        .filter(profile -> profile.keyword().equalsIgnoreCase(keyword))
        .findFirst();
  }
}
