package org.ontoevolve.internal.splice.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.splice.FileChange;

/**
 * Selects the blocks to read for a change: all that could state a changed triple, and all that tell
 * whether a triple nested in one of those is stated elsewhere too.
 */
final class TouchedElements {
  private final XmlOutline outline;
  private final TripleLookup before;
  private final SortedMap<XmlOutline.Block, XmlElement> chosen =
      new TreeMap<>(Comparator.comparingInt(XmlOutline.Block::index));
  private final Set<Node> seen = new HashSet<>();
  private final Set<String> seenLabels = new HashSet<>();

  private TouchedElements(XmlOutline outline, TripleLookup before) {
    this.outline = outline;
    this.before = before;
  }

  /** The blocks in the file's order, each with what it states. */
  static Map<XmlOutline.Block, NodeElement> read(XmlOutline outline, FileChange change) {
    TouchedElements touched = new TouchedElements(outline, change.triplesBefore());
    change.patch().deleted().forEach(quad -> touched.chooseFor(quad.getSubject()));
    for (Quad quad : change.patch().added()) {
      touched.chooseFor(quad.getSubject());
      if (quad.getObject().isBlank() || outline.habits().nestsReferences()) {
        touched.chooseFor(quad.getObject());
      }
    }
    List<NodeElement> nodes = touched.readChosen();
    int count = nodes.size();
    nodes.stream()
        .flatMap(NodeElement::triples)
        .map(Triple::getSubject)
        .filter(Node::isURI)
        .forEach(touched::chooseFor);
    nodes = touched.chosen.size() == count ? nodes : touched.readChosen();
    Map<XmlOutline.Block, NodeElement> blocks = new LinkedHashMap<>();
    for (XmlOutline.Block block : touched.chosen.keySet()) {
      blocks.put(block, nodes.get(blocks.size()));
    }
    return blocks;
  }

  private List<NodeElement> readChosen() {
    return BlockReader.read(outline.source(), outline.scope(), List.copyOf(chosen.values()));
  }

  private void chooseFor(Node node) {
    if (node.isLiteral() || !seen.add(node)) {
      return;
    }
    if (node.isURI()) {
      choose(outline.describing(node.getURI()));
    } else if (!before.about(node).isEmpty() || !before.pointingAt(node).isEmpty()) {
      chooseForStructure(node);
    }
  }

  /** Blank nodes stand in the block of a term that refers to them, or in one of their own. */
  private void chooseForStructure(Node start) {
    Set<Node> owners = new HashSet<>();
    List<List<XmlOutline.Block>> candidates = new ArrayList<>();
    for (Deque<Node> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
      Node blank = pending.remove();
      for (Triple triple : before.pointingAt(blank)) {
        if (triple.getSubject().isURI()) {
          owners.add(triple.getSubject());
        } else if (seen.add(triple.getSubject())) {
          pending.add(triple.getSubject());
        }
      }
      for (Triple triple : before.about(blank)) {
        Node object = triple.getObject();
        if (object.isBlank() && seen.add(object)) {
          pending.add(object);
        } else if (object.isURI()
            && !object.equals(RDF.Nodes.nil)
            && !triple.getPredicate().equals(RDF.Nodes.type)) {
          candidates.add(outline.mentioning(object.getURI()));
        }
      }
    }
    owners.forEach(this::chooseFor);
    if (owners.isEmpty()) {
      choose(
          candidates.stream()
              .min(Comparator.comparingInt(List::size))
              .orElseGet(
                  () ->
                      outline.blocks().stream()
                          .filter(block -> block.subject().isEmpty())
                          .toList()));
    }
  }

  private void choose(List<XmlOutline.Block> blocks) {
    for (Deque<XmlOutline.Block> pending = new ArrayDeque<>(blocks); !pending.isEmpty(); ) {
      XmlOutline.Block block = pending.remove();
      if (!chosen.containsKey(block)) {
        chosen.put(block, outline.source().elementAt(block.span().start()));
        outline.labelsIn(block).stream()
            .filter(seenLabels::add)
            .forEach(label -> pending.addAll(outline.labelling(label)));
      }
    }
  }
}
