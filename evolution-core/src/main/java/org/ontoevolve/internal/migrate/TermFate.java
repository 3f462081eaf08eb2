package org.ontoevolve.internal.migrate;

import java.util.List;

/**
 * What has become of a term that data should no longer use. Terms are given by their IRIs.
 *
 * @param ends where its chains of replacements end; the term itself if it has no replacement
 * @param consider the terms in use that it, or a term on those chains, suggests
 */
record TermFate(String term, Kind kind, List<String> ends, List<String> consider) {
  /** Whether one term takes its place, or why none does. */
  enum Kind {
    REPLACED,
    OBSOLETE,
    SEVERAL,
    CYCLE
  }

  boolean isReplaced() {
    return kind == Kind.REPLACED;
  }

  /** The term that takes its place. Only a replaced term has one. */
  String replacement() {
    return ends.get(0);
  }
}
