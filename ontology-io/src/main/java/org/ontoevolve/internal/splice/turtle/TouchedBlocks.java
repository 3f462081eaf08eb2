package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.DocumentBuilder;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.Block;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Statement;

/**
 * Parses the blocks that a change touches, and gives their blank nodes the labels that the change
 * knows them by. A label is a hash of the node's whole structure, so it is enough to read every
 * block that may hold a part or a copy of that structure.
 */
final class TouchedBlocks {
  private final TurtleOutline outline;
  private final ChangedGraph graph;
  private final Set<Node> subjects = new HashSet<>();
  private final Set<Node> structure = new HashSet<>();
  private final Set<Node> leaves = new HashSet<>();
  private final Map<Node, Node> realBlanks = new HashMap<>();
  private final List<Statement> statements = new ArrayList<>();

  TouchedBlocks(TurtleOutline outline, ChangedGraph graph, List<Quad> patch) {
    this.outline = outline;
    this.graph = graph;
    explore(patch);
    boolean needsLabels =
        !structure.isEmpty()
            || outline.blocks().stream()
                .anyMatch(block -> block.labelled() && subjects.contains(block.subject()));
    if (needsLabels) {
      // A subject's blocks are rewritten together, so they are read together.
      outline.blocks().stream()
          .filter(Block::labelled)
          .forEach(block -> subjects.add(block.subject()));
    }
    for (Block block : outline.blocks()) {
      boolean named = subjects.contains(block.subject());
      if (named || (block.subject().isBlank() && !leaves.isEmpty() && !block.labelled())) {
        Statement statement = BlockParser.parse(outline.text(), block, Map.of());
        if (named || mayBeTouched(statement)) {
          statements.add(statement);
        }
      }
    }
    label();
  }

  List<Statement> statements() {
    return statements;
  }

  Node real(Node provisional) {
    return realBlanks.getOrDefault(provisional, provisional);
  }

  private void explore(List<Quad> patch) {
    Deque<Quad> open = new ArrayDeque<>(patch);
    while (!open.isEmpty()) {
      Quad quad = open.pop();
      if (!quad.getSubject().isBlank()) {
        subjects.add(quad.getSubject());
      }
      for (Node node : List.of(quad.getSubject(), quad.getObject(), quad.getGraph())) {
        if (node.isBlank() && structure.add(node)) {
          List<Quad> about = graph.aboutBefore(node);
          about.forEach(own -> leaves.add(own.getObject()));
          open.addAll(about);
          open.addAll(graph.usesBefore(node));
        }
      }
    }
  }

  private boolean mayBeTouched(Statement statement) {
    return statement.quads().stream()
        .map(Quad::getObject)
        .allMatch(object -> object.isBlank() || leaves.contains(object));
  }

  private void label() {
    DocumentBuilder builder = new DocumentBuilder();
    Map<String, Node> provisional = new HashMap<>();
    for (Statement statement : statements) {
      for (Quad quad : statement.quads()) {
        for (Node node : List.of(quad.getSubject(), quad.getObject(), quad.getGraph())) {
          if (node.isBlank()) {
            provisional.put(node.getBlankNodeLabel(), node);
            builder.add(quad);
          }
        }
      }
    }
    if (provisional.isEmpty()) {
      return;
    }
    Document labelled = builder.build(Map.of(), provisional).canonical();
    provisional.forEach(
        (label, node) -> {
          realBlanks.put(node, labelled.blank(label));
          if (label.startsWith("w")) {
            graph.labels().put(labelled.blank(label), "_:" + label.substring(1));
          }
        });
    statements.replaceAll(old -> BlockParser.parse(outline.text(), old.block(), realBlanks));
  }
}
