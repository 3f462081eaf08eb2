package org.ontoevolve.internal.obo;

/** The kinds of stanza, in the order in which a file has them. */
enum StanzaKind {
  TERM("[Term]"),
  TYPEDEF("[Typedef]"),
  INSTANCE("[Instance]");

  final String heading;

  StanzaKind(String heading) {
    this.heading = heading;
  }
}
