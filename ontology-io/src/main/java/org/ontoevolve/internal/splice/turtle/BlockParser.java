package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.Block;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Brackets;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Entry;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Members;
import org.ontoevolve.internal.splice.turtle.TurtleTree.PropertyList;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Statement;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Term;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Value;

/** Parses one block and keeps the positions, which Jena's parser does not tell. */
final class BlockParser {
  private final String text;
  private final Block block;
  private final Map<Node, Node> blanks;
  private final TurtleCursor cursor;
  private final List<Quad> quads = new ArrayList<>();

  private BlockParser(String text, Block block, Map<Node, Node> blanks) {
    this.text = text;
    this.block = block;
    this.blanks = blanks;
    cursor = new TurtleCursor(text, block.span().start());
  }

  /** The block's tree, in which provisional blank nodes are replaced as the map says. */
  static Statement parse(String text, Block block, Map<Node, Node> blanks) {
    BlockParser parser = new BlockParser(text, block, blanks);
    Value subject = parser.value();
    PropertyList properties = parser.properties(subject.node());
    return new Statement(block, parser.real(block.graph()), subject, properties, parser.quads);
  }

  private Value value() {
    char first = cursor.peek();
    TextSpan token = cursor.next();
    if (first == '[') {
      Node node = real(TurtleScope.unlabelled(token.start()));
      PropertyList properties = properties(node);
      return new Brackets(node, new TextSpan(token.start(), cursor.next().end()), properties);
    }
    return first == '('
        ? list(token.start())
        : new Term(real(block.scope().node(token.in(text))), token);
  }

  private Value list(int start) {
    List<Node> cells = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    while (cursor.peek() != ')') {
      Node cell = TurtleScope.unlabelled(start);
      cells.add(
          real(cells.isEmpty() ? cell : NodeFactory.createBlankNode("c" + cursor.position())));
      values.add(value());
    }
    for (int index = 0; index < cells.size(); index++) {
      Node rest = index + 1 < cells.size() ? cells.get(index + 1) : RDF.Nodes.nil;
      state(cells.get(index), RDF.Nodes.first, values.get(index).node());
      state(cells.get(index), RDF.Nodes.rest, rest);
    }
    TextSpan span = new TextSpan(start, cursor.next().end());
    return cells.isEmpty()
        ? new Term(RDF.Nodes.nil, span)
        : new Members(cells.get(0), span, cells, values);
  }

  private PropertyList properties(Node subject) {
    int start = cursor.position();
    List<Entry> entries = new ArrayList<>();
    while (!cursor.atEnd() && ".]}".indexOf(cursor.peek()) < 0) {
      Term predicate = (Term) value();
      List<Value> objects = new ArrayList<>(List.of(value()));
      while (cursor.peek() == ',') {
        cursor.next();
        objects.add(value());
      }
      int end = objects.get(objects.size() - 1).span().end();
      while (cursor.peek() == ';') {
        end = cursor.next().end();
      }
      objects.forEach(object -> state(subject, predicate.node(), object.node()));
      entries.add(new Entry(predicate, objects, end));
    }
    return new PropertyList(
        new TextSpan(start, Math.min(cursor.position(), block.span().end())), entries);
  }

  private void state(Node subject, Node predicate, Node object) {
    quads.add(Quad.create(real(block.graph()), subject, predicate, object));
  }

  private Node real(Node node) {
    return node.isBlank() ? blanks.getOrDefault(node, node) : node;
  }
}
