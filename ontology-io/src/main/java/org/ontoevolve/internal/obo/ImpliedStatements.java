package org.ontoevolve.internal.obo;

import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.Terms;

/** Holds the rows that need no clause, because reading the other clauses gives them back. */
final class ImpliedStatements {
  private final Ledger ledger;
  private final Ids ids;

  ImpliedStatements(Ledger ledger, Ids ids) {
    this.ledger = ledger;
    this.ids = ids;
  }

  /** The standard label of a tag's property, unless it is the name in that property's stanza. */
  void holdLabel(int property) {
    String label = TagVocabulary.label(ledger.node(property));
    if (label != null
        && ledger.has(property, Owl.TYPE, Owl.ANNOTATION_PROPERTY)
        && (ledger.size(property) == 2 || ledger.texts(property, Owl.LABEL).size() > 1)) {
      ledger.hold(property, Owl.LABEL, Owl.text(label));
    }
  }

  /** The obsolete term that an {@code alt_id} stands for, unless more is said of it. */
  void holdMergedTerm(int row) {
    int owner = ledger.document.subject(row);
    Node id = ledger.object(row);
    int merged =
        Lines.isText(id) && Lines.isTrimmed(id.getLiteralLexicalForm())
            ? ledger.id(ids.iri(id.getLiteralLexicalForm()))
            : Terms.NONE;
    for (Node type : List.of(Owl.CLASS, Owl.OBJECT_PROPERTY)) {
      if (ledger.has(owner, Owl.TYPE, type)
          && ledger.has(merged, Owl.TYPE, type)
          && ledger.has(merged, Owl.DEPRECATED, Owl.TRUE)
          && ledger.has(merged, Owl.REPLACED_BY, ledger.node(owner))
          && ledger.has(merged, Owl.OBSOLESCENCE_REASON, Owl.TERMS_MERGED)) {
        ledger.hold(merged, Owl.OBSOLESCENCE_REASON, Owl.TERMS_MERGED);
        if (ledger.size(merged) == 3 + ledger.rows(merged, Owl.REPLACED_BY).count()) {
          ledger.hold(merged, Owl.TYPE, type);
          ledger.hold(merged, Owl.DEPRECATED, Owl.TRUE);
          ledger.hold(merged, Owl.REPLACED_BY, ledger.node(owner));
        }
      }
    }
  }
}
