package org.ontoevolve.internal.shapes;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Document;

/**
 * One file of shapes.
 *
 * @param text gives the file's text, which is read again only to find the line of a fault
 */
record ShapeSource(String name, Document document, Supplier<String> text) {
  boolean describes(Node subject) {
    int term = document.terms().find(subject);
    return document.firstRow(term) < document.endRow(term);
  }

  /**
   * The line that has some words, or 0 if that is in doubt. Parsers keep no lines, so this is the
   * only such line, or else the first one from where the last of some landmarks is met.
   */
  int lineOf(List<Pattern> landmarks, List<Pattern> words) {
    List<String> lines;
    try {
      lines = text.get().lines().toList();
    } catch (InputException e) {
      return 0; // A pipe can be read only once.
    }
    int[] found = matching(lines, 0, words).toArray();
    if (found.length == 1) {
      return found[0] + 1;
    }
    int from = landmarks.isEmpty() ? lines.size() : 0;
    for (Pattern landmark : landmarks) {
      from = matching(lines, from, List.of(landmark)).findFirst().orElse(lines.size());
    }
    return matching(lines, from, words).findFirst().orElse(-1) + 1;
  }

  private static IntStream matching(List<String> lines, int from, List<Pattern> words) {
    return IntStream.range(from, lines.size())
        .filter(at -> words.stream().allMatch(word -> word.matcher(lines.get(at)).find()));
  }
}
