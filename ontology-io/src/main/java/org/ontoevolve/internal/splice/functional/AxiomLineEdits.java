package org.ontoevolve.internal.splice.functional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Collects the edits of a file, as whole lines wherever an axiom has its lines to itself. */
final class AxiomLineEdits {
  private final FunctionalFile file;
  private final String text;
  private final List<TextEdit> edits = new ArrayList<>();
  private final List<TextSpan> deleted = new ArrayList<>();

  AxiomLineEdits(FunctionalFile file) {
    this.file = file;
    this.text = file.text;
  }

  void add(TextEdit edit) {
    edits.add(edit);
  }

  /** Deletes a span, which may overlap others that are deleted. */
  void delete(TextSpan span) {
    deleted.add(span);
  }

  /** Deletes a node, and its lines with a comment at their end if nothing else is on them. */
  void deleteNode(TextSpan node) {
    int lineEnd = lineEndAfter(node.end());
    if (startsLine(node.start()) && lineEnd >= 0) {
      delete(new TextSpan(lineStart(node.start()), lineEnd));
      return;
    }
    int start = node.start();
    int end = node.end();
    if (startsLine(start) || text.charAt(start - 1) == '(') {
      end = skipSpaces(end);
    } else if (text.charAt(end) <= ' ' || text.charAt(end) == ')') {
      while (text.charAt(start - 1) == ' ') {
        start--;
      }
    }
    delete(new TextSpan(start, end));
  }

  /** Deletes the line at an offset if it is empty. */
  void deleteEmptyLine(int offset) {
    if (isEmptyLine(offset)) {
      delete(new TextSpan(offset, offset + 1));
    }
  }

  boolean isEmptyLine(int offset) {
    return text.startsWith("\n\n", offset - 1);
  }

  /** Puts whole lines after the line on which something ends. */
  void insertAfter(int end, String lines) {
    int lineEnd = text.charAt(end - 1) == '\n' ? end : lineEndAfter(end);
    add(
        lineEnd >= 0
            ? TextEdit.insert(lineEnd, lines)
            : TextEdit.insert(end, "\n" + lines.substring(0, lines.length() - 1)));
  }

  /** Puts whole lines before the line on which something starts. */
  void insertBefore(int start, String lines) {
    add(
        startsLine(start)
            ? TextEdit.insert(lineStart(start), lines)
            : TextEdit.insert(start, "\n" + lines));
  }

  /** Puts an axiom among some neighbours, after the last that does not sort behind it. */
  void insertAmong(
      List<WrittenAxiom> neighbours, FunctionalNode axiom, Comparator<FunctionalNode> order) {
    int low = 0;
    int high = neighbours.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (order.compare(file.node(neighbours.get(middle)), axiom) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    TextSpan neighbour = neighbours.get(Math.max(0, low - 1)).span();
    if (low == 0) {
      insertBefore(neighbour.start(), lineLike(neighbour, axiom));
    } else {
      insertAfter(neighbour.end(), lineLike(neighbour, axiom));
    }
  }

  /** An axiom as a line, indented like a neighbour. */
  String lineLike(TextSpan neighbour, FunctionalNode axiom) {
    return indentation(neighbour.start()) + file.spelling.print(axiom) + "\n";
  }

  String indentation(int offset) {
    int start = lineStart(offset);
    return text.substring(start, skipSpaces(start));
  }

  boolean startsLine(int offset) {
    return skipSpaces(lineStart(offset)) >= offset;
  }

  int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The start of the next line, or -1 if more than a comment follows on this one. */
  int lineEndAfter(int offset) {
    int next = skipSpaces(offset);
    return text.charAt(next) == '\n' || text.charAt(next) == '#'
        ? text.indexOf('\n', next) + 1
        : -1;
  }

  private int skipSpaces(int offset) {
    int next = offset;
    while (text.charAt(next) == ' ' || text.charAt(next) == '\t') {
      next++;
    }
    return next;
  }

  /** All edits. A deletion is cut where text is inserted within it, so that none overlap. */
  List<TextEdit> all() {
    TreeSet<Integer> cuts = new TreeSet<>();
    edits.forEach(edit -> cuts.add(edit.span().start()));
    List<TextEdit> all = new ArrayList<>(edits);
    int done = 0;
    for (TextSpan span : deleted.stream().sorted(Comparator.comparing(TextSpan::start)).toList()) {
      done = Math.max(done, span.start());
      while (done < span.end()) {
        int end = Math.min(span.end(), Objects.requireNonNullElse(cuts.higher(done), span.end()));
        all.add(TextEdit.delete(new TextSpan(done, end)));
        done = end;
      }
    }
    return all;
  }
}
