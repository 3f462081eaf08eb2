package org.ontoevolve.internal.obo;

/** The kinds of stanza, in the order in which a file has them. */
public enum StanzaKind {
  TERM("[Term]"),
  TYPEDEF("[Typedef]"),
  INSTANCE("[Instance]");

  public final String heading;

  StanzaKind(String heading) {
    this.heading = heading;
  }
}
