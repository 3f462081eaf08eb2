package org.ontoevolve.internal.ordering;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A kind of side-effect that a statement profile makes only if the user allows it. */
public enum EditLock {
  /** In a repair, deleting a link because its value is faulty. */
  UNLINK,
  /** A value that nobody gave, or a type for a node that the file does not describe. */
  INVENT,
  /** Escaping a shape. */
  UNTARGET,
  /** Deleting an axiom that is no edge, link or type. */
  AXIOMS,
  /** Deleting a term that the request did not name. */
  TERMS;

  /** The name that users write. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The lock of a name, in any letter case. */
  public static Optional<EditLock> named(String keyword) {
    return Arrays.stream(values())
        .filter(lock -> lock.keyword().equalsIgnoreCase(keyword))
        .findFirst();
  }
}
