package org.ontoevolve.internal.diff;

/** The side of a term that a statement is about, in the order of reading. */
public enum TermAspect {
  DECLARATION,
  LABEL,
  /** That it is obsolete, why, and what replaces it. */
  OBSOLETION,
  /** A parent, an existential edge such as part_of, a broader concept, or an individual's type. */
  EDGE,
  /** Its definition in words. */
  DEFINITION,
  /** Any other axiom that has it as its subject: an equivalence, a disjointness, a domain. */
  LOGIC,
  /** A label in another language, of a term that has an English or untagged one. */
  TRANSLATION,
  SYNONYM,
  XREF,
  OTHER
}
