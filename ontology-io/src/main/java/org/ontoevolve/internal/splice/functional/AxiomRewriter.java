package org.ontoevolve.internal.splice.functional;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.functional.FunctionalNode.NodeForm;

/** Turns a written axiom into a similar one by editing only the parts in which they differ. */
final class AxiomRewriter {
  private final FunctionalSpelling spelling;
  private final AxiomLineEdits edits;

  AxiomRewriter(FunctionalSpelling spelling, AxiomLineEdits edits) {
    this.spelling = spelling;
    this.edits = edits;
  }

  void rewrite(FunctionalNode written, FunctionalNode wanted) {
    if (AxiomKeys.of(written).equals(AxiomKeys.of(wanted))) {
      return;
    }
    if (written.form() != NodeForm.CALL
        || !wanted.is(written.value())
        || written.operands().isEmpty()
        || (!written.isUnordered() && written.operands().size() != wanted.operands().size())) {
      edits.add(new TextEdit(written.span(), spelling.print(wanted)));
      return;
    }
    TextSpan first = written.operand(0).span();
    for (FunctionalNode annotation : rewriteSet(written.annotations(), wanted.annotations())) {
      edits.add(TextEdit.insert(first.start(), spelling.print(annotation) + gapBefore(first)));
    }
    if (written.isUnordered()) {
      TextSpan last = written.operand(written.operands().size() - 1).span();
      for (FunctionalNode operand : rewriteSet(written.operands(), wanted.operands())) {
        if (edits.startsLine(last.start())) {
          edits.insertAfter(last.end(), edits.lineLike(last, operand));
        } else {
          edits.add(TextEdit.insert(last.end(), " " + spelling.print(operand)));
        }
      }
    } else {
      for (int at = 0; at < written.operands().size(); at++) {
        rewrite(written.operand(at), wanted.operand(at));
      }
    }
  }

  /** Rewrites or deletes the members that are not wanted, and returns those still to be added. */
  private Deque<FunctionalNode> rewriteSet(
      List<FunctionalNode> written, List<FunctionalNode> wanted) {
    Deque<FunctionalNode> missing = new ArrayDeque<>(without(wanted, written));
    for (FunctionalNode member : without(written, wanted)) {
      if (missing.isEmpty()) {
        edits.deleteNode(member.span());
      } else {
        rewrite(member, missing.remove());
      }
    }
    return missing;
  }

  private static List<FunctionalNode> without(
      List<FunctionalNode> nodes, List<FunctionalNode> others) {
    Set<String> keys = others.stream().map(AxiomKeys::of).collect(Collectors.toSet());
    return nodes.stream().filter(node -> !keys.contains(AxiomKeys.of(node))).toList();
  }

  private String gapBefore(TextSpan node) {
    return edits.startsLine(node.start()) ? "\n" + edits.indentation(node.start()) : " ";
  }
}
