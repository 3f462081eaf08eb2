package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.obolibrary.oboformat.model.Clause;

/** A stanza as it was read, without the clause that gives its identifier. */
record Stanza(StanzaKind kind, String id, List<Clause> clauses) {
  List<Clause> all(String tag) {
    return clauses.stream().filter(clause -> tag.equals(clause.getTag())).toList();
  }

  boolean says(String tag) {
    return all(tag).stream().anyMatch(clause -> Objects.equals(clause.getValue(), true));
  }

  static List<String> values(Clause clause) {
    List<String> values = new ArrayList<>(3);
    clause.getValues().forEach(value -> values.add(value.toString()));
    return values;
  }
}
