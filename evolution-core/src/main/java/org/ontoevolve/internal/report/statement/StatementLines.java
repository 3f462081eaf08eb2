package org.ontoevolve.internal.report.statement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Patch;

/**
 * Tells a patch as one line for each statement. A changed triple of an axiom stands for that whole
 * axiom, as it reads before and after; each note on an axiom has a line of its own.
 */
public final class StatementLines {
  private StatementLines() {}

  /** The lines of the deletions, then those of the additions, each in the order of the patch. */
  public static List<StatementLine> of(Patch patch, TermDisplay names) {
    Map<Node, List<Quad>> deleted = withBlankNodes(patch.deleted());
    Map<Node, List<Quad>> added = withBlankNodes(patch.added());
    Set<Node> graphs = new LinkedHashSet<>(deleted.keySet());
    graphs.addAll(added.keySet());
    Map<Quad, List<StatementLine>> bySource = new HashMap<>();
    for (Node graph : graphs) {
      for (StatementLine line :
          structures(
              deleted.getOrDefault(graph, List.of()),
              added.getOrDefault(graph, List.of()),
              names)) {
        bySource.computeIfAbsent(line.source(), unused -> new ArrayList<>()).add(line);
      }
    }
    List<StatementLine> lines = new ArrayList<>();
    for (boolean adds : new boolean[] {false, true}) {
      for (Quad quad : adds ? patch.added() : patch.deleted()) {
        if (hasBlankNode(quad)) {
          lines.addAll(Objects.requireNonNullElse(bySource.remove(quad), List.of()));
        } else {
          lines.add(
              new StatementLine(
                  adds,
                  quad.getSubject(),
                  () -> names.pair(quad.getPredicate(), quad.getObject()) + names.graph(quad),
                  quad));
        }
      }
    }
    lines.sort(Comparator.comparing(StatementLine::added));
    return lines;
  }

  private static boolean hasBlankNode(Quad quad) {
    return quad.getSubject().isBlank() || quad.getObject().isBlank();
  }

  private static Map<Node, List<Quad>> withBlankNodes(List<Quad> quads) {
    return quads.stream()
        .filter(StatementLines::hasBlankNode)
        .collect(
            Collectors.groupingBy(
                quad -> quad.isDefaultGraph() ? Quad.defaultGraphIRI : quad.getGraph(),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /**
   * One edit may rename every node of a structure, so what reads the same on both sides is no line.
   */
  private static List<StatementLine> structures(
      List<Quad> deleted, List<Quad> added, TermDisplay names) {
    PatchSide before = new PatchSide(false, deleted, added, names);
    PatchSide after = new PatchSide(true, added, deleted, names);
    Map<String, List<StatementLine>> gone = before.lines(after);
    Map<String, List<StatementLine>> come = after.lines(before);
    return Stream.concat(surplus(gone, come), surplus(come, gone)).toList();
  }

  private static Stream<StatementLine> surplus(
      Map<String, List<StatementLine>> lines, Map<String, List<StatementLine>> others) {
    return lines.entrySet().stream()
        .flatMap(
            alike ->
                alike.getValue().stream()
                    .skip(others.getOrDefault(alike.getKey(), List.of()).size()));
  }
}
