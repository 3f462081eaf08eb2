package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.splice.TextSpan;

/** Where the directives, graphs and blocks of a file stand, from one pass over its tokens. */
final class TurtleOutline {
  /** A graph's braces: {@code opening} runs from its keyword or name to the first of them. */
  record GraphBlock(Node name, TextSpan opening, TextSpan closing, TurtleScope scope) {}

  /**
   * A subject and what is said of it, up to the dot.
   *
   * @param braces the number of the graph block around it, or -1
   * @param labelled whether it, or its graph's name, has a blank node that other blocks can share
   */
  record Block(
      int index,
      TextSpan span,
      Node graph,
      Node subject,
      int braces,
      boolean labelled,
      boolean dotted,
      TurtleScope scope) {}

  private static final Pattern DIRECTIVE = Pattern.compile("(?i)@?(prefix|base|version)");

  private final String text;
  private final TurtleCursor cursor;
  private final List<Block> blocks = new ArrayList<>();
  private final List<GraphBlock> graphs = new ArrayList<>();
  private final List<TextSpan> directives = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();
  private TurtleScope scope = new TurtleScope(Map.of(), null);

  TurtleOutline(String text) {
    this.text = text;
    cursor = new TurtleCursor(text, 0);
    while (!cursor.atEnd()) {
      TurtleCursor ahead = new TurtleCursor(text, cursor.position());
      String first = ahead.next().in(text);
      if (first.equals("[") && ahead.peek() == ']') {
        ahead.next();
      }
      if (DIRECTIVE.matcher(first).matches() || first.startsWith("@prefix")) {
        directive(first);
      } else if (first.equals("{") || first.equalsIgnoreCase("graph") || ahead.peek() == '{') {
        graph(first);
      } else {
        block(Quad.defaultGraphIRI, -1);
      }
    }
  }

  String text() {
    return text;
  }

  List<Block> blocks() {
    return blocks;
  }

  List<GraphBlock> graphs() {
    return graphs;
  }

  List<TextSpan> directives() {
    return directives;
  }

  /** The blank node labels that the file uses, each with its "_:". */
  Set<String> labels() {
    return labels;
  }

  TurtleScope finalScope() {
    return scope;
  }

  private void directive(String word) {
    int start = cursor.next().start();
    String keyword = word.replace("@", "");
    if (keyword.equalsIgnoreCase("base")) {
      scope = scope.withBase(cursor.next().in(text));
    } else if (keyword.equalsIgnoreCase("version")) {
      cursor.next();
    } else {
      String name = word.endsWith(":") ? ":" : cursor.next().in(text);
      scope = scope.withPrefix(name.substring(0, name.length() - 1), cursor.next().in(text));
    }
    int end = cursor.position();
    directives.add(new TextSpan(start, cursor.atDot() ? cursor.next().end() : end));
  }

  private void graph(String first) {
    int start = cursor.position();
    if (first.equalsIgnoreCase("graph")) {
      cursor.next();
    }
    Node name = cursor.peek() == '{' ? Quad.defaultGraphIRI : subject(cursor.next());
    while (cursor.peek() != '{') {
      cursor.next();
    }
    TextSpan opening = new TextSpan(start, cursor.next().end());
    while (cursor.peek() != '}') {
      block(name, graphs.size());
    }
    TextSpan closing = cursor.next();
    if (cursor.atDot()) {
      closing = new TextSpan(closing.start(), cursor.next().end());
    }
    graphs.add(new GraphBlock(name, opening, closing, scope));
  }

  private Node subject(TextSpan token) {
    char first = text.charAt(token.start());
    if (first == '(' && cursor.peek() == ')') {
      return RDF.Nodes.nil;
    }
    noteLabel(token);
    return first == '[' || first == '('
        ? TurtleScope.unlabelled(token.start())
        : scope.node(token.in(text));
  }

  private void block(Node graph, int braces) {
    TextSpan token = cursor.next();
    int start = token.start();
    Node subject = subject(token);
    boolean labelled = noteLabel(token) || graph.isBlank();
    boolean dotted = false;
    while (!dotted && !cursor.atEnd() && cursor.peek() != '}') {
      dotted = cursor.atDot();
      token = cursor.next();
      labelled |= noteLabel(token);
    }
    TextSpan span = new TextSpan(start, token.end());
    blocks.add(new Block(blocks.size(), span, graph, subject, braces, labelled, dotted, scope));
  }

  private boolean noteLabel(TextSpan token) {
    boolean label = text.startsWith("_:", token.start()) || text.startsWith("<_:", token.start());
    if (label) {
      labels.add(token.in(text).replace("<", "").replace(">", ""));
    }
    return label;
  }
}
