package org.ontoevolve.internal.obo;

import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Holds the rows that need no clause, because reading the other clauses gives them back. */
final class ImpliedStatements {
  private final RowCoverage coverage;
  private final OboIds ids;

  ImpliedStatements(RowCoverage coverage, OboIds ids) {
    this.coverage = coverage;
    this.ids = ids;
  }

  /** The standard label of a tag's property, unless it is the name in that property's stanza. */
  void holdLabel(int property) {
    String label = TagVocabulary.label(coverage.node(property));
    if (label != null
        && coverage.has(property, OboVocabulary.TYPE, OboVocabulary.ANNOTATION_PROPERTY)
        && (coverage.size(property) == 2
            || coverage.texts(property, OboVocabulary.LABEL).size() > 1)) {
      coverage.hold(property, OboVocabulary.LABEL, OboVocabulary.text(label));
    }
  }

  /** The obsolete term that an {@code alt_id} stands for, unless more is said of it. */
  void holdMergedTerm(int row) {
    int owner = coverage.document.subject(row);
    Node id = coverage.object(row);
    int merged =
        ClauseWriter.isText(id) && ClauseWriter.isTrimmed(id.getLiteralLexicalForm())
            ? coverage.id(ids.iri(id.getLiteralLexicalForm()))
            : TermDictionary.NONE;
    for (Node type : List.of(OboVocabulary.CLASS, OboVocabulary.OBJECT_PROPERTY)) {
      if (coverage.has(owner, OboVocabulary.TYPE, type)
          && coverage.has(merged, OboVocabulary.TYPE, type)
          && coverage.has(merged, OboVocabulary.DEPRECATED, OboVocabulary.TRUE)
          && coverage.has(merged, OboVocabulary.REPLACED_BY, coverage.node(owner))
          && coverage.has(merged, OboVocabulary.OBSOLESCENCE_REASON, OboVocabulary.TERMS_MERGED)) {
        coverage.hold(merged, OboVocabulary.OBSOLESCENCE_REASON, OboVocabulary.TERMS_MERGED);
        if (coverage.size(merged) == 3 + coverage.rows(merged, OboVocabulary.REPLACED_BY).count()) {
          coverage.hold(merged, OboVocabulary.TYPE, type);
          coverage.hold(merged, OboVocabulary.DEPRECATED, OboVocabulary.TRUE);
          coverage.hold(merged, OboVocabulary.REPLACED_BY, coverage.node(owner));
        }
      }
    }
  }
}
