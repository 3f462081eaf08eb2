package org.ontoevolve.internal.splice.functional;

import java.util.List;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Edits what a file says of the ontology itself: its IRIs, imports and annotations. */
final class HeaderEdits {
  private HeaderEdits() {}

  static boolean holds(FunctionalNode node) {
    return node.is("Import") || node.is(FunctionalNode.ANNOTATION);
  }

  static void rename(FunctionalFile file, List<String> identifiers, AxiomLineEdits edits) {
    for (int at = 0; at < Math.max(identifiers.size(), file.identifiers.size()); at++) {
      if (at >= identifiers.size()) {
        edits.deleteNode(file.identifiers.get(at).span());
      } else if (at >= file.identifiers.size()) {
        String iri = FunctionalSpelling.inFull(identifiers.get(at));
        edits.add(TextEdit.insert(file.identifiersEnd(), at == 0 ? iri : "\n" + iri));
      } else if (!file.identifiers.get(at).value().equals(identifiers.get(at))) {
        edits.add(
            new TextEdit(
                file.identifiers.get(at).span(), FunctionalSpelling.inFull(identifiers.get(at))));
      }
    }
  }

  static void add(FunctionalFile file, List<FunctionalNode> added, AxiomLineEdits edits) {
    for (FunctionalNode node : added.stream().sorted(OwlApiOrder::compare).toList()) {
      if (file.header.isEmpty()) {
        TextSpan neighbour = file.axioms.isEmpty() ? new TextSpan(0, 0) : file.axioms.get(0).span();
        edits.insertAfter(file.identifiersEnd(), edits.lineLike(neighbour, node));
      } else {
        edits.insertAmong(file.header, node, OwlApiOrder::compare);
      }
    }
  }
}
