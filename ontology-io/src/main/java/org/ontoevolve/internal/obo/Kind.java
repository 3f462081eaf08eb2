package org.ontoevolve.internal.obo;

/** The kinds of stanza, in the order in which a file has them. */
enum Kind {
  TERM("[Term]"),
  TYPEDEF("[Typedef]"),
  INSTANCE("[Instance]");

  final String heading;

  Kind(String heading) {
    this.heading = heading;
  }
}
