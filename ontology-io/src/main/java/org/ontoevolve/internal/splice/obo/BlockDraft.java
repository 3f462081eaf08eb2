package org.ontoevolve.internal.splice.obo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.obo.StanzaKind;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** The lines of one block while clauses are taken out and put in. */
final class BlockDraft {
  final OboBlock block;
  final List<ClauseLine> lines;
  final Set<ClauseLine> leaving = new HashSet<>();

  BlockDraft(OboBlock block, List<ClauseLine> lines) {
    this.block = block;
    this.lines = new ArrayList<>(lines);
  }

  /** The lines that are read together: all of an intersection or a union, and else each alone. */
  static Collection<List<ClauseLine>> statements(
      @Nullable StanzaKind kind, List<ClauseLine> lines) {
    Map<Object, List<ClauseLine>> groups = new LinkedHashMap<>();
    for (ClauseLine line : lines) {
      String tag = line.tag();
      boolean grouped =
          kind == StanzaKind.TERM && (tag.equals("intersection_of") || tag.equals("union_of"));
      groups.computeIfAbsent(grouped ? tag : line, unused -> new ArrayList<>()).add(line);
    }
    return groups.values();
  }

  boolean has(String tag) {
    return lines.stream().anyMatch(line -> line.tag().equals(tag));
  }

  void add(ClauseLine clause, ClauseOrder order) {
    lines.add(order.place(clause, lines, leaving), clause);
  }

  /** A new line stands right under the line before it, and is indented like it. */
  List<TextEdit> edits() {
    List<TextEdit> edits = new ArrayList<>();
    int offset = block.idLine().end();
    if (block.kind() == null) {
      offset =
          lines.stream()
              .flatMap(line -> Stream.ofNullable(line.span()))
              .mapToInt(TextSpan::start)
              .findFirst()
              .orElse(block.span().end());
    }
    String indent = "";
    for (ClauseLine line : lines) {
      TextSpan span = line.span();
      if (span == null) {
        edits.add(TextEdit.insert(offset, indent + line.text() + "\n"));
      } else {
        offset = span.end();
        indent = line.text().substring(0, line.text().indexOf(line.tag()));
        if (leaving.contains(line)) {
          edits.add(TextEdit.delete(span));
        }
      }
    }
    return edits;
  }
}
