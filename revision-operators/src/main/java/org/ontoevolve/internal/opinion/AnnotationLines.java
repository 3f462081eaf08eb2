package org.ontoevolve.internal.opinion;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.TripleLines;

/**
 * Finds the line of a faulty annotation. A document keeps no lines, so its files are read once
 * more, in search of a node that is described in the same way.
 */
final class AnnotationLines {
  /** A file or body, with a way to go through its triples. */
  private record Text(String name, Consumer<ObjLongConsumer<Triple>> scan) {}

  private record Pair(Node predicate, Node object) {
    /** Blank nodes get other labels on another reading. */
    static Pair of(Triple triple) {
      Node object = triple.getObject();
      return new Pair(triple.getPredicate(), object.isBlank() ? Node.ANY : object);
    }
  }

  private final List<Text> texts;

  private AnnotationLines(List<Text> texts) {
    this.texts = texts;
  }

  static AnnotationLines none(String name) {
    return new AnnotationLines(List.of(new Text(name, sink -> {})));
  }

  static AnnotationLines of(List<Path> files) {
    return new AnnotationLines(
        files.stream()
            .map(file -> new Text(file.toString(), sink -> TripleLines.scan(file, sink)))
            .toList());
  }

  static AnnotationLines of(String text, String name) {
    return new AnnotationLines(List.of(new Text(name, sink -> TripleLines.scan(text, name, sink))));
  }

  /** The refusal of the node that has these triples. */
  InputException refusal(List<Triple> description, OpinionFault fault, String about) {
    Set<Pair> wanted = description.stream().map(Pair::of).collect(Collectors.toSet());
    String cause = about + ": " + fault.reason();
    for (Text text : texts) {
      Map<Node, Map<Pair, Long>> nodes = new LinkedHashMap<>();
      text.scan()
          .accept(
              (triple, line) ->
                  nodes
                      .computeIfAbsent(triple.getSubject(), unused -> new HashMap<>())
                      .putIfAbsent(Pair.of(triple), line));
      for (Map<Pair, Long> lines : nodes.values()) {
        if (lines.keySet().equals(wanted)) {
          return new InputException(text.name(), line(lines, fault.degree()), cause);
        }
      }
    }
    return new InputException(
        texts.stream().map(Text::name).collect(Collectors.joining(" or ")), 0, cause);
  }

  /** The line of the degree at fault, or else of the first degree. */
  private static long line(Map<Pair, Long> lines, @Nullable OpinionDegree atFault) {
    long first = Long.MAX_VALUE;
    for (Map.Entry<Pair, Long> entry : lines.entrySet()) {
      OpinionDegree degree = ReificationStyle.degree(entry.getKey().predicate());
      if (degree != null && degree == atFault) {
        return entry.getValue();
      }
      first = degree == null ? first : Math.min(first, entry.getValue());
    }
    return first;
  }
}
