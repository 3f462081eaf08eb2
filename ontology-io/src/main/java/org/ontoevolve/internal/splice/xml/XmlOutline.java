package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.splice.TextSpan;

/** The top-level elements of an RDF/XML file, called blocks, and the terms that each describes. */
final class XmlOutline {
  /**
   * A top-level element.
   *
   * @param subject its IRI, or nothing for a blank node
   * @param kind the IRI of its name, or of its first type if it is an rdf:Description
   * @param lead where its banner starts, a comment before it that names it, or else the element
   */
  record Block(int index, TextSpan span, String subject, String kind, int lead) {
    boolean hasBanner() {
      return lead < span.start();
    }
  }

  private static final int SAMPLED_FIRST = 400;
  private static final int SAMPLED_EVERY = 16;

  private final XmlSource source;
  private final XmlElement root;
  private final XmlScope scope;
  private final XmlHabits habits;
  private final boolean wrapped;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, List<Block>> describing = new HashMap<>();
  private final Map<String, List<Block>> mentioning = new HashMap<>();
  private final Map<String, List<Block>> labelling = new HashMap<>();
  private final Map<Block, List<String>> labelsIn = new HashMap<>();
  private final int contentEnd;

  XmlOutline(XmlSource source) {
    this.source = source;
    root = source.rootTag();
    XmlScope inRoot = XmlScope.OUTERMOST.enter(root, source);
    wrapped = inRoot.expand(root.name()).equals(RDF.uri + "RDF");
    scope = wrapped ? inRoot : XmlScope.OUTERMOST;
    habits = new XmlHabits(source, inRoot.base());
    int at = root.end();
    if (!wrapped) {
      at = add(source.elementAt(root.start()), root.start());
    } else if (!source.text().startsWith("/>", at - 2)) {
      for (int tag = source.nextTag(at); !source.isEndTag(tag); tag = source.nextTag(at)) {
        at = add(source.elementAt(tag), at);
      }
    }
    contentEnd = at;
  }

  private int add(XmlElement xml, int previousEnd) {
    XmlScope inner = scope.enter(xml, source);
    XmlElement.Attribute about = inner.rdfAttribute(xml, "about");
    about = about == null ? inner.rdfAttribute(xml, "ID") : about;
    String subject = about == null ? "" : inner.iri(about, source);
    Block block =
        new Block(
            blocks.size(),
            xml.span(),
            subject,
            kind(xml, inner),
            lead(xml.start(), previousEnd, subject));
    blocks.add(block);
    index(xml, inner, block);
    if (block.index() < SAMPLED_FIRST || block.index() % SAMPLED_EVERY == 0) {
      habits.observe(xml, inner);
    }
    return xml.end();
  }

  private String kind(XmlElement xml, XmlScope inner) {
    String name = inner.expand(xml.name());
    if (name.equals(RDF.uri + "Description")) {
      for (XmlElement child : xml.children()) {
        XmlElement.Attribute type = inner.rdfAttribute(child, "resource");
        if (type != null && inner.expand(child.name()).equals(RDF.uri + "type")) {
          return inner.iri(type, source);
        }
      }
    }
    return name;
  }

  private int lead(int start, int previousEnd, String subject) {
    String gap = source.text().substring(previousEnd, start).stripTrailing();
    int open = gap.lastIndexOf("<!--");
    if (subject.isEmpty()
        || open < 0
        || !gap.endsWith("-->")
        || source.breakBefore(previousEnd + open).isEmpty()) {
      return start;
    }
    String comment = gap.substring(open + 4, gap.length() - 3).strip().replace("&#45;", "-");
    boolean names = comment.endsWith(subject) || comment.equals(localName(subject));
    return names && !comment.contains("\n") ? previousEnd + open : start;
  }

  static String localName(String iri) {
    return iri.substring(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
  }

  private void index(XmlElement xml, XmlScope inner, Block block) {
    for (XmlElement.Attribute attribute : xml.attributes()) {
      String name = inner.rdfName(attribute);
      boolean refers = name.equals("resource");
      if (name.equals("nodeID")) {
        note(labelling, source.value(attribute), block);
        labelsIn.computeIfAbsent(block, unused -> new ArrayList<>()).add(source.value(attribute));
      } else if (refers || name.equals("about") || name.equals("ID")) {
        if (!refers || xml.attributes().size() > 1) {
          note(describing, inner.iri(attribute, source), block);
        }
        if (block.subject().isEmpty()) {
          note(mentioning, inner.iri(attribute, source), block);
        }
      }
    }
    xml.children().forEach(child -> index(child, inner.enter(child, source), block));
  }

  private static void note(Map<String, List<Block>> index, String key, Block block) {
    List<Block> found = index.computeIfAbsent(key, unused -> new ArrayList<>(1));
    if (found.isEmpty() || found.get(found.size() - 1).index() != block.index()) {
      found.add(block);
    }
  }

  XmlSource source() {
    return source;
  }

  XmlElement rootTag() {
    return root;
  }

  /** Whether the root is rdf:RDF, and not itself the only block. */
  boolean isWrapped() {
    return wrapped;
  }

  /** The scope that the blocks stand in. */
  XmlScope scope() {
    return scope;
  }

  XmlHabits habits() {
    return habits;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Whether no comment of its own line stands between a block's banner and the block before. */
  boolean adjoinsPrevious(Block block) {
    return block.index() > 0
        && source.skipSpace(source.lineEnd(blocks.get(block.index() - 1).span().end()))
            == block.lead();
  }

  /** The end of the last block, or of the root's start tag. */
  int contentEnd() {
    return contentEnd;
  }

  /** The blocks that may state something about a term, at any depth. */
  List<Block> describing(String iri) {
    return describing.getOrDefault(iri, List.of());
  }

  /** The blocks of blank nodes that refer to a term. */
  List<Block> mentioning(String iri) {
    return mentioning.getOrDefault(iri, List.of());
  }

  List<Block> labelling(String label) {
    return labelling.getOrDefault(label, List.of());
  }

  List<String> labelsIn(Block block) {
    return labelsIn.getOrDefault(block, List.of());
  }
}
