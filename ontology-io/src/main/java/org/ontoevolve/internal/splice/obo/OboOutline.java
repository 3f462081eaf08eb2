package org.ontoevolve.internal.splice.obo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.obo.ClauseMeanings;
import org.ontoevolve.internal.obo.StanzaKind;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.TextSpan;

/** Where the header and the stanzas of a text lie, and what each stanza is about. */
final class OboOutline {
  /** The text, which ends with a line break unless it is empty. */
  final String text;

  final ClauseMeanings meanings;

  /** The header, then the stanzas. */
  final List<OboBlock> blocks = new ArrayList<>();

  private final Map<Node, List<OboBlock>> bySubject = new HashMap<>();

  OboOutline(String text) {
    this.text = text;
    scan();
    meanings =
        new ClauseMeanings(
            context().stream().map(block -> block.span().in(text)).collect(Collectors.joining()));
    for (OboBlock stanza : stanzas()) {
      bySubject.computeIfAbsent(subject(stanza), unused -> new ArrayList<>(1)).add(stanza);
    }
  }

  private void scan() {
    StanzaKind kind = null;
    TextSpan idLine = new TextSpan(0, 0);
    int heading = 0;
    int last = 0;
    for (int start = 0, end; start < text.length(); start = end) {
      end = text.indexOf('\n', start) + 1;
      int first = start;
      while (first < end - 1 && Character.isWhitespace(text.charAt(first))) {
        first++;
      }
      char lead = text.charAt(first);
      if (lead == '[') {
        blocks.add(new OboBlock(kind, idLine, new TextSpan(heading, last)));
        kind = kindAt(first);
        heading = start;
      } else if (lead == '!' ? last == start : lead != '\n') {
        if (lead != '!' && kind != null && idLine.end() <= heading) {
          idLine = new TextSpan(start, end);
        }
        last = end;
      }
    }
    blocks.add(new OboBlock(kind, idLine, new TextSpan(heading, last)));
  }

  private StanzaKind kindAt(int offset) {
    for (StanzaKind kind : StanzaKind.values()) {
      if (text.startsWith(kind.heading, offset)) {
        return kind;
      }
    }
    throw new CannotSplice("a stanza is of no known kind");
  }

  OboBlock header() {
    return blocks.get(0);
  }

  List<OboBlock> stanzas() {
    return blocks.subList(1, blocks.size());
  }

  /** The blocks that all others are read with: the header and the typedefs. */
  List<OboBlock> context() {
    return blocks.stream()
        .filter(block -> block.kind() == null || block.kind() == StanzaKind.TYPEDEF)
        .toList();
  }

  List<OboBlock> about(Node subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  List<OboBlock> about(Node subject, @Nullable StanzaKind kind) {
    return about(subject).stream().filter(stanza -> stanza.kind() == kind).toList();
  }

  Node subject(OboBlock block) {
    return block.kind() == null ? meanings.ontology() : meanings.iri(id(block));
  }

  String id(OboBlock stanza) {
    String line = stanza.idLine().in(text).strip();
    String value = line.substring(line.indexOf(':') + 1).strip();
    for (int at = 0; at < value.length(); at++) {
      if (" \t\\!{".indexOf(value.charAt(at)) >= 0) {
        return meanings.id(line);
      }
    }
    return value;
  }

  /** The block in which an offset lies, or the one before it. */
  OboBlock at(int offset) {
    TextSpan point = new TextSpan(offset, offset);
    int found =
        Collections.binarySearch(
            stanzas(),
            new OboBlock(null, point, point),
            Comparator.comparingInt(block -> block.span().start()));
    return blocks.get(found >= 0 ? found + 1 : -found - 1);
  }

  /** Some of the lines that start with a text: those after an offset, then those before it. */
  List<ClauseLine> linesStarting(String start, int offset, int limit) {
    List<ClauseLine> lines = new ArrayList<>();
    String sought = "\n" + start;
    for (int from : new int[] {offset, 0}) {
      int stop = from == offset ? text.length() : offset;
      for (int at = text.indexOf(sought, from);
          at >= 0 && at < stop && lines.size() < limit;
          at = text.indexOf(sought, at + 1)) {
        int end = text.indexOf('\n', at + 1);
        lines.add(new ClauseLine(text.substring(at + 1, end), new TextSpan(at + 1, end + 1)));
      }
    }
    return lines;
  }
}
