package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Edits the elements that stay. A new value takes the place of an old one of its predicate. */
final class ElementEditor {
  private final XmlSource source;
  private final XmlHabits habits;
  private final SurvivingElements survivors;
  private final PendingTriples pending;
  private final ElementWriter writer;
  private final List<TextEdit> edits = new ArrayList<>();

  ElementEditor(
      XmlOutline outline,
      SurvivingElements survivors,
      PendingTriples pending,
      ElementWriter writer) {
    source = outline.source();
    habits = outline.habits();
    this.survivors = survivors;
    this.pending = pending;
    this.writer = writer;
  }

  List<TextEdit> edits() {
    return edits;
  }

  void edit(NodeElement node) {
    List<Triple> additions =
        survivors.isHome(node) ? pending.take(node.subject()) : new ArrayList<>();
    String name = editName(node, additions);
    if (needsLabel(node)) {
      String attribute =
          tagIn(node).text(RDF.uri + "nodeID", pending.label(node.subject())).attributes();
      edits.add(TextEdit.insert(node.xml().nameEnd(), attribute));
    }
    editAttributes(node, additions);
    List<XmlElement> standing = new ArrayList<>();
    List<Triple> siblings = new ArrayList<>();
    boolean renumbered = false;
    for (PropertyElement property : node.properties()) {
      boolean isItem = property.scope().expand(property.xml().name()).equals(RDF.uri + "li");
      Optional<Triple> stated = Optional.of(property.triple());
      if (survivors.stays(property.xml())) {
        if (renumbered && isItem) {
          String number = XmlOutline.localName(property.triple().getPredicate().getURI());
          rename(property.xml(), property.xml().name().replaceFirst("li$", number));
        }
        editWithin(property);
      } else {
        renumbered |= isItem;
        stated = takeSuccessor(additions, property.triple(), triple -> true);
        edits.add(
            stated
                .map(triple -> replacement(property, triple, node.scope(), isItem))
                .orElseGet(() -> TextEdit.delete(source.withLines(property.xml().span()))));
      }
      stated.ifPresent(
          triple -> {
            standing.add(property.xml());
            siblings.add(triple);
          });
    }
    insert(node, standing, siblings, additions);
    editEnd(node, name, standing.isEmpty() && additions.isEmpty());
  }

  /** A nested blank node needs a label for a second reference, and a top-level one for any. */
  private boolean needsLabel(NodeElement node) {
    return node.subject().isBlank()
        && survivors.isNewlyReferred(node.subject())
        && node.scope().rdfAttribute(node.xml(), "nodeID") == null
        && pending.after().pointingAt(node.subject()).size() > (survivors.isTopLevel(node) ? 0 : 1);
  }

  private StartTag tagIn(NodeElement node) {
    return new StartTag(node.scope().expand(node.xml().name()), node.scope(), habits);
  }

  private static Optional<Triple> takeSuccessor(
      List<Triple> additions, Triple old, Predicate<Triple> fits) {
    Optional<Triple> found =
        additions.stream()
            .filter(triple -> triple.predicateMatches(old.getPredicate()) && fits.test(triple))
            .max(Comparator.comparingInt(triple -> likeness(old.getObject(), triple.getObject())));
    found.ifPresent(additions::remove);
    return found;
  }

  private static int likeness(Node one, Node other) {
    if (one.isLiteral() && other.isLiteral() && !one.equals(other)) {
      return one.getLiteralLanguage().equals(other.getLiteralLanguage()) ? 2 : 1;
    }
    return one.equals(other) ? 3 : one.isBlank() == other.isBlank() ? 1 : 0;
  }

  /** Renames an element whose type goes, or that gains its first. */
  private String editName(NodeElement node, List<Triple> additions) {
    XmlElement xml = node.xml();
    boolean losesType = node.type() != null && survivors.isDeleted(node.type());
    boolean untyped =
        node.type() == null
            && node.scope().rdfAttribute(xml, "parseType") == null
            && node.properties().stream()
                .noneMatch(property -> property.triple().predicateMatches(RDF.Nodes.type));
    Optional<Triple> type =
        writer
            .mainType(additions)
            .filter(
                triple ->
                    losesType || (untyped && habits.namesElementsBy(triple.getObject().getURI())));
    if (!losesType && type.isEmpty()) {
      return xml.name();
    }
    type.ifPresent(additions::remove);
    StartTag tag =
        new StartTag(
            type.map(triple -> triple.getObject().getURI()).orElse(RDF.uri + "Description"),
            node.scope(),
            habits);
    edits.add(
        new TextEdit(new TextSpan(xml.start() + 1, xml.nameEnd()), tag.name() + tag.attributes()));
    return tag.name();
  }

  private void rename(XmlElement xml, String name) {
    edits.add(new TextEdit(new TextSpan(xml.start() + 1, xml.nameEnd()), name));
    renameEndTag(xml, name);
  }

  private void renameEndTag(XmlElement xml, String name) {
    if (!xml.isSelfClosing() && !name.equals(xml.name())) {
      edits.add(new TextEdit(new TextSpan(xml.content().end(), xml.end()), "</" + name + ">"));
    }
  }

  private void editAttributes(NodeElement node, List<Triple> additions) {
    Set<Node> present = new HashSet<>();
    node.attributes()
        .forEach(
            (attribute, old) -> {
              if (!survivors.isDeleted(old)) {
                present.add(old.getPredicate());
                return;
              }
              Optional<Triple> next =
                  takeSuccessor(
                      additions,
                      old,
                      triple ->
                          old.getObject().isLiteral()
                              && ElementWriter.isPlain(triple.getObject(), node.scope()));
              if (next.isPresent()) {
                present.add(old.getPredicate());
                edits.add(
                    new TextEdit(
                        attribute.value(),
                        XmlHabits.escapeValue(
                            next.get().getObject().getLiteralLexicalForm(), quoteOf(attribute))));
              } else {
                int start = attribute.start() - source.spaceBefore(attribute.start()).length();
                edits.add(TextEdit.delete(new TextSpan(start, attribute.end())));
              }
            });
    if (additions.isEmpty() || node.scope().rdfAttribute(node.xml(), "parseType") != null) {
      return;
    }
    node.properties().forEach(property -> present.add(property.triple().getPredicate()));
    StartTag tag = tagIn(node);
    for (Triple triple : List.copyOf(additions)) {
      if (writer.suitsAttribute(triple, node.scope()) && present.add(triple.getPredicate())) {
        tag.text(triple.getPredicate().getURI(), triple.getObject().getLiteralLexicalForm());
        additions.remove(triple);
      }
    }
    if (!tag.attributes().isEmpty()) {
      edits.add(TextEdit.insert(node.xml().attributesEnd(), tag.attributes()));
    }
  }

  private char quoteOf(XmlElement.Attribute attribute) {
    return source.text().charAt(attribute.value().end());
  }

  /** Changes only the value where the rest of the element fits the new one. */
  private TextEdit replacement(
      PropertyElement property, Triple triple, XmlScope outer, boolean isItem) {
    XmlElement xml = property.xml();
    Node old = property.triple().getObject();
    Node value = triple.getObject();
    boolean simple =
        property.implied().isEmpty() && !isItem && !value.equals(old) && !survivors.writesAnew();
    XmlElement.Attribute resource = property.scope().rdfAttribute(xml, "resource");
    if (simple && value.isURI() && resource != null) {
      return new TextEdit(
          resource.value(),
          habits.iri("resource", value.getURI(), property.scope(), quoteOf(resource)));
    }
    if (simple && value.isURI() && property.form() == PropertyElement.Form.NESTED) {
      NodeElement nested = property.nodes().get(0);
      XmlElement.Attribute about = nested.scope().rdfAttribute(nested.xml(), "about");
      if (about != null
          && nested.isBare()
          && (nested.type() == null || writer.hasType(value, nested.type().getObject().getURI()))) {
        return new TextEdit(
            about.value(), habits.iri("about", value.getURI(), nested.scope(), quoteOf(about)));
      }
    }
    if (simple
        && property.form() == PropertyElement.Form.TEXT
        && !xml.isSelfClosing()
        && value.isLiteral()
        && value.getLiteralLanguage().equals(old.getLiteralLanguage())
        && value.getLiteralDatatypeURI().equals(old.getLiteralDatatypeURI())) {
      String text = value.getLiteralLexicalForm();
      String escaped = habits.escapeText(text);
      boolean raw =
          source.text().startsWith("<![CDATA[", xml.content().start())
              && !text.contains("]]>")
              && !text.contains("\r");
      return new TextEdit(xml.content(), raw ? "<![CDATA[" + text + "]]>" : escaped);
    }
    return new TextEdit(
        xml.span(), writer.property(triple, outer, source.breakBefore(xml.start())));
  }

  private void editWithin(PropertyElement property) {
    List<Node> members = survivors.changedList(property).orElse(null);
    if (members == null) {
      property.nodes().forEach(this::edit);
      return;
    }
    String predicate = property.triple().getPredicate().getURI();
    int next = 0;
    XmlElement last = property.xml();
    Set<Node> staying = new HashSet<>();
    property.nodes().stream()
        .filter(node -> survivors.stays(node.xml()))
        .forEach(node -> staying.add(node.subject()));
    for (NodeElement node : property.nodes()) {
      if (!survivors.stays(node.xml())) {
        if (next == members.size() || staying.contains(members.get(next))) {
          edits.add(TextEdit.delete(source.withLines(node.xml().span())));
        } else {
          last = node.xml();
          edits.add(
              new TextEdit(
                  last.span(),
                  writer.member(
                      predicate,
                      members.get(next++),
                      property.scope(),
                      source.breakBefore(last.start()))));
        }
        continue;
      }
      last = node.xml();
      String lineBreak = source.breakBefore(last.start());
      for (; !members.get(next).equals(node.subject()); next++) {
        edits.add(
            TextEdit.insert(
                last.start(),
                writer.member(predicate, members.get(next), property.scope(), lineBreak)
                    + lineBreak));
      }
      next++;
      edit(node);
    }
    String lineBreak = source.breakBefore(last.start());
    for (Node member : members.subList(next, members.size())) {
      edits.add(
          TextEdit.insert(
              source.lineEnd(last.end()),
              lineBreak + writer.member(predicate, member, property.scope(), lineBreak)));
    }
  }

  private void insert(
      NodeElement node, List<XmlElement> standing, List<Triple> siblings, List<Triple> additions) {
    if (additions.isEmpty()) {
      return;
    }
    XmlElement xml = node.xml();
    List<Triple> ordered = new ArrayList<>(siblings);
    additions.forEach(triple -> ordered.add(writer.position(ordered, triple), triple));
    String lineBreak =
        xml.children().isEmpty()
            ? writer.deeper(source.breakBefore(xml.start()))
            : source.breakBefore(xml.children().get(0).start());
    int offset = xml.isSelfClosing() ? xml.end() : source.lineEnd(xml.content().start());
    int passed = 0;
    for (Triple triple : ordered) {
      if (passed < siblings.size() && siblings.get(passed).equals(triple)) {
        XmlElement sibling = standing.get(passed++);
        lineBreak = source.breakBefore(sibling.start());
        offset = source.lineEnd(sibling.end());
      } else {
        edits.add(
            TextEdit.insert(offset, lineBreak + writer.property(triple, node.scope(), lineBreak)));
      }
    }
  }

  /** Gives an end tag to an element that gains its first child, and takes it with the last. */
  private void editEnd(NodeElement node, String name, boolean empty) {
    XmlElement xml = node.xml();
    TextSpan tail = new TextSpan(xml.attributesEnd(), xml.end());
    if (xml.isSelfClosing() && !empty) {
      edits.add(new TextEdit(tail, ">"));
      edits.add(TextEdit.insert(xml.end(), source.breakBefore(xml.start()) + "</" + name + ">"));
    } else if (empty
        && !xml.children().isEmpty()
        && !xml.content().in(source.text()).contains("<!--")) {
      edits.subList(edits.size() - xml.children().size(), edits.size()).clear();
      edits.add(new TextEdit(tail, habits.emptyTagEnd()));
    } else {
      renameEndTag(xml, name);
    }
  }
}
